package annulus.simulation;

import annulus.numeric.RandomStream;
import annulus.text.Numbers;
import java.time.LocalDate;
import java.util.function.ToDoubleFunction;

/**
 * Simulated animals that grow along a von Bertalanffy curve and mature by length.
 *
 * @param cv of length at age, which is log-normal
 */
record Fish(double linf, double k, double t0, double cv) {
  /** That of most designs. */
  static final Fish USUAL = new Fish(100, 0.2, -1, 0.08);

  /** Half are mature at this length, and the log odds rise by 1 every {@link #SPREAD}. */
  static final double L50 = 65;

  static final double SPREAD = 4;

  double lengthAt(double age) {
    return -linf * StrictMath.expm1(-k * (age - t0));
  }

  double ageAt(double length) {
    return t0 - StrictMath.log1p(-length / linf) / k;
  }

  double length(double age, RandomStream random) {
    return lengthAt(age) * StrictMath.exp(cv * random.nextGaussian());
  }

  /** The columns {@code age}, {@code length}, {@code mature} and {@code weight}. */
  String csv(int animals, ToDoubleFunction<RandomStream> ages, RandomStream random) {
    StringBuilder csv = new StringBuilder("age,length,mature,weight\n");
    for (int i = 0; i < animals; i++) {
      double age = ages.applyAsDouble(random);
      double length = length(age, random);
      boolean mature = random.nextDouble() < 1 / (1 + StrictMath.exp((L50 - length) / SPREAD));
      double weight = 0.01 * length * length * length * StrictMath.exp(0.1 * random.nextGaussian());
      csv.append(Numbers.stored(age))
          .append(',')
          .append(Numbers.fixed(length, 2))
          .append(mature ? ",yes," : ",no,");
      csv.append(Numbers.fixed(weight, 1)).append('\n');
    }
    return csv.toString();
  }

  /** Whole ages from 0 to the oldest, all equally likely. */
  static ToDoubleFunction<RandomStream> evenAges(int oldest) {
    return random -> random.nextInt(oldest + 1);
  }

  /** The ages of a steady population with this total mortality. */
  static double decliningAge(double z, RandomStream random) {
    return -StrictMath.log(random.nextDouble()) / z;
  }

  /** The section that reads {@code fish.csv}, with these roles beside age and length. */
  static String specimens(String roles) {
    return "specimens: {file: fish.csv, columns: {age: age, length: length" + roles + "}}\n";
  }

  /**
   * Samples of lengths on the 15th of each month, with the columns {@code date} and {@code length}.
   * Cohorts start evenly through the year, the first of them at the start of April.
   */
  String landings(
      int months, int animals, double z, int cohorts, double life, RandomStream random) {
    StringBuilder csv = new StringBuilder("date,length\n");
    for (int month = 0; month < months; month++) {
      LocalDate date = LocalDate.of(2011, 1, 15).plusMonths(month);
      double youngest =
          ((date.getDayOfYear() - 1.0) / date.lengthOfYear() + 0.75) * cohorts % 1 / cohorts;
      for (int i = 0; i < animals; i++) {
        double age = youngest + Math.floor(decliningAge(z, random) * cohorts) / cohorts;
        double length = length(age + t0, random);
        if (age <= life && length > 0.1 * linf) {
          csv.append(date).append(',').append(Numbers.fixed(length, 1)).append('\n');
        }
      }
    }
    return csv.toString();
  }
}
