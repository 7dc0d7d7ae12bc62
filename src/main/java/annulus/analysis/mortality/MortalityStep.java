package annulus.analysis.mortality;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.analysis.lengths.CatchCurveResult;
import annulus.science.demography.Longevity;
import annulus.science.demography.NaturalMortality;
import annulus.science.demography.Schedules;
import annulus.science.lengths.CatchCurveMethod;
import annulus.science.lengths.TotalMortality;
import annulus.science.mortality.Estimator;
import annulus.science.mortality.Trait;
import annulus.study.Group;
import annulus.study.settings.MortalitySettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Estimates natural mortality, and sets it against the catch curve's Z. */
public final class MortalityStep extends SectionStep<MortalitySettings> {
  private static final double NOTICEABLY_LOW = 0.9;

  public MortalityStep() {
    super("mortality", MortalitySettings.class);
  }

  @Override
  protected MortalityResult run(MortalitySettings settings, Context context) {
    LifeHistoryResult life = context.result(LifeHistoryResult.class).orElseThrow();
    NaturalMortality mortality = settings.mortality();
    Schedules point = life.biology().point();
    List<MortalityResult.Estimate> estimates =
        mortality.estimators().stream()
            .map(e -> new MortalityResult.Estimate(e, mortality.using(e).byAge(point)))
            .toList();
    warnOfGaps(estimates, context);
    warnOfOtherModels(mortality.estimators(), life, context);
    Optional<MortalityResult.Total> total =
        context
            .result(CatchCurveResult.class)
            .flatMap(curves -> total(curves, life, mortality, context));
    if (total.filter(found -> found.lowestM().isPresent() && found.f().isEmpty()).isPresent()) {
      context.warn(Text.msg("mortality.warning.z_below_m"));
    }
    return new MortalityResult(settings, estimates, mortality.byAge(point), total);
  }

  private static Optional<MortalityResult.Total> total(
      CatchCurveResult curves,
      LifeHistoryResult life,
      NaturalMortality mortality,
      Context context) {
    Group group = life.group();
    Optional<CatchCurveResult.Fit> adopted = curves.adopted(group);
    if (adopted.isEmpty()) {
      return Optional.empty();
    }
    CatchCurveResult.GroupCatch caught = curves.catchFor(group).orElseThrow();
    TotalMortality z = adopted.get().mortality().orElseThrow();
    CatchCurveResult.Fit soundest = caught.leading().orElseThrow();
    double better = soundest.mortality().orElseThrow().z();
    if (adopted.get().method() == CatchCurveMethod.REGRESSION && z.z() < NOTICEABLY_LOW * better) {
      context.warn(
          Finding.serious(
              Text.msg(
                  "mortality.warning.plain_regression",
                  Text.fixed(z.z(), 3),
                  Text.fixed(better, 3),
                  Text.msg("catch_curve.by." + soundest.method().id()),
                  Text.code(soundest.method().id()))));
    }
    OptionalDouble lowestM = mortality.lowestConstant(life.biology().point());
    return Optional.of(
        new MortalityResult.Total(caught.group(), adopted.get().method(), z, lowestM));
  }

  private static void warnOfGaps(List<MortalityResult.Estimate> estimates, Context context) {
    List<Text> without = new ArrayList<>();
    for (MortalityResult.Estimate estimate : estimates) {
      double[] rates = estimate.rates();
      int[] gaps = IntStream.range(0, rates.length).filter(x -> Double.isNaN(rates[x])).toArray();
      Text name =
          Text.join(
              new Text.Citation(List.of(estimate.estimator().reference()), true),
              new Text.Advice(
                  Text.join(Text.of(" ("), Text.code(estimate.estimator().id()), Text.of(")"))));
      if (gaps.length == rates.length) {
        without.add(name);
      } else if (gaps.length > 0) {
        String key = gaps[0] == 0 ? "mortality.warning.young" : "mortality.warning.old";
        context.warn(Text.msg(key, name, Text.count(gaps[0])));
      }
    }
    if (!without.isEmpty()) {
      context.warn(Text.msg("mortality.warning.none", Text.list(without)));
    }
  }

  private static void warnOfOtherModels(
      List<Estimator> estimators, LifeHistoryResult life, Context context) {
    boolean usesK = estimators.stream().anyMatch(estimator -> estimator.needs().contains(Trait.K));
    life.biology()
        .curve()
        .filter(curve -> usesK && curve.k().isPresent() && !Longevity.isVonBertalanffy(curve))
        .ifPresent(
            curve ->
                context.warn(
                    Text.msg(
                        "mortality.warning.not_vb",
                        Text.msg("growth.model." + curve.model().id()))));
  }
}
