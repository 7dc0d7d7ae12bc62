package annulus.report;

import annulus.analysis.Values;
import annulus.document.Table;
import annulus.numeric.Significance;
import annulus.text.Text;
import java.util.List;
import java.util.stream.Stream;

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

  /** The heads of a test: its statistic, its degrees of freedom and its P. */
  public static List<Table.Column> testColumns(Text statistic, Text name) {
    return List.of(
        Table.Column.number(statistic).under(name),
        Table.Column.number(Text.msg("common.df")).under(name),
        Table.Column.number(Text.msg("common.p")).under(name));
  }

  /** The heads of {@link #fCells}. */
  public static List<Table.Column> fColumns(Text name) {
    return List.of(
        Table.Column.number(Text.italic(Text.of("F"))).under(name),
        Table.Column.centred(Text.msg("common.df")).under(name),
        Table.Column.number(Text.msg("common.p")).under(name));
  }

  public static List<Text> fCells(Values test) {
    return List.of(
        test.fixed("f", 2),
        test.has("f")
            ? Text.msg("ageing.test.df", test.count("df1"), test.count("df2"))
            : Text.absent(),
        test.p("p"));
  }

  /** The heads of {@link #summaryCells}, for keys such as {@code mean}, {@code sd}, {@code se}. */
  public static List<Table.Column> summaryColumns(Text spanner, String... keys) {
    return Stream.concat(Stream.of("n"), Stream.of(keys))
        .map(key -> Table.Column.number(Text.msg("common." + key)).under(spanner))
        .toList();
  }

  /** The number of animals, then these keys. */
  public static List<Text> summaryCells(Values summary, int decimals, String... keys) {
    return Stream.concat(
            Stream.of(summary.count("n")), Stream.of(keys).map(key -> summary.fixed(key, decimals)))
        .toList();
  }

  /** "12.3 (10.1, 15.0)", "12.3 (10.1 or more)", or the value alone when it has no limits. */
  public static Text withLimits(Values values, String key, String centre, int decimals) {
    return Interval.of(values, key + ".")
        .after(values.fixed(centre, decimals), limit -> Text.fixed(limit, decimals));
  }
}
