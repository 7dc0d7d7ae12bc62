package annulus.science.demography;

import annulus.numeric.QuickMath;
import annulus.numeric.Sum;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * A birth-pulse life table of females, from age 0 to the last age. Survivorship l(x) is kept as its
 * logarithm, so that heavy mortality over a long life does not round it to nothing.
 */
public final class LifeTable {
  private final double[] natural;
  private final double[] daughters;
  private final Fishing fishing;
  private final double[] logSurvivorship;
  private final double[] logMaternity;
  private final Productivity productivity;

  /**
   * A table of as many ages as {@code daughters} has. It keeps both arrays, which must not change.
   *
   * @param natural M(x), the natural mortality from age x to x + 1; not needed for the last age
   * @param daughters m(x), the daughters that a female of age x bears in a year; m(0) is 0
   */
  public LifeTable(double[] natural, double[] daughters, Fishing fishing) {
    this.natural = natural;
    this.daughters = daughters;
    this.fishing = fishing;
    logSurvivorship = new double[daughters.length];
    logMaternity = new double[daughters.length];
    logMaternity[0] = Double.NEGATIVE_INFINITY;
    for (int x = 1; x < daughters.length; x++) {
      logSurvivorship[x] = logSurvivorship[x - 1] - natural[x - 1] - fishing.at(x - 1);
      logMaternity[x] =
          logSurvivorship[x]
              + (daughters[x] == 0 ? Double.NEGATIVE_INFINITY : QuickMath.log(daughters[x]));
    }
    productivity = solve();
  }

  /** The same animals under other fishing. */
  public LifeTable under(Fishing other) {
    return other.equals(fishing) ? this : new LifeTable(natural, daughters, other);
  }

  /** The same animals without fishing. */
  public LifeTable unfished() {
    return fishing.f() == 0 ? this : under(Fishing.NONE);
  }

  public int lastAge() {
    return daughters.length - 1;
  }

  public Fishing fishing() {
    return fishing;
  }

  /** M(x). */
  public double naturalMortality(int age) {
    return natural[age];
  }

  /** s(x) = e<sup>−M(x) − F(x)</sup>; none survive the last age. */
  public double survival(int age) {
    return age == lastAge() ? 0 : QuickMath.exp(-natural[age] - fishing.at(age));
  }

  /** l(x), the share of the newborn that reach this age. */
  public double survivorship(int age) {
    return QuickMath.exp(logSurvivorship[age]);
  }

  /** m(x). */
  public double daughters(int age) {
    return daughters[age];
  }

  /** l(x)·m(x). */
  public double maternity(int age) {
    return QuickMath.exp(logMaternity[age]);
  }

  /** The growth of the population; r is −∞ when no female breeds. */
  public Productivity productivity() {
    return productivity;
  }

  private Productivity solve() {
    double largest = -Double.MAX_VALUE;
    for (double log : logMaternity) {
      largest = log > largest ? log : largest;
    }
    // Relative to the largest term, so that G exists even where R₀ rounds to nothing.
    double sum = 0;
    double moment = 0;
    for (int x = 1; x <= lastAge(); x++) {
      double term = QuickMath.exp(logMaternity[x] - largest);
      sum += term;
      moment += x * term;
    }
    return new Productivity(
        EulerLotka.root(logMaternity), sum * QuickMath.exp(largest), moment / sum, survival(0));
  }

  /**
   * The fishing mortality from this age on, in place of the table's own, at which r is 0. It is
   * empty when the population declines without fishing, and when the daughters born up to that age
   * replace it whatever befalls the older animals.
   */
  public OptionalDouble criticalF(int fromAge) {
    double f = unfished().fishingThatLeaves(1, fromAge);
    return f >= 0 && Double.isFinite(f) ? OptionalDouble.of(f) : OptionalDouble.empty();
  }

  /** R₀ under this fishing, in place of the table's own, over R₀ without any. */
  public double spawningPotential(Fishing other) {
    return under(other).productivity.r0() / unfished().productivity.r0();
  }

  /**
   * The fishing mortality from this age on, in place of the table's own, that leaves this spawning
   * potential ratio. It is infinite when none takes so much, and NaN when no female breeds.
   */
  public double fishingFor(double ratio, int fromAge) {
    LifeTable unfished = unfished();
    double r0 = unfished.productivity.r0();
    return r0 > 0 ? unfished.fishingThatLeaves(ratio * r0, fromAge) : Double.NaN;
  }

  /**
   * The mean M of the females that give birth, each age weighted by its daughters without fishing.
   * Where only the last age or none does, it is the M of the year before the last.
   */
  double adultMortality() {
    double weights = 0;
    double sum = 0;
    double survivors = 1;
    for (int x = 1; x < lastAge(); x++) {
      survivors *= QuickMath.exp(-natural[x - 1]);
      weights += survivors * daughters[x];
      sum += survivors * daughters[x] * natural[x];
    }
    return weights > 0 ? sum / weights : natural[Math.max(0, lastAge() - 1)];
  }

  /** The further F at which R₀ has this value: negative if it is short of it already. */
  private double fishingThatLeaves(double r0, int fromAge) {
    double spared = Sum.over(Math.min(fromAge, lastAge()) + 1, this::maternity);
    if (spared >= r0) {
      return Double.POSITIVE_INFINITY;
    }
    // This is an Euler-Lotka equation in F, whose ages count from the first capture.
    double[] logWeights =
        Arrays.copyOfRange(logMaternity, Math.min(fromAge, lastAge()), daughters.length);
    double logWanting = QuickMath.log(r0) + StrictMath.log1p(-spared / r0);
    for (int x = 0; x < logWeights.length; x++) {
      logWeights[x] -= logWanting;
    }
    return EulerLotka.root(logWeights);
  }

  /** ln(l(x)·e<sup>−r·x</sup>), to which the stable share of an age is proportional. */
  double logDiscountedSurvivorship(int age, double r) {
    return logSurvivorship[age] - r * age;
  }
}
