package annulus.input.guess;

import annulus.input.table.Words;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts together the sheets and files that are parts of one table, and leaves out the copies. */
final class Stacks {
  private static final List<Use> MEASURED =
      List.of(Use.LENGTH, Use.AGE, Use.READS, Use.RELEASE_LENGTH);

  private Stacks() {}

  static List<TableGuess> of(List<Sheet> sheets, Corrections corrections, Consumer<Remark> notes) {
    if (sheets.size() == 1) {
      return List.of(new TableGuess(Assembly.of(sheets), corrections));
    }
    List<TableGuess> alone =
        sheets.stream()
            .map(sheet -> new TableGuess(Assembly.of(List.of(sheet)), Corrections.NONE))
            .toList();
    List<List<TableGuess>> stacks = new ArrayList<>();
    for (TableGuess guess : withoutCopies(alone, notes)) {
      stacks.stream()
          .filter(stack -> areAlike(stack.get(0), guess))
          .findFirst()
          .ifPresentOrElse(
              stack -> stack.add(guess), () -> stacks.add(new ArrayList<>(List.of(guess))));
    }
    return stacks.stream()
        .flatMap(stack -> Assembly.stacks(stack.stream().map(Stacks::sheet).toList()).stream())
        .map(assembly -> new TableGuess(assembly, corrections))
        .toList();
  }

  private static Sheet sheet(TableGuess alone) {
    return alone.assembly().parts().get(0);
  }

  /** Workbooks often have the females of the main sheet over again on a sheet of their own. */
  private static List<TableGuess> withoutCopies(List<TableGuess> all, Consumer<Remark> notes) {
    List<TableGuess> kept = new ArrayList<>();
    Comparator<TableGuess> smaller =
        Comparator.<TableGuess>comparingInt(guess -> guess.assembly().frame().size())
            .thenComparingInt(guess -> guess.choices().columns().size());
    for (TableGuess guess : all.stream().sorted(smaller.reversed()).toList()) {
      kept.stream()
          .filter(other -> isCopy(guess, other))
          .findFirst()
          .map(original -> Text.of(original.label()))
          .ifPresentOrElse(
              original ->
                  notes.accept(Remark.warning("init.sheet.copy", Text.of(guess.label()), original)),
              () -> kept.add(guess));
    }
    return all.stream().filter(kept::contains).toList();
  }

  /**
   * Two coarse columns can match by chance, so a file of its own needs more to be called a copy.
   */
  private static boolean isCopy(TableGuess part, TableGuess whole) {
    Set<String> others = headers(whole);
    List<String> shared = headers(part).stream().filter(others::contains).sorted().toList();
    boolean addsMeasure =
        MEASURED.stream().anyMatch(use -> part.choices().has(use) && !whole.choices().has(use));
    boolean sharesMeasure =
        MEASURED.stream()
            .flatMap(use -> part.choices().one(use).stream())
            .map(Stacks::key)
            .anyMatch(shared::contains);
    if (addsMeasure
        || !sharesMeasure
        || shared.size() < (sheet(part).file().equals(sheet(whole).file()) ? 2 : 3)) {
      return false;
    }
    Map<String, Integer> stock = new HashMap<>();
    rows(whole, shared).forEach(row -> stock.merge(row, 1, Integer::sum));
    long found = rows(part, shared).filter(row -> stock.merge(row, -1, Integer::sum) >= 0).count();
    return 20 * found >= 19L * part.assembly().frame().size();
  }

  private static Stream<String> rows(TableGuess guess, List<String> headers) {
    Map<String, Profile> byKey = new HashMap<>();
    guess.choices().columns().forEach(column -> byKey.putIfAbsent(key(column), column));
    List<Profile> columns = headers.stream().map(byKey::get).toList();
    return IntStream.range(0, guess.assembly().frame().size())
        .mapToObj(
            row ->
                columns.stream().map(column -> column.code(row)).collect(Collectors.joining("\n")));
  }

  /** The same layout and measures, and either most headers in common or the same roles. */
  private static boolean areAlike(TableGuess first, TableGuess second) {
    Set<String> headers = headers(first);
    long shared = headers(second).stream().filter(headers::contains).count();
    boolean sameRoles =
        Stream.of(Use.values())
            .allMatch(use -> first.choices().has(use) == second.choices().has(use));
    return first.isReadable()
        && sheet(first).headerRow().equals(sheet(second).headerRow())
        && first.shape().layout().equals(second.shape().layout())
        && first.shape().isTags() == second.shape().isTags()
        && first.choices().has(Use.COUNT) == second.choices().has(Use.COUNT)
        && MEASURED.stream().allMatch(use -> measureAlike(first, second, use))
        && (sameRoles || 2 * shared >= Math.min(headers.size(), headers(second).size()));
  }

  /** A year whose fish have not been aged yet has the column, but no values to know it by. */
  private static boolean measureAlike(TableGuess first, TableGuess second, Use use) {
    Optional<Profile> one = first.choices().one(use);
    Optional<Profile> other = second.choices().one(use);
    if (one.isPresent() && other.isPresent()) {
      return one.get().words().couldMatch(other.get().words());
    }
    return one.map(column -> headers(second).contains(key(column)))
        .or(() -> other.map(column -> headers(first).contains(key(column))))
        .orElse(true);
  }

  private static Set<String> headers(TableGuess guess) {
    return guess.choices().columns().stream()
        .map(Stacks::key)
        .filter(key -> !key.isEmpty())
        .collect(Collectors.toSet());
  }

  private static String key(Profile column) {
    return Words.packed(column.header());
  }
}
