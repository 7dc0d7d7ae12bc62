package annulus.study.settings;

import annulus.input.sections.Reading;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.numeric.likelihood.Unknown;
import annulus.problem.Problems;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.ErrorModel;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.KeyPart;
import annulus.study.settings.GrowthSettings.Model;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Reads the {@code models} of {@code growth} and of {@code bayes}. */
final class GrowthModelsReader {
  private static final int MOST_MODELS = 30;
  private static final String BIRTH_LENGTH = "birth_length";

  static final Type<GrowthModel> KIND = Type.choice("growth model", GrowthModel.class);
  static final Setting<ErrorModel> ERROR =
      Setting.of(
          "error",
          Type.choice("error model", ErrorModel.class),
          "additive",
          "`lognormal` fits the logarithm of length, so the curve is the median.");

  private static final Setting<GrowthModel> MODEL =
      Setting.optional(
          "model", KIND, "The fit's name", "Lets one model be fitted under several names.");
  private static final Setting<Node> FIXED_L0 =
      Setting.optional(
          Parameter.L0.id(),
          Type.TEXT.described("a length, or `birth_length`").unread(),
          "Estimated",
          "Fixes the length at birth.");

  private GrowthModelsReader() {}

  /** The {@code models} of a section, each of which also takes these settings. */
  static Setting<Node> declare(List<Setting<?>> more) {
    Type<Node> named = fit(GrowthModel.allQuantities(), more).byName();
    return Setting.of(
        "models",
        Type.either(node -> node, KIND, named).list().unread(),
        "[vb, gompertz, logistic]",
        "Up to " + MOST_MODELS + ": a list of names, or a map of names to their settings.");
  }

  /** What a parameter may be. */
  static Type<Double> values(Parameter parameter) {
    Unknown unknown = parameter.unknown();
    if (Double.isFinite(unknown.upper())) {
      return Type.between(unknown.lower(), unknown.upper());
    }
    return (parameter.positive() ? Type.POSITIVE : Type.NUMBER).described("a number");
  }

  private static Setting<Double> fixed(Parameter parameter) {
    return Setting.optional(
        parameter.id(), values(parameter), "Estimated", "Fixes that parameter.");
  }

  private static Type<Node> fit(List<Parameter> parameters, List<Setting<?>> more) {
    List<Setting<?>> settings = new ArrayList<>(List.of(MODEL));
    parameters.forEach(one -> settings.add(one == Parameter.L0 ? FIXED_L0 : fixed(one)));
    settings.addAll(more);
    return Type.map(settings);
  }

  /**
   * A list of names, a map of names to settings, or a list that mixes the two.
   *
   * @param more the settings of a model beyond its fixed values, which {@code read} reads
   */
  static <T> List<T> models(
      Node node, Reading reading, List<Setting<?>> more, BiFunction<Model, Fields, T> read) {
    List<String> names = new ArrayList<>();
    List<T> models = new ArrayList<>();
    Problems.checkEach(
        node.list(item -> item),
        item ->
            Problems.checkEach(
                entries(item),
                entry -> {
                  models.add(model(entry, reading, more, read));
                  names.add(KeyPart.of(entry.key()));
                }));
    if (models.isEmpty() || models.size() > MOST_MODELS) {
      throw node.problem(
          "models must name from 1 to " + MOST_MODELS + " growth models",
          "Choose among " + String.join(", ", GrowthModel.ids()) + ".");
    }
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw node.problem(
            "two models are called \"" + name + "\"",
            "To fit a model twice, give one a name of its own: my_name: {model: vb_l0, l0: 35}.");
      }
    }
    return List.copyOf(models);
  }

  private static List<Node.Entry> entries(Node item) {
    if (!item.isMapping()) {
      String name = KIND.read(item).id();
      return List.of(
          new Node.Entry(name, item.place(), new Node.Mapping(name, List.of(), item.place())));
    }
    return item.mapping().members().stream().filter(entry -> !entry.value().isNull()).toList();
  }

  private static <T> T model(
      Node.Entry entry, Reading reading, List<Setting<?>> more, BiFunction<Model, Fields, T> read) {
    Node.Mapping settings =
        entry.value() instanceof Node.Nothing
            ? new Node.Mapping(entry.key(), List.of(), entry.place())
            : entry.value().mapping();
    GrowthModel model = KIND.read(settings.get(MODEL.key()).orElseGet(entry::keyNode));
    String name = KeyPart.of(entry.key());
    // A study of 0.1.0, which has no seasonal model, may give that name to any fit.
    boolean misleading =
        GrowthModel.byId(name)
            .filter(named -> named != model && named != GrowthModel.VB_SEASONAL)
            .isPresent();
    if (name.isEmpty() || name.equals("n") || name.equals(GrowthSettings.AVERAGE) || misleading) {
      throw entry.problem(
          "a fit of " + model.id() + " cannot be called \"" + entry.key() + "\"",
          "That name has another meaning in the results: choose a different one.");
    }
    return settings.fields(
        fit(model.quantities(), more),
        fields -> read.apply(new Model(name, spec(model, fields, reading)), fields));
  }

  private static CurveSpec spec(GrowthModel model, Fields fields, Reading reading) {
    SortedMap<Parameter, Double> fixed = new TreeMap<>();
    for (Parameter parameter : model.quantities()) {
      Optional<Double> given =
          parameter == Parameter.L0
              ? fields.optional(FIXED_L0, node -> birthLength(node, reading))
              : fields.optional(fixed(parameter));
      given.ifPresent(value -> fixed.put(parameter, value));
    }
    for (List<Parameter> pair : model.form().orderings()) {
      Parameter lower = pair.get(0);
      Parameter higher = pair.get(1);
      if (fixed.getOrDefault(lower, Double.NEGATIVE_INFINITY)
          >= fixed.getOrDefault(higher, Double.POSITIVE_INFINITY)) {
        fields.report(
            fixed(higher),
            higher.id() + " must be greater than " + lower.id(),
            "Correct one of the two.");
      }
    }
    return new CurveSpec(model, fixed);
  }

  private static double birthLength(Node node, Reading reading) {
    if (!node.text().equals(BIRTH_LENGTH)) {
      return node.nonNegative();
    } else if (reading.birthLength().isEmpty()) {
      throw node.problem(
          "the study has no " + BIRTH_LENGTH,
          "Set it at the top of the study file, or write the length here.");
    }
    return reading.birthLength().getAsDouble();
  }
}
