package annulus.document;

import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table with three rules. Cells that are {@link Text.Figures} or {@link Text.Probability} keep
 * their full value for the CSV, and align on the decimal mark in a {@link Align#NUMBER} column.
 *
 * @param notes set under the table
 */
public record Table(String id, Text caption, List<Column> columns, List<Row> rows, List<Text> notes)
    implements Captioned {

  public Table {
    for (Row row : rows) {
      if (row instanceof Cells line && line.cells().size() != columns.size()) {
        throw new IllegalArgumentException(
            "a row of "
                + id
                + " has "
                + line.cells().size()
                + " cells for "
                + columns.size()
                + " columns");
      }
    }
  }

  /** How a column's cells line up. Only {@code TEXT} cells may wrap. */
  public enum Align {
    TEXT,
    NUMBER,
    CENTRE
  }

  /**
   * A column and its head.
   *
   * @param spanner a head above it, shared with its neighbours that have the same; or empty
   */
  public record Column(Text head, Align align, Text spanner) {
    public static Column text(Text head) {
      return new Column(head, Align.TEXT, Text.empty());
    }

    public static Column number(Text head) {
      return new Column(head, Align.NUMBER, Text.empty());
    }

    public static Column centred(Text head) {
      return new Column(head, Align.CENTRE, Text.empty());
    }

    public Column under(Text spanner) {
      return new Column(head, align, spanner);
    }
  }

  /** A line of the table's body. */
  public sealed interface Row {}

  /**
   * One cell a column.
   *
   * @param opensGroup whether a little space sets it off from the row above
   */
  public record Cells(List<Text> cells, boolean opensGroup) implements Row {}

  /**
   * A title across all columns, such as "(a) North Atlantic", for the rows that follow.
   *
   * @param name what the CSV calls the panel: the title less any remark to the reader, or empty
   */
  public record PanelTitle(Text title, Text name) implements Row {
    public PanelTitle(Text title) {
      this(title, title);
    }
  }

  public static Row row(List<Text> cells) {
    return new Cells(List.copyOf(cells), false);
  }

  public static Row row(Text... cells) {
    return row(List.of(cells));
  }

  /** The same with further notes. */
  public Table noted(List<Text> more) {
    return new Table(
        id, caption, columns, rows, Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** The same without the columns that hold only dashes. */
  public Table withoutEmptyColumns() {
    int[] kept =
        IntStream.range(0, columns.size())
            .filter(
                i ->
                    rows.stream()
                        .anyMatch(
                            row ->
                                row instanceof Cells line
                                    && !line.cells().get(i).equals(Text.absent())))
            .toArray();
    List<Row> narrower = new ArrayList<>(rows);
    narrower.replaceAll(
        row ->
            row instanceof Cells line
                ? new Cells(pick(line.cells(), kept), line.opensGroup())
                : row);
    return new Table(id, caption, pick(columns, kept), narrower, notes);
  }

  private static <T> List<T> pick(List<T> all, int[] kept) {
    return Arrays.stream(kept).mapToObj(all::get).toList();
  }

  @Override
  public Table renamed(String id, Text caption) {
    return new Table(id, caption, columns, rows, notes);
  }
}
