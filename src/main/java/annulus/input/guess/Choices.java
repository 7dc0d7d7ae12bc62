package annulus.input.guess;

import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The uses that the columns of one table have been given so far, the user's own first. */
final class Choices {
  /** A fuller column is preferred to a better named one that has less than this share of it. */
  private static final double NEARLY_AS_FULL = 0.9;

  private final List<Profile> columns;
  private final Corrections.OfTable corrections;
  private final Map<Use, List<Profile>> used = new EnumMap<>(Use.class);
  private final Set<Profile> taken = new HashSet<>();
  private final List<Remark> notes = new ArrayList<>();

  Choices(List<Profile> columns, Corrections.OfTable corrections) {
    this.corrections = corrections;
    this.columns = columns;
    for (Profile column : columns) {
      Use use = corrections.uses().get(column.name());
      if (use == Use.UNUSED || (use != null && has(use) && !use.isRepeatable())) {
        pass(column);
      } else if (use != null) {
        take(use, column);
      }
    }
  }

  List<Profile> columns() {
    return columns;
  }

  Corrections.OfTable corrections() {
    return corrections;
  }

  /** Whether the user has left the shape open, or chosen one of these. */
  boolean allows(Shape... shapes) {
    return corrections.shape().map(List.of(shapes)::contains).orElse(true);
  }

  boolean isCorrected(Profile column) {
    return corrections.uses().containsKey(column.name());
  }

  boolean has(Use... uses) {
    return Stream.of(uses).allMatch(used::containsKey);
  }

  boolean hasAny(Use... uses) {
    return Stream.of(uses).anyMatch(used::containsKey);
  }

  /** The column that shows what the table's lengths are like. */
  Optional<Profile> length() {
    return one(Use.LENGTH, Use.RELEASE_LENGTH, Use.BAND_LENGTH, Use.BAND_LENGTHS);
  }

  /** How the bands were measured, if they were. */
  Optional<Use> atBands() {
    return Use.AT_BANDS.stream().filter(this::has).findFirst();
  }

  /** The rows of each animal in a long table. */
  Groups animals() {
    return has(Use.ID) ? Groups.of(all(Use.ID)) : Groups.runsOf(the(Use.BAND));
  }

  List<Profile> all(Use use) {
    return List.copyOf(used.getOrDefault(use, List.of()));
  }

  /** The first column of the first of these uses that has any. */
  Optional<Profile> one(Use... uses) {
    return Stream.of(uses).flatMap(use -> all(use).stream()).findFirst();
  }

  /** Whether the use has a column, and the first passes the test. */
  boolean is(Use use, Predicate<Profile> test) {
    return one(use).filter(test).isPresent();
  }

  /** The first column of a use that has one. */
  Profile the(Use use) {
    return all(use).get(0);
  }

  Use useOf(Profile column) {
    return used.entrySet().stream()
        .filter(entry -> entry.getValue().contains(column))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(Use.UNUSED);
  }

  /** The columns that have a header and are still to be had. */
  Stream<Profile> free() {
    return columns.stream().filter(column -> !taken.contains(column) && !column.header().isEmpty());
  }

  /** The free columns that may be read to see what they hold, whatever their headers. */
  Stream<Profile> searched() {
    return free().filter(column -> column.isCheap() && column.filled() > 0);
  }

  boolean isFree(Profile column) {
    return !taken.contains(column);
  }

  /** The free columns with values whose headers name this use, the surest first. */
  List<Profile> named(Use use) {
    return free()
        .filter(column -> column.isNamed(use) && column.filled() > 0)
        .sorted(Comparator.comparingInt(column -> column.rank(use)))
        .toList();
  }

  /** The column that has this use, or else the best named one that passes the test. */
  Optional<Profile> best(Use use, Predicate<Profile> test) {
    if (has(use)) {
      return one(use);
    }
    List<Profile> passing = named(use).stream().filter(test).toList();
    List<Profile> sure = passing.stream().filter(column -> column.isSurely(use)).toList();
    List<Profile> among = sure.isEmpty() ? passing : sure;
    int fullest = among.stream().mapToInt(Profile::filled).max().orElse(0);
    double enough = (use == Use.LENGTH ? NEARLY_AS_FULL : 0.5) * fullest;
    return among.stream().filter(column -> column.filled() >= enough).findFirst();
  }

  /** Gives the use to the {@link #best} column, if there is one. */
  void pick(Use use, Predicate<Profile> test) {
    best(use, test).ifPresent(column -> take(use, column));
  }

  /** Gives a column its use, unless it has one. */
  void take(Use use, Profile column) {
    if (taken.add(column)) {
      used.computeIfAbsent(use, unused -> new ArrayList<>()).add(column);
    }
  }

  /** Gives a column its use for what it holds, which the user must confirm. */
  void takeByValues(Use use, Profile column) {
    take(use, column);
    check("init.by_values", column.quoted(), use.label());
  }

  /** Leaves a column unused, whatever its header says. */
  void pass(Profile column) {
    taken.add(column);
  }

  /** Takes a use back from a column, which stays unused. */
  void drop(Use use, Profile column) {
    List<Profile> others = all(use).stream().filter(other -> !other.equals(column)).toList();
    used.compute(use, (same, before) -> others.isEmpty() ? null : new ArrayList<>(others));
  }

  void tell(String key, Text... arguments) {
    notes.add(Remark.note(key, arguments));
  }

  void check(String key, Text... arguments) {
    notes.add(Remark.warning(key, arguments));
  }

  void check(Text text) {
    notes.add(Remark.of(text, true));
  }

  List<Remark> notes() {
    return List.copyOf(notes);
  }

  static Text quoted(List<Profile> columns) {
    return Text.list(columns.stream().map(Profile::quoted).toList());
  }
}
