package annulus.input.guess;

import annulus.input.data.TrialReading;
import annulus.input.layout.Across;
import annulus.input.table.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each column of an animal its use: by its header, or failing that by what it holds. */
record Roles(Choices choices, Codebook codebook) {
  private static final Pattern BINOMIAL =
      Pattern.compile(
          "[A-Z][a-z]{3,}(us|is|a|um|on|es|ops|x|o|ys)[ _][a-z]{2,}(us|is|a|um|i|ae|es|ns|x)");

  void position() {
    // In Spanish a longitud is a longitude only beside a latitude, and otherwise a length.
    choose(Use.LATITUDE, this::hasNoMinutes);
    if (choices.has(Use.LATITUDE)) {
      choices.pick(
          Use.LONGITUDE,
          column -> followsLatitude(column) && Codebook.reads(column, Use.LONGITUDE));
      choose(
          Use.LONGITUDE,
          column ->
              hasNoMinutes(column) && (!column.isNamed(Use.LENGTH) || precedesLatitude(column)));
    }
    choices.named(Use.LONGITUDE).stream().filter(this::followsLatitude).forEach(choices::pass);
    choices.named(Use.LATITUDE).forEach(choices::pass);
  }

  /** The species and the sex. */
  void ofSample() {
    choices.pick(Use.SPECIES, column -> column.isSurely(Use.SPECIES) && !column.isNumeric());
    choices.pick(
        Use.SPECIES, column -> !column.words().abbreviates(Term.SPECIES) || !column.isNumeric());
    byValues(Use.SPECIES, column -> allLevels(column, BINOMIAL.asMatchPredicate()));
    choose(Use.SEX, column -> true);
    byValues(Use.SEX, Roles::holdsSexes);
  }

  /** What stands beside the counts of a matrix. */
  void beside(Across across) {
    if (across == Across.MONTHS) {
      choices.pick(Use.YEAR, Profile::isWhole);
    } else if (across != Across.DATES && across != Across.YEARS) {
      date();
    }
    if (across != Across.AGES) {
      choose(Use.AGE, column -> column.says(Term.AGE));
    }
  }

  void ofTagged() {
    choices.pick(Use.SPECIES, column -> true);
    choose(Use.SEX, column -> true);
  }

  void date() {
    choices.pick(Use.DATE, Dates::holdsDates);
    if (!choices.has(Use.DATE)) {
      choose(Use.MONTH, column -> true);
      choices.pick(Use.YEAR, column -> column.mostly(year -> year > 1800 && year < 2200));
      choices.pick(Use.YEAR, column -> choices.has(Use.MONTH) && column.isWhole());
      if (choices.has(Use.YEAR, Use.MONTH)) {
        choices.pick(Use.DAY, column -> isFrom1To(column, 31));
      } else if (choices.has(Use.YEAR)) {
        choices.pick(Use.WEEK, column -> isFrom1To(column, 53));
        choices.pick(Use.QUARTER, column -> !choices.has(Use.WEEK) && isFrom1To(column, 4));
      }
    }
    if (!choices.hasAny(Use.MONTH, Use.WEEK, Use.QUARTER)) {
      byValues(Use.DATE, column -> !column.says(Term.OTHER, Term.READ) && Dates.holdsDates(column));
      objectTo(Use.DATE, column -> column.says(Term.DATE));
    }
  }

  void length() {
    choose(Use.LENGTH, column -> true);
  }

  /** What else was measured on each animal. */
  void ofAnimal() {
    Ages ages = new Ages(choices);
    ages.bands();
    ages.counts();
    if (!choices.hasAny(Use.READS, Use.READ)) {
      objectTo(Use.AGE, column -> column.says(Term.AGE));
    }
    choose(Use.WEIGHT, this::growsWithLength);
    choose(
        Use.RADIUS, column -> !column.words().abbreviates(Term.RADIUS) || growsWithLength(column));
    maturityBySex();
    Stream.of(Use.LIVER_WEIGHT, Use.PREVIOUS_BAND, Use.LAST_BAND, Use.MIR, Use.EDGE, Use.MATURE)
        .forEach(use -> choose(use, column -> true));
    byValues(Use.MATURE, Roles::holdsMaturity);
    ages.doubt();
    unnamedLength();
    unnamedClasses();
    lengthByUnit();
    Stream.of(Use.LENGTH, Use.AGE, Use.SEX, Use.WEIGHT).forEach(this::completeFromOtherParts);
    for (Use use : List.of(Use.LENGTH, Use.AGE)) {
      if (choices.is(
          use, one -> one.isNamed(use) && !one.isSurely(use) && !choices.isCorrected(one))) {
        choices.check("init.unsure", choices.the(use).quoted(), use.label());
      }
    }
  }

  /** A column of stages for the females and another for the males, in this order. */
  private void maturityBySex() {
    List<Profile> stages =
        Stream.of(Term.FEMALE, Term.MALE)
            .flatMap(
                sex ->
                    choices.searched().filter(one -> one.says(sex) && namesMaturity(one)).limit(1))
            .distinct()
            .toList();
    if (stages.size() == 2
        && choices.has(Use.SEX)
        && !choices.has(Use.MATURE)
        && choices.named(Use.MATURE).isEmpty()) {
      stages.forEach(column -> choices.take(Use.MATURE, column));
    }
  }

  private static boolean namesMaturity(Profile ofOneSex) {
    return HeaderRules.rank(new HeaderWords(ofOneSex.words().unsexed()), Use.MATURE).isPresent();
  }

  /** In any language, the first unknown measure in mm or cm is likely the length. */
  private void lengthByUnit() {
    if (!choices.hasAny(Use.AGE, Use.READS, Use.READ)
        && !codebook.leftOut().containsValue(Use.LENGTH)) {
      byValues(
          Use.LENGTH,
          column ->
              column.says(Term.MM, Term.CM)
                  && column.words().keepsTo(Set.of(Term.MM, Term.CM, Term.TOTAL))
                  && column.mostly(length -> length > 0));
    }
  }

  private void choose(Use use, Predicate<Profile> fits) {
    choices.pick(use, column -> fits.test(column) && Codebook.reads(column, use));
    if (Codebook.MEANINGS.containsKey(use)) {
      choices.pick(use, column -> column.isSurely(use));
    } else {
      objectTo(use, fits);
    }
  }

  /**
   * A column that is surely headed as this use and does not read is never passed over in silence.
   */
  private void objectTo(Use use, Predicate<Profile> fits) {
    if (!choices.has(use)) {
      choices.named(use).stream()
          .filter(column -> column.isSurely(use) && fits.test(column))
          .findFirst()
          .ifPresent(column -> codebook.refuse(column, use));
    }
  }

  private void byValues(Use use, Predicate<Profile> holds) {
    if (!choices.has(use)) {
      choices
          .searched()
          .filter(holds)
          .findFirst()
          .ifPresent(column -> choices.takeByValues(use, column));
    }
  }

  /** Beside ages, a measure under an unknown header that grows with them is likely the length. */
  private void unnamedLength() {
    Optional<Profile> age = choices.one(Use.AGE, Use.READS);
    if (!choices.has(Use.LENGTH)
        && age.isPresent()
        && !codebook.leftOut().containsValue(Use.LENGTH)) {
      choices
          .searched()
          .filter(
              column ->
                  column.words().unknown() > 0 || column.says(Term.LENGTH, Term.FEMALE, Term.MALE))
          .filter(column -> !column.says(Term.OTHER, Term.WEIGHT, Term.STRUCTURE, Term.AGE))
          .filter(column -> column.filled() >= Together.ENOUGH && column.mostly(x -> x > 0))
          .filter(column -> !column.isSerial() && !Together.agree(column, age.get()))
          .filter(column -> Together.correlation(column, age.get()) > 0.6)
          .min(Comparator.comparingDouble(column -> column.sample().sd() / column.sample().mean()))
          .ifPresent(column -> choices.takeByValues(Use.LENGTH, column));
    }
  }

  /** With nothing else to go by, a first column that climbs in even steps holds length classes. */
  private void unnamedClasses() {
    if (!choices.hasAny(Use.LENGTH, Use.AGE, Use.READS, Use.READ) && choices.atBands().isEmpty()) {
      choices
          .searched()
          .filter(Profile::isNumeric)
          .limit(1)
          .filter(
              column -> column.words().keepsTo(Set.of(Term.CLASS, Term.MIDDLE, Term.MM, Term.CM)))
          .filter(column -> column.sample().min() > 1 && column.sample().max() < 1900)
          .filter(Profile::holdsClasses)
          .forEach(column -> choices.takeByValues(Use.LENGTH, column));
    }
  }

  /** Stacked files may head one measure in two ways, each of them blank in the other's rows. */
  private void completeFromOtherParts(Use use) {
    for (Profile other : choices.named(use)) {
      List<Profile> chosen = choices.all(use);
      if (!chosen.isEmpty()
          && other.isSurely(use)
          && chosen.stream().allMatch(column -> isCounterpart(column, other))) {
        choices.take(use, other);
        choices.check("init.counterparts", Choices.quoted(choices.all(use)), use.label());
      }
    }
  }

  private static boolean isCounterpart(Profile column, Profile other) {
    return column.isInStack()
        && column.words().couldMatch(other.words())
        && IntStream.range(0, column.size())
            .allMatch(row -> column.key(row) < 0 || other.key(row) < 0);
  }

  /** The weight of a catch or of a class says nothing of one animal. */
  private boolean growsWithLength(Profile column) {
    return choices
        .one(Use.LENGTH)
        .filter(length -> Together.rows(length, column).length >= Together.ENOUGH)
        .map(length -> Together.correlationAboveZero(length, column) > 0.3)
        .orElse(true);
  }

  /**
   * Whole degrees, whose minutes have the next column, would put every animal in the wrong place.
   */
  private boolean hasNoMinutes(Profile column) {
    return beside(column, 1).noneMatch(next -> next.says(Term.MINUTES));
  }

  private boolean followsLatitude(Profile column) {
    return beside(column, -1).anyMatch(one -> one.isNamed(Use.LATITUDE)) && hasNoMinutes(column);
  }

  private boolean precedesLatitude(Profile column) {
    return beside(column, 1).anyMatch(next -> next.isNamed(Use.LATITUDE));
  }

  /** The column so many places to the right, if there is one. */
  private Stream<Profile> beside(Profile column, int places) {
    int place = choices.columns().indexOf(column) + places;
    return place < 0 ? Stream.empty() : choices.columns().stream().skip(place).limit(1);
  }

  private static boolean isFrom1To(Profile column, int most) {
    return column.isWhole() && column.mostly(number -> number >= 1 && number <= most);
  }

  private static boolean holdsSexes(Profile column) {
    List<HeaderWords> levels =
        column.levels().stream()
            .limit(7)
            .map(level -> new HeaderWords(level.cell().text()))
            .toList();
    return levels.size() < 7
        && !column.says(Term.MATURE, Term.MATURITY, Term.OTHER)
        && Stream.of(Term.FEMALE, Term.MALE)
            .allMatch(sex -> levels.stream().anyMatch(level -> level.has(sex)))
        && readsWhole(column, Use.SEX);
  }

  private static boolean holdsMaturity(Profile column) {
    return column.levels().size() > 1
        && allLevels(column, text -> Words.fold(text).matches("(i[mn]?)?ma[td]ur[eoa]"));
  }

  private static boolean readsWhole(Profile column, Use use) {
    TrialReading trial = TrialReading.of(column.column(), use.readAs(), Optional.empty(), false);
    return trial.refused().isEmpty() && 2 * trial.values() > column.filled();
  }

  private static boolean allLevels(Profile column, Predicate<String> test) {
    return column.levels().stream().allMatch(level -> test.test(level.cell().text()));
  }
}
