package annulus.study.settings;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Problems;
import annulus.science.demography.Input;
import annulus.science.demography.LifeHistory;
import annulus.science.demography.Steepness;
import annulus.science.demography.Stock;
import annulus.study.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/**
 * The {@code demography} section.
 *
 * @param draws how many life tables to simulate; 0 for none
 * @param varyEstimator whether each draw takes one of the pooled estimators at random
 * @param mortalityError the s.d. of the error in ln M that draws carry; 0 for none
 */
public record DemographySettings(
    Fishery fishing,
    Optional<Input.Quantity> firstYearSurvival,
    Steepness steepness,
    int draws,
    boolean varyEstimator,
    double mortalityError)
    implements Settings {
  private static final Range RATE = Range.between(0, 50, "a year");

  private static final Setting<Node> F =
      Setting.required(
          "f",
          Type.TEXT.described("a rate, a distribution or `catch_curve`").unread(),
          "0.2",
          "Fishing mortality. `catch_curve` takes Z less the lowest M that does not vary with age.");
  private static final Setting<Double> FROM_AGE =
      Setting.optional(
          "from_age",
          Type.between(0, LifeHistory.OLDEST),
          "0, or the catch curve's first age",
          "Age at first capture, rounded up.");
  private static final Setting<Node> FISHING =
      Setting.optional("fishing", Type.map(F, FROM_AGE), "Unfished", "How the stock is fished.");
  private static final Setting<Input.Quantity> SURVIVAL =
      Setting.optional(
          "first_year_survival",
          Range.POSITIVE_SHARE.quantities(),
          "From M",
          "Replaces natural survival from age 0 to 1.");
  private static final Setting<Steepness> STEEPNESS =
      Setting.of(
          "steepness",
          Type.choice("definition of steepness", Steepness.class),
          "cortes",
          "`cortes` takes α̂ = R₀ s₀, and `r0` takes α̂ = R₀.");
  private static final Setting<Integer> DRAWS =
      Setting.of(
          "draws", CommonSettings.noneOr(100, 1_000_000, "draws"), "0", "Life tables to simulate.");
  private static final Setting<Boolean> VARY_ESTIMATOR =
      Setting.of(
          "vary_estimator", Type.FLAG, "true", "Each draw takes one of the pooled estimators.");
  private static final Type<Double> LOG_ERROR = Type.between(0, 2);
  private static final Setting<Double> M_ERROR =
      Setting.of(
          "m_error",
          Type.either(DemographySettings::mortalityError, Type.FLAG, LOG_ERROR),
          "false",
          "The prediction error that draws give to M, as an s.d. of ln M. `true` is 0.31.");

  public static final Section SECTION =
      Section.of(
          "demography",
          "The life table and the Leslie matrix.",
          DemographySettings::read,
          FISHING,
          SURVIVAL,
          STEEPNESS,
          DRAWS,
          VARY_ESTIMATOR,
          M_ERROR);

  /** How the population is fished. */
  public sealed interface Fishery {}

  /** With a fishing mortality that the study gives, which may be 0. */
  public record Given(Input.Quantity f, int fromAge) implements Fishery {}

  /**
   * With the catch curve's Z, less the lowest M that does not vary with age.
   *
   * @param fromAge absent for the first age that the catch curve used
   */
  public record FromCatchCurve(OptionalInt fromAge) implements Fishery {}

  private static Settings read(Fields fields, Reading reading) {
    fields.attempt(() -> needInputs(fields.node(), reading));
    return new DemographySettings(
        fields
            .optional(FISHING, node -> node.fields(FISHING.type(), f -> fishing(f, reading)))
            .orElse(new Given(new Input.Fixed(0), 0)),
        fields.optional(SURVIVAL),
        fields.get(STEEPNESS),
        fields.get(DRAWS),
        fields.get(VARY_ESTIMATOR),
        fields.get(M_ERROR));
  }

  private static double mortalityError(Node node) {
    if (node.isNumber()) {
      return LOG_ERROR.read(node);
    }
    return node.flag() ? Stock.USUAL_MORTALITY_ERROR : 0;
  }

  private static Node needInputs(Node section, Reading reading) {
    Problems problems = new Problems();
    BiConsumer<String, String> lacks =
        (what, example) ->
            problems.add(
                section.place(), "demography needs " + what, "Add it, as in \"" + example + "\".");
    Optional<LifeHistory> history =
        LifeHistorySettings.earlier(reading).map(LifeHistorySettings::history);
    if (history.flatMap(LifeHistory::maxAge).isEmpty()) {
      lacks.accept("max_age under life_history", "max_age: 32");
    }
    if (history.flatMap(LifeHistory::litter).isEmpty()) {
      lacks.accept("litter under life_history", "litter: 12.5");
    }
    if (!LifeHistorySettings.hasMaturity(reading)) {
      lacks.accept("maturity under life_history", "maturity: {age: 12}");
    }
    if (!reading.has("mortality")) {
      lacks.accept("a mortality section", "mortality: {use: jensen_k}");
    }
    problems.throwIfAny();
    return section;
  }

  private static Fishery fishing(Fields fields, Reading reading) {
    Optional<Integer> fromAge = fields.optional(FROM_AGE, age -> fromAge(age, fields, reading));
    return fields.required(F, f -> rate(f, fromAge, reading)).get();
  }

  /** The life table steps by whole years, so fishing starts at the first that reaches the age. */
  private static int fromAge(double given, Fields fields, Reading reading) {
    int age = (int) Math.ceil(given);
    Optional<Input.Quantity> maxAge =
        reading.earlier(LifeHistorySettings.class).flatMap(life -> life.history().maxAge());
    if (maxAge.isPresent() && age > maxAge.get().point()) {
      fields.report(
          FROM_AGE,
          "fishing from age " + age + " starts past max_age",
          "Give the age at first capture in years, or raise max_age.");
    }
    return age;
  }

  private static Fishery rate(Node f, Optional<Integer> age, Reading reading) {
    if (!f.text().matches("[\\p{L}_][\\w -]*")) {
      return new Given(RATE.read(f), age.orElse(0));
    }
    f.choice("source of F", List.of("catch_curve"), source -> source);
    if (!reading.has("catch_curve")) {
      throw f.problem("the study has no catch curve", "Add \"catch_curve: {}\", or give F itself.");
    }
    if (reading
        .earlier(MortalitySettings.class)
        .filter(settings -> !settings.mortality().hasConstant())
        .isPresent()) {
      throw f.problem(
          "F is Z less the lowest M that does not vary with age, and mortality has no such M",
          "Add an estimator such as jensen_k or then_tmax, or give F itself.");
    }
    return new FromCatchCurve(age.map(OptionalInt::of).orElse(OptionalInt.empty()));
  }
}
