package annulus.analysis.growth;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.likelihood.Refits;
import annulus.numeric.likelihood.Unknown;
import annulus.science.growth.Bootstrap;
import annulus.science.growth.Curve;
import annulus.science.growth.FitLimits;
import annulus.science.growth.FitOutcome;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.LengthBand;
import annulus.science.growth.Parameter;
import annulus.study.KeyPart;
import annulus.study.settings.Corrections;
import annulus.study.settings.GrowthSettings;
import java.util.List;
import java.util.Optional;

/**
 * What came of fitting one of the study's models to one group.
 *
 * @param uncorrected by least squares; the outcome itself where the study has no corrections
 */
public record ModelFit(
    GrowthSettings.Model model,
    FitOutcome outcome,
    FitLimits limits,
    Optional<Bootstrap> bootstrap,
    FitOutcome uncorrected) {

  /** The part of a result key under which a corrected model has its plain fit. */
  public static final String UNCORRECTED = "uncorrected";

  public String name() {
    return model.name();
  }

  public GrowthModel kind() {
    return model.spec().model();
  }

  public Optional<GrowthFit> fit() {
    return outcome.fit();
  }

  /** The bootstrap, if enough of its refits succeeded to be summarised. */
  public Optional<Bootstrap> refits() {
    return bootstrap.filter(run -> run.refits().usable());
  }

  /** The 95% band of an identified curve: from the bootstrap, or else by the delta method. */
  public LengthBand band(double[] ages) {
    return refits()
        .map(refits -> refits.band(ages))
        .orElseGet(() -> LengthBand.of(fit().orElseThrow(), ages));
  }

  Optional<CurveEstimate> estimate() {
    List<Curve> draws = refits().map(Bootstrap::curves).orElse(List.of());
    return fit().map(fit -> new CurveEstimate(name(), fit.curve(), draws, Optional.of(fit)));
  }

  void keys(Keys keys, List<Double> ages) {
    keys.put("identified", fit().isPresent());
    fit().ifPresent(fit -> fitKeys(keys, fit, ages));
    limits.parameters().forEach((parameter, ends) -> StatisticKeys.put(keys, parameter.id(), ends));
    limits
        .lengths()
        .forEach((age, ends) -> StatisticKeys.put(keys.under("length_at"), KeyPart.of(age), ends));
    if (bootstrap.isPresent()) {
      Refits<double[]> run = bootstrap.get().refits();
      keys.put("boot_n", run.attempted());
      StatisticKeys.count(keys, "boot_failed", run.failed(), run);
    }
    refits().ifPresent(refits -> bootstrapKeys(keys, refits));
  }

  private static void fitKeys(Keys keys, GrowthFit fit, List<Double> ages) {
    for (Parameter parameter : fit.curve().model().quantities()) {
      if (fit.free().contains(parameter)) {
        StatisticKeys.put(keys, parameter.id(), fit.estimate(parameter));
      } else {
        keys.put(parameter.id(), fit.curve().value(parameter));
      }
    }
    if (fit.isCorrected()) {
      fit.lengths()
          .parameters()
          .forEach(parameter -> StatisticKeys.put(keys, parameter.id(), fit.estimate(parameter)));
    } else {
      keys.put("sigma", fit.sigma());
      keys.put("rss", fit.residualSquares());
    }
    keys.put("parameters", fit.parameterCount());
    keys.put("log_likelihood", fit.logLikelihood());
    keys.put("aic", fit.aic());
    keys.put("aicc", fit.aicc());
    ages.forEach(
        age -> StatisticKeys.put(keys.under("length_at"), KeyPart.of(age), fit.lengthAt(age)));
  }

  /** The plain fit, and how far the corrections move each estimate from it. */
  void correctionKeys(Keys keys, Corrections corrections) {
    keys.put(Parameter.READING_CV.id(), corrections.givenCv());
    Keys plain = keys.under(UNCORRECTED);
    plain.put("identified", uncorrected.fit().isPresent());
    if (uncorrected instanceof GrowthFit before) {
      plain.put("sigma", before.sigma());
      for (Parameter parameter : before.free()) {
        StatisticKeys.put(plain, parameter.id(), before.estimate(parameter));
        fit().ifPresent(after -> changeKeys(keys.under(parameter.id()), parameter, before, after));
      }
    }
  }

  private static void changeKeys(
      Keys keys, Parameter parameter, GrowthFit before, GrowthFit after) {
    double change = after.value(parameter) - before.value(parameter);
    keys.put(
        "change",
        parameter.unknown().scale() == Unknown.Scale.CYCLE ? change - Math.rint(change) : change);
    if (parameter.positive()) {
      keys.put("change_percent", 100 * change / before.value(parameter));
    }
  }

  private void bootstrapKeys(Keys keys, Bootstrap refits) {
    List<Parameter> free = model.spec().free();
    List<double[]> values = free.stream().map(refits::values).toList();
    for (int j = 0; j < free.size(); j++) {
      Refits.Spread spread = Refits.Spread.of(values.get(j));
      Keys own = keys.under(free.get(j).id());
      StatisticKeys.put(own, spread);
      own.simulated("boot_se", spread.sd(), spread.sdError());
      for (int i = 0; i < j; i++) {
        String key = correlationKey(free.get(i), free.get(j));
        Refits.Correlation.of(values.get(i), values.get(j))
            .ifPresent(r -> keys.simulated(key, r.r(), r.error()));
      }
    }
  }

  /** The key, below the model's, of the bootstrap correlation of two parameters in their order. */
  public static String correlationKey(Parameter earlier, Parameter later) {
    return "boot_cor." + earlier.id() + "_" + later.id();
  }
}
