package annulus.input.data;

import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.CaptureDate;
import annulus.input.values.Codes;
import annulus.input.values.EdgeReader;
import annulus.input.values.MaturityReader;
import annulus.input.values.Months;
import annulus.input.values.ValueReader;
import annulus.input.yaml.Node;
import annulus.study.Edge;
import annulus.study.Group;
import annulus.study.Role;
import annulus.text.Numbers;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the cells of a column that equal a value of the study file: as text in any letter case, or
 * by what both mean, so that 28 finds "28,0" and F finds "Fêmea". A stage such as "embryo" finds
 * only itself, not every immature animal.
 */
final class CellMatcher {
  private final TableColumn column;
  private final RoleTable table;
  private final Optional<Role> role;
  private final Codes codes;
  private final Map<String, Map<String, List<Integer>>> indexes = new HashMap<>();

  CellMatcher(TableColumn column, RoleTable table) {
    this.column = column;
    this.table = table;
    role = table.roleOf(column);
    codes = table.codes(column);
  }

  static Optional<LocalDate> isoDate(String text) {
    try {
      return text.matches("\\d{4}-\\d\\d-\\d\\d")
          ? Optional.of(LocalDate.parse(text))
          : Optional.empty();
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** The matching cells, by their position among the column's different ones. */
  BitSet matching(Node value) {
    Cell wanted = value instanceof Node.Nothing ? Cell.BLANK : Cell.of(value.text());
    BitSet cells = find("text", () -> CellMatcher::text, text(wanted));
    if (wanted.isBlank() || (cells.isEmpty() && MissingValues.includes(wanted))) {
      cells.or(find("missing", () -> cell -> "" + codes.isMissing(cell), "true"));
    } else if (codes.has(wanted)) {
      // Several codes may stand for one thing, and the study has picked this one.
      cells.or(sameCode(wanted));
    } else if (has(Role.SEX)) {
      if (!MaturityReader.namesStage(wanted)) {
        cells.or(alike(table.sexes(column), Group::id, wanted));
      }
    } else if (has(Role.MATURE)) {
      cells.or(sameCode(wanted));
      if (cells.isEmpty() && !MaturityReader.namesStage(wanted)) {
        cells.or(alike(table.maturity(column), String::valueOf, wanted));
      }
    } else if (has(Role.EDGE)) {
      cells.or(alike(new EdgeReader(), Edge::name, wanted));
    } else if (value.isNumber() && !(has(Role.ID) && !cells.isEmpty())) {
      String number = Numbers.stored(value.number());
      cells.or(find("number", () -> meaning(table.numbers(column), Numbers::stored), number));
    } else if (has(Role.MONTH)) {
      cells.or(alike(Months::read, Numbers::stored, wanted));
    } else if (isoDate(wanted.text()).isPresent()) {
      Function<CaptureDate, String> day = date -> date.date().map(LocalDate::toString).orElse("");
      cells.or(find("date", () -> meaning(table.dates(column), day), wanted.text()));
    }
    return cells;
  }

  /** A full stop after a word is no part of it. */
  private static String text(Cell cell) {
    String text = Words.fold(cell.text());
    int last = text.length() - 1;
    return last > 0 && text.charAt(last) == '.' && Character.isLetter(text.charAt(last - 1))
        ? text.substring(0, last)
        : text;
  }

  private BitSet sameCode(Cell wanted) {
    return find("code", () -> cell -> Codes.key(cell.text()), Codes.key(wanted.text()));
  }

  private boolean has(Role kind) {
    return role.equals(Optional.of(kind));
  }

  private <T> BitSet alike(ValueReader<T> reader, Function<T, String> name, Cell wanted) {
    Function<Cell, String> meaning = meaning(reader, name);
    String key = meaning.apply(wanted);
    return key.isEmpty() ? new BitSet() : find("meaning", () -> meaning, key);
  }

  private <T> Function<Cell, String> meaning(ValueReader<T> reader, Function<T, String> name) {
    return cell -> codes.read(cell, reader).value().map(name).orElse("");
  }

  /** Each way of comparing indexes the column once, however many values a list has. */
  private BitSet find(String way, Supplier<Function<Cell, String>> keyOf, String key) {
    BitSet cells = new BitSet();
    indexes
        .computeIfAbsent(way, unused -> index(keyOf.get()))
        .getOrDefault(key, List.of())
        .forEach(cells::set);
    return cells;
  }

  private Map<String, List<Integer>> index(Function<Cell, String> keyOf) {
    List<Cell> cells = column.distinct();
    return IntStream.range(0, cells.size())
        .boxed()
        .collect(Collectors.groupingBy(i -> keyOf.apply(cells.get(i))));
  }
}
