package annulus.input.values;

import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.Delimiter;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.text.Numbers;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the numbers of one column. Most settle their own decimal mark. One such as 1,234 takes that
 * of its column, or else of its file, unless the size of its neighbours speaks against it.
 */
public final class NumberReader implements ValueReader<Double> {
  private static final double LARGEST = 1e12;
  private static final int FILE_SAMPLE = 200;
  private static final Set<String> UNITS = Words.set("mm, cm, m, μm, um, g, gr, kg, t");
  private static final String REMEDY =
      "Correct it, or if it stands for a missing value list it in \"codes: {missing: [...]}\".";

  private final Optional<DecimalMark> stated;
  private final Optional<DecimalMark> ofFile;
  private final Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
  private final Set<String> units = new HashSet<>();
  private final Set<String> expectedUnits;

  private double smallest = Double.POSITIVE_INFINITY;
  private double largest;

  /**
   * Creates a reader.
   *
   * @param cells the different cells of the column
   * @param expectedUnits those that a number may be followed by; with none, any that all share
   */
  public NumberReader(
      DataTable table, List<Cell> cells, Optional<DecimalMark> stated, Set<String> expectedUnits) {
    this.stated = stated;
    this.expectedUnits = expectedUnits;
    boolean anyAmbiguous = false;
    for (Cell cell : cells) {
      Optional<Numeral> numeral = Numeral.of(cell);
      anyAmbiguous |= numeral.filter(Numeral::isAmbiguous).isPresent();
      numeral.ifPresent(this::learn);
    }
    ofFile = anyAmbiguous ? markOf(table) : Optional.empty();
  }

  /** The reader of a column that has these codes. */
  public static NumberReader of(
      TableColumn column, Codes codes, Optional<DecimalMark> stated, Set<String> units) {
    return new NumberReader(column.heading().file(), codes.present(column), stated, units);
  }

  @Override
  public CellValue<Double> read(Cell cell) {
    if (cell.kind() == Cell.Kind.DATE) {
      return CellValue.refused(
          "is a date, not a number",
          "The spreadsheet has turned it into one: format the cell as a number and type it again.");
    }
    Optional<Numeral> numeral = Numeral.of(cell);
    String unit = numeral.map(Numeral::unit).orElse("");
    if (numeral.isEmpty()
        || !(unit.isEmpty() || UNITS.contains(unit) || expectedUnits.contains(unit))) {
      return CellValue.refused("is not a number", REMEDY);
    }
    boolean sameUnit = expectedUnits.isEmpty() ? units.size() <= 1 : expectedUnits.contains(unit);
    if (!unit.isEmpty() && !sameUnit) {
      return new CellValue.Refused<>(
          "is not in the unit of the study or of the rest of its column",
          "Give the whole column in one unit, and for lengths name it in \"length: {unit: ...}\".",
          true);
    }
    return value(numeral.get()).possibleIf(value -> Math.abs(value) < LARGEST);
  }

  private void learn(Numeral numeral) {
    units.add(numeral.unit());
    numeral.proves().ifPresent(proven::add);
    if (!numeral.isAmbiguous() && numeral.value() != 0) {
      smallest = Math.min(smallest, Math.abs(numeral.value()));
      largest = Math.max(largest, Math.abs(numeral.value()));
    }
  }

  private CellValue<Double> value(Numeral numeral) {
    if (stated.isPresent()) {
      double value = numeral.with(stated.get());
      return Double.isNaN(value)
          ? CellValue.refused(
              "does not have the decimal mark that the study gives",
              "Correct it, or correct or remove the \"decimal\" setting.")
          : CellValue.of(value);
    } else if (!numeral.isAmbiguous()) {
      return CellValue.of(numeral.value());
    }
    Optional<DecimalMark> mark =
        proven.size() == 1
            ? proven.stream().findFirst()
            : proven.isEmpty() ? ofFile : Optional.empty();
    boolean ownSign = proven.equals(Set.of(numeral.sign()));
    if (mark.isEmpty()
        || (!ownSign
            && distance(numeral.with(mark.get()))
                > 10 * distance(numeral.with(mark.get().other())))) {
      return new CellValue.Refused<>(
          "may be "
              + Numbers.stored(numeral.withPoint())
              + " or "
              + Numbers.stored(numeral.withComma()),
          "Say which sign marks the decimals, with \"decimal: point\" or \"decimal: comma\".",
          true);
    }
    double value = numeral.with(mark.get());
    return mark.get() == numeral.sign()
        ? CellValue.of(value)
        : CellValue.of(value, CellNote.THOUSANDS);
  }

  /** How many times too large or too small a value is for the column's unambiguous ones. */
  private double distance(double value) {
    return largest == 0
        ? 1
        : Math.max(1, Math.max(smallest / Math.abs(value), Math.abs(value) / largest));
  }

  /** Failing any proof, a file with commas between its values has decimal points. */
  private static Optional<DecimalMark> markOf(DataTable table) {
    List<Numeral> numerals =
        table.firstCells(FILE_SAMPLE).flatMap(cell -> Numeral.of(cell).stream()).toList();
    List<DecimalMark> marks =
        numerals.stream().flatMap(n -> n.proves().stream()).distinct().toList();
    if (!marks.isEmpty()) {
      return marks.size() == 1 ? Optional.of(marks.get(0)) : Optional.empty();
    }
    boolean onlyPoints =
        numerals.stream().noneMatch(n -> n.isAmbiguous() && n.sign() == DecimalMark.COMMA);
    return onlyPoints && table.delimiter().equals(Optional.of(Delimiter.COMMA))
        ? Optional.of(DecimalMark.POINT)
        : Optional.empty();
  }
}
