package annulus.numeric;

import java.util.Arrays;
import org.apache.commons.math3.random.BitsStreamGenerator;

/**
 * Seeded random numbers that are the same on every platform (SplitMix64; Steele, Lea and Flood,
 * 2014). A branch depends only on its parent's seed and its own name, never on what the parent has
 * drawn, so parallel work gives the same results in any order. One stream serves one thread.
 */
public final class RandomStream extends BitsStreamGenerator {
  private static final long serialVersionUID = 1L;
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private long origin;
  private long state;
  private double spareNormal = Double.NaN;

  public RandomStream(long seed) {
    setSeed(seed);
  }

  /** An independent stream for a named piece of work. */
  public RandomStream branch(String name) {
    long hash = origin;
    for (int i = 0; i < name.length(); i++) {
      hash = mix(hash + GAMMA) ^ name.charAt(i);
    }
    return new RandomStream(hash);
  }

  /** An independent stream for one of many replicates or chains. */
  public RandomStream branch(int index) {
    return new RandomStream(mix(~origin) + index);
  }

  @Override
  public long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** Uniform between 0 and 1, and never either. */
  @Override
  public double nextDouble() {
    return ((nextLong() >>> 12) + 0.5) * 0x1.0p-52;
  }

  /** Standard normal, by Marsaglia's polar method. */
  @Override
  public double nextGaussian() {
    if (!Double.isNaN(spareNormal)) {
      double normal = spareNormal;
      spareNormal = Double.NaN;
      return normal;
    }
    while (true) {
      double u = 2 * nextDouble() - 1;
      double v = 2 * nextDouble() - 1;
      double square = u * u + v * v;
      if (square < 1) {
        double scale = Math.sqrt(-2 * QuickMath.log(square) / square);
        spareNormal = v * scale;
        return u * scale;
      }
    }
  }

  @Override
  protected int next(int bits) {
    return (int) (nextLong() >>> (64 - bits));
  }

  @Override
  public void setSeed(long seed) {
    origin = mix(seed + GAMMA);
    state = origin;
    spareNormal = Double.NaN;
  }

  @Override
  public void setSeed(int seed) {
    setSeed((long) seed);
  }

  @Override
  public void setSeed(int[] seed) {
    setSeed((long) Arrays.hashCode(seed));
  }

  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
