package annulus.analysis.growth;

import annulus.analysis.Finding;
import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.FTest;
import annulus.numeric.Sample;
import annulus.science.growth.ResidualChecks;
import annulus.study.LengthScale;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Sets each group's best curve against its own animals. */
final class FitChecks {
  /** An L∞ below this share of the longest animals' length is too low to be the mean of the old. */
  private static final double FAR_BELOW = 0.75;

  /** The longest animals are those above this quantile, so that one slip does not decide it. */
  private static final double LONGEST = 0.98;

  private FitChecks() {}

  /** A corrected fit is judged by its quantile residuals, which allow for the correction. */
  private static Optional<ResidualChecks> of(GroupGrowth group, ModelFit model) {
    return model.fit().map(fit -> new ResidualChecks(fit, group.sample()));
  }

  /** Quantile residuals have no unit, so they give no scatter to report. */
  private static boolean isCorrected(ModelFit model) {
    return model.fit().orElseThrow().isCorrected();
  }

  static void keys(Keys keys, GroupGrowth group, ModelFit model) {
    of(group, model)
        .ifPresent(
            checks -> {
              checks
                  .lackOfFit()
                  .ifPresent(test -> StatisticKeys.put(keys.under("lack_of_fit"), test));
              if (!isCorrected(model)) {
                keys.put("scatter.youngest", checks.scatter(0));
                keys.put("scatter.oldest", checks.scatter(2));
              }
            });
  }

  /**
   * All the animals together are judged only when they are the one group: unlike groups widen their
   * scatter.
   */
  static List<Finding> findings(GrowthResult result, LengthScale scale) {
    List<Text> misfits = new ArrayList<>();
    List<Text> widening = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    Text unit = Text.of(scale.unit().symbol());
    for (GroupGrowth group : result.separateGroups()) {
      Text name = group.group().label();
      group
          .best()
          .ifPresent(
              best ->
                  of(group, best)
                      .ifPresent(
                          checks -> {
                            if (checks.misfits()) {
                              FTest test = checks.lackOfFit().orElseThrow();
                              misfits.add(
                                  Text.msg(
                                      "growth.warning.misfit.case",
                                      name,
                                      best.model().label(),
                                      Text.msg(
                                          "ageing.test.f",
                                          Text.count(test.df1()),
                                          Text.count(test.df2()),
                                          Text.fixed(test.f(), 2),
                                          new Text.Probability(test.p(), true))));
                            }
                            if (result.settings().error().keepsUnit()
                                && !isCorrected(best)
                                && checks.widens()) {
                              widening.add(
                                  Text.msg(
                                      "growth.warning.widening.case",
                                      name,
                                      Text.significant(checks.scatter(0).orElseThrow(), 3),
                                      Text.significant(checks.scatter(2).orElseThrow(), 3),
                                      unit));
                            }
                            lowAsymptote(group, best).ifPresent(findings::add);
                          }));
    }
    if (!misfits.isEmpty()) {
      findings.add(
          Finding.serious(Text.msg("growth.warning.misfit", Text.join(Text.of("; "), misfits))));
    }
    if (!widening.isEmpty()) {
      findings.add(
          Finding.caution(Text.msg("growth.warning.widening", Text.join(Text.of("; "), widening))));
    }
    return findings;
  }

  private static Optional<Finding> lowAsymptote(GroupGrowth group, ModelFit best) {
    double longest = new Sample(group.sample().lengths()).quantile(LONGEST);
    return best.fit().orElseThrow().curve().linf().stream()
        .filter(linf -> linf < FAR_BELOW * longest)
        .mapToObj(
            linf ->
                Finding.caution(
                    Text.msg(
                        "growth.warning.low_asymptote",
                        group.group().label(),
                        best.model().label())))
        .findFirst();
  }
}
