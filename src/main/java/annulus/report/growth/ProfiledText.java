package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.report.ChapterDraft;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.TableBuilder;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.science.growth.Profiled;
import annulus.science.growth.ProfiledFit;
import annulus.study.LengthScale;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The estimates of a fit to tags or to each animal's bands, as tables and sentences print them.
 *
 * @param values those of the fit
 */
public record ProfiledText(Values values, LengthScale scale) {
  private static final Set<String> SMALL_LENGTHS = Set.of("g1", "g2", "s", "m", "sigma");

  /** One row an estimate, each started by {@code row} with the cells of its group and its model. */
  public void rows(ProfiledFit fit, Supplier<TableBuilder> row) {
    for (Profiled estimate : fit.estimates()) {
      String name = estimate.name();
      row.get()
          .text("common.parameter", symbol(name))
          .number("common.estimate", number(name, ""))
          .number("common.se", number(name, ".se"))
          .under("common.limits_95")
          .number("common.lower", number(name, ".profile_lo"))
          .number("common.upper", number(name, ".profile_hi"));
    }
  }

  /** "L∞ (cm)". */
  public Text symbol(String name) {
    return Text.msg("profiled.symbol." + name, Labels.unit(scale));
  }

  /** "101.6 (97.1, 106.9)", or "101.6 (97.1 or more)" where the data give no upper limit. */
  public Text withLimits(String name) {
    Interval limits = limits(name);
    return limits.exists()
        ? limits.after(number(name, ""), limit -> Text.fixed(limit, decimals(name)))
        : Text.msg("profiled.no_limits", number(name, ""));
  }

  /** "L∞ = … cm and k = … a year", with their limits. */
  public Text curve() {
    return Text.msg("profiled.curve", withLimits("linf"), Labels.unit(scale), withLimits("k"));
  }

  /** None for an estimate that lacks a limit. */
  public void headline(ChapterDraft chapter, Outcome<?> base, String name, Text about) {
    Text quantity =
        name.equals("linf") ? GrowthNames.quantity(Parameter.LINF, GrowthModel.VB) : symbol(name);
    if (limits(name).isClosed()) {
      chapter.headline(base, Text.labelled(about, symbol(name)), withLimits(name), quantity);
    }
  }

  /** Of the values below these parts of an outcome's keys. */
  public static ProfiledText of(Outcome<?> outcome, String... parts) {
    return new ProfiledText(outcome.values().under(parts), outcome.variant().length());
  }

  private Interval limits(String name) {
    return Interval.of(values, name + ".profile_");
  }

  private Text number(String name, String part) {
    double value = values.get(name + part).orElse(0);
    // A standard error that would print as zero gets one more decimal.
    boolean vanishes =
        part.equals(".se") && value > 0 && value * StrictMath.pow(10, decimals(name)) < 0.5;
    return values.fixed(name + part, decimals(name) + (vanishes ? 1 : 0));
  }

  private int decimals(String name) {
    if (name.equals("k")) {
      return Math.max(2, Numbers.decimalsFor(values.get("k").orElse(1), 3));
    } else if (name.equals("linf") || name.equals("sd_linf")) {
      return scale.decimals();
    } else if (SMALL_LENGTHS.contains(name)) {
      return scale.decimals() + 1;
    }
    return name.equals("p") || name.startsWith("sd_log") ? 3 : 2;
  }
}
