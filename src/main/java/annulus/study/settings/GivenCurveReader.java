package annulus.study.settings;

import annulus.input.DistributionReader;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.science.demography.LifeHistory;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.text.Numbers;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a growth curve whose parameters are typed in the study file. */
final class GivenCurveReader {
  private static final List<Parameter> WITH_EITHER_ORIGIN =
      List.of(Parameter.LINF, Parameter.K, Parameter.T0, Parameter.L0);
  private static final Setting<Double> L0 = setting(Parameter.L0);

  private GivenCurveReader() {}

  /** A curve's {@code model} and its parameters. */
  static List<Setting<?>> settings(List<Parameter> parameters) {
    return Stream.<Setting<?>>concat(
            Stream.of(CurvesSettings.MODEL, CurvesSettings.SOURCE),
            parameters.stream().map(GivenCurveReader::setting))
        .toList();
  }

  /** The curve; the study's {@code birth_length} stands in for a missing t0 and l0. */
  static Curve read(Node.Mapping node, OptionalDouble birthLength) {
    GrowthModel model =
        node.get(CurvesSettings.MODEL.key())
            .map(GrowthModelsReader.KIND::read)
            .orElse(GrowthModel.VB);
    boolean eitherOrigin = model.form().takesBirthLength();
    Curve curve =
        node.fields(
            Type.map(settings(eitherOrigin ? WITH_EITHER_ORIGIN : model.quantities())),
            fields ->
                eitherOrigin && !fields.has(setting(Parameter.T0))
                    ? fromBirth(model, fields, birthLength)
                    : whole(model.withT0(), fields, eitherOrigin));
    if (!(curve.lengthAt(LifeHistory.OLDEST) > 0)) {
      throw node.problem("these values make no growth curve", "Check each against its source.");
    }
    return curve;
  }

  private static Curve whole(GrowthModel model, Fields fields, boolean eitherOrigin) {
    if (eitherOrigin && fields.has(L0)) {
      fields.report(
          L0,
          "a curve takes t0 or l0, not both",
          "Remove one; a scenario removes what it inherits with \"t0: null\" or \"l0: null\".");
    }
    List<Supplier<Double>> values =
        model.quantities().stream().map(p -> fields.required(setting(p))).toList();
    return new Curve(model, values.stream().mapToDouble(Supplier::get).toArray());
  }

  private static Curve fromBirth(GrowthModel model, Fields fields, OptionalDouble birthLength) {
    Supplier<Double> linf = fields.required(setting(Parameter.LINF));
    Supplier<Double> k = fields.required(setting(Parameter.K));
    if (!fields.has(L0) && birthLength.isEmpty()) {
      throw fields.problem(
          "the curve needs t0 or l0",
          "Add the age at length zero, or the length at birth, as in \"l0: 70\".");
    }
    double l0 = fields.node(L0).map(Node::positive).orElseGet(birthLength::getAsDouble);
    if (l0 >= linf.get()) {
      throw new InputException(
          fields.place(L0),
          "the length at birth, " + Numbers.stored(l0) + ", is not below linf",
          "Give both in the study's unit of length.");
    }
    return Curve.fromBirthLength(model, linf.get(), k.get(), l0);
  }

  private static Setting<Double> setting(Parameter parameter) {
    Type<Double> number = GrowthModelsReader.values(parameter);
    return Setting.required(
        parameter.id(),
        number.readBy(node -> number.read(refuseDistribution(node))),
        parameter.kind() == Parameter.Kind.LENGTH ? "393" : "0.05",
        "Without `from`, those of the model. `l0` or the study's `birth_length` may replace `t0`.");
  }

  private static Node refuseDistribution(Node node) {
    if (DistributionReader.isDistribution(node)) {
      throw node.problem(
          node.name() + " cannot be a distribution: growth parameters vary together",
          "Give a number, or take joint draws from a fit, as in \"{from: bayes}\".");
    }
    return node;
  }
}
