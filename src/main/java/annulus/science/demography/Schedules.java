package annulus.science.demography;

import annulus.numeric.Bisection;
import annulus.numeric.QuickMath;
import annulus.science.growth.Curve;
import annulus.science.maturity.Ogive;
import annulus.science.mortality.Estimator;
import annulus.science.mortality.Trait;
import annulus.science.mortality.Traits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Length, weight, maturity and fecundity at each whole age from 0 to the maximum age, in one draw
 * of a {@link Biology}. A value that no animal can have throws {@link ImpossibleValue}.
 */
public final class Schedules {
  private static final double HALF = 0.5;
  private static final int BISECTIONS = 45;
  private static final int PARTS_OF_A_YEAR = 8;

  /** In years: 2 − 1.1 is just under 0.9 in binary, yet that age has reached an edge at 0.9. */
  private static final double ROUNDING = 1e-9;

  private final Biology biology;
  private final LifeHistory history;
  private final Draw draw;
  private final Optional<Curve> curve;
  private final double maxAge;
  private final Scope yearly;

  /** Kept from the first time that they are asked for. */
  private double @Nullable [] mature;

  private double @Nullable [] litters;

  Schedules(Biology biology, Draw draw) {
    this.biology = biology;
    this.history = biology.history();
    this.draw = draw;
    curve = draw.pick(Biology.GROWTH, biology.curveDraws()).or(biology::curve);
    maxAge = valueOf(history.maxAge());
    double[] ages = new double[Double.isNaN(maxAge) ? 1 : (int) maxAge + 1];
    for (int age = 0; age < ages.length; age++) {
      ages[age] = age;
    }
    yearly = scope(ages);
  }

  /** The maximum age, rounded down; 0 when there is none. */
  public int lastAge() {
    return yearly.ages().length - 1;
  }

  Draw draw() {
    return draw;
  }

  /** As it was given, or drawn. */
  double maxAge() {
    return maxAge;
  }

  /** In the study's unit; NaN where the curve has no positive length. */
  public double[] lengths() {
    return copy(yearly.lengths());
  }

  /** In kilograms; NaN when no weight is given, and where it needs a length that there is not. */
  public double[] weights() {
    double[] weights = yearly.values(history.weightKg().orElse(new Input.Fixed(Double.NaN)));
    for (int x = 0; x < weights.length && history.weightKg().isPresent(); x++) {
      if (!(weights[x] > 0 && Double.isFinite(weights[x])) && !lacksLength(yearly, x, weights)) {
        throw new ImpossibleValue("weight_kg", x, weights[x]);
      }
    }
    return weights;
  }

  /** The share of each age that is mature. */
  public double[] mature() {
    if (mature == null) {
      mature = mature(yearly);
    }
    return copy(mature);
  }

  /** The litter's formula as it stands, which may be negative at ages too young to breed. */
  public double[] litters() {
    if (litters == null) {
      litters = yearly.values(history.litter().orElseThrow());
    }
    return copy(litters);
  }

  /** The share of each age that gives birth in its turn: those mature for the lag or longer. */
  public double[] breeding() {
    double lag = history.lagYears().in(draw);
    double[] breeding = new double[lastAge() + 1];
    int first = (int) Math.min(Math.ceil(lag), breeding.length);
    double[] earlier = new double[breeding.length - first];
    for (int i = 0; i < earlier.length; i++) {
      earlier[i] = first + i - lag;
    }
    double[] mature = lag == first ? mature() : mature(scope(earlier));
    System.arraycopy(mature, 0, breeding, first, earlier.length);
    breeding[0] = 0;
    return breeding;
  }

  /**
   * m(x) = maturity(x − lag) × litter(x) × female fraction / cycle. A straight line of litter on
   * length is negative for small animals, of which an ogive still calls a few mature; so a negative
   * litter counts as none until half of the age breeds.
   */
  public double[] daughters() {
    double[] daughters = breeding();
    double[] litters = litters();
    double perYear = history.femaleFraction().in(draw) / history.cycleYears().in(draw);
    for (int x = 1; x < daughters.length; x++) {
      boolean possible = litters[x] >= 0 && Double.isFinite(litters[x]);
      if (!possible && (daughters[x] >= HALF || x == lastAge())) {
        throw new ImpossibleValue("litter", x, litters[x]);
      }
      daughters[x] *= possible ? litters[x] * perYear : 0;
    }
    return daughters;
  }

  /** The age at which half are mature, or the knife edge; NaN if no age after birth is that. */
  public double ageAtMaturity() {
    Maturity maturity = history.maturity().orElse(null);
    if (maturity instanceof Maturity.KnifeEdge edge) {
      return edge.age().in(draw);
    } else if (maturity instanceof Maturity.AtLength edge) {
      return ageAt(edge.length().in(draw));
    } else if (maturity instanceof Maturity.Fitted fit) {
      return fit.byAge() ? ogive(fit).p50() : ageAt(ogive(fit).p50());
    }
    return maturity == null ? Double.NaN : halfMatureAge();
  }

  /**
   * The same, but in a draw of a formula it is read off a straight line between close ages: to
   * about a thousandth of a year for a smooth one, in a thirtieth of the time.
   */
  double quickAgeAtMaturity() {
    if (draw.equals(Draw.POINT) || !(history.maturity().orElse(null) instanceof Maturity.Share)) {
      return ageAtMaturity();
    }
    double year = Math.floor(halfway(mature()));
    if (Double.isNaN(year)) {
      return year;
    }
    double[] ages = new double[PARTS_OF_A_YEAR + 1];
    Arrays.setAll(ages, i -> year + (double) i / PARTS_OF_A_YEAR);
    return year + halfway(mature(scope(ages))) / PARTS_OF_A_YEAR;
  }

  /** The position at which the shares first pass a half; NaN if they start or end without. */
  private static double halfway(double[] shares) {
    for (int i = 1; i < shares.length && shares[i - 1] < HALF; i++) {
      if (shares[i] >= HALF) {
        return Math.min(
            Math.nextDown((double) i), i - (shares[i] - HALF) / (shares[i] - shares[i - 1]));
      }
    }
    return Double.NaN;
  }

  /** What these estimators need, in their own units; the rest is not worked out. */
  public Traits traits(List<Estimator> estimators, double dryFraction) {
    double linf = curve.map(c -> c.linf().orElse(Double.NaN)).orElse(Double.NaN);
    double k = curve.map(c -> c.k().orElse(Double.NaN)).orElse(Double.NaN);
    double birth = curve.map(c -> c.lengthAt(0)).orElse(Double.NaN);
    return new Traits(
        maxAge,
        needed(estimators, Trait.AGE_AT_MATURITY) ? ageAtMaturity() : Double.NaN,
        linf * biology.centimetres(),
        k,
        QuickMath.log(1 - birth / linf) / k,
        valueOf(history.temperature()),
        dryFraction,
        times(lengths(), biology.centimetres()),
        needed(estimators, Trait.WEIGHT) ? times(weights(), 1000) : new double[0]);
  }

  private double[] mature(Scope scope) {
    Maturity maturity = history.maturity().orElseThrow();
    if (maturity instanceof Maturity.Share formula) {
      return shares(scope, formula.share());
    }
    double[] ages = scope.ages();
    double[] mature = new double[ages.length];
    if (maturity instanceof Maturity.Fitted fit) {
      Ogive ogive = ogive(fit);
      double[] along = fit.byAge() ? ages : scope.lengths();
      Arrays.setAll(mature, i -> Double.isNaN(along[i]) ? 0 : ogive.at(along[i]));
    } else if (maturity instanceof Maturity.KnifeEdge edge) {
      double age = edge.age().in(draw) - ROUNDING;
      double firstYear = edge.firstYear().in(draw);
      Arrays.setAll(mature, i -> ages[i] < age ? 0 : ages[i] < age + 1 ? firstYear : 1);
    } else {
      double length = ((Maturity.AtLength) maturity).length().in(draw);
      Arrays.setAll(mature, i -> scope.lengths()[i] >= length ? 1 : 0);
    }
    return mature;
  }

  private double[] shares(Scope scope, Input formula) {
    double[] shares = scope.values(formula);
    for (int i = 0; i < shares.length; i++) {
      if (lacksLength(scope, i, shares)) {
        shares[i] = 0;
      } else if (!(shares[i] >= 0 && shares[i] <= 1)) {
        throw new ImpossibleValue("maturity", scope.ages()[i], shares[i]);
      }
    }
    return shares;
  }

  private double halfMatureAge() {
    int last = Double.isNaN(maxAge) ? LifeHistory.OLDEST : lastAge();
    int above = 0;
    while (above <= last && !halfMature(above)) {
      above++;
    }
    if (above == 0 || above > last) {
      return Double.NaN;
    }
    return Bisection.last(above, -1, BISECTIONS, this::halfMature);
  }

  private boolean halfMature(double age) {
    return mature(scope(age))[0] >= HALF;
  }

  private double ageAt(double length) {
    return curve.map(c -> Longevity.ageAt(c, length).orElse(Double.NaN)).orElse(Double.NaN);
  }

  private Ogive ogive(Maturity.Fitted fit) {
    return draw.pick(Biology.OGIVE, fit.draws()).orElse(fit.ogive());
  }

  private Scope scope(double... ages) {
    return new Scope(ages, curve, history.definitions(), draw);
  }

  private double valueOf(Optional<Input.Quantity> quantity) {
    return quantity.isPresent() ? quantity.get().in(draw) : Double.NaN;
  }

  /** Whether a formula has no value only because the curve has no length at that age. */
  private static boolean lacksLength(Scope scope, int i, double[] values) {
    return Double.isNaN(values[i]) && Double.isNaN(scope.lengths()[i]);
  }

  private static boolean needed(List<Estimator> estimators, Trait trait) {
    for (Estimator estimator : estimators) {
      if (estimator.needs().contains(trait)) {
        return true;
      }
    }
    return false;
  }

  private static double[] times(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }

  private static double[] copy(double[] values) {
    return Arrays.copyOf(values, values.length);
  }
}
