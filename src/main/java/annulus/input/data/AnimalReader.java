package annulus.input.data;

import annulus.input.layout.RowKeys;
import annulus.input.table.TableColumn;
import annulus.input.values.ColumnReader;
import annulus.input.values.ValueReader;
import annulus.problem.Problem;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.study.Role;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Reads the selected rows of a table, and gathers those that belong to one animal. A position
 * counts the selected rows from 0.
 */
final class AnimalReader {
  private static final String ONE_VALUE =
      "Correct it, or exclude the animal. If the column belongs to one read or band, give it the role \"read\" or \"band_length\", or keep one reader's rows with \"where\".";

  private final RoleTable table;
  private final int[] rows;
  private final int[] animalOf;
  private final int[] firstOf;
  private final List<Dataset.Exclusion> exclusions;
  private final BitSet unused = new BitSet();
  private final ColumnReader reader;

  /** Each position's animal is numbered from 0, in the order in which they first appear. */
  AnimalReader(RoleTable table, Selection selection, int[] animalOf) {
    this.table = table;
    this.animalOf = animalOf;
    rows = selection.rows();
    firstOf = new int[IntStream.of(animalOf).max().orElse(-1) + 1];
    for (int i = rows.length - 1; i >= 0; i--) {
      firstOf[animalOf[i]] = i;
    }
    exclusions = selection.exclusions().stream().map(this::ofAnimals).toList();
    BitSet out = new BitSet();
    exclusions.stream().filter(one -> one.from().isEmpty()).forEach(one -> out.or(one.animals()));
    IntStream.range(0, out.isEmpty() ? 0 : rows.length)
        .filter(i -> out.get(animalOf[i]))
        .forEach(unused::set);
    reader = new ColumnReader(rows, unused);
  }

  /** An animal is excluded if any of its rows is. */
  private Dataset.Exclusion ofAnimals(Dataset.Exclusion ofRows) {
    BitSet animals = new BitSet();
    ofRows.animals().stream().forEach(position -> animals.set(animalOf[position]));
    return new Dataset.Exclusion(ofRows.reason(), ofRows.condition(), ofRows.from(), animals);
  }

  RoleTable table() {
    return table;
  }

  int rowCount() {
    return rows.length;
  }

  int animalCount() {
    return firstOf.length;
  }

  int animalOf(int position) {
    return animalOf[position];
  }

  int firstOf(int animal) {
    return firstOf[animal];
  }

  /** The positions that some section may use. */
  IntStream used() {
    return IntStream.range(0, rows.length).filter(position -> !unused.get(position));
  }

  /** The row of the table at a position. */
  int row(int position) {
    return rows[position];
  }

  TableColumn.Spot spot(TableColumn column, int position) {
    return column.spot(rows[position]);
  }

  List<Dataset.Exclusion> exclusions() {
    return exclusions;
  }

  /** Reads a column with a value for each position, and holds what was assumed so far. */
  ColumnReader cells() {
    return reader;
  }

  void remark(Remark remark) {
    reader.add(remark);
  }

  /** A value for each position, from the column of a role that has one. */
  <T> Column<T> rows(Role role, Function<TableColumn, ValueReader<T>> kind) {
    return rows(table.column(role).orElseThrow(), role, kind);
  }

  <T> Column<T> rows(TableColumn column, Role role, Function<TableColumn, ValueReader<T>> kind) {
    return reader.read(column, noun(role), table.notation().codes(role), kind.apply(column));
  }

  Column<Double> numberRows(Role role) {
    return rows(role, column -> table.numbers(column, role));
  }

  /** A value for each animal: the one that all its rows give, blanks aside. */
  <T> Column<T> gathered(Column<T> values, TableColumn column) {
    if (firstOf.length == rows.length) {
      return values;
    }
    int[] source = firstOf.clone();
    BitSet reported = new BitSet();
    RowFaults faults = new RowFaults();
    for (int i = 0; i < rows.length; i++) {
      int animal = animalOf[i];
      Optional<T> own = values.values().get(i);
      Optional<T> earlier = values.values().get(source[animal]);
      if (earlier.isEmpty()) {
        source[animal] = i;
      } else if (own.isPresent() && !own.equals(earlier) && !reported.get(animal)) {
        reported.set(animal);
        int position = i;
        faults.add(() -> conflict(column, position, source[animal], ONE_VALUE));
      }
    }
    faults.throwIfAny();
    return Column.of(values.header(), source.length, animal -> values.values().get(source[animal]));
  }

  /** The problem of two rows of one animal that should have the same value. */
  Problem conflict(TableColumn column, int position, int earlier, String remedy) {
    return new Problem(
        spot(column, position).place(),
        ("the animal" + idAt(position) + " has " + column.cell(rows[position]).quoted())
            + (" here and " + column.cell(rows[earlier]).quoted())
            + (" in row " + spot(column, earlier).row().number()),
        remedy
            + " If these are two animals, name the columns that tell them apart, as in"
            + " \"id: [Year, Fish]\".");
  }

  private String idAt(int position) {
    return table.names().has(Role.ID)
        ? " " + RowKeys.cell(table.columns(Role.ID), rows[position]).quoted()
        : "";
  }

  private static String noun(Role role) {
    return switch (role) {
      case READS -> "read";
      case AGREED -> "agreed count";
      case BAND_RADII -> "band radius";
      case BAND_INCREMENTS -> "band increment";
      case BAND_LENGTHS -> "band length";
      case MATURE -> "maturity";
      case MIR -> "marginal increment";
      case YEARS_AT_LIBERTY, DAYS_AT_LIBERTY -> "time at liberty";
      default -> role.id().replace('_', ' ');
    };
  }
}
