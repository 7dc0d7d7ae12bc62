package annulus.input.guess;

import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides which sheets and files make which table of a study: those with the same columns are
 * stacked, those that share an id are joined, and any that is left over is named.
 */
final class Plan {
  /** The richest tables are each tried as the one that the others are joined to. */
  private static final int MOST_TRIED = 4;

  private final Corrections corrections;
  private final List<Remark> notes = new ArrayList<>();
  private final List<TableGuess> unplaced;
  private final Map<String, TableGuess> tables = new LinkedHashMap<>();

  Plan(List<Sheet> sheets, Corrections corrections) {
    this.corrections = corrections;
    List<Sheet> wanted =
        sheets.stream().filter(sheet -> !corrections.leftOut().contains(sheet.label())).toList();
    unplaced = new ArrayList<>(Stacks.of(wanted, corrections, notes::add));
    Optional<TableGuess> tags = take(guess -> guess.shape().isTags());
    Optional<TableGuess> main = joined().filter(guess -> guess.isReadable() || tags.isEmpty());
    if (main.isPresent()) {
      tables.put(isFrequencies(main.get()) ? "lengths" : "specimens", main.get());
      unplaced.removeIf(other -> main.get().assembly().includes(other.assembly()));
    }
    if (tables.containsKey("specimens")) {
      take(guess -> isFrequencies(guess) && guess.isReadable())
          .ifPresent(guess -> tables.put("lengths", guess));
    }
    tags.ifPresent(guess -> tables.put("tags", guess));
    for (TableGuess left : unplaced) {
      Text sources = Text.of(left.sources());
      notes.add(
          left.isReadable()
              ? Remark.warning("init.sheet.apart", sources)
              : Remark.note("init.sheet.empty", sources));
    }
  }

  /** By the name that each has in the study file. */
  Map<String, TableGuess> tables() {
    return tables;
  }

  List<Remark> notes() {
    return notes;
  }

  private static boolean isFrequencies(TableGuess guess) {
    return guess.isLengthsOnly()
        && (guess.isDated() || guess.shape().isMatrix() || guess.shape() == Shape.COUNTS);
  }

  private Optional<TableGuess> take(Predicate<TableGuess> test) {
    Optional<TableGuess> best =
        unplaced.stream().filter(test).max(Comparator.comparingDouble(Plan::worth));
    best.ifPresent(unplaced::remove);
    return best;
  }

  /** Of two ways to join that give the same roles, the one that keeps every measured animal. */
  private Optional<TableGuess> joined() {
    return unplaced.stream()
        .filter(guess -> !guess.shape().isTags())
        .sorted(Comparator.comparingDouble(guess -> -worth(guess)))
        .limit(MOST_TRIED)
        .map(this::withOthers)
        .max(Comparator.comparingDouble(Plan::worth));
  }

  private TableGuess withOthers(TableGuess main) {
    TableGuess joined = main;
    boolean grew = true;
    while (grew) {
      grew = false;
      for (TableGuess other : unplaced) {
        Optional<TableGuess> wider =
            joined.assembly().includes(other.assembly())
                ? Optional.empty()
                : Link.between(joined, other)
                    .flatMap(joined.assembly()::joined)
                    .map(assembly -> new TableGuess(assembly, corrections));
        if (wider.isPresent() && isGain(joined, wider.get(), other)) {
          joined = wider.get();
          grew = true;
        }
      }
    }
    return joined;
  }

  /** A file was given to be used; a sheet may only have come along with its workbook. */
  private static boolean isGain(TableGuess before, TableGuess after, TableGuess added) {
    boolean given = added.assembly().parts().get(0).sheet().isEmpty();
    return given ? worth(after) >= worth(before) : worth(after) > worth(before);
  }

  /** Lengths and ages count most, then each other role, then the size of the table. */
  private static double worth(TableGuess guess) {
    long roles = Stream.of(Use.values()).filter(guess.choices()::has).count();
    double rows = StrictMath.log10(guess.assembly().frame().size());
    return (guess.isMeasured() ? 12 : 0) + (guess.isAged() ? 10 : 0) + (double) roles + 2 * rows;
  }
}
