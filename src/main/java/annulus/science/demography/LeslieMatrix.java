package annulus.science.demography;

import annulus.numeric.Sum;
import java.util.Arrays;

/**
 * The pre-breeding Leslie matrix of a life table: ages 1 to the last, the fertilities m(x)·s(0) in
 * the first row and the survivals s(x) below the diagonal. Its dominant eigenvalue is
 * e<sup>r</sup>, and its eigenvectors and elasticities have closed forms in the life table
 * (Caswell, 2001), so nothing is decomposed.
 */
public final class LeslieMatrix {
  /** The proportional effects on λ of three kinds of entry; they sum to 1. */
  public record Elasticities(double fertility, double juvenile, double adult) {}

  private final LifeTable table;
  private final double r;

  /** The matrix of a table in which some female breeds. */
  public LeslieMatrix(LifeTable table) {
    this.table = table;
    this.r = table.productivity().r();
  }

  /** The entry of the first row: the daughters of a female of this age that live to be 1. */
  public double fertility(int age) {
    return table.daughters(age) * table.survival(0);
  }

  /** The stable shares of the ages just after the births, from age 0: l(x)·e<sup>−r·x</sup>. */
  public double[] stableAges() {
    double[] logs = new double[table.lastAge() + 1];
    Arrays.setAll(logs, x -> table.logDiscountedSurvivorship(x, r));
    double largest = Arrays.stream(logs).max().orElseThrow();
    double[] shares = Arrays.stream(logs).map(log -> StrictMath.exp(log - largest)).toArray();
    double total = Sum.of(shares);
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }

  /** v(x) = m(x) + s(x)·v(x + 1) / λ, from age 0, whose value is 1. */
  public double[] reproductiveValues() {
    double[] values = new double[table.lastAge() + 1];
    double later = 0;
    for (int x = table.lastAge(); x >= 0; x--) {
      values[x] = table.daughters(x) + table.survival(x) * later * StrictMath.exp(-r);
      later = values[x];
    }
    return values;
  }

  /**
   * With w(x) = l(x)·m(x)·e<sup>−r·x</sup> and Ā = Σ x·w(x), the fertilities together have the
   * elasticity 1/Ā, and s(x) has the sum of w over the later ages, divided by Ā.
   *
   * @param mature the share of each age that is mature, which divides its survival between the
   *     juveniles and the adults
   */
  public Elasticities elasticities(double[] mature) {
    double later = 0;
    double juvenile = 0;
    double adult = 0;
    for (int x = table.lastAge(); x >= 1; x--) {
      juvenile += later * (1 - mature[x]);
      adult += later * mature[x];
      later +=
          StrictMath.exp(
              table.logDiscountedSurvivorship(x, r) + StrictMath.log(table.daughters(x)));
    }
    double meanAge = later + juvenile + adult;
    return new Elasticities(later / meanAge, juvenile / meanAge, adult / meanAge);
  }
}
