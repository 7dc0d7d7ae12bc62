package annulus.report;

import annulus.analysis.Values;
import annulus.numeric.Significance;
import annulus.text.Text;

/** Tests and summaries as tables and sentences print them. */
public final class Statistics {
  private Statistics() {}

  /** "χ² = 12.80, d.f. = 7, P = 0.076". */
  public static Text chiSquare(Values test) {
    return Text.msg("ageing.test.chi2", test.fixed("chi2", 2), test.count("df"), test.pEquals("p"));
  }

  /** "F(1, 233) = 0.11, P = 0.735". */
  public static Text f(Values test) {
    return Text.msg(
        "ageing.test.f",
        test.count("df1"),
        test.count("df2"),
        test.fixed("f", 2),
        test.pEquals("p"));
  }

  /** Whether the test was made, and found a difference. */
  public static boolean differs(Values test) {
    return test.get("p").stream().anyMatch(Significance::of);
  }

  /** The cells of a test under its name: its statistic, its degrees of freedom and its P. */
  public static void testCells(
      TableBuilder row, Text name, Text statistic, Values test, String key) {
    row.under(name)
        .number(statistic, test.fixed(key, 2))
        .number("common.df", test.count("df"))
        .number("common.p", test.p("p"));
  }

  public static void fCells(TableBuilder row, Text name, Values test) {
    Text df = Text.msg("ageing.test.df", test.count("df1"), test.count("df2"));
    row.under(name)
        .number(Text.italic(Text.of("F")), test.fixed("f", 2))
        .centred("common.df", test.has("f") ? df : Text.absent())
        .number("common.p", test.p("p"));
  }

  /** The number of animals, then keys such as {@code mean}, {@code sd} and {@code se}. */
  public static void summaryCells(TableBuilder row, Values summary, int decimals, String... keys) {
    row.number("common.n", summary.count("n"));
    for (String key : keys) {
      row.number("common." + key, summary.fixed(key, decimals));
    }
  }
}
