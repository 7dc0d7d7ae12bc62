package annulus.study.settings;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.science.demography.LifeHistory;
import annulus.science.demography.NaturalMortality;
import annulus.science.mortality.Estimator;
import annulus.science.mortality.Pooling;
import annulus.science.mortality.Trait;
import annulus.study.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The {@code mortality} section.
 *
 * @param lacking the estimators that were passed over by default, for want of an input
 */
public record MortalitySettings(NaturalMortality mortality, List<Estimator> lacking)
    implements Settings {
  private static final Range RATE = new Range(Double.MIN_VALUE, 50, "above 0 and up to 50 a year");
  private static final Type<Estimator> ESTIMATOR =
      Type.choice("mortality estimator", Estimator.class);
  private static final Type<NaturalMortality.Use> RULE = rules();

  private static final Setting<Node> ESTIMATORS =
      Setting.optional(
          "estimators",
          ESTIMATOR.list().unread(),
          "All whose inputs the study has",
          "Naming one whose input is missing is an error.");
  private static final Setting<Double> DRY_FRACTION =
      Setting.of(
          "dry_weight_fraction",
          Range.POSITIVE_SHARE.numbers(),
          "1",
          "Dry weight over wet, for `peterson_wroblewski`.");
  private static final Setting<Node> USE =
      Setting.optional(
          "use",
          Type.either(node -> node, RULE, RATE.quantities())
              .described("an estimator, `min`, `mean`, `median`, a rate or a distribution"),
          "The only estimator, else `median`",
          "The M of the life table. Estimates are pooled age by age.");

  public static final Section SECTION =
      Section.of(
          "mortality",
          "Natural mortality.",
          MortalitySettings::read,
          ESTIMATORS,
          DRY_FRACTION,
          USE);

  private static Settings read(Fields fields, Reading reading) {
    Type<Estimator> possible = ESTIMATOR.then((node, one) -> supplied(one, node, reading));
    Optional<List<Estimator>> listed = fields.optional(ESTIMATORS, possible.distinctList()::read);
    Optional<NaturalMortality.Use> use = fields.optional(USE, n -> use(n, reading));
    double dryFraction = fields.get(DRY_FRACTION);
    if (!fields.sound()) {
      throw InputException.alreadyReported();
    }
    boolean given = use.filter(NaturalMortality.Given.class::isInstance).isPresent();
    List<Estimator> estimators = new ArrayList<>(listed.orElse(List.of()));
    List<Estimator> lacking = new ArrayList<>();
    if (listed.isEmpty() && !given) {
      for (Estimator estimator : Estimator.values()) {
        (missing(estimator, reading).isEmpty() ? estimators : lacking).add(estimator);
      }
    }
    if (use.orElse(null) instanceof NaturalMortality.Single single
        && !estimators.contains(single.estimator())) {
      estimators.add(single.estimator());
    }
    if (estimators.isEmpty() && !given) {
      fields.report(
          ESTIMATORS,
          "mortality has no estimator to work with",
          "List some, and give them a growth curve under curves or max_age under life_history.");
    }
    NaturalMortality.Use usual =
        estimators.size() == 1
            ? new NaturalMortality.Single(estimators.get(0))
            : new NaturalMortality.Pooled(Pooling.MEDIAN);
    return new MortalitySettings(
        new NaturalMortality(List.copyOf(estimators), dryFraction, use.orElse(usual)),
        List.copyOf(lacking));
  }

  private static Type<NaturalMortality.Use> rules() {
    Map<String, NaturalMortality.Use> choices = new LinkedHashMap<>();
    Stream.of(Pooling.values()).forEach(p -> choices.put(p.id(), new NaturalMortality.Pooled(p)));
    Stream.of(Estimator.values()).forEach(e -> choices.put(e.id(), new NaturalMortality.Single(e)));
    return Type.choice("mortality estimator or rule", choices.entrySet(), Map.Entry::getKey)
        .then((node, choice) -> choice.getValue());
  }

  private static NaturalMortality.Use use(Node node, Reading reading) {
    if (!node.text().matches("[\\p{L}_][\\w -]*")) {
      return new NaturalMortality.Given(RATE.read(node, "m"));
    }
    NaturalMortality.Use use = RULE.read(node);
    if (use instanceof NaturalMortality.Single single) {
      supplied(single.estimator(), node, reading);
    }
    return use;
  }

  private static Estimator supplied(Estimator estimator, Node node, Reading reading) {
    List<String> missing = missing(estimator, reading);
    if (!missing.isEmpty()) {
      throw node.problem(
          estimator.id() + " needs " + String.join(" and ", missing),
          "Add what it needs, or leave this estimator out.");
    }
    return estimator;
  }

  /** What the study lacks for an estimator. One that varies with age needs an age to stop at. */
  private static List<String> missing(Estimator estimator, Reading reading) {
    Stream<Trait> ages = estimator.variesWithAge() ? Stream.of(Trait.MAX_AGE) : Stream.empty();
    return Stream.concat(estimator.needs().stream(), ages)
        .flatMap(trait -> missing(trait, reading).stream())
        .distinct()
        .toList();
  }

  private static Optional<String> missing(Trait trait, Reading reading) {
    Optional<LifeHistorySettings> settings = LifeHistorySettings.earlier(reading);
    Optional<LifeHistory> history = settings.map(LifeHistorySettings::history);
    return switch (trait) {
      case MAX_AGE -> unless(history.flatMap(LifeHistory::maxAge).isPresent(), "max_age");
      case TEMPERATURE ->
          unless(history.flatMap(LifeHistory::temperature).isPresent(), "temperature");
      case WEIGHT -> unless(history.flatMap(LifeHistory::weightKg).isPresent(), "weight_kg");
      case AGE_AT_MATURITY -> unless(LifeHistorySettings.hasMaturity(reading), "maturity");
      case LINF, K, AGE, LENGTH ->
          CurvesSettings.hasCurves(reading)
              ? Optional.empty()
              : Optional.of("a growth curve under curves");
    };
  }

  private static Optional<String> unless(boolean given, String key) {
    return given ? Optional.empty() : Optional.of(key + " under life_history");
  }
}
