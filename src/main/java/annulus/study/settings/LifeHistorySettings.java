package annulus.study.settings;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.science.demography.Input.Quantity;
import annulus.science.demography.LifeHistory;
import annulus.science.demography.Maturity;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.study.Located;
import annulus.study.Settings;
import annulus.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The {@code life_history} section.
 *
 * @param history its maturity is absent when it is to come from an ogive or from a length
 * @param curve the id of the group whose growth curve it uses, if the study says
 * @param maturityLengths by group id; {@link #EVERY_GROUP} stands for a single number
 * @param ogive present when maturity is to come from the {@code maturity} section
 * @param places of the inputs, by name, for a fault that shows only at some age
 * @param sources where each value comes from, by its setting or its name in {@code let}
 */
public record LifeHistorySettings(
    LifeHistory history,
    Optional<Located<String>> curve,
    SortedMap<String, Located<Quantity>> maturityLengths,
    Optional<OgiveBasis> ogive,
    SortedMap<String, Place> places,
    SortedMap<String, Located<String>> sources)
    implements Settings {
  private static final Range LIFESPAN =
      new Range(
          Double.MIN_VALUE,
          LifeHistory.OLDEST,
          "above 0 and up to " + LifeHistory.OLDEST + " years");
  private static final Range YEARS = Range.between(0, LifeHistory.OLDEST, "years");
  private static final Range CELSIUS = Range.between(-2, 40, "degrees Celsius");
  private static final Type<Quantity> POSITIVE = Range.POSITIVE.quantities();

  private static final Setting<Located<String>> CURVE =
      Setting.optional(
          "curve",
          Type.TEXT.then((node, group) -> KeyPart.of(group)).located(),
          "`female`, else `all`",
          "The group whose curve, ogive and catch curve are used.");
  private static final Setting<Quantity> MAX_AGE =
      Setting.optional("max_age", LIFESPAN.quantities(), "", "The life table's end, rounded down.");
  private static final Setting<Quantity> TEMPERATURE =
      Setting.optional("temperature", CELSIUS.quantities(), "", "The water's mean temperature.");
  private static final Setting<SortedMap<String, Located<Quantity>>> MATURITY_LENGTH =
      Setting.optional(
          "maturity_length",
          Type.either(LifeHistorySettings::lengths, POSITIVE, POSITIVE.byName())
              .described("a length or a distribution, or one for each group"),
          "",
          "As a schedule, all females are mature from the first whole age that reaches it.");
  private static final Setting<Node> WEIGHT =
      Setting.optional("weight_kg", FormulaReader.TYPE, "", "Weight in kg.");
  private static final Setting<Node> LITTER =
      Setting.optional("litter", FormulaReader.TYPE, "", "Young of both sexes at one birth.");
  private static final Setting<Node> MATURITY =
      Setting.optional(
          "maturity",
          MaturityScheduleReader.TYPE,
          "`maturity_length`, else the fitted ogive",
          "The share that is mature at each age.");
  private static final Setting<Quantity> FEMALES =
      Setting.of("female_fraction", Range.POSITIVE_SHARE.quantities(), "0.5", "At birth.");
  private static final Setting<Quantity> CYCLE =
      Setting.of("cycle_years", POSITIVE, "1", "Years from one birth to the next.");
  private static final Setting<Quantity> LAG =
      Setting.of("lag_years", YEARS.quantities(), "0", "Years from maturity to the first birth.");
  private static final Setting<Node> LET =
      Setting.optional(
          "let",
          FormulaReader.TYPE.byName(),
          "",
          "Up to " + FormulaReader.MOST_NAMES + " names for use in formulas.");

  private static final Setting<Node> SOURCES =
      Setting.optional(
          "sources",
          Type.TEXT.byName(),
          "",
          "Where each value above, or name in `let`, comes from. The table of inputs prints it.");

  public static final Section SECTION =
      Section.of(
          "life_history",
          "The inputs of mortality and demography.",
          LifeHistorySettings::read,
          CURVE,
          MAX_AGE,
          TEMPERATURE,
          MATURITY_LENGTH,
          WEIGHT,
          LITTER,
          MATURITY,
          FEMALES,
          CYCLE,
          LAG,
          LET,
          SOURCES);

  public static final String EVERY_GROUP = "";

  /** Those of a study without the section. */
  public static final LifeHistorySettings NONE =
      new LifeHistorySettings(
          LifeHistory.UNKNOWN,
          Optional.empty(),
          Collections.emptySortedMap(),
          Optional.empty(),
          Collections.emptySortedMap(),
          Collections.emptySortedMap());

  /** Which of the fitted ogives to take. */
  public enum OgiveBasis {
    /** That of age, or that of length when there is none. */
    EITHER,
    AGE,
    LENGTH
  }

  public Place place(String input) {
    return places.getOrDefault(input, Place.of("life_history"));
  }

  /** The length at maturity that the section gives for a group. */
  public Optional<Quantity> maturityLength(Group group) {
    return Optional.ofNullable(maturityLengths.get(group.id()))
        .or(() -> Optional.ofNullable(maturityLengths.get(EVERY_GROUP)))
        .map(Located::value);
  }

  /** The section as read; absent when the study has none, and not to be had when it was faulty. */
  static Optional<LifeHistorySettings> earlier(Reading reading) {
    Optional<LifeHistorySettings> settings = reading.earlier(LifeHistorySettings.class);
    if (settings.isEmpty() && reading.has("life_history")) {
      throw InputException.alreadyReported();
    }
    return settings;
  }

  /** Whether the study gives maturity in any of its forms, or fits an ogive to fall back on. */
  static boolean hasMaturity(Reading reading) {
    if (reading.has("maturity")) {
      return true;
    }
    LifeHistorySettings life = earlier(reading).orElse(NONE);
    return life.history().maturity().isPresent()
        || (CurvesSettings.hasCurves(reading) && !life.maturityLengths().isEmpty());
  }

  private static Settings read(Fields fields, Reading reading) {
    FormulaReader formulas = new FormulaReader(fields.node(LET), CurvesSettings.hasCurves(reading));
    boolean fitted = fields.node(MATURITY).filter(MaturityScheduleReader::isFitted).isPresent();
    LifeHistory history =
        new LifeHistory(
            fields.optional(MAX_AGE),
            fields.optional(TEMPERATURE),
            fields.optional(WEIGHT, n -> formulas.read(n, WEIGHT.key(), Range.POSITIVE)),
            fields.optional(LITTER, n -> formulas.read(n, LITTER.key(), Range.POSITIVE)),
            fitted
                ? Optional.empty()
                : fields.optional(MATURITY, n -> MaturityScheduleReader.given(n, formulas)),
            fields.get(FEMALES),
            fields.get(CYCLE),
            fields.get(LAG),
            fields.optional(LET, formulas::definitions).orElse(List.of()));
    checkAges(history, fields);
    SortedMap<String, Place> places = new TreeMap<>();
    SECTION.setting().type().settings().forEach(one -> places.put(one.key(), fields.place(one)));
    return new LifeHistorySettings(
        history,
        fields.optional(CURVE),
        fields.optional(MATURITY_LENGTH).orElse(new TreeMap<>()),
        fitted
            ? fields.optional(MATURITY, n -> MaturityScheduleReader.ogive(n, reading))
            : Optional.empty(),
        places,
        fields.optional(SOURCES, node -> sources(node, fields)).orElse(new TreeMap<>()));
  }

  private static SortedMap<String, Located<String>> sources(Node node, Fields fields) {
    List<String> inputs = new ArrayList<>();
    Stream.of(MAX_AGE, TEMPERATURE, MATURITY_LENGTH, WEIGHT, LITTER, MATURITY, FEMALES, CYCLE, LAG)
        .map(Setting::key)
        .forEach(inputs::add);
    fields
        .node(LET)
        .filter(Node::isMapping)
        .ifPresent(let -> let.mapping().members().forEach(name -> inputs.add(name.key())));
    SortedMap<String, Located<String>> sources = new TreeMap<>();
    Problems.checkEach(
        node.mapping().members(),
        entry ->
            sources.put(
                entry.keyNode().choice("input of life_history", inputs, name -> name),
                Type.TEXT.located().read(entry.value())));
    return sources;
  }

  private static SortedMap<String, Located<Quantity>> lengths(Node node) {
    SortedMap<String, Located<Quantity>> lengths = new TreeMap<>();
    List<Node.Entry> entries =
        node.isMapping()
            ? node.mapping().members()
            : List.of(new Node.Entry(EVERY_GROUP, node.place(), node));
    Problems.checkEach(
        entries,
        entry -> {
          Quantity length = Range.POSITIVE.read(entry.value(), "maturity_length");
          lengths.put(KeyPart.of(entry.key()), new Located<>(length, entry.place()));
        });
    return lengths;
  }

  private static void checkAges(LifeHistory history, Fields fields) {
    if (history.maxAge().isEmpty()
        || !(history.maturity().orElse(null) instanceof Maturity.KnifeEdge edge)) {
      return;
    }
    double maxAge = history.maxAge().get().point();
    double age = edge.age().point();
    if (age > maxAge) {
      fields.report(
          MATURITY,
          "maturity at age " + Numbers.stored(age) + " is past max_age, " + Numbers.stored(maxAge),
          "Lower the age at maturity, or raise max_age.");
    }
  }
}
