package annulus.input.data;

import annulus.input.layout.RowKeys;
import annulus.input.table.TableColumn;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.study.Column;
import annulus.study.Read;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns a row for each read into a column for each reader, in the order that they first appear. */
final class ReadRows {
  /** A reader's positions, by animal. */
  private record Reader(String name, Map<Integer, List<Integer>> rows) {}

  private final AnimalReader reader;
  private final Column<Read> reads;
  private final TableColumn column;
  private final RowFaults unsigned = new RowFaults();
  private final RowFaults conflicts = new RowFaults();

  private ReadRows(AnimalReader reader) {
    this.reader = reader;
    RoleTable table = reader.table();
    column = table.column(Role.READ).orElseThrow();
    reads = reader.rows(Role.READ, own -> table.counts(own, Role.READ));
  }

  /** The columns; {@code banded} says that each read is repeated on the rows of its bands. */
  static List<Column<Read>> columns(AnimalReader reader, boolean banded) {
    ColumnNames names = reader.table().names();
    if (!names.has(Role.READ) || names.has(Role.READS)) {
      throw new InputException(
          names.of(names.has(Role.READ) ? Role.READS : Role.READER).get(0).place(),
          "a long table has its counts in the one column of the role \"read\"",
          "Name it, as in \"columns: {reader: Reader, read: Count}\", and not under \"reads\".");
    }
    ReadRows rows = new ReadRows(reader);
    Problems problems = new Problems();
    List<Column<Read>> columns = new ArrayList<>();
    for (Reader one : rows.readers()) {
      problems.attempt(() -> rows.columns(one, banded)).ifPresent(columns::addAll);
    }
    problems.check(rows.unsigned::throwIfAny);
    problems.check(rows.conflicts::throwIfAny);
    problems.throwIfAny();
    return List.copyOf(columns);
  }

  private List<Reader> readers() {
    List<TableColumn> names = reader.table().columns(Role.READER);
    IntFunction<String> keys = RowKeys.of(names);
    Map<String, Reader> readers = new LinkedHashMap<>();
    for (int i : reader.used().toArray()) {
      int row = reader.row(i);
      String key = keys.apply(row);
      boolean read = reads.values().get(i).isPresent();
      if (!names.isEmpty() && key.isEmpty()) {
        if (read) {
          unsigned.add(
              names.get(0).spot(row), "this read has no reader", "Fill it in, or remove the read.");
        }
        continue;
      }
      Supplier<String> name =
          () -> names.isEmpty() ? column.header() : RowKeys.cell(names, row).text();
      Reader own = readers.computeIfAbsent(key, unused -> new Reader(name.get(), new HashMap<>()));
      if (read) {
        own.rows.computeIfAbsent(reader.animalOf(i), animal -> new ArrayList<>()).add(i);
      }
      if (readers.size() > ColumnNames.MOST_LISTED) {
        throw tooMany(names.get(0));
      }
    }
    return List.copyOf(readers.values());
  }

  /** A reader who counted most animals several times has a column for each round. */
  private List<Column<Read>> columns(Reader one, boolean banded) {
    long repeated = one.rows.values().stream().filter(rows -> rows.size() > 1).count();
    boolean unnamed = !reader.table().names().has(Role.READER);
    if (banded || repeated == 0 || (2 * repeated <= one.rows.size() && !unnamed)) {
      compare(one);
      return one.rows.isEmpty() ? List.of() : List.of(round(one, one.name, 0));
    }
    int rounds = one.rows.values().stream().mapToInt(List::size).max().orElseThrow();
    if (rounds > ColumnNames.MOST_LISTED) {
      throw tooMany(column);
    }
    reader.remark(Remark.note("data.remark.rounds", Text.of(one.name)));
    return IntStream.range(0, rounds)
        .mapToObj(i -> round(one, one.name + " (" + (i + 1) + ")", i))
        .toList();
  }

  private Column<Read> round(Reader one, String header, int round) {
    return Column.of(
        header,
        reader.animalCount(),
        animal -> {
          List<Integer> rows = one.rows.getOrDefault(animal, List.of());
          return round < rows.size() ? reads.values().get(rows.get(round)) : Optional.empty();
        });
  }

  private void compare(Reader one) {
    String remedy =
        "One reader gave both. Remove one, or name what tells the reads apart, as in"
            + " \"reader: [Reader, Round]\".";
    for (List<Integer> rows : new TreeMap<>(one.rows).values()) {
      for (int row : rows) {
        if (!reads.values().get(row).equals(reads.values().get(rows.get(0)))) {
          conflicts.add(() -> reader.conflict(column, row, rows.get(0), remedy));
        }
      }
    }
  }

  private static InputException tooMany(TableColumn column) {
    return new InputException(
        column.headerPlace(),
        "this would make more than the limit of " + ColumnNames.MOST_LISTED + " reads an animal",
        "Check that the id and the reader are the right columns.");
  }
}
