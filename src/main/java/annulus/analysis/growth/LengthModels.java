package annulus.analysis.growth;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.ageing.Aged;
import annulus.analysis.ageing.FinalAges;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.science.growth.AgeReads;
import annulus.science.growth.AgedSample;
import annulus.science.growth.CorrectedLengths;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.LengthModel;
import annulus.science.growth.NormalScatter;
import annulus.science.growth.Selection;
import annulus.study.Grouping;
import annulus.study.Located;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.study.settings.Corrections;
import annulus.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes each group's model of its lengths from a section's corrections, which the data must bear
 * out.
 */
public final class LengthModels {
  /** An animal that the gear keeps less often than this cannot have come from it. */
  private static final double LEAST_CHANCE = 1e-6;

  private static final int MOST_ROWS = 8;
  private static final int MOST_BANDS = 300;

  private final Context context;
  private final Corrections corrections;
  private final ErrorModel error;
  private final List<AgedAnimals> groups;
  private final Problems problems = new Problems();
  private final Optional<AgedShares> shares;

  /** For these groups, all of whose animals are checked against the corrections. */
  public LengthModels(
      Context context,
      Corrections corrections,
      ErrorModel error,
      Grouping grouping,
      List<AgedAnimals> groups) {
    this.context = context;
    this.corrections = corrections;
    this.error = error;
    this.groups = groups;
    corrections.sampling().ifPresent(this::check);
    corrections.readingError().ifPresent(this::check);
    problems.throwIfAny();
    shares =
        corrections
            .sampling()
            .flatMap(Corrections.Sampling::stratified)
            .map(classes -> new AgedShares(context, classes, grouping));
  }

  public LengthModel of(AgedAnimals animals) {
    AgedSample sample = new AgedSample(animals.ages(), animals.lengths(), error);
    if (!corrections.any()) {
      return new NormalScatter(sample);
    }
    Selection gear = corrections.sampling().map(LengthModels::selection).orElse(Selection.any());
    CorrectedLengths lengths =
        CorrectedLengths.of(
            sample,
            corrections.spread(),
            shares.map(found -> found.applyTo(gear, animals.group())).orElse(gear),
            corrections.readingError().map(any -> reads(animals)));
    if (lengths.classWidth() > 0) {
      context.warn(
          Finding.note(
              Text.msg(
                  "corrections.warning.classes",
                  Text.significant(lengths.classWidth(), 2),
                  Text.of(context.length().unit().symbol()))));
    }
    return lengths;
  }

  private static Selection selection(Corrections.Sampling sampling) {
    Selection selection =
        sampling
            .selectivity()
            .map(gear -> Selection.any().by(gear.value()))
            .orElse(Selection.any());
    selection = sampling.minLength().map(Located::value).map(selection::atLeast).orElse(selection);
    return sampling.maxLength().map(Located::value).map(selection::atMost).orElse(selection);
  }

  private void check(Corrections.Sampling sampling) {
    Selection any = Selection.any();
    sampling
        .minLength()
        .ifPresent(least -> refuseOutside(least, any::atLeast, "shorter than min_length"));
    sampling
        .maxLength()
        .ifPresent(most -> refuseOutside(most, any::atMost, "longer than max_length"));
    String rare = "of a length that this gear keeps less than once in a million times";
    sampling.selectivity().ifPresent(gear -> refuseOutside(gear, any::by, rare));
  }

  private <T> void refuseOutside(
      Located<T> setting, Function<T, Selection> selecting, String what) {
    Selection selection = selecting.apply(setting.value());
    refuse(
        animal -> selection.logChance(animal.length().orElseThrow()) < StrictMath.log(LEAST_CHANCE),
        setting.place(),
        what,
        "Check the setting and its unit, or leave those animals out with exclude.");
  }

  private void check(Located<Corrections.ReadingError> reading) {
    AgeRule rule = FinalAges.rule(context);
    Place place = reading.place();
    if (reading.value().cv().isEmpty()
        && animals().noneMatch(animal -> counts(animal, rule).size() > 1)) {
      refuse(
          any -> true,
          place,
          "read only once, and reading_error: reads needs animals with two reads or more",
          "Name every reader's column, as in \"reads: [first, second]\", or give the error, as in \"reading_error: {cv: 12}\".");
    }
    refuse(
        animal -> counts(animal, rule).stream().map(count -> count % 1).distinct().count() > 1,
        place,
        "read with a part of a band in one read and not in another",
        "Reading error is modelled on whole bands: round those reads, or give the error, as in \"reading_error: {cv: 12}\".");
    refuse(
        animal -> counts(animal, rule).stream().anyMatch(count -> count < 0 || count > MOST_BANDS),
        place,
        "read outside the 0 to " + MOST_BANDS + " bands that reading_error allows",
        "Check that the counts are of years, not days.");
    if (reading.value().cv().isEmpty()
        && rule.consensus().isPresent()
        && context.specimens().stream()
            .anyMatch(
                animal -> FinalAges.bands(animal, rule).isEmpty() && reads(animal).size() > 1)) {
      context.warn(
          Finding.caution(Text.msg("corrections.warning.discarded"))
              .because(Finding.Cause.READERS_DISAGREE));
    }
  }

  private Stream<Specimen> animals() {
    return groups.stream().flatMap(group -> group.animals().stream()).map(Aged::specimen);
  }

  private void refuse(Predicate<Specimen> wrong, Place place, String what, String remedy) {
    List<Specimen> found =
        animals()
            .filter(wrong)
            .distinct()
            .sorted(Comparator.comparingInt(Specimen::index))
            .toList();
    if (!found.isEmpty()) {
      String rows =
          found.stream()
              .limit(MOST_ROWS)
              .map(Specimen::fileRow)
              .map(row -> row.number() + (row.part().isEmpty() ? "" : " of " + row.part()))
              .collect(Collectors.joining(", "));
      String more = found.size() > MOST_ROWS ? " and " + (found.size() - MOST_ROWS) + " more" : "";
      String file = found.get(0).data().file();
      String subject =
          found.size() == 1
              ? "the animal in row " + rows + " of " + file + " is "
              : "the animals in rows " + rows + more + " of " + file + " are ";
      problems.add(place, subject + what, remedy);
    }
  }

  /** The counts that its readers gave. */
  static List<Double> reads(Specimen animal) {
    return animal.reads().stream()
        .flatMap(Optional::stream)
        .flatMap(read -> read.count().stream().boxed())
        .toList();
  }

  /** Its reads; or where the error is given, or it has none, the count that gave its age. */
  private List<Double> counts(Specimen animal, AgeRule rule) {
    List<Double> reads = corrections.givenCv().isPresent() ? List.of() : reads(animal);
    return reads.isEmpty() ? List.of(FinalAges.bands(animal, rule).orElseThrow()) : reads;
  }

  /** A count's fraction is the part of a year since its last band, which no reader mistakes. */
  private AgeReads reads(AgedAnimals group) {
    AgeRule rule = FinalAges.rule(context);
    List<Specimen> animals = group.animals().stream().map(Aged::specimen).toList();
    List<List<Double>> counts = animals.stream().map(animal -> counts(animal, rule)).toList();
    return new AgeReads(
        counts.stream().map(own -> own.stream().map(Double::intValue).toList()).toList(),
        (animal, count) ->
            FinalAges.age(
                    animals.get(animal),
                    rule,
                    count + Math.rint(1e6 * (counts.get(animal).get(0) % 1)) / 1e6)
                .orElseThrow(),
        corrections.givenCv());
  }
}
