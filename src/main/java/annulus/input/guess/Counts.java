package annulus.input.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the column that says how many animals a row stands for. "N" and "Number" head serial
 * numbers as often as counts, so the values decide.
 */
record Counts(Choices choices) {
  void choose() {
    if (choices.has(Use.COUNT) || !choices.allows(Shape.COUNTS)) {
      return;
    }
    boolean classes = hasClasses();
    List<Profile> named =
        choices.named(Use.COUNT).stream()
            .filter(column -> couldCount(column) && !numbersAnimals(column))
            .toList();
    if (choices.is(Use.LENGTH, length -> areMeans(length, named))) {
      choices.check("init.count.means", choices.the(Use.LENGTH).quoted());
      return;
    }
    Optional<Profile> sure =
        named.stream()
            .filter(one -> isSure(one) || isMostlyOne(one) || (classes && isNamedOrVaried(one)))
            .findFirst();
    Optional<Profile> likely = named.stream().filter(this::isLikely).findFirst();
    if (sure.or(() -> likely).isPresent()) {
      Profile count = sure.or(() -> likely).orElseThrow();
      choices.take(Use.COUNT, count);
      if (sure.isEmpty()) {
        choices.check("init.count.likely", count.quoted());
      }
      if (blankIsOne()) {
        choices.check("init.count.blank", count.quoted());
      }
    } else if ((classes && choices.hasAny(Use.LENGTH, Use.AGE))
        || choices.corrections().shape().isPresent()) {
      unnamed();
    }
    if (!choices.has(Use.COUNT)) {
      named.stream()
          .filter(column -> column.isWhole() && !column.isNamed(Use.ID) && isNamedOrVaried(column))
          .findFirst()
          .ifPresent(column -> choices.check("init.count.perhaps", column.quoted()));
    }
  }

  /** The number of a lot or a batch has more in its header, and lasts for rows together. */
  private static boolean isNamedOrVaried(Profile column) {
    return column.isSurely(Use.COUNT) || !comesInRuns(column);
  }

  /** Where nothing shows that each row is one animal, a number that ties within a sample counts. */
  private boolean isLikely(Profile column) {
    return column.isSurely(Use.COUNT)
        && column.isWhole()
        && !column.isNamed(Use.ID)
        && !choices.hasAny(Use.WEIGHT, Use.READS, Use.RADIUS, Use.EDGE)
        && !namesEachRow()
        && !choices.is(Use.AGE, age -> Together.agree(age, column))
        && !areDistinctInEachSample(List.of(column));
  }

  private boolean namesEachRow() {
    return choices.named(Use.ID).stream()
        .anyMatch(id -> id.namesEachAnimal() && !id.isNamed(Use.COUNT));
  }

  /**
   * Whether the rows are classes: the lengths or ages lie on a grid, and within a sample none comes
   * twice, as those of single animals would.
   */
  boolean hasClasses() {
    List<Profile> classes =
        Stream.of(Use.LENGTH, Use.AGE).flatMap(use -> choices.one(use).stream()).toList();
    if (classes.isEmpty() && choices.has(Use.READS) && choices.named(Use.ID).isEmpty()) {
      // A table of agreement has each pair of reads once.
      return areDistinctInEachSample(choices.all(Use.READS));
    } else if (classes.isEmpty()
        || choices.hasAny(Use.READS, Use.RADIUS)
        || !classes.get(0).isGrid()) {
      return false;
    }
    return areDistinctInEachSample(classes);
  }

  /** "Fish no" and "No. of fish" have the same words, but only a count comes twice in a sample. */
  private boolean numbersAnimals(Profile column) {
    return column.isNamed(Use.ID) && !isSure(column) && areDistinctInEachSample(List.of(column));
  }

  private boolean areDistinctInEachSample(List<Profile> columns) {
    List<Profile> key = new ArrayList<>(columns);
    choices.columns().stream()
        .filter(column -> !key.contains(column) && !column.header().isEmpty())
        .filter(
            column -> column.isCheap() || column.isNamed(Use.DATE, Use.YEAR, Use.MONTH, Use.SEX))
        .filter(Counts::namesSamples)
        .forEach(key::add);
    return Groups.of(key).repeats() < 0.05;
  }

  /** Whether the count is filled in only for batches, so that a blank stands for one animal. */
  boolean blankIsOne() {
    List<Profile> counts = choices.all(Use.COUNT);
    return counts.size() == 1
        && !choices.has(Use.CLASS)
        && 2 * counts.get(0).filled() < counts.get(0).size()
        && !hasClasses();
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

  private static boolean couldCount(Profile column) {
    return column.mostly(number -> number >= 0) && (isSure(column) || !column.isSerial());
  }

  private static boolean isSure(Profile column) {
    return column.says(Term.FREQUENCY) || (column.says(Term.NUMBER) && column.says(Term.LENGTH));
  }

  /** As on a field sheet where most rows are one fish and some are a batch. */
  private static boolean isMostlyOne(Profile column) {
    return column.isWhole() && column.sample().median() == 1 && column.isSurely(Use.COUNT);
  }

  /** A table of mean lengths at age: its "n" would make that many animals of one length. */
  private boolean areMeans(Profile length, List<Profile> counts) {
    if (!choices.has(Use.AGE) || length.says(Term.CLASS, Term.MIDDLE)) {
      return false;
    }
    Profile age = choices.the(Use.AGE);
    return length.says(Term.MEAN)
        || (!counts.isEmpty()
            && age.size() > 2
            && (age.levels().size() == age.size()
                || (!length.isGrid() && areDistinctInEachSample(List.of(age)))));
  }

  /** Classes with no column headed as a count have one for each sex, or one under another name. */
  private void unnamed() {
    List<Profile> numeric =
        choices
            .searched()
            .filter(column -> !column.says(Term.OTHER, Term.WEIGHT) && couldCount(column))
            .filter(column -> !growsWithAge(column))
            .filter(column -> !namesSamples(column) || column.sample().min() == 0)
            .toList();
    List<Profile> sexes =
        numeric.stream()
            .filter(column -> column.says(Term.FEMALE, Term.MALE, Term.UNSEXED))
            .toList();
    List<Profile> whole = numeric.stream().filter(Profile::isWhole).toList();
    List<Profile> total = numeric.stream().filter(one -> one.says(Term.TOTAL)).limit(1).toList();
    List<Profile> others = whole.isEmpty() && !choices.has(Use.LENGTH, Use.AGE) ? numeric : whole;
    List<Profile> counts = !total.isEmpty() ? total : sexes.size() > 1 ? sexes : others;
    if (!counts.isEmpty()
        && (choices.corrections().shape().isPresent()
            || (choices.one(Use.LENGTH, Use.AGE).orElseThrow().isSorted() && !namesEachRow())
            || sexes.size() > 1)) {
      if (counts.size() == 1) {
        choices.takeByValues(Use.COUNT, counts.get(0));
      } else if (choices.has(Use.LENGTH)) {
        counts.forEach(column -> choices.take(Use.COUNT, column));
        choices.check("init.count.summed", Choices.quoted(counts));
      } else {
        choices.check("init.count.perhaps", counts.get(0).quoted());
      }
    }
  }

  /** Numbers at age fall in the end; what keeps rising is a size. */
  private boolean growsWithAge(Profile column) {
    return !choices.has(Use.LENGTH)
        && choices.is(Use.AGE, age -> Together.correlation(age, column) > 0.9);
  }
}
