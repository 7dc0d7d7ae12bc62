package annulus.input.guess;

import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.TableColumn;
import annulus.input.table.Words;
import annulus.input.values.Codes;
import annulus.input.values.CountReader;
import annulus.input.values.LengthReader;
import annulus.input.values.NumberReader;
import annulus.input.values.ValueReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of a column whose role is not known yet: as labels, and as numbers where they are. */
final class ColumnValues {
  private static final Set<String> NEGATIVE_CODES = Words.set("-1, -9, -99, -999, -9999");
  private static final Set<String> HIGH_CODES = Words.set("99, 999, 9999, 99999");

  /** How far above every other value a 99 or a 999 must stand to be taken for "unknown". */
  private static final double CODE_GAP = 1.8;

  private final TableColumn column;
  private final List<Profile.Level> levels;
  private final List<Cell> codes = new ArrayList<>();

  /** For each different cell, its place among the levels or −1. */
  private final int[] keys;

  private double @Nullable [] parsed;

  /**
   * Sorts the cells.
   *
   * @param signed whether −1 and −9 may be true values
   * @param measured whether it is a measure, in which a lone 999 is a code
   */
  ColumnValues(TableColumn column, boolean signed, boolean measured) {
    this.column = column;
    List<Cell> cells = column.distinct();
    Map<String, Integer> known = new HashMap<>();
    List<Cell> spellings = new ArrayList<>();
    keys = new int[cells.size()];
    for (int i = 0; i < keys.length; i++) {
      Cell cell = cells.get(i);
      String key = Codes.key(cell.text());
      boolean code =
          NEGATIVE_CODES.contains(key)
              ? !signed || key.length() > 3
              : measured && HIGH_CODES.contains(key) && standsApart(Double.parseDouble(key));
      keys[i] =
          code || MissingValues.includes(cell) || MissingValues.isSpreadsheetError(cell)
              ? -1
              : known.computeIfAbsent(key, unused -> known.size());
      if (code) {
        codes.add(cell);
      } else if (keys[i] == spellings.size()) {
        spellings.add(cell);
      }
    }
    int[] rows = new int[spellings.size()];
    IntStream.range(0, column.size())
        .map(this::key)
        .filter(key -> key >= 0)
        .forEach(key -> rows[key]++);
    levels =
        IntStream.range(0, rows.length)
            .mapToObj(i -> new Profile.Level(spellings.get(i), rows[i]))
            .toList();
  }

  TableColumn column() {
    return column;
  }

  List<Profile.Level> levels() {
    return levels;
  }

  List<Cell> codes() {
    return codes;
  }

  int key(int row) {
    return keys[column.code(row)];
  }

  double number(int row) {
    return key(row) < 0 ? Double.NaN : parsed()[column.code(row)];
  }

  private boolean standsApart(double code) {
    double[] others =
        Arrays.stream(parsed()).filter(number -> number > 0 && number != code).toArray();
    return others.length > 4 && Arrays.stream(others).allMatch(number -> CODE_GAP * number < code);
  }

  /** A class such as 10-12 is its middle, and 3+ is 3. */
  private double[] parsed() {
    if (parsed == null) {
      NumberReader plain = NumberReader.of(column, Codes.NONE, Optional.empty(), Set.of());
      LengthReader classes = new LengthReader(plain, true);
      ValueReader<Double> counts =
          new CountReader(plain, false, OptionalDouble.empty()).asNumbers();
      Function<Cell, Optional<Double>> number =
          cell -> classes.read(cell).value().or(() -> counts.read(cell).value());
      parsed =
          column.distinct().stream()
              .mapToDouble(
                  cell ->
                      Words.hasDigit(cell.text())
                          ? number.apply(cell).orElse(Double.NaN)
                          : Double.NaN)
              .toArray();
    }
    return parsed;
  }
}
