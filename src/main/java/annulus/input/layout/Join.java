package annulus.input.layout;

import annulus.input.table.TableColumn;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.problem.InputException;
import annulus.problem.Problem;
import annulus.problem.Problems;
import annulus.study.Dataset;
import annulus.study.Remark;
import annulus.study.RowList;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A left join: each row takes the columns of the one row of another table that has its key. */
public final class Join {
  private static final int MOST_REPORTED = 5;

  /** A column of the key, by its header in each table. */
  public record Key(Name here, Name there) {}

  private final Frame left;
  private final Frame right;
  private final String name;
  private final List<TableColumn> here;
  private final List<TableColumn> there;

  private Join(Frame left, Frame right, List<Key> on) {
    this.left = left;
    this.right = right;
    String file = right.source().file();
    name = file.equals(left.source().file()) ? right.source().sheet().orElse(file) : file;
    List<List<TableColumn>> both =
        Problems.each(on, key -> List.of(left.column(key.here), right.column(key.there)));
    here = both.stream().map(pair -> pair.get(0)).toList();
    there = both.stream().map(pair -> pair.get(1)).toList();
    both.stream()
        .flatMap(List::stream)
        .forEach(column -> column.requireComputed(IntStream.range(0, column.size())));
  }

  /**
   * The left table with the right one's columns. One whose header the left has too is named after
   * its file or sheet, as "Age (ages.csv)".
   *
   * @param number of this join among the table's, from 1
   */
  public static Frame of(Frame left, Frame right, List<Key> on, int number) {
    Join join = new Join(left, right, on);
    int[] matches = join.matches();
    if (IntStream.of(matches).allMatch(match -> match < 0)) {
      throw new InputException(
          on.get(0).here.place(),
          ("no row of " + left.source().file() + " matches one of " + join.name)
              + (": their keys look like " + RowKeys.cell(join.here, 0).quoted())
              + (" and " + RowKeys.cell(join.there, 0).quoted()),
          "Under \"on\", name columns that hold the same values in both.");
    }
    return join.joined(matches, on).with(join.history(matches, "join." + number + "."));
  }

  /** For each row on the left, its row on the right or −1. */
  private int[] matches() {
    IntFunction<String> keys = RowKeys.of(there);
    Map<String, Integer> rows = new HashMap<>();
    Problems repeats = new Problems();
    for (int row = 0, found = 0; row < right.size() && found < MOST_REPORTED; row++) {
      String key = keys.apply(row);
      Integer earlier = key.isEmpty() ? null : rows.putIfAbsent(key, row);
      if (earlier != null) {
        repeats.add(repeat(row, earlier));
        found++;
      }
    }
    repeats.throwIfAny();
    IntFunction<String> wanted = RowKeys.of(here);
    return IntStream.range(0, left.size())
        .map(row -> rows.getOrDefault(wanted.apply(row), -1))
        .toArray();
  }

  private Problem repeat(int row, int earlier) {
    return new Problem(
        there.get(0).place(row),
        ("the key " + RowKeys.cell(there, row).quoted() + " of this join stands in an earlier row")
            + (" too (" + right.spot(earlier).place().label() + ")"),
        "Remove the repeat, or list under \"on\" the columns that tell the rows apart. If this file"
            + " has a row for each band or read, make it the \"file\", with \"layout: long\", and"
            + " join the other to it.");
  }

  private Frame joined(int[] matches, List<Key> on) {
    Frame added = right.changed((field, column) -> column.in(name)).at(matches, left::spot);
    List<Field> keys = on.stream().map(key -> added.field(key.there)).toList();
    Map<String, Field> own = new HashMap<>();
    left.fields().forEach(field -> own.put(Words.packed(field.header()), field));
    Map<Field, Field> compared = new HashMap<>();
    Map<String, Field> renamed = new HashMap<>();
    List<Field> more = new ArrayList<>();
    for (Field field : added.fields()) {
      Field twin = own.get(Words.packed(field.header()));
      Field named = field.named(field.header() + " (" + name + ")");
      renamed.put(Words.packed(named.header()), named);
      if (twin == null) {
        more.add(field);
      } else if (!keys.contains(field) && !field.header().isEmpty()) {
        more.add(named);
        compared.put(twin, twin.changed(column -> compare(column, named)));
      }
    }
    UnaryOperator<Field> checked = field -> compared.getOrDefault(field, field);
    Function<Name, Optional<Field>> finder =
        header ->
            left.find(header)
                .map(checked)
                .or(() -> Optional.ofNullable(renamed.get(Words.packed(header.text()))))
                .or(() -> added.find(header));
    List<Field> all = Stream.concat(left.fields().stream().map(checked), more.stream()).toList();
    return new Frame(left.source(), left.size(), left.spots(), all, finder, left.history());
  }

  /** Whoever reads a header that both tables have is told where the other one differs. */
  private static TableColumn compare(TableColumn column, Field other) {
    IntFunction<String> used = RowKeys.of(List.of(column));
    IntFunction<String> unused = RowKeys.of(List.of(other.column()));
    RowList rows = new RowList();
    IntStream.range(0, column.size())
        .filter(row -> !unused.apply(row).isEmpty() && !unused.apply(row).equals(used.apply(row)))
        .forEach(row -> rows.add(() -> column.spot(row).row().text()));
    Remark differs =
        Remark.warning(
            "data.remark.both_sides",
            Text.of(column.header()),
            rows.text(),
            Text.of(other.header()));
    return rows.count() == 0 ? column : column.under(column.heading().noting(List.of(differs)));
  }

  private History history(int[] matches, String key) {
    BitSet matched = new BitSet();
    IntStream.of(matches).filter(match -> match >= 0).forEach(matched::set);
    RowList alone = rows(left, here, row -> matches[row] < 0);
    RowList unused = rows(right, there, row -> !matched.get(row));
    Text file = Text.of(name);
    List<Dataset.Tally> tallies =
        List.of(
            new Dataset.Tally(key + "read", Text.msg("data.account.join", file), right.size()),
            tally(key + "unused", Text.msg("data.account.join_unused", file), unused),
            tally(key + "unmatched", Text.msg("data.account.join_unmatched", file), alone));
    // Fish without an age are usual, and so are hauls without a fish. Both at once may be slips.
    List<Remark> remarks =
        alone.count() > 0 && unused.count() > 0
            ? List.of(Remark.warning("data.remark.join_unused", file, unused.text()))
            : List.of();
    History own = right.history().in(name);
    return new History(own.setAside(), tallies, own.remarks())
        .then(new History(0, List.of(), remarks));
  }

  private static Dataset.Tally tally(String key, Text label, RowList rows) {
    Text listing = rows.count() == 0 ? label : Text.join(label, Text.of(": "), rows.text());
    return new Dataset.Tally(key, listing, rows.count());
  }

  private static RowList rows(Frame frame, List<TableColumn> key, IntPredicate wanted) {
    RowList rows = new RowList();
    IntStream.range(0, frame.size())
        .filter(wanted)
        .forEach(row -> rows.add(() -> frame.spot(row).row().with(RowKeys.cell(key, row).brief())));
    return rows;
  }
}
