package annulus.report;

import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;

/**
 * Which 95% limits of a best fit the report prints: its profile limits, unless the author asks
 * otherwise.
 */
public record PrintedLimits(ReportSettings.Limits kind) {
  public static PrintedLimits of(Results results) {
    return new PrintedLimits(ReportSettings.of(results.study()).limits());
  }

  public boolean areProfiles() {
    return kind == ReportSettings.Limits.PROFILE;
  }

  /** Those of the estimate under this key. */
  public Interval of(Values values, String key) {
    return Interval.of(values, key + (areProfiles() ? ".profile_" : "."));
  }

  /** A table's note on where they come from. */
  public Text note() {
    return Text.msg(areProfiles() ? "growth.limits.profile" : "growth.limits.wald");
  }
}
