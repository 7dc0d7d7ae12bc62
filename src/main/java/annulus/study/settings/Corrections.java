package annulus.study.settings;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.growth.Parameter;
import annulus.science.growth.Selectivity;
import annulus.science.growth.Spread;
import annulus.science.lengths.LengthClasses;
import annulus.study.Located;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What {@code growth} or {@code bayes} allows for in how the animals were caught, chosen and read.
 */
public record Corrections(
    Spread spread, Optional<Sampling> sampling, Optional<Located<ReadingError>> readingError) {

  static final Setting<Spread> SPREAD =
      Setting.of(
          "spread",
          Type.choice("spread", Spread.class),
          "constant",
          "`linear` lets the scatter about the curve change with length.");

  private static final Setting<Located<Double>> MIN_LENGTH =
      Setting.optional(
          "min_length", Type.POSITIVE.located(), "", "No shorter animal could be in the sample.");
  private static final Setting<Located<Double>> MAX_LENGTH =
      Setting.optional(
          "max_length", Type.POSITIVE.located(), "", "No longer animal could be in the sample.");
  private static final Setting<Double> MODE =
      Setting.optional(
          "mode", Type.POSITIVE, "", "The length that a gillnet catches best; with `sd`.");
  private static final Setting<Double> SD =
      Setting.optional(
          "sd", Type.POSITIVE, "", "The standard deviation of the gillnet's normal curve.");
  private static final Setting<Double> L50 =
      Setting.optional(
          "l50",
          Type.POSITIVE,
          "",
          "The length at which a longline or trawl keeps 50%; with `l95`.");
  private static final Setting<Double> L95 =
      Setting.optional("l95", Type.POSITIVE, "", "The length at which it keeps 95%.");
  private static final Setting<Located<Selectivity>> SELECTIVITY =
      Setting.optional(
          "selectivity",
          Type.map(MODE, SD, L50, L95).fields(Corrections::selectivity).located(),
          "",
          "The gear's selectivity, which is taken as known.");
  private static final Setting<Double> BIN =
      Setting.required(
          "bin", Type.POSITIVE, "5", "The width of the classes from which animals were chosen.");
  private static final Setting<Double> START =
      Setting.of("start", Type.NON_NEGATIVE, "0", "Any class's lower limit.");
  private static final Setting<Located<LengthClasses>> STRATIFIED =
      Setting.optional(
          "stratified",
          Type.map(BIN, START)
              .fields(f -> new LengthClasses(f.required(BIN).get(), f.get(START)))
              .located(),
          "",
          "Animals were chosen for ageing by length class. The table must also hold those that were only measured.");
  static final Setting<Sampling> SAMPLING =
      Setting.optional(
          "sampling",
          Type.map(MIN_LENGTH, MAX_LENGTH, SELECTIVITY, STRATIFIED).fields(Corrections::sampling),
          "",
          "Corrects for a chance of being sampled that depends on length.");

  private static final Type<String> FROM_READS =
      Type.choice("reading error", List.of("reads"), word -> word);
  private static final Setting<Double> CV =
      Setting.required(
          "cv",
          Type.between(1, 100),
          "12",
          "The coefficient of variation of one read, in percent.");
  private static final Type<ReadingError> GIVEN_CV =
      Type.map(CV).fields(fields -> new ReadingError(OptionalDouble.of(fields.get(CV))));
  static final Setting<Located<ReadingError>> READING_ERROR =
      Setting.optional(
          "reading_error",
          FROM_READS.readBy(Corrections::fromReads).or(GIVEN_CV).located(),
          "",
          "Corrects for misread ages. `reads` estimates the error from the columns of reads.");

  /** The parameters that corrections add to a model, or put in the place of σ. */
  static final List<Parameter> PARAMETERS =
      List.of(Parameter.SIGMA, Parameter.SIGMA_SHORT, Parameter.SIGMA_LONG, Parameter.READING_CV);

  /** The ways in which an animal's length bore on its being sampled; at least one. */
  public record Sampling(
      Optional<Located<Double>> minLength,
      Optional<Located<Double>> maxLength,
      Optional<Located<Selectivity>> selectivity,
      Optional<Located<LengthClasses>> stratified) {}

  /** With the cv of a read in percent, unless it is to be estimated from the reads. */
  public record ReadingError(OptionalDouble cv) {}

  /** Whether there is any, so that fits are by maximum likelihood. */
  public boolean any() {
    return spread != Spread.CONSTANT || sampling.isPresent() || readingError.isPresent();
  }

  /** The cv of a read, where the study gives it. */
  public OptionalDouble givenCv() {
    return readingError.map(error -> error.value().cv()).orElse(OptionalDouble.empty());
  }

  /** What is estimated beside the curve. */
  public List<Parameter> parameters() {
    boolean cv = readingError.isPresent() && givenCv().isEmpty();
    return Stream.concat(
            spread.parameters().stream(), Stream.of(Parameter.READING_CV).filter(any -> cv))
        .toList();
  }

  static Corrections read(Fields fields) {
    return new Corrections(
        fields.get(SPREAD), fields.optional(SAMPLING), fields.optional(READING_ERROR));
  }

  private static Sampling sampling(Fields fields) {
    Sampling sampling =
        new Sampling(
            fields.optional(MIN_LENGTH),
            fields.optional(MAX_LENGTH),
            fields.optional(SELECTIVITY),
            fields.optional(STRATIFIED));
    if (sampling.minLength.map(Located::value).orElse(0.0)
        >= sampling.maxLength.map(Located::value).orElse(Double.MAX_VALUE)) {
      fields.report(
          MAX_LENGTH, "max_length must be greater than min_length", "Correct one of the two.");
    }
    if (fields.sound()
        && Stream.of(MIN_LENGTH, MAX_LENGTH, SELECTIVITY, STRATIFIED).noneMatch(fields::has)) {
      throw fields.problem(
          "sampling does not say how the animals were chosen",
          "Give min_length, max_length, selectivity or stratified, or remove it; a scenario removes it with \"sampling: null\".");
    }
    return sampling;
  }

  private static Selectivity selectivity(Fields fields) {
    List<Setting<Double>> given = Stream.of(MODE, SD, L50, L95).filter(fields::has).toList();
    boolean gillnet = given.equals(List.of(MODE, SD));
    if (!gillnet && !given.equals(List.of(L50, L95))) {
      throw fields.problem(
          "selectivity takes either mode and sd, or l50 and l95",
          "Write {mode: 60, sd: 14} for a gillnet, or {l50: 50, l95: 65} for a longline or trawl.");
    }
    double first = fields.number(given.get(0)).orElse(Double.NaN);
    double second = fields.number(given.get(1)).orElse(Double.NaN);
    if (!gillnet && second <= first) {
      fields.report(
          L95, "l95 must be greater than l50", "For a sharp cut, use min_length instead.");
    }
    return gillnet
        ? new Selectivity.Gillnet(first, second)
        : new Selectivity.Longline(first, second);
  }

  private static ReadingError fromReads(Node node) {
    if (node.isNumber()) {
      throw node.problem(
          "reading_error is either reads or a map",
          "For a known error in percent, write {cv: " + node.text() + "}.");
    }
    FROM_READS.read(node);
    return new ReadingError(OptionalDouble.empty());
  }
}
