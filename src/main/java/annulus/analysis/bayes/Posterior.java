package annulus.analysis.bayes;

import static annulus.analysis.StatisticKeys.interval;
import static annulus.analysis.StatisticKeys.moments;

import annulus.analysis.Keys;
import annulus.analysis.growth.CurveEstimate;
import annulus.numeric.sampling.Convergence;
import annulus.numeric.sampling.Credible;
import annulus.numeric.sampling.Criteria;
import annulus.numeric.sampling.ImportanceSample;
import annulus.numeric.sampling.SamplerRun;
import annulus.science.bayes.Draws;
import annulus.science.bayes.PosteriorFit;
import annulus.science.bayes.Predictions;
import annulus.science.bayes.SchnuteRegions;
import annulus.science.bayes.SchnuteShape;
import annulus.science.growth.Parameter;
import annulus.study.KeyPart;
import annulus.study.settings.BayesSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One model's posterior for one group, with all that is derived from it.
 *
 * @param origin t0, where the length at birth was sampled in its place
 * @param firstYear the growth in the first year, where the study has a birth length
 * @param regions for Schnute's model
 */
public record Posterior(
    BayesSettings.Model model,
    PosteriorFit.Found fit,
    Criteria criteria,
    List<Predictions.AtAge> lengths,
    Optional<Credible> origin,
    Optional<Credible> firstYear,
    Optional<SchnuteRegions> regions) {

  /** How far a sampler's own diagnostics vary between runs, as a share of their value. */
  private static final double DIAGNOSTIC_ERROR = 0.25;

  private static final double RHAT_ERROR = 0.002;
  private static final double PARETO_ERROR = 0.2;

  public String name() {
    return model.name();
  }

  public Draws draws() {
    return fit.draws();
  }

  /** The unknowns that are not the curve's, such as σ. */
  public List<Parameter> scatter() {
    return draws().likelihood().lengths().parameters();
  }

  /** The curve's parameters that are sampled, then t0 if it is derived. */
  public List<Parameter> estimated() {
    List<Parameter> all = new ArrayList<>(draws().likelihood().parameters());
    all.removeAll(scatter());
    origin.ifPresent(t0 -> all.add(Parameter.T0));
    return all;
  }

  CurveEstimate estimate() {
    return new CurveEstimate(name(), fit.central(), draws().curves());
  }

  void keys(Keys keys) {
    fit.spec().fixed().forEach((parameter, value) -> keys.put(parameter.id(), value));
    for (int i = 0; i < fit.marginals().size(); i++) {
      PosteriorFit.Marginal marginal = fit.marginals().get(i);
      Keys own = keys.under(marginal.prior().id());
      moments(own, marginal.posterior());
      diagnostic(own, "ess", fit.run().effectiveSize(i));
      if (fit.run() instanceof SamplerRun.Chains chains) {
        chains.convergence().get(i).ifPresent(found -> convergence(own, found));
      }
    }
    origin.ifPresent(t0 -> moments(keys.under(Parameter.T0.id()), t0));
    for (Predictions.AtAge at : lengths) {
      interval(keys.under("length_at", KeyPart.of(at.age())), at.curve());
      interval(keys.under("predicted_at", KeyPart.of(at.age())), at.animal());
    }
    firstYear.ifPresent(growth -> interval(keys.under("first_year"), growth));
    regions.ifPresent(found -> regions(keys, found));
    criteria(keys);
    run(keys.under("run"));
  }

  static void share(Keys keys, String key, double share, double effectiveSize) {
    keys.simulated(key, share, Credible.shareError(share, effectiveSize));
  }

  private void regions(Keys keys, SchnuteRegions found) {
    double size = draws().effectiveSize();
    for (int region = 1; region <= SchnuteShape.REGIONS; region++) {
      share(keys, "region." + region, found.probabilities().get(region - 1), size);
    }
    for (SchnuteRegions.Located located : found.landmarks()) {
      Keys own = keys.under(located.landmark().id());
      share(own, "share", located.share(), size);
      located.posterior().ifPresent(posterior -> interval(own, posterior));
    }
  }

  private void criteria(Keys keys) {
    for (Criteria.Kind kind : Criteria.Kind.values()) {
      keys.simulated(kind.id(), criteria.value(kind), 2 * criteria.error());
    }
    keys.simulated("looic.se", criteria.looicSe(), criteria.error());
    keys.simulated("pd", criteria.pd(), criteria.error());
    keys.simulated("p_waic", criteria.pWaic(), criteria.error());
    keys.simulated("p_loo", criteria.pLoo(), criteria.error());
  }

  private void run(Keys keys) {
    diagnostic(keys, "kept", fit.kept());
    diagnostic(keys, "ess", fit.run().leastSize());
    if (fit.run() instanceof SamplerRun.Chains chains) {
      keys.put("chains", chains.chains());
      keys.put("burn_in", chains.burnIn());
      diagnostic(keys, "iterations", (double) chains.iterations());
      diagnostic(keys, "thin", (double) chains.thin());
      chains.worst().ifPresent(worst -> convergence(keys, worst));
    } else if (fit.run() instanceof SamplerRun.Weights weights) {
      ImportanceSample.Diagnostics found = weights.diagnostics();
      diagnostic(keys, "draws", found.draws());
      diagnostic(keys, "weight_ess", found.effectiveSize());
      diagnostic(keys, "eru", found.entropy());
      diagnostic(keys, "cv_ratio", found.variationRatio());
      // The largest of many weights is known only to within its own size.
      keys.simulated("max_weight", found.largestShare(), found.largestShare());
      found.paretoK().ifPresent(k -> keys.simulated("pareto_k", k, PARETO_ERROR));
    }
  }

  private static void convergence(Keys keys, Convergence found) {
    keys.simulated("rhat", found.rhat(), RHAT_ERROR + Math.abs(found.rhat() - 1));
    diagnostic(keys, "ess_bulk", found.bulk());
    diagnostic(keys, "ess_tail", found.tail());
  }

  private static void diagnostic(Keys keys, String key, double value) {
    keys.simulated(key, value, DIAGNOSTIC_ERROR * value);
  }
}
