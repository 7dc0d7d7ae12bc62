package annulus.study.settings;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.naming.Keyword;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.study.Group;
import annulus.study.Located;
import annulus.study.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The growth curves that later steps use.
 *
 * @param groups the groups that are named, each with its curve
 * @param others the fit to take for every other group that it has
 */
public record CurvesSettings(List<Entry> groups, Optional<Fit> others) implements Settings {
  static final String ADD_CURVE =
      "Fit one with growth, or give one, as in \"curves: {female: {linf: 393, k: 0.054, l0: 70}}\".";

  private static final String BEST = "best";

  private static final Setting<Origin> FROM =
      Setting.optional(
          "from",
          Type.choice("source of curves", Origin.class),
          "The first that the study has",
          "The section whose fit gives the curve.");
  static final Setting<Node> MODEL =
      Setting.optional(
          "model",
          Type.TEXT.unread(),
          "`vb`, else `best`",
          "The name of a fit, or `best`; for given parameters, a growth model.");
  static final Setting<String> SOURCE =
      Setting.optional(
          "source", Type.TEXT, "", "Where given parameters come from. The tables print it.");
  private static final Type<Node> FIT = Type.map(FROM, MODEL);
  private static final Type<Node> OF_GROUP =
      Type.map(FROM).and(GivenCurveReader.settings(GrowthModel.allQuantities()));

  public static final Section SECTION =
      Section.of(
          "curves",
          "The growth curve that later steps use, for all groups or by group.",
          Type.either(node -> node, FIT, OF_GROUP.byName()),
          CurvesSettings::read);

  /** A group's curve. */
  public record Entry(Group group, Choice choice) {}

  /** Where a curve comes from. */
  public sealed interface Choice {}

  /** Parameters typed in the study file, and where they come from if it says. */
  public record Given(Curve curve, Optional<Located<String>> source) implements Choice {}

  /**
   * One of the study's own fits.
   *
   * @param model its name in that analysis; absent for the one that the analysis prefers
   */
  public record Fit(Origin origin, Optional<String> model, Place place) implements Choice {}

  /** The analyses that estimate growth, in the order in which a default is looked for. */
  public enum Origin implements Keyword {
    GROWTH,
    BAYES,
    ELEFAN,
    TAG_GROWTH,
    INDIVIDUAL_GROWTH
  }

  /** Whether the study gives or estimates any growth curve. */
  public static boolean hasCurves(Reading reading) {
    return reading.has("curves") || firstOrigin(reading).isPresent();
  }

  private static Settings read(Node node, Reading reading) {
    Node.Mapping all = node.mapping();
    Node.Mapping named = all.without(FROM.key(), MODEL.key());
    if (named.members().stream().anyMatch(entry -> entry.value().isNumber())) {
      throw node.problem(
          "a curve's parameters stand under the group that it is for",
          "Write \"all: {linf: 393, k: 0.054, l0: 70}\", or female or male in place of all.");
    }
    Problems problems = new Problems();
    Node.Mapping shared =
        all.without(named.members().stream().map(Node.Entry::key).toArray(String[]::new));
    Optional<Fit> others =
        named.members().isEmpty() || !shared.members().isEmpty()
            ? problems.attempt(() -> shared.fields(FIT, fields -> fit(fields, reading)))
            : Optional.empty();
    List<Entry> groups = new ArrayList<>();
    for (Node.Entry entry : named.members()) {
      problems.attempt(() -> entry(entry, groups, reading)).ifPresent(groups::add);
    }
    problems.throwIfAny();
    return new CurvesSettings(List.copyOf(groups), others);
  }

  private static Entry entry(Node.Entry entry, List<Entry> before, Reading reading) {
    Group group = Group.named(entry.key(), before.size());
    if (before.stream().anyMatch(other -> other.group().id().equals(group.id()))) {
      throw entry.problem("\"" + group.id() + "\" has two curves", "Remove one.");
    }
    Node.Mapping curve = entry.value().mapping();
    if (curve.get(FROM.key()).isPresent() || curve.without(MODEL.key()).members().isEmpty()) {
      return new Entry(group, curve.fields(FIT, fields -> fit(fields, reading)));
    }
    Curve given = GivenCurveReader.read(curve, reading.birthLength());
    return new Entry(
        group, new Given(given, curve.given(SOURCE.key()).map(Type.TEXT.located()::read)));
  }

  private static Fit fit(Fields fields, Reading reading) {
    Origin origin = origin(fields, reading);
    List<String> models = Stream.concat(models(origin, reading), Stream.of(BEST)).toList();
    String usual = models.contains(GrowthModel.VB.id()) ? GrowthModel.VB.id() : BEST;
    String kind = "model under " + origin.id();
    String model = fields.optional(MODEL, n -> n.choice(kind, models, name -> name)).orElse(usual);
    return new Fit(
        origin, Optional.of(model).filter(name -> !name.equals(BEST)), fields.node().place());
  }

  private static Origin origin(Fields fields, Reading reading) {
    Optional<Node> from = fields.node(FROM);
    if (from.isEmpty()) {
      return firstOrigin(reading)
          .orElseThrow(() -> fields.problem("the study has no growth curve", ADD_CURVE));
    }
    Origin origin = FROM.type().read(from.get());
    if (!reading.has(origin.id())) {
      throw new InputException(
          fields.place(FROM),
          "the study has no " + origin.id() + " section to take a curve from",
          "Add that section, or give the curve's parameters here.");
    }
    return origin;
  }

  private static Stream<String> models(Origin origin, Reading reading) {
    return switch (origin) {
      case GROWTH ->
          sound(GrowthSettings.class, reading).models().stream().map(GrowthSettings.Model::name);
      case BAYES ->
          sound(BayesSettings.class, reading).models().stream().map(BayesSettings.Model::name);
      case TAG_GROWTH ->
          sound(TagGrowthSettings.class, reading).models().stream()
              .map(TagGrowthSettings.Model::id);
      case ELEFAN, INDIVIDUAL_GROWTH -> Stream.of(GrowthModel.VB.id());
    };
  }

  private static <S extends Settings> S sound(Class<S> kind, Reading reading) {
    return reading.earlier(kind).orElseThrow(InputException::alreadyReported);
  }

  private static Optional<Origin> firstOrigin(Reading reading) {
    return Stream.of(Origin.values()).filter(origin -> reading.has(origin.id())).findFirst();
  }
}
