package annulus.input.guess;

import annulus.input.values.DateOrder;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows that a first study leaves out, in plain sight, so that the rest builds: lengths of
 * another kind, early recaptures, and animals whose rows contradict each other.
 */
final class Exclusions {
  /** More than these are no slips, and the build is left to refuse them. */
  private static final int MOST_ANIMALS = 400;

  private static final Set<Use> OF_ROWS =
      Set.of(
          Use.UNUSED,
          Use.ID,
          Use.BAND,
          Use.BAND_RADIUS,
          Use.BAND_INCREMENT,
          Use.BAND_LENGTH,
          Use.READER,
          Use.READ);

  private final Choices choices;
  private final List<String> entries = new ArrayList<>();
  private final List<String> kept = new ArrayList<>();
  private final BitSet rows = new BitSet();

  Exclusions(Choices choices, Shape shape, Measure measure, Optional<DateOrder> order) {
    this.choices = choices;
    if (!measure.others().isEmpty()) {
      otherMeasures(choices.the(Use.MEASURE), measure);
    }
    if (shape.isLong() && choices.has(Use.ID)) {
      withoutId();
      contradictions(shape);
    } else if (choices.has(Use.RELEASE_DATE, Use.RECAPTURE_DATE)) {
      earlyRecaptures(order);
    }
  }

  boolean has(int row) {
    return rows.get(row);
  }

  /** The entries of {@code exclude}, a line each. */
  List<String> entries() {
    return entries;
  }

  /**
   * The conditions of {@code where}, which takes rows out before they are gathered into animals.
   */
  List<String> conditions() {
    return kept;
  }

  private void otherMeasures(Profile column, Measure measure) {
    IntStream.range(0, column.size())
        .filter(
            row ->
                column.key(row) >= 0
                    && measure.others().contains(column.levels().get(column.key(row))))
        .forEach(rows::set);
    List<String> others = measure.others().stream().map(level -> level.cell().text()).toList();
    add(condition(column, YamlText.list(others)), "Not measured as " + measure.label());
  }

  /** More than one in ten are no slips, but dates in another order or columns swapped. */
  private void earlyRecaptures(Optional<DateOrder> order) {
    Profile release = choices.the(Use.RELEASE_DATE);
    Profile recapture = choices.the(Use.RECAPTURE_DATE);
    IntToDoubleFunction from = Dates.days(release, order);
    IntToDoubleFunction to = Dates.days(recapture, order);
    List<int[]> early =
        Groups.of(List.of(release, recapture)).all().stream()
            .filter(same -> to.applyAsDouble(same[0]) < from.applyAsDouble(same[0]))
            .toList();
    int animals = early.stream().mapToInt(same -> same.length).sum();
    if (animals == 0 || animals > MOST_ANIMALS || 10 * animals > recapture.filled()) {
      return;
    }
    for (int[] same : early) {
      IntStream.of(same).forEach(rows::set);
      add(conditions(List.of(release, recapture), same), "Recaptured before its release");
    }
    choices.check(Text.plural("init.tags.early", animals));
  }

  private void withoutId() {
    for (Profile id : choices.all(Use.ID)) {
      int before = rows.cardinality();
      IntStream.range(0, id.size()).filter(row -> id.key(row) < 0).forEach(rows::set);
      if (rows.cardinality() > before) {
        kept.add(condition(id, "{not: NA}"));
        choices.check("init.id.lacking", id.quoted(), Text.count(rows.cardinality() - before));
      }
    }
  }

  private void contradictions(Shape shape) {
    List<Profile> ids = choices.all(Use.ID);
    Predicate<Use> ofAnimal =
        use -> shape == Shape.CAPTURES ? use == Use.SEX : !OF_ROWS.contains(use);
    List<Profile> own =
        choices.columns().stream().filter(one -> ofAnimal.test(choices.useOf(one))).toList();
    Predicate<int[]> differs =
        group -> !own.stream().allMatch(one -> Groups.isConstant(one, group));
    List<int[]> animals =
        Groups.of(ids).repeating().stream()
            .filter(group -> !rows.get(group[0]) && (differs.test(group) || hasOnePartTwice(group)))
            .toList();
    if (animals.isEmpty() || animals.size() > MOST_ANIMALS) {
      return;
    }
    animals.forEach(group -> IntStream.of(group).forEach(rows::set));
    String reason = "Its rows contradict each other";
    List<String> values = animals.stream().map(group -> value(ids.get(0), group)).toList();
    if (ids.size() == 1) {
      add(condition(ids.get(0), YamlText.list(values)), reason);
    } else {
      animals.forEach(group -> add(conditions(ids, group), reason));
    }
    choices.check(
        Text.plural("init.id.contradicted", animals.size(), Profile.quoted(values.get(0))));
  }

  /** Whether one band, or one reader, has two different values. */
  private boolean hasOnePartTwice(int[] group) {
    List<Profile> parts = choices.has(Use.BAND) ? choices.all(Use.BAND) : choices.all(Use.READER);
    List<Profile> values = choices.one(choices.atBands().orElse(Use.READ)).stream().toList();
    if (parts.isEmpty() || values.isEmpty()) {
      return false;
    }
    int[] filled = IntStream.of(group).filter(row -> values.get(0).key(row) >= 0).toArray();
    return IntStream.of(filled)
            .anyMatch(row -> parts.get(0).key(row) < 0 && parts.get(0).missingCodes().isEmpty())
        || Groups.different(parts, filled)
            < Groups.different(Stream.concat(parts.stream(), values.stream()).toList(), filled);
  }

  private void add(String condition, String reason) {
    entries.add("{where: {" + condition + "}, reason: " + YamlText.quoted(reason) + "}");
  }

  /** Those that a group's rows meet in these columns. */
  private static String conditions(List<Profile> columns, int[] group) {
    return columns.stream()
        .map(column -> condition(column, YamlText.quoted(value(column, group))))
        .collect(Collectors.joining(", "));
  }

  private static String condition(Profile column, String value) {
    return YamlText.quoted(column.name()) + ": " + value;
  }

  private static String value(Profile id, int[] group) {
    return id.column().cell(group[0]).text();
  }
}
