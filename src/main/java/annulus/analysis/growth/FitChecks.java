package annulus.analysis.growth;

import annulus.analysis.Finding;
import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.FTest;
import annulus.numeric.Sample;
import annulus.science.growth.GrowthFit;
import annulus.science.growth.ResidualChecks;
import annulus.study.LengthScale;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Sets each group's best curve against its own animals. A corrected fit is judged by its quantile
 * residuals, which allow for the correction.
 */
final class FitChecks {
  /** An L∞ below this share of the longest animals' length is too low to be the mean of the old. */
  private static final double FAR_BELOW = 0.75;

  /** The longest animals are those above this quantile, so that one slip does not decide it. */
  private static final double LONGEST = 0.98;

  private FitChecks() {}

  static void keys(Keys keys, GrowthFit fit) {
    ResidualChecks checks = new ResidualChecks(fit);
    checks.lackOfFit().ifPresent(test -> StatisticKeys.put(keys.under("lack_of_fit"), test));
    // Quantile residuals have no unit, so they give no scatter to report.
    if (!fit.isCorrected()) {
      keys.put("scatter.youngest", checks.scatter(0));
      keys.put("scatter.oldest", checks.scatter(2));
    }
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
      ModelFit best = group.best().orElse(null);
      if (best == null) {
        continue;
      }
      Text name = group.group().label();
      GrowthFit fit = best.fit().orElseThrow();
      ResidualChecks checks = new ResidualChecks(fit);
      if (checks.misfits()) {
        misfits.add(misfit(name, best, checks.lackOfFit().orElseThrow()));
      }
      if (result.settings().error().keepsUnit() && !fit.isCorrected() && checks.widens()) {
        Text youngest = Text.significant(checks.scatter(0).orElseThrow(), 3);
        Text oldest = Text.significant(checks.scatter(2).orElseThrow(), 3);
        widening.add(Text.msg("growth.warning.widening.case", name, youngest, oldest, unit));
      }
      double longest = new Sample(group.sample().lengths()).quantile(LONGEST);
      if (fit.curve().linf().orElse(longest) < FAR_BELOW * longest) {
        findings.add(
            Finding.caution(Text.msg("growth.warning.low_asymptote", name, best.model().label())));
      }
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

  private static Text misfit(Text group, ModelFit best, FTest test) {
    Text statistic =
        Text.msg(
            "ageing.test.f",
            Text.count(test.df1()),
            Text.count(test.df2()),
            Text.fixed(test.f(), 2),
            new Text.Probability(test.p(), true));
    return Text.msg("growth.warning.misfit.case", group, best.model().label(), statistic);
  }
}
