package annulus.science.elefan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The curves that ELEFAN tries: every L∞ with every k and every season.
 *
 * @param linfs in rising order, as are the ks
 */
public record SearchGrid(double[] linfs, double[] ks, List<Oscillation> seasons, Cohorts cohorts) {
  private static final int K_STEPS_A_DECADE = 50;
  private static final int LOWEST_K_STEP = -85;
  private static final int HIGHEST_K_STEP = 59;
  private static final int FEWEST_LINF_STEPS = 30;

  /**
   * Values of k from 0.02 to 15 a year, each about 4.7% above the last, to three digits. Equal
   * ratios treat a shark that lives for 60 years and a squid that lives for six months alike.
   */
  public static double[] defaultKs() {
    return IntStream.rangeClosed(LOWEST_K_STEP, HIGHEST_K_STEP)
        .mapToDouble(
            step -> {
              double scale = StrictMath.pow(10, 2 - Math.floorDiv(step, K_STEPS_A_DECADE));
              return Math.rint(StrictMath.pow(10, (double) step / K_STEPS_A_DECADE) * scale)
                  / scale;
            })
        .toArray();
  }

  /** Round values of L∞ from about 0.7 to 1.5 times the length of the largest animals. */
  public static double[] defaultLinfs(double largest) {
    double step = roundStep(0.8 * largest / FEWEST_LINF_STEPS);
    return IntStream.rangeClosed(
            (int) Math.floor(0.7 * largest / step), (int) Math.ceil(1.5 * largest / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }

  /** How many pairs of L∞ and k it has. */
  public int cells() {
    return linfs.length * ks.length;
  }

  /** Whether this is the first or last of several values of L∞. */
  public boolean isEdgeLinf(double linf) {
    return isEdge(linf, linfs);
  }

  /** Whether this is the first or last of several values of k. */
  public boolean isEdgeK(double k) {
    return isEdge(k, ks);
  }

  private static boolean isEdge(double value, double[] tried) {
    return tried.length > 1 && (value == tried[0] || value == tried[tried.length - 1]);
  }

  /** The largest of 1, 2 and 5 times a power of ten that is not above the value. */
  private static double roundStep(double value) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(value)));
    return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
  }

  /** Each amplitude with each summer point; an amplitude of 0 has no summer and stands once. */
  public static List<Oscillation> seasons(List<Double> amplitudes, List<Double> summers) {
    List<Oscillation> seasons = new ArrayList<>();
    for (double amplitude : amplitudes) {
      if (amplitude == 0) {
        seasons.add(Oscillation.NONE);
      } else {
        summers.forEach(summer -> seasons.add(new Oscillation(amplitude, summer)));
      }
    }
    return List.copyOf(seasons);
  }
}
