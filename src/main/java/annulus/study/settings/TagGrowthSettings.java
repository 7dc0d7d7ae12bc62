package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.naming.Keyword;
import annulus.science.tags.FrancisTerm;
import annulus.study.Dataset;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import annulus.study.TableName;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The {@code tag_growth} section.
 *
 * @param leastDays the shortest time at liberty that is used
 */
public record TagGrowthSettings(
    Optional<FrancisModel> francis,
    Optional<JointModel> joint,
    double leastDays,
    Recaptures recaptures,
    Grouping grouping)
    implements Settings {
  private static final Type<Double> RATE = Type.between(0.01, 1000);

  private static final Setting<List<Double>> LENGTHS =
      Setting.optional(
          "lengths",
          Type.POSITIVE.list().described("two lengths").then(TagGrowthSettings::twoLengths),
          "From the data",
          "The two lengths at which the yearly gain is estimated.");
  private static final Setting<List<FrancisTerm>> ESTIMATE =
      Setting.optional(
          "estimate",
          Type.choice("term of Francis's model", FrancisTerm.class).distinctList(),
          "Those that AICc selects",
          "The terms to estimate, with `nu` or `s` among them. `season` needs dates or `release_time`.");
  private static final Setting<Node> FRANCIS =
      Setting.optional("francis", Type.map(LENGTHS, ESTIMATE), "", "Fits Francis's model.");
  private static final Setting<OptionalDouble> BAND_RATE =
      Setting.optional(
          "band_rate",
          Type.either(
              TagGrowthSettings::rate, RATE, Type.choice("rate", List.of("estimate"), id -> id)),
          "That of `ageing`, which is 1 by default",
          "Bands a year. The tags test it, whether or not it is estimated.");
  private static final Setting<Node> JOINT =
      Setting.optional(
          "joint", Type.map(BAND_RATE), "", "Fits the tags together with the aged specimens.");
  private static final Setting<Double> MIN_DAYS =
      Setting.of("min_days", Type.NON_NEGATIVE, "0", "Leaves out shorter times at liberty.");
  private static final Setting<Recaptures> RECAPTURES =
      Setting.of(
          "recaptures",
          Type.choice("choice of recaptures", Recaptures.class),
          "all",
          "Of an animal caught again several times: every row, or its longest time at liberty.");

  public static final Section SECTION =
      Section.of(
          "tag_growth",
          "Growth from tagged and recaptured animals.",
          TagGrowthSettings::read,
          FRANCIS,
          JOINT,
          MIN_DAYS,
          RECAPTURES,
          BY,
          GROUPS);

  /** The fits, from the plainest. */
  public enum Model implements Keyword {
    FABENS("Fabens"),
    FRANCIS("Francis"),
    JOINT("Laslett–Eveson–Polacheck");

    private final String authors;

    Model(String authors) {
      this.authors = authors;
    }

    /** A name for its curve that serves in every language. */
    public String authors() {
      return authors;
    }
  }

  /** Which rows to use of an animal that has several. */
  public enum Recaptures {
    ALL,
    LONGEST
  }

  /**
   * Francis's model.
   *
   * @param lengths α and β; none to take them from the data
   * @param select whether to adopt the best subset of the terms, rather than all of them
   */
  public record FrancisModel(List<Double> lengths, List<FrancisTerm> terms, boolean select) {}

  /**
   * The joint fit.
   *
   * @param rate absent to assume the rate by which the study ages its animals
   * @param specimens the same groups, among the specimens
   */
  public record JointModel(OptionalDouble rate, boolean estimateRate, Grouping specimens) {
    /** Whether the specimens have this group; without a sex they have only all animals. */
    public boolean covers(Group group) {
      return specimens.groups().stream().anyMatch(own -> own.id().equals(group.id()));
    }
  }

  public List<Model> models() {
    return Stream.of(Model.values())
        .filter(model -> model != Model.FRANCIS || francis.isPresent())
        .filter(model -> model != Model.JOINT || joint.isPresent())
        .toList();
  }

  private static Settings read(Fields fields, Reading reading) {
    Dataset tags = reading.table(TableName.TAGS, fields.node()).dataset();
    boolean dated = tags.has(Role.RELEASE_DATE) || tags.has(Role.RELEASE_TIME);
    return new TagGrowthSettings(
        fields.optional(FRANCIS, node -> node.fields(FRANCIS.type(), own -> francis(own, dated))),
        fields.optional(
            JOINT, node -> node.fields(JOINT.type(), own -> joint(own, fields, reading))),
        fields.get(MIN_DAYS),
        fields.get(RECAPTURES),
        reading.groups(TableName.TAGS, fields));
  }

  private static FrancisModel francis(Fields fields, boolean dated) {
    Optional<List<FrancisTerm>> given = fields.optional(ESTIMATE);
    Predicate<FrancisTerm> wanted =
        given.isPresent() ? given.get()::contains : term -> dated || term != FrancisTerm.SEASON;
    List<FrancisTerm> terms = Stream.of(FrancisTerm.values()).filter(wanted).toList();
    if (!terms.contains(FrancisTerm.NU) && !terms.contains(FrancisTerm.S)) {
      fields.report(
          ESTIMATE, "without nu or s the gains have no scatter", "Add s, as in \"[nu, s, p]\".");
    }
    if (terms.contains(FrancisTerm.SEASON) && !dated) {
      fields.report(
          ESTIMATE,
          "season needs the dates of release and recapture",
          "Name release_date and recapture_date under tags, or release_time if it is in years,"
              + " or remove season.");
    }
    return new FrancisModel(fields.list(LENGTHS), terms, given.isEmpty());
  }

  private static JointModel joint(Fields fields, Fields section, Reading reading) {
    reading.needSpecimens(fields.node(), Role.LENGTH, Role.AGE);
    Optional<OptionalDouble> rate = fields.optional(BAND_RATE);
    return new JointModel(
        rate.orElse(OptionalDouble.empty()),
        rate.filter(OptionalDouble::isEmpty).isPresent(),
        reading.has(TableName.SPECIMENS.id()) ? reading.specimenGroups(section) : Grouping.POOLED);
  }

  private static OptionalDouble rate(Node node) {
    if (node.isNumber()) {
      return OptionalDouble.of(RATE.read(node));
    } else if (!node.text().equalsIgnoreCase("estimate")) {
      throw node.problem(
          "band_rate is neither a number nor \"estimate\"",
          "Write \"band_rate: estimate\", or the bands a year, as in \"band_rate: 2\".");
    }
    return OptionalDouble.empty();
  }

  private static List<Double> twoLengths(Node node, List<Double> lengths) {
    if (lengths.size() != 2 || !(lengths.get(0) < lengths.get(1))) {
      throw node.problem(
          "lengths must be two, with the shorter first",
          "Take one near each end of the lengths at release, as in \"lengths: [40, 80]\".");
    }
    return lengths;
  }
}
