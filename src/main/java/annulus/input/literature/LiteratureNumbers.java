package annulus.input.literature;

import annulus.input.data.HeaderUnits;
import annulus.input.table.Cell;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.ColumnReader;
import annulus.input.values.DecimalMark;
import annulus.input.values.NumberReader;
import annulus.input.values.ValueReader;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.study.LengthScale;
import annulus.study.settings.LiteratureSettings.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers of a literature table, and puts its lengths in the study's unit. */
record LiteratureNumbers(
    LiteratureColumns columns,
    int[] kept,
    Optional<DecimalMark> decimal,
    Optional<LengthScale.Unit> statedUnit,
    LengthScale.Unit studyUnit) {
  private static final Set<Quantity> LENGTHS =
      Set.of(Quantity.LINF, Quantity.L0, Quantity.SHORTEST, Quantity.LONGEST);
  private static final Pattern RANGE = Pattern.compile(" ?- ?| to | a ");

  /** One map for each row that is kept. */
  List<Map<Quantity, Double>> read(ColumnReader reader) {
    List<Map<Quantity, Double>> rows =
        Stream.<Map<Quantity, Double>>generate(() -> new EnumMap<>(Quantity.class))
            .limit(kept.length)
            .toList();
    Problems.checkEach(
        List.of(Quantity.values()),
        one -> columns.get(heading(one)).ifPresent(column -> fill(one, column, reader, rows)));
    return rows;
  }

  private static Heading heading(Quantity quantity) {
    return switch (quantity) {
      case LINF -> Heading.LINF;
      case K -> Heading.K;
      case T0 -> Heading.T0;
      case L0 -> Heading.L0;
      case N -> Heading.N;
      case MAX_AGE -> Heading.MAX_AGE;
      case SHORTEST, LONGEST -> Heading.LENGTH_RANGE;
    };
  }

  private void fill(
      Quantity quantity,
      TableColumn column,
      ColumnReader reader,
      List<Map<Quantity, Double>> rows) {
    boolean length = LENGTHS.contains(quantity);
    if (!length && UnitColumn.NOT_YEARLY.matcher(Words.bare(column.header())).find()) {
      throw new InputException(
          column.headerPlace(),
          "the column \"" + column.header() + "\" does not count time in years",
          "Convert it, since every age and rate of a study is in years.");
    }
    List<Optional<Double>> values =
        reader.read(column, heading(quantity).id(), Codes.NONE, numbers(column, quantity)).values();
    for (int row = 0; row < values.size(); row++) {
      if (values.get(row).isPresent()) {
        double factor =
            length ? unit(column, kept[row]).centimetres() / studyUnit.centimetres() : 1;
        // 74.9 cm is 749 mm, not the nearest product in binary.
        BigDecimal value = new BigDecimal(values.get(row).get() * factor, new MathContext(12));
        rows.get(row).put(quantity, value.doubleValue());
      }
    }
  }

  private ValueReader<Double> numbers(TableColumn column, Quantity quantity) {
    boolean range = heading(quantity) == Heading.LENGTH_RANGE;
    List<Cell> cells =
        Codes.NONE.present(column).stream()
            .flatMap(cell -> range ? ends(cell).stream() : Stream.of(cell))
            .toList();
    NumberReader numbers = new NumberReader(columns.table(), cells, decimal, Set.of());
    return cell -> {
      if (!range) {
        return plain(cell, numbers, quantity);
      }
      return ends(cell).size() == 2 && ends(cell).stream().noneMatch(LiteratureNumbers::worded)
          ? plain(ends(cell).get(quantity == Quantity.SHORTEST ? 0 : 1), numbers, quantity)
          : CellValue.refused("is not a range", "Write two plain numbers, as in 48-76.5.");
    };
  }

  private static List<Cell> ends(Cell range) {
    return RANGE.splitAsStream(Words.fold(range.brief())).map(Cell::of).toList();
  }

  private static boolean worded(Cell cell) {
    return !cell.withoutExponent().isStoredNumber() && Words.letters(cell.text()) > 0;
  }

  /** Papers print "919 (M); 956 (F)" in one cell, and a unit typed there would go unconverted. */
  private static CellValue<Double> plain(Cell cell, NumberReader numbers, Quantity quantity) {
    CellValue<Double> meaning = numbers.read(cell);
    if (worded(cell) || (meaning instanceof CellValue.Refused<Double> fault && !fault.general())) {
      return CellValue.refused(
          "is not one plain number",
          "Give each sex a row of its own, and put a unit in the header or in a unit column.");
    }
    return meaning.then(
        value ->
            value > 0 || quantity == Quantity.T0
                ? CellValue.of(value)
                : CellValue.refused("is not above zero", "Correct it, or leave it blank."));
  }

  /** The row's own, or else the header's, the section's, that of L∞ or the study's. */
  private LengthScale.Unit unit(TableColumn lengths, int row) {
    if (Words.bare(columns.text(Heading.UNIT, row)).isEmpty()) {
      return HeaderUnits.ofLength(lengths.header())
          .or(() -> statedUnit)
          .or(() -> columns.get(Heading.LINF).flatMap(c -> HeaderUnits.ofLength(c.header())))
          .orElse(studyUnit);
    }
    TableColumn units = columns.get(Heading.UNIT).orElseThrow();
    String fault = units.cell(row).quoted() + " is not a unit of length";
    return UnitColumn.unit(units.cell(row))
        .orElseThrow(() -> new InputException(units.place(row), fault, "Write mm, cm or m."));
  }
}
