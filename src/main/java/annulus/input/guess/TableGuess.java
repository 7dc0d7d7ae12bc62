package annulus.input.guess;

import annulus.input.layout.Across;
import annulus.input.values.DateOrder;
import annulus.study.LengthScale;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What one table of a study seems to hold, from its headers and its values. */
public final class TableGuess {
  private static final int ROWS_SHOWN = 6;

  private final Assembly assembly;
  private final Choices choices;
  private final Codebook codebook;
  private final Optional<Block> block;
  private final boolean blockReads;
  private final Shape shape;
  private final boolean inDays;
  private final Measure measure;
  private final Exclusions exclusions;
  private final Optional<LengthUnit> unit;

  TableGuess(Assembly files, Corrections corrections) {
    boolean matrix = corrections.of(files.label()).shape().filter(Shape::isMatrix).isPresent();
    assembly = matrix ? files : files.unfolded();
    choices = new Choices(assembly.columns(), corrections.of(assembly.label()));
    codebook = new Codebook(choices);
    new Roles(choices, codebook).position();
    new ClassLimits(choices).find();
    block = Block.find(choices);
    blockReads = block.map(this::reads).orElse(true);
    shape = recognise();
    inDays = choices.is(Use.AGE, Ages::areDays);
    measure = Measure.of(choices);
    unit = unitOfLength(corrections.unit());
    codebook.settle(shape.isMatrix() || choices.has(Use.COUNT));
    exclusions = new Exclusions(choices, shape, measure, codebook.order());
    new ClassLimits(choices).doubtLowerLimits();
    if (!isDated()) {
      choices.all(Use.YEAR).forEach(year -> choices.drop(Use.YEAR, year));
    }
  }

  /** How corrections name it. */
  public String label() {
    return assembly.label();
  }

  /** Its files and sheets. */
  public String sources() {
    return assembly.sources();
  }

  public Shape shape() {
    return shape;
  }

  /** What a row is, in words. */
  Text layout() {
    return shape == Shape.KEY && !isMeasured() ? Text.msg("init.shape.ages_across") : shape.label();
  }

  /** What was assumed in reading it, the doubts first. */
  public List<Remark> notes() {
    List<Remark> notes = new ArrayList<>(assembly.notes(choices.has(Use.SPECIES)));
    notes.addAll(choices.notes());
    if (agesPerYear() != 1 && !inDays) {
      notes.add(Remark.note("init.age.converted", choices.the(Use.AGE).quoted()));
    }
    if (!isReadable() && block.isEmpty()) {
      notes.add(Remark.warning(shape.isTags() ? "init.shape.needs." + shape.id() : "init.nothing"));
    }
    notes.sort((a, b) -> Boolean.compare(b.warning(), a.warning()));
    return notes;
  }

  public List<GuessedColumn> columns() {
    return choices.columns().stream()
        .filter(column -> !column.header().isEmpty() || useOf(column) != Use.UNUSED)
        .map(
            column ->
                new GuessedColumn(
                    column.name(),
                    useOf(column),
                    codebook.leftOut().containsKey(column),
                    column.firstCells(ROWS_SHOWN),
                    codebook.asked(column),
                    Codebook.MEANINGS.getOrDefault(useOf(column), List.of())))
        .toList();
  }

  /** Whether its dates read both with the day first and with the month first. */
  public boolean hasAmbiguousDates() {
    return codebook.ordersDiffer();
  }

  public Optional<DateOrder> dateOrder() {
    return codebook.order().filter(order -> codebook.ordersDiffer());
  }

  /** The headers of the columns that the study does not read. */
  List<String> unused() {
    return choices.columns().stream()
        .filter(column -> useOf(column) == Use.UNUSED && !column.header().isEmpty())
        .filter(column -> !column.isAdded() && !assembly.isKey(column))
        .map(Profile::shown)
        .toList();
  }

  Assembly assembly() {
    return assembly;
  }

  Choices choices() {
    return choices;
  }

  Codebook codebook() {
    return codebook;
  }

  Optional<Block> block() {
    return block;
  }

  Exclusions exclusions() {
    return exclusions;
  }

  Measure measure() {
    return measure;
  }

  /** Absent if it has no lengths. */
  Optional<LengthUnit> unit() {
    return unit;
  }

  boolean isMeasured() {
    return choices.has(Use.LENGTH) || isAcross(Across.LENGTHS);
  }

  boolean isAged() {
    return choices.hasAny(Use.AGE, Use.READS, Use.READ)
        || shape == Shape.KEY
        || shape == Shape.BANDS;
  }

  boolean isDated() {
    return choices.has(Use.DATE)
        || isAcross(Across.DATES)
        || (choices.has(Use.YEAR)
            && (choices.hasAny(Use.MONTH, Use.WEEK, Use.QUARTER) || isAcross(Across.MONTHS)));
  }

  /** Whether a study can read anything of it without a word from the user. */
  public boolean isReadable() {
    if (shape.isTags()) {
      return shape == Shape.CAPTURES
          ? choices.has(Use.ID, Use.LENGTH) && isDated()
          : choices.has(Use.RELEASE_LENGTH)
              && choices.hasAny(Use.RECAPTURE_LENGTH, Use.GAIN)
              && (choices.has(Use.RELEASE_DATE, Use.RECAPTURE_DATE)
                  || choices.hasAny(Use.YEARS_AT_LIBERTY, Use.DAYS_AT_LIBERTY));
    }
    return (isMeasured() || isAged() || choices.hasAny(Use.EDGE, Use.MIR, Use.LATITUDE))
        && blockReads;
  }

  /** Whether it holds nothing of its animals but their lengths, sexes and dates. */
  boolean isLengthsOnly() {
    List<Use> more =
        List.of(Use.AGE, Use.READS, Use.MATURE, Use.WEIGHT, Use.RADIUS, Use.EDGE, Use.MIR);
    return isMeasured()
        && !isAged()
        && !shape.isTags()
        && choices.atBands().isEmpty()
        && more.stream()
            .noneMatch(use -> choices.has(use) || codebook.leftOut().containsValue(use));
  }

  /** What the age column is divided by to give years. */
  double agesPerYear() {
    Predicate<Term> countsIn =
        term -> choices.is(Use.AGE, age -> age.says(term) && !age.says(Term.YEAR));
    return inDays || countsIn.test(Term.DAY) ? 365.25 : countsIn.test(Term.MONTH) ? 12 : 1;
  }

  /** The lengths as the file has them. */
  double[] lengths() {
    return block
        .filter(one -> one.across() == Across.LENGTHS)
        .map(Block::classes)
        .or(() -> choices.length().map(Profile::numbers))
        .map(all -> Arrays.stream(all).filter(one -> one > 0).toArray())
        .orElse(new double[0]);
  }

  boolean isAcross(Across kind) {
    return block.filter(one -> one.across() == kind).isPresent();
  }

  private boolean reads(Block found) {
    Text header = Text.msg("init.dates.header");
    if (!codebook.order(found.dates(), header, "")) {
      choices.check("init.dates.either", header);
      return false;
    }
    return found.across() != Across.AGES || !found.holdsShares() || choices.has(Use.COUNT);
  }

  private Use useOf(Profile column) {
    return codebook.leftOut().getOrDefault(column, choices.useOf(column));
  }

  private Shape recognise() {
    Roles roles = new Roles(choices, codebook);
    if (block.isPresent()) {
      roles.ofSample();
      roles.beside(block.get().across());
      return block.get().shape();
    } else if (new Tagging(choices).find()) {
      roles.ofTagged();
      new Identity(choices).choose();
      return Shape.TAGS;
    }
    Optional<Shape> gathered = Repeats.find(choices);
    roles.ofSample();
    roles.date();
    roles.length();
    roles.ofAnimal();
    if (gathered.isPresent()) {
      return gathered.get();
    } else if ((!isAged() || !choices.allows(Shape.ANIMALS))
        && new Tagging(choices).hasCaptures()) {
      return Shape.CAPTURES;
    }
    new Counts(choices).choose();
    new Identity(choices).choose();
    Shape found =
        choices.all(Use.COUNT).size() > 1
            ? Shape.SAMPLES_ACROSS
            : choices.has(Use.COUNT) ? Shape.COUNTS : Shape.ANIMALS;
    if (!choices.allows(found)) {
      choices.check("init.shape.needs." + choices.corrections().shape().orElseThrow().id());
    }
    return found;
  }

  private Optional<LengthUnit> unitOfLength(Optional<LengthScale.Unit> told) {
    Optional<Profile> length = choices.length();
    double[] lengths = lengths();
    if (lengths.length == 0) {
      return Optional.empty();
    }
    OptionalDouble oldest =
        Stream.of(Use.AGE, Use.READS, Use.READ, Use.BAND)
            .flatMap(use -> choices.one(use).stream())
            .filter(Profile::isNumeric)
            .mapToDouble(ages -> ages.sample().quantile(0.99) / agesPerYear())
            .findFirst();
    UnitOdds odds =
        new UnitOdds(
            lengths,
            shape == Shape.KEY && oldest.isEmpty()
                ? Arrays.stream(block.orElseThrow().classes()).max()
                : oldest,
            length.flatMap(
                one -> choices.one(Use.WEIGHT).flatMap(weight -> UnitOdds.Weights.of(one, weight))),
            choices.columns().stream().anyMatch(column -> column.says(Term.SHARK)));
    HeaderWords words = length.or(() -> choices.one(Use.CLASS)).orElseThrow().words();
    return Optional.of(LengthUnit.of(choices, words, odds, told));
  }
}
