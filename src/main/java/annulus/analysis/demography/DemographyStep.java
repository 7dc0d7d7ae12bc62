package annulus.analysis.demography;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.lengths.CatchCurveResult;
import annulus.numeric.Distribution;
import annulus.science.demography.Draw;
import annulus.science.demography.ImpossibleValue;
import annulus.science.demography.Input;
import annulus.science.demography.Maturity;
import annulus.science.demography.MaximumIncrease;
import annulus.science.demography.NaturalMortality;
import annulus.science.demography.Productivity;
import annulus.science.demography.Simulation;
import annulus.science.demography.Steepness;
import annulus.science.demography.Stock;
import annulus.science.demography.Uncertainty;
import annulus.science.lengths.TotalMortality;
import annulus.science.mortality.Pooling;
import annulus.study.settings.DemographySettings;
import annulus.study.settings.MortalitySettings;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Builds the life table, and carries the uncertainty of its inputs through it. */
public final class DemographyStep extends SectionStep<DemographySettings> {
  /** The percentage of draws below a prior's range from which it misleads. */
  private static final double MANY_OUTSIDE = 5;

  private static final double LOW_SURVIVAL = 0.45;

  public DemographyStep() {
    super("demography", DemographySettings.class);
  }

  @Override
  protected DemographyResult run(DemographySettings settings, Context context) {
    Optional<Projection> projection =
        stock(settings, context).flatMap(stock -> project(stock, context));
    return new DemographyResult(
        projection, projection.flatMap(p -> simulate(p.stock(), settings, context)));
  }

  private static Optional<Stock> stock(DemographySettings settings, Context context) {
    LifeHistoryResult life = context.result(LifeHistoryResult.class).orElseThrow();
    if (!life.breeds()) {
      context.warn(
          Finding.serious(Text.msg("demography.warning.no_schedule", life.group().label())));
      return Optional.empty();
    }
    NaturalMortality mortality =
        context.settings(MortalitySettings.class).orElseThrow().mortality();
    return fishery(settings.fishing(), life, context)
        .map(
            fishery ->
                new Stock(
                    life.biology(),
                    mortality,
                    fishery,
                    settings.firstYearSurvival(),
                    settings.steepness(),
                    settings.mortalityError()));
  }

  private static Optional<Stock.Fishery> fishery(
      DemographySettings.Fishery fishing, LifeHistoryResult life, Context context) {
    if (fishing instanceof DemographySettings.Given given) {
      return Optional.of(new Stock.Fishery(given.f(), false, given.fromAge()));
    }
    Optional<CatchCurveResult.Fit> fit =
        context.result(CatchCurveResult.class).flatMap(curves -> curves.adopted(life.group()));
    Optional<TotalMortality> total = fit.flatMap(CatchCurveResult.Fit::mortality);
    if (fit.isEmpty() || total.isEmpty()) {
      context.warn(Finding.serious(Text.msg("demography.warning.no_z", life.group().label())));
      return Optional.empty();
    }
    int fromAge =
        ((DemographySettings.FromCatchCurve) fishing)
            .fromAge()
            .orElseGet(() -> firstAge(fit.get()));
    double z = total.get().z();
    double se = total.get().se();
    Input.Quantity rate =
        se > 0
            ? new Input.Uncertain(
                "z", new Distribution.Normal(z, se), -Double.MAX_VALUE, Double.MAX_VALUE)
            : new Input.Fixed(z);
    return Optional.of(
        new Stock.Fishery(rate, true, Math.min(fromAge, life.biology().point().lastAge())));
  }

  private static int firstAge(CatchCurveResult.Fit fit) {
    return fit.points().stream()
        .filter(CatchCurveResult.Point::used)
        .mapToInt(point -> (int) Math.max(0, point.age()))
        .min()
        .orElse(0);
  }

  private static Optional<Projection> project(Stock stock, Context context) {
    Projection projection;
    try {
      projection = Projection.of(stock);
    } catch (ImpossibleValue noRate) {
      boolean newborn = noRate.age() == 0;
      context.warn(
          Finding.serious(
              Text.msg(newborn ? "demography.warning.no_m0" : "demography.warning.no_m")));
      return Optional.empty();
    }
    if (stock.firstYearSurvival().isEmpty()
        && Arrays.stream(stock.biology().point().daughters())
            .anyMatch(m -> m > MaximumIncrease.EGGS)) {
      context.warn(Finding.serious(Text.msg("demography.warning.eggs")));
    }
    warnOfSteepness(projection, context);
    int fromAge = projection.table().fishing().fromAge();
    if (!projection.replacesItself()) {
      context.warn(Text.msg("demography.warning.cannot_replace"));
    } else if (Double.isNaN(projection.criticalF()[fromAge])) {
      context.warn(Finding.note(Text.msg("demography.warning.no_critical_f", Text.count(fromAge))));
    }
    return Optional.of(projection);
  }

  /** Counting the first year twice matters little for a shark, and ruins h where few survive it. */
  private static void warnOfSteepness(Projection projection, Context context) {
    Productivity unfished = projection.table().unfished().productivity();
    double cortes = Steepness.CORTES.of(unfished);
    if (projection.stock().steepness() == Steepness.CORTES
        && unfished.r() > 0
        && (cortes <= Steepness.LEAST || unfished.firstYearSurvival() < LOW_SURVIVAL)) {
      context.warn(
          Text.msg(
              "demography.warning.steepness",
              Text.significant(cortes, 2),
              Text.significant(Steepness.R0.of(unfished), 2)));
    }
  }

  private static Optional<Simulation> simulate(
      Stock stock, DemographySettings settings, Context context) {
    if (settings.draws() == 0) {
      if (settings.mortalityError() > 0) {
        context.warn(Finding.advice(Text.msg("spr.warning.no_draws")));
      }
      return Optional.empty();
    }
    List<Draw.Source> sources = stock.sources(settings.varyEstimator());
    if (sources.isEmpty()) {
      context.warn(Text.msg("demography.warning.nothing_varies"));
      return Optional.empty();
    }
    if (stock.biology().curveDraws().isEmpty()
        && context
            .result(LifeHistoryResult.class)
            .flatMap(LifeHistoryResult::curve)
            .flatMap(GroupCurve::origin)
            .isPresent()) {
      context.warn(Text.msg("demography.warning.growth_fixed"));
    }
    if (stock.biology().history().maturity().orElse(null) instanceof Maturity.Fitted fit
        && fit.draws().isEmpty()) {
      context.warn(Text.msg("demography.warning.ogive_fixed"));
    }
    if (settings.varyEstimator()
        && stock.mortality().isChoice()
        && stock.mortality().use().equals(new NaturalMortality.Pooled(Pooling.MIN))) {
      context.warn(Text.msg("demography.warning.min_not_kept"));
    }
    if (stock.omitsMortalityError()) {
      context.warn(
          Finding.caution(Text.msg("spr.warning.no_m_error")).because(Finding.Cause.PRIORS));
    }
    Simulation simulation = Simulation.run(stock, sources, settings.draws(), context.random());
    warn(simulation, context);
    return Optional.of(simulation);
  }

  private static void warn(Simulation simulation, Context context) {
    simulation
        .setAside()
        .forEach(
            (input, count) ->
                context.warn(
                    Text.msg(
                        "demography.warning.set_aside",
                        Text.count(count),
                        Text.count(simulation.draws()),
                        Text.italic(Text.of(input)))));
    if (simulation.uncertainty().isEmpty()) {
      return;
    }
    Uncertainty found = simulation.uncertainty().get();
    if (!Double.isFinite(found.r().mean())) {
      context.warn(Text.msg("demography.warning.barren_draws"));
    }
    if (found.rPrior().isEmpty() || found.steepnessPrior().isEmpty()) {
      context.warn(Text.msg("demography.warning.no_prior"));
    }
    warnOfCut(found.rPrior(), "demography.warning.prior_cut", context);
    warnOfCut(found.steepnessPrior(), "demography.warning.steepness_prior_cut", context);
  }

  private static void warnOfCut(Optional<Uncertainty.Prior> prior, String key, Context context) {
    prior
        .map(found -> found.outside().value())
        .filter(outside -> outside > MANY_OUTSIDE)
        .ifPresent(
            outside ->
                context.warn(
                    Finding.caution(Text.msg(key, Text.fixed(outside, 0)))
                        .because(Finding.Cause.PRIORS)));
  }
}
