package annulus.analysis.elefan;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.StatisticKeys;
import annulus.analysis.growth.CurveEstimate;
import annulus.analysis.growth.CurveSource;
import annulus.numeric.likelihood.Refits;
import annulus.science.demography.Longevity;
import annulus.science.elefan.CohortGrowth;
import annulus.science.elefan.ResponseSurface;
import annulus.science.elefan.RestructuredSeries;
import annulus.science.elefan.ShortLife;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.study.settings.ElefanSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * Growth from length frequencies.
 *
 * @param centimetres in the study's unit of length
 * @param birthLength what t0 is taken from, if the study gives it
 */
public record ElefanResult(
    ElefanSettings settings,
    double bin,
    double centimetres,
    OptionalDouble birthLength,
    List<GroupFit> groups)
    implements Result, CurveSource {

  /**
   * One group's samples and what was fitted to them.
   *
   * @param emptySamples the dates, or with pooling the months, on which the group had no animal
   * @param draws the best curve of each bootstrap replicate
   * @param rival a short life that fits better, if the study sets none
   */
  public record GroupFit(
      Group group,
      RestructuredSeries series,
      int emptySamples,
      Fit sequence,
      List<Cycle> cycles,
      List<CohortGrowth> draws,
      Optional<ShortLife> rival) {

    /** That of the whole sequence, for a group among the {@link #fitted}. */
    public ResponseSurface surface() {
      return sequence.surface().orElseThrow();
    }
  }

  /** The search of one series; it has no surface when no curve scores above 0. */
  public record Fit(double animals, Optional<ResponseSurface> surface) {}

  /** The fit to some calendar years, folded onto one. */
  public record Cycle(ElefanSettings.Years years, Fit fit) {
    /** Its part of a result key. */
    public String id() {
      return years.first() + (years.last() > years.first() ? "_" + years.last() : "");
    }
  }

  /** The groups whose whole sequence has a best curve. */
  public List<GroupFit> fitted() {
    return groups.stream().filter(fit -> fit.sequence().surface().isPresent()).toList();
  }

  @Override
  public List<Group> curveGroups() {
    return groups.stream().map(GroupFit::group).toList();
  }

  @Override
  public Optional<CurveEstimate> curve(String group, Optional<String> model) {
    return groups.stream()
        .filter(fit -> fit.group().id().equals(group))
        .filter(fit -> model.map(GrowthModel.VB.id()::equals).orElse(true))
        .findFirst()
        .flatMap(this::estimate);
  }

  private Optional<CurveEstimate> estimate(GroupFit fit) {
    List<Curve> draws = fit.draws().stream().flatMap(draw -> atAge(draw).stream()).toList();
    return fit.sequence()
        .surface()
        .flatMap(surface -> atAge(surface.best()))
        .map(curve -> new CurveEstimate(GrowthModel.VB.id(), curve, draws));
  }

  /** Without a length at birth, ages count from length 0. A season evens out over each year. */
  private Optional<Curve> atAge(CohortGrowth growth) {
    double t0 = birthLength.isPresent() ? t0(growth) : 0;
    return Double.isFinite(t0)
        ? Optional.of(new Curve(GrowthModel.VB, growth.linf(), growth.k(), t0))
        : Optional.empty();
  }

  private double phiPrime(CohortGrowth growth) {
    return Longevity.phiPrime(new Curve(GrowthModel.VB, growth.linf(), growth.k(), 0), centimetres)
        .orElseThrow();
  }

  /** Not finite without a length at birth that is below L∞. */
  private double t0(CohortGrowth growth) {
    return growth.t0(birthLength.orElse(Double.NaN));
  }

  @Override
  public void keys(Keys all) {
    for (GroupFit fit : groups) {
      Keys keys = all.under(fit.group());
      double asp = fit.series().asp();
      keys.put("samples", fit.series().samples().size());
      keys.put("empty_samples", fit.emptySamples());
      keys.put("asp", asp);
      keys(keys, fit.sequence());
      fit.sequence()
          .surface()
          .ifPresent(surface -> ridgeKeys(keys.under("ridge"), surface.ridge()));
      fit.cycles().forEach(cycle -> keys(keys.under("cycle", cycle.id()), cycle.fit()));
      bootstrapKeys(keys, fit.draws());
      fit.rival().ifPresent(rival -> rivalKeys(keys.under("short_life"), rival));
      for (ElefanSettings.ScoredCurve trial : settings.scores()) {
        Keys score = keys.under("score", KeyPart.of(trial.name()));
        double esp = fit.series().esp(trial.growth());
        curveKeys(score, trial.growth(), true);
        score.put("esp", esp);
        score.put("rn", RestructuredSeries.rn(esp, asp));
      }
    }
  }

  private void keys(Keys keys, Fit fit) {
    keys.put("n", fit.animals());
    keys.put("identified", fit.surface().isPresent());
    fit.surface().ifPresent(surface -> keys(keys, surface));
  }

  private void keys(Keys keys, ResponseSurface surface) {
    CohortGrowth best = surface.best();
    curveKeys(keys, best, settings.seasonal());
    keys.put("phi_prime", phiPrime(best));
    keys.put("esp", surface.bestEsp());
    keys.put("rn", surface.rn());
    keys.put("edge", surface.linfOnEdge() || surface.kOnEdge());
    if (Double.isFinite(t0(best))) {
      keys.put("t0", t0(best));
      keys.put("t_birth", best.timeOfYearAt(birthLength.orElseThrow()));
    }
  }

  private static void curveKeys(Keys keys, CohortGrowth growth, boolean seasonal) {
    keys.put("linf", growth.linf());
    keys.put("k", growth.k());
    keys.put("t_anchor", growth.anchor());
    if (seasonal) {
      keys.put("c", growth.season().amplitude());
    }
    if (growth.season().amplitude() > 0) {
      keys.put("ts", growth.season().summer());
    }
  }

  private static void rivalKeys(Keys keys, ShortLife rival) {
    keys.put("k", rival.growth().k());
    keys.put("rn", rival.rn());
    keys.put("max_age", rival.growth().lifespan());
    keys.put("cohorts_per_year", rival.growth().cohorts().perYear());
  }

  private static void ridgeKeys(Keys keys, ResponseSurface.Ridge ridge) {
    keys.put("cells", ridge.cells());
    keys.put("linf.lo", ridge.lowLinf());
    keys.put("linf.hi", ridge.highLinf());
    keys.put("k.lo", ridge.lowK());
    keys.put("k.hi", ridge.highK());
  }

  private void bootstrapKeys(Keys keys, List<CohortGrowth> draws) {
    if (draws.isEmpty()) {
      return;
    }
    keys.put("replicates", draws.size());
    limits(keys.under("linf"), draws, CohortGrowth::linf);
    limits(keys.under("k"), draws, CohortGrowth::k);
    limits(keys.under("phi_prime"), draws, this::phiPrime);
    limits(keys.under("t0"), draws, this::t0);
    if (settings.seasonal()) {
      limits(keys.under("c"), draws, draw -> draw.season().amplitude());
    }
  }

  private static void limits(
      Keys keys, List<CohortGrowth> draws, ToDoubleFunction<CohortGrowth> parameter) {
    double[] values = draws.stream().mapToDouble(parameter).filter(Double::isFinite).toArray();
    if (values.length > 1) {
      StatisticKeys.put(keys, Refits.Spread.of(values));
    }
  }
}
