package annulus.input.values;

import annulus.input.table.TableColumn;
import annulus.problem.InputException;
import annulus.problem.Problem;
import annulus.problem.Problems;
import annulus.study.Column;
import annulus.study.Remark;
import annulus.study.RowList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads columns for some rows of a table, and gathers what there is to say about them. */
public final class ColumnReader {
  private static final int REPORTED = 8;

  private final int[] rows;
  private final BitSet ignored;
  private final Set<Remark> remarks = new LinkedHashSet<>();

  /**
   * Creates a reader.
   *
   * @param rows the rows of the table that make up the result, in order
   * @param ignored positions among them whose cells may hold anything, since nothing will use them
   */
  public ColumnReader(int[] rows, BitSet ignored) {
    this.rows = rows;
    this.ignored = ignored;
  }

  /** What was assumed or left out so far. */
  public List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  public void add(Remark remark) {
    remarks.add(remark);
  }

  /**
   * The column's values.
   *
   * @param noun what a message calls one of them
   * @throws InputException for the cells that cannot be read
   */
  public <T> Column<T> read(TableColumn column, String noun, Codes codes, ValueReader<T> reader) {
    return read(column, noun, codes, reader, position -> true);
  }

  /** The same for the positions that are wanted; the others are left empty. */
  public <T> Column<T> read(
      TableColumn column, String noun, Codes codes, ValueReader<T> reader, IntPredicate wanted) {
    List<@Nullable CellValue<T>> meanings =
        new ArrayList<>(Collections.nCopies(column.distinct().size(), null));
    List<Optional<T>> values = new ArrayList<>(rows.length);
    Map<CellNote, RowList> oddities = new EnumMap<>(CellNote.class);
    Refusals refusals = new Refusals(column, noun);
    for (int i = 0; i < rows.length; i++) {
      int row = rows[i];
      if (ignored.get(i) || !wanted.test(i)) {
        values.add(Optional.empty());
        continue;
      }
      CellValue<T> meaning = meanings.get(column.code(row));
      if (meaning == null) {
        meaning = codes.read(column.cell(row), reader);
        meanings.set(column.code(row), meaning);
      }
      if (meaning instanceof CellValue.Noted<T> noted) {
        oddities
            .computeIfAbsent(noted.oddity(), unused -> new RowList())
            .addOnce(column.spot(row).row(), column.cell(row).brief());
      } else if (meaning instanceof CellValue.Refused<T> refused) {
        refusals.add(row, refused);
      }
      values.add(meaning.value());
    }
    refusals.throwIfAny();
    remarks.addAll(column.heading().remarks());
    oddities.forEach((oddity, where) -> remarks.add(oddity.remark(column.header(), where)));
    return new Column<>(column.header(), Collections.unmodifiableList(values));
  }

  /** Each different fault of a column at its first row, up to a number that can be taken in. */
  private static final class Refusals {
    private final TableColumn column;
    private final String noun;
    private final Map<String, Refusal> first = new LinkedHashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private int unreported;

    private record Refusal(int row, String fault, String remedy) {}

    Refusals(TableColumn column, String noun) {
      this.column = column;
      this.noun = noun;
    }

    <T> void add(int row, CellValue.Refused<T> refused) {
      String key = refused.general() ? refused.remedy() : column.cell(row).text();
      if (first.containsKey(key)) {
        repeats.merge(key, 1, Integer::sum);
      } else if (first.size() < REPORTED) {
        first.put(key, new Refusal(row, refused.fault(), refused.remedy()));
      } else {
        unreported++;
      }
    }

    void throwIfAny() {
      Problems problems = new Problems();
      first.forEach((key, refusal) -> problems.add(problem(refusal, repeats.getOrDefault(key, 0))));
      if (unreported > 0) {
        problems.add(
            column.headerPlace(),
            "this column has " + more(unreported) + " that cannot be read",
            "Check that it is the right column.");
      }
      problems.throwIfAny();
    }

    private Problem problem(Refusal refusal, int others) {
      String value = "the " + noun + " " + column.cell(refusal.row).quoted();
      return new Problem(
          column.place(refusal.row),
          value + " " + refusal.fault + (others == 0 ? "" : " (likewise in " + more(others) + ")"),
          refusal.remedy);
    }

    private static String more(int rows) {
      return rows + (rows == 1 ? " more row" : " more rows");
    }
  }
}
