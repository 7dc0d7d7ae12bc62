package annulus.input.guess;

import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the column that says how many animals a row stands for. "N" and "Number" head serial
 * numbers as often as counts, so the values decide.
 */
final class Counts {
  private Counts() {}

  static void choose(Choices choices) {
    if (choices.has(Use.COUNT) || !choices.allows(Shape.COUNTS)) {
      return;
    }
    boolean classes = hasClasses(choices);
    List<Profile> named =
        choices.named(Use.COUNT).stream()
            .filter(column -> couldCount(column) && !numbersAnimals(choices, column))
            .toList();
    Optional<Profile> means =
        choices.one(Use.LENGTH).filter(length -> areMeans(choices, length, named));
    if (means.isPresent()) {
      choices.check(Text.msg("init.count.means", means.get().quoted()));
      return;
    }
    Optional<Profile> sure =
        named.stream()
            .filter(
                column ->
                    isSure(column) || isMostlyOne(column) || (classes && isNamedOrVaried(column)))
            .findFirst();
    Optional<Profile> likely =
        named.stream().filter(column -> isLikely(choices, column)).findFirst();
    if (sure.or(() -> likely).isPresent()) {
      Profile count = sure.or(() -> likely).orElseThrow();
      choices.take(Use.COUNT, count);
      if (sure.isEmpty()) {
        choices.check(Text.msg("init.count.likely", count.quoted()));
      }
      if (blankIsOne(choices)) {
        choices.check(Text.msg("init.count.blank", count.quoted()));
      }
    } else if ((classes && choices.hasAny(Use.LENGTH, Use.AGE))
        || choices.corrections().shape().isPresent()) {
      unnamed(choices);
    }
    if (!choices.has(Use.COUNT)) {
      named.stream()
          .filter(column -> column.isWhole() && !column.isNamed(Use.ID) && isNamedOrVaried(column))
          .findFirst()
          .ifPresent(column -> choices.check(Text.msg("init.count.perhaps", column.quoted())));
    }
  }

  /** The number of a lot or a batch has more in its header, and lasts for rows together. */
  private static boolean isNamedOrVaried(Profile column) {
    return column.rank(Use.COUNT) < HeaderRules.UNSURE || !comesInRuns(column);
  }

  /** Where nothing shows that each row is one animal, a number that ties within a sample counts. */
  private static boolean isLikely(Choices choices, Profile column) {
    return column.rank(Use.COUNT) < HeaderRules.UNSURE
        && column.isWhole()
        && !column.isNamed(Use.ID)
        && !choices.hasAny(Use.WEIGHT, Use.READS, Use.RADIUS, Use.EDGE)
        && !namesEachRow(choices)
        && choices.one(Use.AGE).filter(age -> Together.agree(age, column)).isEmpty()
        && !areDistinctInEachSample(choices, List.of(column));
  }

  private static boolean namesEachRow(Choices choices) {
    return choices.named(Use.ID).stream()
        .anyMatch(
            id ->
                id.words().has(Term.ANIMAL, Term.TAG, Term.STRUCTURE)
                    && !id.isNamed(Use.COUNT)
                    && id.levels().size() > 0.8 * id.size());
  }

  /**
   * Whether the rows are classes: the lengths or ages lie on a grid, and within a sample none comes
   * twice, as those of single animals would.
   */
  static boolean hasClasses(Choices choices) {
    List<Profile> classes =
        Stream.of(Use.LENGTH, Use.AGE).flatMap(use -> choices.one(use).stream()).toList();
    if (classes.isEmpty() && choices.has(Use.READS) && choices.named(Use.ID).isEmpty()) {
      // A table of agreement has each pair of reads once.
      return areDistinctInEachSample(choices, choices.all(Use.READS));
    } else if (classes.isEmpty()
        || choices.hasAny(Use.READS, Use.RADIUS)
        || !isGrid(classes.get(0))) {
      return false;
    }
    return areDistinctInEachSample(choices, classes);
  }

  /** "Fish no" and "No. of fish" have the same words, but only a count comes twice in a sample. */
  private static boolean numbersAnimals(Choices choices, Profile column) {
    return column.isNamed(Use.ID)
        && !isSure(column)
        && areDistinctInEachSample(choices, List.of(column));
  }

  private static boolean areDistinctInEachSample(Choices choices, List<Profile> columns) {
    List<Profile> key = new ArrayList<>(columns);
    choices.columns().stream()
        .filter(column -> !key.contains(column) && !column.header().isEmpty())
        .filter(
            column -> column.isCheap() || column.isNamed(Use.DATE, Use.YEAR, Use.MONTH, Use.SEX))
        .filter(Counts::namesSamples)
        .forEach(key::add);
    return new Groups(key).repeats() < 0.05;
  }

  /** Whether the count is filled in only for batches, so that a blank stands for one animal. */
  static boolean blankIsOne(Choices choices) {
    List<Profile> counts = choices.all(Use.COUNT);
    return counts.size() == 1
        && !choices.has(Use.CLASS)
        && 2 * counts.get(0).filled() < counts.get(0).size()
        && !hasClasses(choices);
  }

  private static boolean namesSamples(Profile column) {
    return 2 * column.levels().size() <= column.size()
        && !column.isNamed(Use.COUNT, Use.WEIGHT, Use.LENGTH, Use.AGE)
        && (!column.isNumeric()
            || column.isNamed(
                Use.YEAR, Use.MONTH, Use.DAY, Use.WEEK, Use.QUARTER, Use.DATE, Use.SEX)
            || comesInRuns(column));
  }

  /** The number of a haul or a station stays the same for several rows together. */
  private static boolean comesInRuns(Profile column) {
    long changes =
        IntStream.range(1, column.size())
            .filter(row -> column.key(row) != column.key(row - 1))
            .count();
    return 3 * changes < column.size();
  }

  /** Whether its different values mostly follow each other at one distance. */
  static boolean isGrid(Profile column) {
    double[] values = Arrays.stream(column.numbers()).distinct().sorted().toArray();
    double[] steps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .sorted()
            .toArray();
    if (steps.length == 0) {
      return false;
    }
    double usual = steps[steps.length / 2];
    return 10 * Arrays.stream(steps).filter(step -> Math.abs(step - usual) < 0.01 * usual).count()
        >= 7L * steps.length;
  }

  private static boolean couldCount(Profile column) {
    return column.mostly(number -> number >= 0) && (isSure(column) || !column.isSerial());
  }

  private static boolean isSure(Profile column) {
    return column.words().has(Term.FREQUENCY)
        || (column.words().has(Term.NUMBER) && column.words().has(Term.LENGTH));
  }

  /** As on a field sheet where most rows are one fish and some are a batch. */
  private static boolean isMostlyOne(Profile column) {
    return column.isWhole()
        && column.sample().median() == 1
        && column.rank(Use.COUNT) < HeaderRules.UNSURE;
  }

  /** A table of mean lengths at age: its "n" would make that many animals of one length. */
  private static boolean areMeans(Choices choices, Profile length, List<Profile> counts) {
    Optional<Profile> age = choices.one(Use.AGE);
    return age.isPresent()
        && !length.words().has(Term.CLASS, Term.MIDDLE)
        && (length.words().has(Term.MEAN)
            || (!counts.isEmpty()
                && age.get().size() > 2
                && !isGrid(length)
                && areDistinctInEachSample(choices, List.of(age.get())))
            || (!counts.isEmpty()
                && age.get().size() > 2
                && age.get().levels().size() == age.get().size()));
  }

  /** Classes with no column headed as a count have one for each sex, or one under another name. */
  private static void unnamed(Choices choices) {
    List<Profile> numeric =
        choices
            .searched()
            .filter(column -> !column.words().has(Term.OTHER, Term.WEIGHT) && couldCount(column))
            .filter(column -> !growsWithAge(choices, column))
            .filter(column -> !namesSamples(column) || column.sample().min() == 0)
            .toList();
    List<Profile> sexes =
        numeric.stream()
            .filter(column -> column.words().has(Term.FEMALE, Term.MALE, Term.UNSEXED))
            .toList();
    List<Profile> whole = numeric.stream().filter(Profile::isWhole).toList();
    List<Profile> counts =
        numeric.stream()
            .filter(column -> column.words().has(Term.TOTAL))
            .findFirst()
            .map(List::of)
            .orElse(
                sexes.size() > 1
                    ? sexes
                    : whole.isEmpty() && !choices.has(Use.LENGTH, Use.AGE) ? numeric : whole);
    if (!counts.isEmpty()
        && (choices.corrections().shape().isPresent()
            || (isSorted(choices.one(Use.LENGTH).or(() -> choices.one(Use.AGE)).orElseThrow())
                && !namesEachRow(choices))
            || sexes.size() > 1)) {
      if (counts.size() > 1 && !choices.has(Use.LENGTH)) {
        choices.check(Text.msg("init.count.perhaps", counts.get(0).quoted()));
        return;
      }
      counts.forEach(column -> choices.take(Use.COUNT, column));
      choices.check(
          counts.size() == 1
              ? Text.msg("init.by_values", counts.get(0).quoted(), Use.COUNT.label())
              : Text.msg("init.count.summed", Choices.quoted(counts)));
    }
  }

  /** Numbers at age fall in the end; what keeps rising is a size. */
  private static boolean growsWithAge(Choices choices, Profile column) {
    return !choices.has(Use.LENGTH)
        && choices.one(Use.AGE).filter(age -> Together.correlation(age, column) > 0.9).isPresent();
  }

  /** Classes are listed in their order, and single animals seldom are without a tie. */
  static boolean isSorted(Profile column) {
    double[] classes = column.numbers();
    return classes.length > 4
        && 10 * IntStream.range(1, classes.length).filter(i -> classes[i] > classes[i - 1]).count()
            >= 8L * (classes.length - 1);
  }
}
