package annulus.analysis.demography;

import annulus.analysis.Keys;
import annulus.science.demography.Draw;
import annulus.science.demography.Fishing;
import annulus.science.demography.ImpossibleValue;
import annulus.science.demography.LeslieMatrix;
import annulus.science.demography.LifeTable;
import annulus.science.demography.Productivity;
import annulus.science.demography.ReferencePoint;
import annulus.science.demography.Stock;
import annulus.science.mortality.Estimator;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A stock's life table at the point values of its inputs, and all that follows from it.
 *
 * @param criticalF by age at first capture; NaN where there is none
 * @param alternatives what each estimator of M would give alone, when there are several
 */
public record Projection(
    Stock stock,
    LifeTable table,
    Productivity productivity,
    double[] criticalF,
    List<Alternative> alternatives) {
  /** The productivity under one estimator of M. */
  public record Alternative(Estimator estimator, double r, double steepness) {}

  /** Throws {@link ImpossibleValue} when the stock has no M at some age. */
  static Projection of(Stock stock) {
    LifeTable table = stock.table(Draw.POINT);
    double[] criticalF = new double[table.lastAge() + 1];
    Arrays.setAll(criticalF, age -> table.criticalF(age).orElse(Double.NaN));
    List<Estimator> estimators = stock.mortality().estimators();
    return new Projection(
        stock,
        table,
        table.productivity(),
        criticalF,
        estimators.size() < 2
            ? List.of()
            : estimators.stream().flatMap(e -> alternative(stock, e).stream()).toList());
  }

  private static Optional<Alternative> alternative(Stock stock, Estimator estimator) {
    try {
      Productivity found =
          stock.with(stock.mortality().using(estimator)).table(Draw.POINT).productivity();
      return Optional.of(new Alternative(estimator, found.r(), stock.steepness().of(found)));
    } catch (ImpossibleValue noRate) {
      return Optional.empty();
    }
  }

  public double steepness() {
    return stock.steepness().of(productivity);
  }

  /** Whether the population would hold its numbers without fishing. */
  public boolean replacesItself() {
    return !Double.isNaN(criticalF[0]);
  }

  /** The first age at capture from which no fishing can make the population decline. */
  public OptionalInt safeAge() {
    return IntStream.range(0, criticalF.length)
        .filter(age -> replacesItself() && Double.isNaN(criticalF[age]))
        .findFirst();
  }

  /** λ if the fishing mortality were this, from the same age at first capture. */
  public double lambdaAt(double f) {
    return table.under(new Fishing(f, table.fishing().fromAge())).productivity().lambda();
  }

  void keys(Keys keys) {
    keys.put("r", productivity.r());
    keys.put("lambda", productivity.lambda());
    keys.put("r0", productivity.r0());
    keys.put("generation_time", productivity.generationTime());
    keys.put("r_approx", productivity.approximateR());
    keys.put(
        productivity.r() > 0 ? "doubling_time" : "halving_time",
        productivity.doublingOrHalvingTime());
    keys.put("steepness", steepness());
    keys.put("first_year_survival", table.survival(0));
    keys.put("f", table.fishing().f());
    keys.put("from_age", table.fishing().fromAge());
    keys.put("replaces_itself", replacesItself());
    keys.put("f_crit", criticalF[table.fishing().fromAge()]);
    LifeHistoryResult.byAge(keys.under("f_crit"), criticalF);
    safeAge().ifPresent(age -> keys.put("safe_age", age));
    for (Alternative alternative : alternatives) {
      Keys under = keys.under("by_estimator", alternative.estimator().id());
      under.put("r", alternative.r());
      under.put("steepness", alternative.steepness());
    }
    referenceKeys(keys);
    matrixKeys(keys);
  }

  private void referenceKeys(Keys keys) {
    ReferencePoint.Basis basis = new ReferencePoint.Basis(stock, stock.biology().point(), table);
    for (ReferencePoint point : ReferencePoint.values()) {
      if (basis.hasExcess() || (point != ReferencePoint.SPR_MER && point != ReferencePoint.F_MER)) {
        keys.put(point.key(), point.in(basis));
      }
    }
  }

  private void matrixKeys(Keys keys) {
    LeslieMatrix matrix = new LeslieMatrix(table);
    LeslieMatrix.Elasticities elasticities = matrix.elasticities(stock.biology().point().mature());
    keys.put("elasticity.fertility", elasticities.fertility());
    keys.put("elasticity.juvenile", elasticities.juvenile());
    keys.put("elasticity.adult", elasticities.adult());
    double[] stable = matrix.stableAges();
    double[] values = matrix.reproductiveValues();
    for (int age = 0; age <= table.lastAge(); age++) {
      Keys row = keys.under("life_table", LifeHistoryResult.age(age));
      row.put("m", table.naturalMortality(age));
      row.put("survival", table.survival(age));
      row.put("survivorship", table.survivorship(age));
      row.put("daughters", table.daughters(age));
      row.put("maternity", table.maternity(age));
      row.put("fertility", matrix.fertility(age));
      row.put("stable", 100 * stable[age]);
      row.put("reproductive_value", values[age]);
    }
  }
}
