package annulus.simulation;

import annulus.numeric.RandomStream;
import annulus.text.Numbers;
import java.util.function.DoubleUnaryOperator;

/**
 * Simulated samples of a stock with L∞ 100 cm, k 0.2 and t0 −1, caught, chosen and read with a
 * bias. Its ages run from 0 to 18 and thin out at 0.2 a year.
 *
 * @param sd of length, given the curve's
 * @param caught the chance of being caught, given the length
 * @param cv of each of two reads, in percent
 * @param classes whether only so many are aged in each class of 5 cm
 */
public record BiasedFish(
    DoubleUnaryOperator sd, DoubleUnaryOperator caught, double cv, boolean classes) {
  public static final double LINF = 100;
  public static final double K = 0.2;
  public static final double T0 = -1;

  /** With no bias. */
  public static final BiasedFish FAIR = new BiasedFish(length -> 6, length -> 1, 0, false);

  public static final String SPECIMENS =
      "specimens: {file: fish.csv, columns: {length: length, sex: sex, reads: [first, second]}}\n";

  /** About how many classes of 5 cm the animals fill. */
  private static final int CLASSES = 18;

  public BiasedFish widening() {
    return new BiasedFish(length -> 1 + 0.07 * length, caught, cv, classes);
  }

  public BiasedFish between(double least, double most) {
    return caughtBy(length -> length >= least && length <= most ? 1 : 0);
  }

  /** With mode 60 and s.d. 14. */
  public BiasedFish byGillnet() {
    return caughtBy(length -> StrictMath.exp(-(length - 60) * (length - 60) / (2 * 14 * 14)));
  }

  /** With 50% at 50 and 95% at 65. */
  public BiasedFish byLongline() {
    return caughtBy(length -> 1 / (1 + StrictMath.pow(19, (50 - length) / 15)));
  }

  public BiasedFish misread(double percent) {
    return new BiasedFish(sd, caught, percent, classes);
  }

  public BiasedFish stratified() {
    return new BiasedFish(sd, caught, cv, true);
  }

  private BiasedFish caughtBy(DoubleUnaryOperator chance) {
    return new BiasedFish(
        sd, length -> caught.applyAsDouble(length) * chance.applyAsDouble(length), cv, classes);
  }

  /**
   * A table of this many aged animals; if stratified, about as many among five times as many
   * measured.
   */
  public String csv(int animals, RandomStream random) {
    StringBuilder table = new StringBuilder("sex,length,first,second\n");
    int[] aged = new int[100];
    for (int kept = 0; kept < (classes ? 5 : 1) * animals; ) {
      int age = (int) (-5 * StrictMath.log(random.nextDouble()));
      double mean = LINF * (1 - StrictMath.exp(-K * (age - T0)));
      double length = mean + sd.applyAsDouble(mean) * random.nextGaussian();
      if (age <= 18 && length > 1 && random.nextDouble() < caught.applyAsDouble(length)) {
        length = Math.rint(100 * length) / 100;
        boolean read = !classes || aged[(int) (length / 5)]++ < animals / CLASSES;
        table.append(kept++ % 2 == 0 ? "F," : "M,").append(Numbers.fixed(length, 2));
        table.append(read ? "," + read(age, random) + "," + read(age, random) + "\n" : ",,\n");
      }
    }
    return table.toString();
  }

  private long read(int age, RandomStream random) {
    return Math.max(0, Math.round(age + cv / 100 * Math.max(1, age) * random.nextGaussian()));
  }
}
