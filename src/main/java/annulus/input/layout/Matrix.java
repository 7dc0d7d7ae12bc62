package annulus.input.layout;

import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.Limits;
import annulus.input.table.MissingValues;
import annulus.input.table.SummaryRows;
import annulus.input.table.TableColumn;
import annulus.input.table.TableColumn.Spot;
import annulus.input.table.Words;
import annulus.problem.InputException;
import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.study.RowList;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A block of counts whose headers are values, as in a key or a table of length frequencies. */
public final class Matrix {
  /** The header of the column that the counts go into. */
  public static final String COUNT = "count";

  private static final int MOST_CELLS = 20_000_000;
  private static final Pattern SUM = Pattern.compile("(all|both|combined|pooled|todos|ambos)\\b.*");

  /** How far from the whole the rounded shares of a row may add up. */
  private static final double ROUNDING = 0.03;

  private final Frame frame;
  private final Across across;
  private final List<Field> counts = new ArrayList<>();
  private final List<Cell> heads = new ArrayList<>();
  private final List<Remark> remarks = new ArrayList<>();

  /**
   * Finds the block.
   *
   * @param values what each header stands for, by its position; not empty
   * @param named the columns that have another role
   * @param listed whether the study has listed the columns of counts, so that others are no doubt
   */
  public Matrix(
      Frame frame,
      Across across,
      SortedMap<Integer, String> values,
      Set<Field> named,
      boolean listed) {
    this.frame = frame;
    this.across = across;
    int end = listed ? values.lastKey() + 1 : end(values);
    for (int i = values.firstKey(); i < end; i++) {
      Field field = frame.fields().get(i);
      String value = values.get(i);
      if (value != null) {
        counts.add(field);
        heads.add(Cell.of(value));
      } else if (!listed && !named.contains(field)) {
        passOver(field);
      }
    }
    // A year or a haul may stand just before the counts, but it has no blanks or zeros.
    if (!listed && values.firstKey() > 1) {
      Field before = frame.fields().get(values.firstKey() - 1);
      if (!named.contains(before)
          && (Words.hasDigit(before.header())
              || before.column().distinct().stream().anyMatch(cell -> cell.text().matches("0?")))) {
        passOver(before);
      }
    }
    if (!values.tailMap(end).isEmpty()) {
      remarks.add(DataTable.besideRemark(Math.max(0, values.firstKey() - 1), end - 1));
    }
    if ((long) counts.size() * frame.size() > MOST_CELLS) {
      throw Limits.exceeded(frame.place(), "the block of counts has", MOST_CELLS, "cells");
    }
  }

  /** A second block shows by a blank column, or by repeating a header that is no date. */
  private int end(SortedMap<Integer, String> values) {
    List<String> headers = frame.headers();
    Set<String> seen = new HashSet<>();
    for (int i = values.firstKey(); i < headers.size(); i++) {
      String value = values.get(i);
      boolean repeats =
          value != null && !seen.add(value) && across != Across.DATES && across != Across.SEXES;
      if (repeats || (headers.get(i).isEmpty() && !values.containsKey(i + 1) && isOneFile())) {
        return i;
      }
    }
    return headers.size();
  }

  /** In a stack, the headers that only later files have come after all those of the first. */
  private boolean isOneFile() {
    return frame.fields().size() == frame.source().first().headers().size();
  }

  /** A column among the counts that is neither one of them nor a summary may hold animals. */
  private void passOver(Field field) {
    String words = Words.bare(Cell.of(field.header()).brief());
    boolean summary = SUM.matcher(words).matches() || SummaryRows.hasLabel(words);
    List<Cell> sample = field.sample();
    if ((summary && !MissingValues.includes(Cell.of(field.header()))) || sample.isEmpty()) {
      return;
    } else if (words.matches("x?\\d.*")) {
      throw new InputException(
          field.column().headerPlace(),
          "the header " + Cell.of(field.header()).quoted() + " is not " + across.noun(),
          "Correct it, or list the columns to read, as in \"columns: {count: [A, B, C]}\".");
    } else if (sample.stream().allMatch(cell -> cell.text().matches("\\d{1,3}"))) {
      remarks.add(Remark.warning("data.remark.unread_counts", Text.of(name(field))));
    }
  }

  private static String name(Field field) {
    TableColumn column = field.column();
    return field.header().isEmpty()
        ? column.heading().file().nameOf(column.index())
        : field.header();
  }

  /** Whether the sums of a key's rows are all 100, or if that may be, all 1. */
  public static boolean areShares(DoubleStream rows, boolean orOne) {
    double[] sums = rows.filter(sum -> sum > 0).toArray();
    return sums.length > 2
        && IntStream.of(100, orOne ? 1 : 100)
            .anyMatch(
                all -> Arrays.stream(sums).allMatch(sum -> Math.abs(sum / all - 1) <= ROUNDING));
  }

  /** The columns of counts. */
  public List<Field> counts() {
    return counts;
  }

  /**
   * The rows that are not totals or other summaries.
   *
   * @param classes the column that says what each row counts, if there is one
   * @param numbers for each column of counts, its number in a row, or 0
   */
  public BitSet dataRows(Optional<Field> classes, List<IntToDoubleFunction> numbers) {
    List<IntFunction<Boolean>> totals = new ArrayList<>();
    for (Field field : frame.fields().subList(0, frame.fields().indexOf(counts.get(0)))) {
      totals.add(
          field.column().mapped(cell -> isSummary(cell, classes.equals(Optional.of(field)))));
    }
    BitSet rows = new BitSet();
    double[] all = new double[numbers.size()];
    double[] block = new double[numbers.size()];
    for (int i = 0; i < frame.size(); i++) {
      int row = i;
      double[] own = numbers.stream().mapToDouble(column -> column.applyAsDouble(row)).toArray();
      boolean unlabelled = classes.filter(field -> field.column().cell(row).isBlank()).isPresent();
      if (totals.stream().anyMatch(total -> total.apply(row))
          || (unlabelled && (Arrays.equals(own, all) || Arrays.equals(own, block)))) {
        Arrays.fill(block, 0);
      } else {
        rows.set(row);
        Arrays.setAll(all, column -> all[column] + own[column]);
        Arrays.setAll(block, column -> block[column] + own[column]);
      }
    }
    return rows;
  }

  /** "SD" and "N" may be areas, but are never classes. */
  private static boolean isSummary(Cell cell, boolean amongClasses) {
    String words = Words.bare(cell.brief());
    return amongClasses
        ? SUM.matcher(words).matches()
            || (!cell.text().matches("\\d.*") && SummaryRows.hasLabel(words))
        : SummaryRows.isTotal(words.replaceAll("^\\d+ | \\d+$", ""));
  }

  /**
   * A row for each filled cell of these rows, with the columns {@link #COUNT} and that of {@link
   * Across#column}.
   *
   * @param count the cell to take in place of one that stands in a row
   */
  public Frame spread(BitSet rows, BiFunction<Integer, Cell, Cell> count) {
    List<TableColumn> columns = counts.stream().map(Field::column).toList();
    IntStream.Builder cells = IntStream.builder();
    int filled = 0;
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      for (int column = 0; column < columns.size(); column++) {
        if (!columns.get(column).cell(row).isBlank()) {
          cells.add(row * columns.size() + column);
          filled++;
        }
      }
    }
    if (filled == 0) {
      throw new InputException(
          frame.place(), "the table holds no counts", "Check that this is the right file.");
    } else if (filled > Limits.ROWS) {
      throw Limits.exceeded(frame.place(), "the block of counts has", Limits.ROWS, "filled cells");
    }
    int[] all = cells.build().toArray();
    int[] rowOf = IntStream.of(all).map(cell -> cell / columns.size()).toArray();
    IntUnaryOperator columnOf = i -> all[i] % columns.size();
    Frame spread = frame.changed((field, column) -> FillDown.of(column)).at(rowOf, frame::spot);
    IntFunction<Spot> headSpots =
        i -> {
          TableColumn column = columns.get(columnOf.applyAsInt(i));
          return new Spot(column::headerPlace, column.spot(rowOf[i]).row());
        };
    IntFunction<Cell> countCells =
        i -> count.apply(rowOf[i], columns.get(columnOf.applyAsInt(i)).cell(rowOf[i]));
    return spread
        .with(across.column(), i -> heads.get(columnOf.applyAsInt(i)), headSpots)
        .with(COUNT, countCells, i -> columns.get(columnOf.applyAsInt(i)).spot(rowOf[i]))
        .with(history(rows));
  }

  private History history(BitSet rows) {
    RowList totals = new RowList();
    IntStream.range(0, frame.size())
        .filter(row -> !rows.get(row))
        .forEach(row -> totals.add(() -> frame.spot(row).row().text()));
    List<Remark> all = new ArrayList<>(remarks);
    if (totals.count() > 0) {
      all.add(Remark.note("data.remark.aside", totals.text()));
    }
    Text label =
        Text.msg(
            "data.account.matrix",
            Text.of(counts.get(0).header()),
            Text.of(counts.get(counts.size() - 1).header()));
    return new History(
        totals.count(), List.of(new Dataset.Tally("matrix", label, rows.cardinality())), all);
  }
}
