package annulus.input.layout;

import annulus.input.formula.ColumnFormula;
import annulus.input.formula.ColumnFormulaParser;
import annulus.input.table.Cell;
import annulus.input.table.Limits;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.problem.Problems;
import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Puts columns that stand side by side, such as one for each sex, under each other. A row becomes
 * one for each part that has a value in it, and stays as it is if none has.
 */
public record Unfold(List<Unfold.Part> parts) {
  /** The header of the column that takes the parts' names. */
  public static final String PART = "part";

  public static final Unfold NONE = new Unfold(List.of());

  /**
   * One of the groups of columns.
   *
   * @param columns for each new header, the file's own or a formula that has {@code column(…)}
   */
  public record Part(String name, Map<String, Name> columns) {}

  /** The headers of the new columns, without {@link #PART}. */
  public List<String> made() {
    return parts.stream().flatMap(part -> part.columns.keySet().stream()).distinct().toList();
  }

  /** The file's columns that it reads. */
  public List<Name> sources() {
    return parts.stream()
        .flatMap(part -> part.columns.values().stream())
        .flatMap(source -> formula(source).headers())
        .toList();
  }

  /** Of the columns that a study names, those that its files must have. */
  public List<Name> inFiles(List<Name> named) {
    if (parts.isEmpty()) {
      return named;
    }
    List<String> made = Stream.concat(made().stream(), Stream.of(PART)).map(Words::packed).toList();
    Stream<Name> own = named.stream().filter(name -> !made.contains(Words.packed(name.text())));
    return Stream.concat(own, sources().stream()).toList();
  }

  /** The table with its parts under each other. */
  public Frame of(Frame frame, Derivation.Writing writing) {
    if (parts.isEmpty()) {
      return frame;
    }
    Problems.each(sources(), frame::field);
    List<Map<String, TableColumn>> own =
        parts.stream().map(part -> columns(part, frame, writing)).toList();
    int[] cells = filled(own, frame);
    int width = parts.size() + 1;
    int[] rows = IntStream.of(cells).map(cell -> cell / width).toArray();
    Frame tall = frame.at(rows, frame::spot);
    List<Cell> names =
        Stream.concat(parts.stream().map(part -> Cell.of(part.name)), Stream.of(Cell.BLANK))
            .toList();
    Frame unfolded = tall.with(PART, i -> names.get(cells[i] % width), tall::spot);
    for (String header : made()) {
      IntFunction<Stream<TableColumn>> source =
          i ->
              cells[i] % width < parts.size()
                  ? Stream.ofNullable(own.get(cells[i] % width).get(header))
                  : Stream.empty();
      IntFunction<Cell> values =
          i -> source.apply(i).map(one -> one.cell(rows[i])).findAny().orElse(Cell.BLANK);
      IntFunction<TableColumn.Spot> spots =
          i -> source.apply(i).map(one -> one.spot(rows[i])).findAny().orElse(tall.spot(i));
      Supplier<TableColumn> column =
          () -> writing.allowance().counted(tall.made(header, values, spots));
      unfolded = unfolded.with(Field.made(header, column));
    }
    return unfolded.with(history(frame));
  }

  /** Each new row as one number: its old row and its part, or one past the parts for none. */
  private int[] filled(List<Map<String, TableColumn>> own, Frame frame) {
    List<List<IntFunction<Boolean>>> missing =
        own.stream()
            .map(part -> part.values().stream().map(one -> one.mapped(Unfold::isEmpty)).toList())
            .toList();
    IntStream.Builder cells = IntStream.builder();
    int width = parts.size() + 1;
    int count = 0;
    for (int i = 0; i < frame.size(); i++) {
      int row = i;
      int before = count;
      for (int part = 0; part < parts.size(); part++) {
        if (!missing.get(part).stream().allMatch(is -> is.apply(row))) {
          cells.add(row * width + part);
          count++;
        }
      }
      if (count == before) {
        cells.add(row * width + parts.size());
        count++;
      }
      if (count > Limits.ROWS) {
        throw Limits.exceeded(frame.place(), "unfolded, the table has", Limits.ROWS, "rows");
      }
    }
    return cells.build().toArray();
  }

  private static boolean isEmpty(Cell cell) {
    return MissingValues.includes(cell) && !cell.lacksResult();
  }

  private static Map<String, TableColumn> columns(
      Part part, Frame frame, Derivation.Writing writing) {
    Map<String, TableColumn> columns = new LinkedHashMap<>();
    part.columns.forEach(
        (header, source) ->
            columns.put(header, Derivation.of(frame, header, formula(source), writing).column()));
    return columns;
  }

  /** A header alone is the plainest formula. */
  private static ColumnFormula formula(Name source) {
    return source.text().contains("column(")
        ? ColumnFormulaParser.parse(source)
        : new ColumnFormula.Header(source);
  }

  private History history(Frame frame) {
    Text names = Text.list(parts.stream().map(part -> Text.of(part.name)).toList());
    return new History(
        0,
        List.of(new Dataset.Tally("folded", Text.msg("rows.folded"), frame.size())),
        List.of(Remark.note("rows.unfolded", names)));
  }
}
