package annulus.science.individual;

import annulus.numeric.RandomStream;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Animals that each follow their own von Bertalanffy curve. */
public final class SimulatedBands {
  /** L∞, k, t0, the s.d. of ln L∞ and of ln k, their correlation, and σ. */
  public static final List<Double> TRUTH = List.of(100.0, 0.25, -0.5, 0.1, 0.2, -0.6, 0.6);

  private SimulatedBands() {}

  /** Each has from {@code fewest} to {@code most} yearly bands. */
  public static List<Trajectory> animals(int count, int fewest, int most, RandomStream random) {
    return animals(TRUTH, count, fewest, most, random);
  }

  static List<Trajectory> animals(
      List<Double> truth, int count, int fewest, int most, RandomStream random) {
    return Stream.generate(() -> animal(truth, fewest + random.nextInt(most - fewest + 1), random))
        .limit(count)
        .toList();
  }

  private static Trajectory animal(List<Double> truth, int bands, RandomStream random) {
    double first = random.nextGaussian();
    double rho = truth.get(5);
    double second = rho * first + Math.sqrt(1 - rho * rho) * random.nextGaussian();
    double linf = truth.get(0) * StrictMath.exp(truth.get(3) * first);
    double k = truth.get(1) * StrictMath.exp(truth.get(4) * second);
    double[] ages = IntStream.rangeClosed(1, bands).asDoubleStream().toArray();
    return new Trajectory(
        ages,
        DoubleStream.of(ages)
            .map(age -> linf * (1 - StrictMath.exp(-k * (age - truth.get(2)))))
            .map(length -> length + truth.get(6) * random.nextGaussian())
            .toArray());
  }
}
