package annulus.input.literature;

import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.TableReader;
import annulus.input.table.TableSource;
import annulus.problem.InputException;
import annulus.problem.Problems;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A literature table with the meaning of its columns.
 *
 * @param others the headed columns that have no meaning here
 */
record LiteratureColumns(
    DataTable table, Map<Heading, TableColumn> known, List<TableColumn> others) {
  /** More would not fit across a page. */
  private static final int MOST_OTHERS = 4;

  /** The columns that the study names, and the rest by their headers. */
  static LiteratureColumns of(TableSource source, Map<Heading, TableSource.Name> named) {
    DataTable table =
        named.isEmpty()
            ? TableReader.readBest(source, LiteratureColumns::recognised)
            : TableReader.read(source, List.copyOf(named.values()));
    Map<Heading, TableColumn> known = new EnumMap<>(Heading.class);
    named.forEach((heading, name) -> known.put(heading, table.column(name)));
    List<TableColumn> others = new ArrayList<>();
    for (int i = 0; i < table.headers().size(); i++) {
      String header = table.headers().get(i);
      TableColumn column = table.column(i);
      if (header.isEmpty() || known.containsValue(column)) {
        continue;
      }
      Stream.of(Heading.values())
          .filter(heading -> !named.containsKey(heading) && heading.usuallyHeaded(header))
          .findFirst()
          .ifPresentOrElse(heading -> claim(heading, column, known), () -> others.add(column));
    }
    if (!known.containsKey(Heading.UNIT)) {
      UnitColumn.among(others).ifPresent(units -> known.put(Heading.UNIT, units));
      others.removeIf(known::containsValue);
    }
    Problems lacking = new Problems();
    for (Heading heading : List.of(Heading.LINF, Heading.K)) {
      if (!known.containsKey(heading)) {
        String fault = "the literature table has no " + heading.id() + " column";
        lacking.add(table.origin().place(), fault, remedy(heading));
      }
    }
    lacking.throwIfAny();
    return new LiteratureColumns(table, known, others);
  }

  Optional<TableColumn> get(Heading heading) {
    return Optional.ofNullable(known.get(heading));
  }

  /** Empty if the table has no such column, or the cell is missing. */
  String text(Heading heading, int row) {
    return get(heading).map(column -> text(column, row)).orElse("");
  }

  static String text(TableColumn column, int row) {
    Cell cell = column.cell(row);
    if (cell.kind() == Cell.Kind.UNCOMPUTED) {
      column.requireComputed(IntStream.of(row));
    }
    return MissingValues.includes(cell) ? "" : cell.text();
  }

  List<TableColumn> shownOthers() {
    return others.subList(0, Math.min(MOST_OTHERS, others.size()));
  }

  List<TableColumn> hiddenOthers() {
    return others.subList(shownOthers().size(), others.size());
  }

  private static int recognised(List<String> headers) {
    return (int)
        Stream.of(Heading.values())
            .filter(heading -> headers.stream().anyMatch(heading::usuallyHeaded))
            .count();
  }

  private static void claim(Heading heading, TableColumn column, Map<Heading, TableColumn> known) {
    TableColumn earlier = known.putIfAbsent(heading, column);
    if (earlier != null) {
      String both = "both \"" + earlier.header() + "\" and \"" + column.header() + "\"";
      throw new InputException(
          column.headerPlace(),
          both + " could be the " + heading.id() + " column",
          remedy(heading));
    }
  }

  private static String remedy(Heading heading) {
    return "Name it, as in \"literature: {file: ..., columns: {" + heading.id() + ": Header}}\".";
  }
}
