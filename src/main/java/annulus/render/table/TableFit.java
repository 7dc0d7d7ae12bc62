package annulus.render.table;

import annulus.document.Table;
import annulus.render.font.Phrase;
import annulus.render.font.Runs;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a table goes on paper. It is set smaller and tighter, then turned to landscape, then cut into
 * parts of fewer columns, until nothing is clipped.
 *
 * @param size of its type, in points
 * @param gap between its columns, in points: half on each side of every cell
 * @param parts one, unless even a landscape page is too narrow; each repeats the columns that name
 *     the rows
 */
public record TableFit(boolean landscape, double size, double gap, List<Part> parts) {
  /** Those that are tried, in order, after the full size. */
  private static final List<Setting> SETTINGS =
      List.of(
          new Setting(false, 9, 1.1),
          new Setting(false, 8.5, 0.9),
          new Setting(false, 8, 0.7),
          new Setting(false, 7.5, 0.6),
          new Setting(true, 9, 1),
          new Setting(true, 8, 0.7),
          new Setting(true, 7, 0.5),
          new Setting(true, 6.5, 0.4));

  /** A table of so few columns is not spread over the page: the eye would lose its rows. */
  private static final int FEW_COLUMNS = 4;

  /** Its share of the text's width. */
  private static final double NARROW = 0.7;

  private static final Setting IN_PARTS = new Setting(true, 8, 0.7);

  /** The most of a part's width that the repeated columns take, unless the first alone is wider. */
  private static final double REPEATED = 0.4;

  /**
   * Some or all of the table's columns.
   *
   * @param widths of its columns with their gaps, in points; all but a narrow table's fill the
   *     text's width
   */
  public record Part(Table table, List<ColumnMeasure> columns, double[] widths) {
    public double width() {
      return total(widths);
    }
  }

  /** The gap is in ems. */
  private record Setting(boolean landscape, double size, double gap) {
    /** In ems. */
    double ems(TableRoom room) {
      return room.width(landscape) / size;
    }

    Setting in(TableRoom room) {
      return new Setting(
          landscape,
          room.shrinks() ? Math.min(size, room.size()) : room.size(),
          Math.max(gap, room.padding() + 0.1));
    }
  }

  public static TableFit of(Table table, Wording wording, TableRoom page) {
    List<ColumnMeasure> columns = ColumnMeasure.of(table, wording, page.family());
    Setting setting =
        Stream.concat(Stream.of(new Setting(false, page.size(), 1.1)), SETTINGS.stream())
            .map(tried -> tried.in(page))
            .filter(tried -> total(least(table, columns, tried, wording, page)) <= tried.ems(page))
            .findFirst()
            .orElse(IN_PARTS.in(page));
    List<List<Integer>> cuts =
        cuts(table, least(table, columns, setting, wording, page), setting.ems(page));
    double widest = 0;
    for (List<Integer> kept : cuts) {
      widest =
          Math.max(
              widest, total(least(only(table, kept), pick(columns, kept), setting, wording, page)));
    }
    if (widest > setting.ems(page)) {
      // Even two columns are too wide, and small type is better than lost digits.
      setting = new Setting(true, Math.floor(10 * page.landscape() / widest) / 10, setting.gap);
    }
    List<Part> parts = new ArrayList<>();
    for (List<Integer> kept : cuts) {
      Table part = only(table, kept);
      List<ColumnMeasure> measures = pick(columns, kept);
      parts.add(
          new Part(
              part,
              measures,
              widths(
                  least(part, measures, setting, wording, page),
                  measures,
                  setting,
                  setting.ems(page))));
    }
    return new TableFit(setting.landscape, setting.size, setting.gap * setting.size, parts);
  }

  /** The least widths with their gaps, widened where a spanning head's longest word needs it. */
  private static double[] least(
      Table table, List<ColumnMeasure> columns, Setting setting, Wording wording, TableRoom page) {
    double[] least =
        columns.stream().mapToDouble(column -> column.least() + setting.gap + 0.05).toArray();
    for (Spanner spanner : Spanner.of(table)) {
      int end = spanner.first() + spanner.span();
      double needed =
          Phrase.of(Runs.of(spanner.head(), wording), page.family(), 1).leastWidth() + setting.gap;
      double lacking = needed - total(Arrays.copyOfRange(least, spanner.first(), end));
      for (int i = spanner.first(); i < end && lacking > 0; i++) {
        least[i] += lacking / spanner.span();
      }
    }
    return least;
  }

  private static List<List<Integer>> cuts(Table table, double[] least, double room) {
    int naming = 1;
    double repeated = least[0];
    while (naming < least.length - 1
        && table.columns().get(naming).align() == Table.Align.TEXT
        && repeated + least[naming] <= REPEATED * room) {
      repeated += least[naming++];
    }
    List<Integer> names = IntStream.range(0, naming).boxed().toList();
    List<List<Integer>> cuts = new ArrayList<>();
    cuts.add(new ArrayList<>(names));
    double used = repeated;
    for (int i = naming; i < least.length; i++) {
      if (i > naming && used + least[i] > room + 1e-9) {
        cuts.add(new ArrayList<>(names));
        used = repeated;
      }
      cuts.get(cuts.size() - 1).add(i);
      used += least[i];
    }
    return cuts;
  }

  /** Spare room goes first to what would wrap, the shortest first; the rest is shared evenly. */
  private static double[] widths(
      double[] least, List<ColumnMeasure> columns, Setting setting, double room) {
    double[] wanted = new double[least.length];
    Arrays.setAll(
        wanted, i -> Math.max(0, columns.get(i).natural() + setting.gap + 0.1 - least[i]));
    double spare = room - total(least);
    double[] widths = least.clone();
    int waiting = least.length;
    for (int i :
        IntStream.range(0, waiting)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> wanted[c]))
            .toList()) {
      double given = Math.min(wanted[i], spare / waiting--);
      widths[i] += given;
      spare -= given;
    }
    double toNarrow = NARROW * room - total(widths);
    boolean narrow = least.length <= FEW_COLUMNS && toNarrow >= 2 * least.length;
    double share = (narrow ? toNarrow : spare) / least.length;
    return Arrays.stream(widths).map(width -> (width + share) * setting.size).toArray();
  }

  private static double total(double[] widths) {
    return Arrays.stream(widths).reduce(0, Double::sum);
  }

  private static Table only(Table table, List<Integer> kept) {
    List<Table.Row> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      rows.add(
          row instanceof Table.Cells line
              ? new Table.Cells(pick(line.cells(), kept), line.opensGroup())
              : row);
    }
    return new Table(table.id(), table.caption(), pick(table.columns(), kept), rows, table.notes());
  }

  private static <T> List<T> pick(List<T> all, List<Integer> kept) {
    return kept.stream().map(all::get).toList();
  }
}
