package annulus.input.guess;

import annulus.input.layout.RowKeys;
import annulus.input.table.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The columns by which one table can be joined to another.
 *
 * @param matched the rows of the first that find a row of the other
 */
record Link(Assembly other, List<Pair> keys, int matched) {
  /** A column of each table. */
  record Pair(Profile here, Profile there) {
    boolean hasOneHeader() {
      return plain(here).equals(plain(there));
    }
  }

  /** A key under which no row of the other table repeats and most rows meet, if there is one. */
  static Optional<Link> between(TableGuess main, TableGuess other) {
    if (other.shape() != Shape.ANIMALS || main.shape().isMatrix()) {
      return Optional.empty();
    }
    List<Pair> pairs = new ArrayList<>();
    for (Profile there : candidates(other)) {
      for (Profile here : candidates(main)) {
        Pair pair = new Pair(here, there);
        if (pair.hasOneHeader() || isOneKind(pair)) {
          pairs.add(pair);
        }
      }
    }
    List<List<Pair>> keys = new ArrayList<>();
    pairs.stream()
        .sorted(Comparator.comparing(pair -> !pair.here.isNamed(Use.ID)))
        .forEach(pair -> keys.add(List.of(pair)));
    List<Pair> together = withoutIdle(pairs.stream().filter(Pair::hasOneHeader).toList());
    if (together.size() > 1) {
      // Numbers that start again in each haul can look like an id in a table of a few animals.
      keys.add(0, together);
    }
    return keys.stream().flatMap(key -> tried(main, other, key).stream()).findFirst();
  }

  private static List<Profile> candidates(TableGuess guess) {
    return guess.choices().columns().stream()
        .filter(column -> !column.header().isEmpty() && !column.isAdded())
        .filter(
            column ->
                !column.isNamed(Use.LENGTH, Use.AGE, Use.SEX, Use.WEIGHT, Use.MATURE, Use.RADIUS))
        .filter(column -> !column.says(Term.LATITUDE, Term.LONGITUDE, Term.FREQUENCY))
        .toList();
  }

  /** "Fish ID" and "Otolith ID", or "Haul no" and "Haul". */
  private static boolean isOneKind(Pair pair) {
    List<String> here = pair.here.words().subject();
    return (!here.isEmpty() && here.equals(pair.there.words().subject()))
        || (pair.here.isNamed(Use.ID)
            && pair.there.isNamed(Use.ID)
            && (!pair.there.isNumeric() || !(isOfSample(pair.here) || isOfSample(pair.there))));
  }

  private static boolean isOfSample(Profile id) {
    return id.words().unknown() > 0 || id.says(Term.SAMPLE);
  }

  /** Leaves out the columns that do not tell rows apart in either table, such as remarks. */
  private static List<Pair> withoutIdle(List<Pair> all) {
    List<Pair> kept =
        new ArrayList<>(
            all.stream().filter(pair -> pair.there.filled() == pair.there.size()).toList());
    for (Pair pair :
        List.copyOf(kept).stream()
            .sorted(Comparator.comparing(one -> one.here.isNamed(Use.ID)))
            .toList()) {
      List<Pair> others = kept.stream().filter(one -> !one.equals(pair)).toList();
      if (!others.isEmpty()
          && groups(others, true) == groups(kept, true)
          && groups(others, false) == groups(kept, false)) {
        kept.remove(pair);
      }
    }
    return kept;
  }

  private static int groups(List<Pair> key, boolean here) {
    return Groups.of(key.stream().map(here ? Pair::here : Pair::there).toList()).all().size();
  }

  private static Optional<Link> tried(TableGuess main, TableGuess other, List<Pair> key) {
    List<Profile> here = key.stream().map(Pair::here).toList();
    List<Profile> there = key.stream().map(Pair::there).toList();
    Map<String, Integer> rows = new HashMap<>();
    IntFunction<String> own = codes(there);
    for (int row = 0; row < there.get(0).size(); row++) {
      if (!own.apply(row).isEmpty() && rows.put(own.apply(row), row) != null) {
        return Optional.empty();
      }
    }
    IntFunction<String> wanted = codes(here);
    int[] partners =
        IntStream.range(0, here.get(0).size())
            .map(row -> rows.getOrDefault(wanted.apply(row), -1))
            .toArray();
    long met = IntStream.of(partners).filter(row -> row >= 0).distinct().count();
    int matched = (int) IntStream.of(partners).filter(row -> row >= 0).count();
    return met > 1
            && 2 * met >= Math.min(rows.size(), groups(key, true))
            && areSameAnimals(main, other, partners)
            && (!isOfAnimals(other) || main.shape().isLong() || 10 * met >= 8L * matched)
        ? Optional.of(new Link(other.assembly(), key, matched))
        : Optional.empty();
  }

  /** One animal's age cannot go to several rows, unless they are all that animal's. */
  private static boolean isOfAnimals(TableGuess guess) {
    return guess.isAged() || guess.isMeasured();
  }

  /** Two tables that each number their own animals from 1 share ids, but not lengths. */
  private static boolean areSameAnimals(TableGuess main, TableGuess other, int[] partners) {
    Optional<Profile> here = main.choices().one(Use.LENGTH);
    Optional<Profile> there = other.choices().one(Use.LENGTH);
    if (here.isEmpty() || there.isEmpty()) {
      return true;
    }
    int[] rows =
        IntStream.range(0, partners.length)
            .filter(
                row ->
                    partners[row] >= 0
                        && here.get().number(row) + there.get().number(partners[row]) > 0)
            .toArray();
    return Together.correlation(rows, here.get()::number, row -> there.get().number(partners[row]))
        > 0.9;
  }

  private static IntFunction<String> codes(List<Profile> columns) {
    return RowKeys.of(columns.stream().map(Profile::column).toList());
  }

  private static String plain(Profile column) {
    return Words.bare(column.header()).replace(" ", "");
  }
}
