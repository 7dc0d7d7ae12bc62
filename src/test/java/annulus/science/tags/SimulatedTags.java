package annulus.science.tags;

import annulus.numeric.RandomStream;
import java.util.List;
import java.util.stream.Stream;

/** Tagged and counted animals from known models. */
public final class SimulatedTags {
  public static final double LINF = 100;
  public static final double K = 0.2;
  public static final double T0 = -1;
  public static final double SD_LINF = 6;
  public static final double SIGMA = 1.2;

  /** Francis's terms, besides the gains that L∞ and k give. */
  public record Terms(double nu, double s, double m, double p, double u, double w) {
    public static final Terms ERROR_ONLY = new Terms(0, 2, 0, 0, 0, 0);
    public static final Terms USUAL = new Terms(0.25, 1, 0, 0, 0, 0);
    public static final Terms EVERY = new Terms(0.25, 1, -0.5, 0.04, 0.6, 0.3);
  }

  private SimulatedTags() {}

  public static double yearlyGain(double length) {
    return (LINF - length) * (1 - StrictMath.exp(-K));
  }

  /** Released at 30 to 85, for 0.1 to 4 years. Outliers gain anything from −20 to 50. */
  public static List<Increment> francis(int count, Terms terms, RandomStream random) {
    return Stream.generate(
            () -> {
              double release = 30 + 55 * random.nextDouble();
              double years = 0.1 + 3.9 * random.nextDouble() * random.nextDouble();
              double season = random.nextDouble();
              double time = years + phase(season + years, terms) - phase(season, terms);
              double mean = (LINF - release) * (1 - StrictMath.exp(-K * time));
              double gain =
                  mean * (1 + terms.nu * random.nextGaussian())
                      + terms.m
                      + terms.s * random.nextGaussian();
              boolean stray = random.nextDouble() < terms.p;
              double found = stray ? 70 * random.nextDouble() - 20 : gain;
              return new Increment(release, release + found, years, season);
            })
        .limit(count)
        .toList();
  }

  private static double phase(double time, Terms terms) {
    return terms.u * StrictMath.sin(2 * Math.PI * (time - terms.w)) / (2 * Math.PI);
  }

  /** Each with its own L∞, and released at a log-normal time since t0, about 3.5 years. */
  public static List<Increment> tagged(int count, RandomStream random) {
    return Stream.generate(
            () -> {
              double linf = LINF + SD_LINF * random.nextGaussian();
              double age = T0 + 3.5 * StrictMath.exp(0.4 * random.nextGaussian());
              double years = 0.3 + 3 * random.nextDouble();
              return new Increment(
                  measured(linf, age, random), measured(linf, age + years, random), years, 0);
            })
        .limit(count)
        .toList();
  }

  /** Up to 14 years old, with this many bands a year. */
  public static List<Joint.Counted> counted(int count, int rate, RandomStream random) {
    return Stream.generate(
            () -> {
              double bands = random.nextInt(14 * rate + 1);
              double linf = LINF + SD_LINF * random.nextGaussian();
              return new Joint.Counted(bands, measured(linf, bands / rate, random));
            })
        .limit(count)
        .toList();
  }

  private static double measured(double linf, double age, RandomStream random) {
    return linf * (1 - StrictMath.exp(-K * (age - T0))) + SIGMA * random.nextGaussian();
  }
}
