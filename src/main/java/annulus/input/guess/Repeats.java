package annulus.input.guess;

import annulus.input.layout.BandRuns;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the tables that have several rows an animal, and works out what each row is: a band, a
 * read, or the same animal over again.
 */
record Repeats(Choices choices, Optional<Profile> length) {
  private static final int MOST_READERS = 30;
  private static final int MOST_ID_PARTS = 3;

  /** Fewer repeats than this, with no band or reader to explain them, are slips. */
  private static final double BY_DESIGN = 0.15;

  /** The table's shape, if its rows repeat animals; their columns are then taken. */
  static Optional<Shape> find(Choices choices) {
    if (!choices.allows(Shape.BANDS, Shape.READS, Shape.REPEATED)) {
      return Optional.empty();
    }
    Optional<Profile> length =
        choices.best(Use.LENGTH, one -> one.isNumeric() && one.says(Term.CAPTURE));
    return new Repeats(choices, length.or(() -> choices.best(Use.LENGTH, Profile::isNumeric)))
        .find();
  }

  private Optional<Shape> find() {
    Stream<List<Profile>> ids =
        choices.has(Use.ID)
            ? Stream.of(choices.all(Use.ID))
            : choices.named(Use.ID).stream()
                .filter(id -> id.levels().size() < id.filled())
                .map(List::of);
    List<Groups> named = ids.map(Groups::of).filter(own -> !own.repeating().isEmpty()).toList();
    List<Groups> tried = new ArrayList<>(named);
    if (!choices.has(Use.ID)) {
      named.forEach(animals -> completed(animals).ifPresent(whole -> tried.add(0, whole)));
      if (length.isEmpty()) {
        named.forEach(numbers -> tried.addAll(withinSamples(numbers)));
      }
      labels()
          .filter(column -> length.isPresent() && !column.isNamed(Use.ID))
          .filter(
              column -> !column.isSurely(Use.DATE) && !column.isNamed(Use.YEAR, Use.MONTH, Use.DAY))
          .map(column -> Groups.of(List.of(column)))
          .filter(animals -> animals.repeats() > BY_DESIGN && animals.all().size() > 4)
          .forEach(tried::add);
    }
    for (Groups animals : tried) {
      Optional<Shape> shape = haveOneLength(animals) ? explained(animals) : Optional.empty();
      if (shape.isPresent()) {
        return shape.map(found -> gather(animals, found));
      }
    }
    for (Groups animals : named) {
      if (takeLengthsAtBands(animals)) {
        return Optional.of(gather(animals, Shape.BANDS));
      }
    }
    if (named.stream().noneMatch(this::haveOneLength) && bandsWithoutId()) {
      return Optional.of(Shape.BANDS);
    }
    return named.stream()
        .filter(animals -> choices.corrections().shape().isPresent() || areCopies(animals))
        .findFirst()
        .map(animals -> gather(animals, Shape.REPEATED));
  }

  private boolean areCopies(Groups animals) {
    return length.filter(animals::areKnownBy).isPresent()
        && animals.repeats() > BY_DESIGN
        && animals.by().containsAll(choices.named(Use.COUNT));
  }

  /**
   * Whether each animal has a length at every age and none at capture, as back-calculation gives.
   */
  private boolean takeLengthsAtBands(Groups animals) {
    if (!choices.allows(Shape.BANDS)
        || animals.repeats() <= BY_DESIGN
        || length.isEmpty()
        || choices.has(Use.LENGTH)
        || haveOneLength(animals)) {
      return false;
    }
    for (Profile age : choices.named(Use.AGE)) {
      if (animals.areCountedBy(age) && animals.rise(length.get(), age)) {
        choices.take(Use.BAND, age);
        choices.take(Use.BAND_LENGTH, length.get());
        return true;
      }
    }
    return false;
  }

  /** With no id, an animal is a run of numbered bands that have one length at capture. */
  private boolean bandsWithoutId() {
    if (length.isEmpty() || choices.has(Use.ID) || !choices.allows(Shape.BANDS)) {
      return false;
    }
    List<Profile> counters =
        choices
            .searched()
            .filter(column -> column.says(Term.BAND, Term.AGE, Term.INCREMENT) && column.isWhole())
            .toList();
    for (Profile band : counters) {
      Groups runs = Groups.runsOf(band);
      if (runs.repeats() > BY_DESIGN
          && runs.all().stream().allMatch(rows -> BandRuns.starts(band.number(rows[0])))
          && !runs.everDiffer(length.get())
          && runs.areCountedBy(band)) {
        measureAt(runs, band, List.of(band));
        if (choices.atBands().isPresent()) {
          choices.take(Use.BAND, band);
          choices.free().filter(runs::everDiffer).toList().forEach(choices::pass);
          choices.tell("init.id.none", band.quoted());
          return true;
        }
      }
    }
    return false;
  }

  /** Beside a length at each band, any length that stays the same is the one at capture. */
  private boolean haveOneLength(Groups animals) {
    return length.isEmpty()
        || (choices.has(Use.LENGTH) ? choices.all(Use.LENGTH) : choices.named(Use.LENGTH))
            .stream().filter(this::couldBeAtCapture).anyMatch(animals::areKnownBy);
  }

  /** The length of a clasper, or one that few rows have, may stay the same by chance. */
  private boolean couldBeAtCapture(Profile other) {
    Profile best = length.orElseThrow();
    return other.equals(best)
        || (2 * other.filled() >= best.filled()
            && (other.isSurely(Use.LENGTH)
                || !best.isSurely(Use.LENGTH)
                || best.says(Term.BACK_CALCULATED, Term.EACH)));
  }

  /** The columns that could name an animal or a sample. */
  private Stream<Profile> labels() {
    return choices
        .searched()
        .filter(column -> !column.isNamed(Use.LENGTH, Use.AGE, Use.WEIGHT, Use.RADIUS, Use.SEX))
        .filter(column -> column.levels().size() > 1 && (!column.isNumeric() || column.isWhole()));
  }

  /** Numbers that start again in each year or haul name an animal only together with it. */
  private Optional<Groups> completed(Groups numbers) {
    if (length.isEmpty() || numbers.share(length.get())) {
      return Optional.empty();
    }
    Groups best = numbers;
    while (best.by().size() < MOST_ID_PARTS && !best.share(length.get())) {
      Groups before = best;
      best =
          labels()
              .filter(column -> !before.by().contains(column))
              .map(before::and)
              .max(Comparator.comparingInt(groups -> groups.rowsSharing(length.get())))
              .orElse(before);
      if (best.rowsSharing(length.get()) <= before.rowsSharing(length.get())) {
        return Optional.empty();
      }
    }
    return Optional.of(best).filter(groups -> groups.repeats() > BY_DESIGN);
  }

  /** With no length to go by, each sample is tried as the rest of the id. */
  private List<Groups> withinSamples(Groups numbers) {
    return labels()
        .filter(column -> !numbers.by().contains(column) && !column.isNamed(Use.READER, Use.READS))
        .map(numbers::and)
        .filter(animals -> animals.repeats() > BY_DESIGN)
        .toList();
  }

  private Optional<Shape> explained(Groups animals) {
    if (choices.allows(Shape.BANDS) && !choices.has(Use.READER) && bands(animals)) {
      return Optional.of(Shape.BANDS);
    }
    return choices.allows(Shape.READS) && reads(animals)
        ? Optional.of(Shape.READS)
        : Optional.empty();
  }

  private Stream<Profile> varying(Groups animals) {
    return choices
        .free()
        .filter(column -> !animals.by().contains(column) && !animals.share(column));
  }

  private boolean bands(Groups animals) {
    List<Profile> counters =
        choices.has(Use.BAND)
            ? choices.all(Use.BAND)
            : varying(animals)
                .filter(column -> !column.isNamed(Use.MONTH, Use.DAY, Use.DATE, Use.ID))
                .filter(column -> !column.says(Term.OTHER, Term.CAPTURE))
                .filter(one -> length.isPresent() || one.says(Term.BAND, Term.AGE, Term.INCREMENT))
                .filter(animals::areCountedBy)
                .sorted(Comparator.comparing(column -> !column.says(Term.BAND, Term.AGE)))
                .toList();
    for (Profile band : counters) {
      if (choices.atBands().isEmpty()) {
        measureAt(animals, band, counters);
      }
      if (choices.atBands().isPresent() || (band.says(Term.BAND) && !band.says(Term.READ))) {
        choices.take(Use.BAND, band);
        return true;
      }
    }
    return counters.isEmpty() && bandsInOrder(animals);
  }

  /** Takes the radius at each band, or failing that its width or the animal's length then. */
  private void measureAt(Groups animals, Profile band, List<Profile> counters) {
    List<Profile> measures =
        varying(animals)
            .filter(column -> !counters.contains(column) && column.isNumeric())
            .filter(column -> !column.isNamed(Use.YEAR, Use.WEIGHT, Use.ID) && !column.isSerial())
            .toList();
    List<Profile> rising = measures.stream().filter(one -> animals.rise(one, band)).toList();
    Optional<Profile> radius =
        rising.stream()
            .filter(column -> !isLength(column) && !column.says(Term.AGE, Term.YEAR))
            .min(Comparator.comparing(column -> !column.says(Term.RADIUS)));
    Optional<Profile> width =
        measures.stream().filter(column -> column.says(Term.INCREMENT, Term.WIDTH)).findFirst();
    if (radius.isPresent()) {
      choices.take(Use.BAND_RADIUS, radius.get());
    } else if (width.isPresent()) {
      choices.take(Use.BAND_INCREMENT, width.get());
    } else {
      rising.stream()
          .filter(Repeats::isLength)
          .findFirst()
          .ifPresent(column -> choices.take(Use.BAND_LENGTH, column));
    }
  }

  private static boolean isLength(Profile column) {
    return !column.says(Term.RADIUS) && column.says(Term.LENGTH, Term.BACK_CALCULATED);
  }

  /** Bands that are not numbered show by a radius that grows down each animal's rows. */
  private boolean bandsInOrder(Groups animals) {
    if (choices.atBands().isEmpty()) {
      varying(animals)
          .filter(column -> column.says(Term.RADIUS) && column.isNumeric())
          .filter(animals::riseDown)
          .findFirst()
          .ifPresent(column -> choices.take(Use.BAND_RADIUS, column));
    }
    if (choices.atBands().isPresent()) {
      varying(animals)
          .filter(column -> column.says(Term.BAND, Term.AGE))
          .filter(column -> animals.areToldApartBy(List.of(column)))
          .findFirst()
          .ifPresent(column -> choices.take(Use.BAND, column));
    }
    return choices.atBands().isPresent();
  }

  private boolean reads(Groups animals) {
    List<Profile> few =
        varying(animals)
            .filter(column -> column.levels().size() <= MOST_READERS)
            .sorted(Comparator.comparingInt(column -> column.rank(Use.READER)))
            .toList();
    List<List<Profile>> readers = new ArrayList<>();
    if (choices.has(Use.READER)) {
      readers.add(choices.all(Use.READER));
    }
    List<Profile> named = few.stream().filter(one -> one.isNamed(Use.READER)).toList();
    named.forEach(one -> readers.add(List.of(one)));
    for (Profile first : named) {
      few.stream()
          .filter(second -> !second.equals(first) && !second.isNamed(Use.AGE))
          .filter(second -> length.isPresent() || second.isNamed(Use.READER))
          .forEach(second -> readers.add(List.of(first, second)));
    }
    few.stream()
        .filter(one -> length.isPresent() && !one.isNamed(Use.AGE))
        .forEach(one -> readers.add(List.of(one)));
    if (length.isPresent()
        && animals.repeats() > BY_DESIGN
        && animals.by().get(0).isNamed(Use.ID)) {
      readers.add(List.of());
    }
    for (List<Profile> reader : readers) {
      Optional<Profile> read = read(animals, reader);
      if (read.isPresent()
          && (reader.isEmpty() || choices.has(Use.READER) || animals.areToldApartBy(reader))) {
        reader.forEach(column -> choices.take(Use.READER, column));
        choices.take(Use.READ, read.get());
        return true;
      }
    }
    return false;
  }

  /** Unless the readers are headed as such, only a count that differs shows that there were two. */
  private Optional<Profile> read(Groups animals, List<Profile> reader) {
    boolean named =
        reader.stream().limit(1).anyMatch(one -> one.isNamed(Use.READER))
            || choices.has(Use.READER);
    if (choices.has(Use.READ)) {
      return choices.one(Use.READ);
    }
    return choices
        .free()
        .filter(column -> !reader.contains(column) && !animals.by().contains(column))
        .filter(column -> column.isNamed(Use.READS, Use.AGE) && column.isNumeric())
        .filter(column -> !animals.areCountedBy(column) && animals.agreeOn(column))
        .filter(column -> named || !animals.share(column))
        .min(
            Comparator.<Profile, Boolean>comparing(one -> !animals.everDiffer(one))
                .thenComparingInt(one -> one.rank(Use.READS)));
  }

  /** What differs between an animal's rows cannot be the animal's own. */
  private Shape gather(Groups animals, Shape shape) {
    animals.by().forEach(column -> choices.take(Use.ID, column));
    List<Profile> differing =
        varying(animals)
            .filter(column -> !column.isNamed(Use.LENGTH) || !animals.areKnownBy(column))
            .toList();
    differing.forEach(choices::pass);
    Text id = animals.by().get(0).quoted();
    if (animals.by().size() > 1) {
      choices.tell(
          "init.id.joint", id, Choices.quoted(animals.by().subList(1, animals.by().size())));
    }
    if (shape == Shape.REPEATED && differing.isEmpty()) {
      choices.check("init.id.copies", id);
    } else if (shape == Shape.REPEATED) {
      choices.check("init.id.repeated", id, Choices.quoted(differing));
    }
    return shape;
  }
}
