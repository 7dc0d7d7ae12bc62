package annulus.input.guess;

import annulus.input.layout.Across;
import annulus.input.table.Cell;
import annulus.input.values.CaptureDate;
import annulus.input.values.SexReader;
import annulus.study.Group;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a table holds in a biologist's terms: "41 fish, 518 bands, ages 3 to 27". */
final class Tally {
  private final TableGuess guess;
  private final Choices choices;
  private final Optional<LengthUnit> unit;
  private final List<Profile> counts;
  private final boolean blankIsOne;

  /** The rows of each animal, or of each class. */
  private final List<int[]> entries;

  private final List<Text> parts = new ArrayList<>();

  private Tally(TableGuess guess, Optional<LengthUnit> unit) {
    this.guess = guess;
    this.unit = unit;
    choices = guess.choices();
    counts = choices.all(choices.has(Use.COUNT) ? Use.COUNT : Use.CLASS);
    blankIsOne = new Counts(choices).blankIsOne();
    Stream<int[]> all =
        guess.shape().isLong()
            ? choices.animals().all().stream()
            : IntStream.range(0, guess.assembly().frame().size()).mapToObj(row -> new int[] {row});
    entries = all.filter(rows -> !guess.exclusions().has(rows[0]) && !isTotal(rows[0])).toList();
  }

  private boolean isTotal(int row) {
    return guess.block().isPresent()
        && choices.has(Use.LENGTH)
        && Double.isNaN(first(Use.LENGTH, row));
  }

  static Text of(TableGuess guess, Optional<LengthUnit> unit) {
    Tally tally = new Tally(guess, unit);
    tally.animals();
    tally.ages();
    tally.lengths();
    tally.sexes();
    tally.years();
    return Text.join(Text.of(", "), tally.parts);
  }

  private void animals() {
    Text fish = Text.count(Math.round(animalsWhere(row -> true)));
    Shape shape = guess.shape();
    if (shape == Shape.TAGS) {
      Use second = choices.has(Use.GAIN) ? Use.GAIN : Use.RECAPTURE_LENGTH;
      Text again = Text.count(Math.round(animalsWhere(row -> Double.isFinite(first(second, row)))));
      parts.add(
          again.equals(fish)
              ? Text.msg("init.tally.recaptures", fish)
              : Text.msg("init.tally.tagged", fish, again));
    } else if (shape == Shape.CAPTURES) {
      long again = entries.stream().filter(rows -> rows.length > 1).count();
      parts.add(Text.msg("init.tally.tagged", fish, Text.count(again)));
    } else if (shape == Shape.COUNTS || shape.isMatrix()) {
      parts.add(Text.msg("init.tally.classes", fish, Text.count(entries.size())));
    } else {
      parts.add(Text.msg("init.tally.fish", fish));
    }
    choices.atBands().ifPresent(use -> parts.add(Text.msg("init.tally.bands", filled(use))));
    if (choices.has(Use.READ)) {
      int readers =
          choices.has(Use.READER)
              ? Groups.of(choices.all(Use.READER)).all().size()
              : entries.stream().mapToInt(rows -> rows.length).max().orElse(1);
      parts.add(Text.msg("init.tally.reads", filled(Use.READ), Text.count(readers)));
    } else if (choices.all(Use.READS).size() > 1) {
      int readers = choices.all(Use.READS).size();
      parts.add(Text.msg("init.tally.reads", filled(Use.READS), Text.count(readers)));
    }
  }

  private Text filled(Use use) {
    return Text.count(
        choices.all(use).stream()
            .mapToLong(column -> values(column::key).filter(key -> key >= 0).count())
            .sum());
  }

  private double animalsWhere(IntPredicate test) {

    double sum = 0;
    for (int[] rows : entries) {
      if (IntStream.of(rows).anyMatch(test)) {
        sum += counts.isEmpty() ? 1 : count(rows[0]);
      }
    }
    return sum;
  }

  private double count(int row) {
    return blankIsOne && counts.get(0).key(row) < 0 ? 1 : Profile.count(counts, row);
  }

  private void ages() {
    DoubleStream ages = DoubleStream.empty();
    if (choices.has(Use.AGE)) {
      ages = values(row -> first(Use.AGE, row) / guess.agesPerYear());
    } else if (choices.hasAny(Use.READS, Use.READ)) {
      ages = values(choices.one(Use.READS, Use.READ).orElseThrow()::number);
    } else if (guess.shape() == Shape.KEY) {
      ages = DoubleStream.of(guess.block().orElseThrow().classes());
    } else if (choices.has(Use.BAND)) {
      Profile band = choices.the(Use.BAND);
      ages =
          entries.stream()
              .map(rows -> IntStream.of(rows).mapToDouble(band::number).filter(Double::isFinite))
              .flatMapToDouble(own -> own.max().stream());
    }
    range("init.tally.ages", ages.filter(age -> age >= 0), Text.empty());
    if (choices.has(Use.AGE, Use.LENGTH)) {
      double aged = animalsWhere(row -> first(Use.AGE, row) >= 0);
      if (aged < animalsWhere(row -> true)) {
        parts.add(Text.msg("init.tally.aged", Text.count(Math.round(aged))));
      }
    }
  }

  private void lengths() {
    if (unit.isEmpty()) {
      return;
    }
    LengthUnit known = unit.get();
    Use use = choices.length().map(choices::useOf).orElse(Use.LENGTH);
    DoubleStream lengths =
        guess.isAcross(Across.LENGTHS)
            ? DoubleStream.of(guess.block().orElseThrow().classes())
                .map(one -> one * known.factor())
            : values(row -> length(use, row) * known.factor(choices, row));
    range(
        "init.tally.lengths", lengths.filter(length -> length > 0), Text.of(known.unit().symbol()));
  }

  /** NaN for a class that has no animals. */
  private double length(Use use, int row) {
    if (!counts.isEmpty() && count(row) == 0) {
      return Double.NaN;
    }
    return choices.has(Use.CLASS_END)
        ? (first(use, row) + first(Use.CLASS_END, row)) / 2
        : first(use, row);
  }

  private void sexes() {
    if (choices.all(Use.SEX).size() != 1) {
      return;
    }
    Profile column = choices.the(Use.SEX);
    SexReader reader = SexReader.of(Dates.cells(column));
    Map<String, String> codes = guess.codebook().asked(column);
    List<Optional<Group>> sexes =
        Dates.cells(column).stream()
            .map(cell -> reader.read(Cell.of(codes.getOrDefault(cell.text(), cell.text()))).value())
            .toList();
    for (Group group : List.of(Group.FEMALE, Group.MALE)) {
      IntPredicate own =
          row -> column.key(row) >= 0 && sexes.get(column.key(row)).equals(Optional.of(group));
      long animals = Math.round(animalsWhere(own));
      if (animals > 0) {
        parts.add(Text.plural("init.tally." + group.id(), animals));
      }
    }
  }

  private void years() {
    DoubleSummaryStatistics years =
        choices
            .one(Use.DATE, Use.RELEASE_DATE)
            .map(Dates::cells)
            .or(() -> guess.block().map(Block::dates).filter(dates -> !dates.isEmpty()))
            .map(
                dates ->
                    Dates.read(dates, guess.dateOrder()).stream().mapToDouble(CaptureDate::year))
            .orElseGet(() -> values(row -> first(Use.YEAR, row)))
            .filter(year -> year > 1000)
            .summaryStatistics();
    if (years.getCount() > 0) {
      Text first = Text.of(Integer.toString((int) years.getMin()));
      Text last = Text.of(Integer.toString((int) years.getMax()));
      parts.add(
          years.getMin() == years.getMax()
              ? Text.msg("init.tally.year", first)
              : Text.msg("init.tally.years", first, last));
    }
  }

  private double first(Use use, int row) {
    for (Profile column : choices.all(use)) {
      if (column.key(row) >= 0) {
        return column.number(row);
      }
    }
    return Double.NaN;
  }

  private DoubleStream values(IntToDoubleFunction value) {
    return entries.stream().flatMapToInt(IntStream::of).mapToDouble(value);
  }

  private void range(String message, DoubleStream values, Text unit) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    if (range.getCount() > 0) {
      parts.add(Text.msg(message, rounded(range.getMin()), rounded(range.getMax()), unit));
    }
  }

  private static Text rounded(double value) {
    double steps = value < 10 ? 100 : 10;
    return Text.exact(Math.rint(value * steps) / steps);
  }
}
