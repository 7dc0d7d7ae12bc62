package annulus.report.growth;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.growth.ModelFit;
import annulus.document.Pen;
import annulus.report.Interval;
import annulus.report.Labels;
import annulus.report.PrintedLimits;
import annulus.report.Shown;
import annulus.report.TableBuilder;
import annulus.science.growth.Curve;
import annulus.science.growth.Parameter;
import annulus.study.settings.GrowthSettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** One model's fit to one group, with its numbers as tables print them. */
record FitRow(Outcome<GrowthResult> outcome, GroupGrowth group, ModelFit model) {

  /** Model by model, and within a model group by group. */
  static List<FitRow> byModel(Outcome<GrowthResult> outcome) {
    List<GrowthSettings.Model> order = outcome.result().settings().models();
    return byGroup(outcome).stream()
        .sorted(Comparator.comparingInt(row -> order.indexOf(row.model.model())))
        .toList();
  }

  static List<FitRow> byGroup(Outcome<GrowthResult> outcome) {
    return outcome.result().groups().stream()
        .flatMap(group -> group.models().stream().map(model -> new FitRow(outcome, group, model)))
        .toList();
  }

  /** Every fit of these outcomes, in that order or in the other. */
  static List<FitRow> all(
      Shown<GrowthResult> shown, Function<Outcome<GrowthResult>, List<FitRow>> order) {
    return shown.stream().flatMap(outcome -> order.apply(outcome).stream()).toList();
  }

  static List<FitRow> best(Outcome<GrowthResult> outcome) {
    return best(outcome, outcome.result().groups());
  }

  /** The best model of each of these groups that identifies any. */
  static List<FitRow> best(Outcome<GrowthResult> outcome, List<GroupGrowth> groups) {
    return groups.stream()
        .flatMap(group -> group.best().map(best -> new FitRow(outcome, group, best)).stream())
        .toList();
  }

  Values values() {
    return outcome.values().under(group.group()).under(model.name());
  }

  boolean identified() {
    return model.fit().isPresent();
  }

  /** Of a model that is identified. */
  Curve curve() {
    return model.fit().orElseThrow().curve();
  }

  Text modelName() {
    return GrowthNames.heading(model.name(), model.kind());
  }

  Text groupName() {
    return Labels.group(group.group());
  }

  /** As it stands within a sentence. */
  Text modelLabel() {
    return model.model().label();
  }

  Text groupLabel() {
    return group.group().label();
  }

  Pen pen() {
    return Pen.of(group.group().series());
  }

  Text unit() {
    return Labels.unit(outcome);
  }

  /** The parameters that were estimated. */
  List<Parameter> free() {
    return model.model().spec().free();
  }

  /** The number of animals. */
  Text n() {
    return outcome.values().under(group.group()).count("n");
  }

  /** The value of a parameter, or with a suffix such as ".se" a number that goes with it. */
  Text number(Parameter parameter, String suffix) {
    return values().shown(parameter.id() + suffix, format(parameter));
  }

  /** With the decimals of the estimate, or without one those that suit each number. */
  private DoubleFunction<Text> format(Parameter parameter) {
    OptionalDouble value = values().get(parameter.id());
    if (value.isEmpty()) {
      return number -> GrowthNames.value(parameter, number);
    }
    int decimals = GrowthNames.decimals(parameter, value.getAsDouble());
    boolean given = isFixed(parameter) || model.kind().constants().contains(parameter);
    return number ->
        Text.fixed(
            number, given ? Math.min(decimals, Numbers.decimalsOf(value.getAsDouble())) : decimals);
  }

  boolean isFixed(Parameter parameter) {
    return model.model().spec().fixed().containsKey(parameter);
  }

  /** The lower and the upper percentile limit. */
  void bootstrapLimits(TableBuilder row, Parameter parameter) {
    Interval limits = possible(Interval.of(values(), parameter.id() + ".boot_"), parameter);
    row.under("common.limits_95")
        .number("common.lower", limits.lower(format(parameter)))
        .number("common.upper", limits.upper(format(parameter)));
  }

  private static Interval possible(Interval limits, Parameter parameter) {
    return parameter.unknown().lower() == 0 || parameter.kind() == Parameter.Kind.LENGTH
        ? limits.nonNegative()
        : limits;
  }

  /**
   * "402.1 (282.5, 634.5)", "449.5 (296.3 or more)" or "65.0 (fixed)"; without an estimate, "296.3
   * or more".
   */
  Text interval(Parameter parameter, PrintedLimits printed) {
    Interval limits =
        possible(printed.of(values(), parameter.id()), parameter)
            .apartFrom(values().get(parameter.id()));
    boolean has =
        model.kind().parameters().contains(parameter)
            || group.lengths().parameters().contains(parameter);
    if (!has || !(identified() || limits.exists())) {
      return Text.absent();
    } else if (!identified()) {
      return limits.inWords(format(parameter));
    } else if (isFixed(parameter) || !limits.exists()) {
      return Labels.withUnit(
          number(parameter, ""),
          Text.msg(isFixed(parameter) ? "growth.fixed" : "common.unlimited"));
    }
    return limits.after(number(parameter, ""), format(parameter));
  }

  /**
   * Whether the data limit L∞ from below only, so that neither it nor k has an estimate worth a
   * headline.
   */
  boolean lacksAsymptote() {
    return values().has("linf.profile_lo") && !values().has("linf.profile_hi");
  }

  /** What can be said in its place: "296.3 or more". */
  Text bound(Parameter parameter) {
    return Interval.of(values(), parameter.id() + ".profile_").inWords(format(parameter));
  }

  /** "L∞ is 296.3 cm or more". */
  Text boundInWords(Parameter parameter) {
    Text limits =
        Interval.of(values(), parameter.id() + ".profile_")
            .inWords(
                limit -> GrowthNames.inUnit(parameter, format(parameter).apply(limit), unit()));
    return Text.msg("growth.finding.bound", GrowthNames.symbol(parameter), limits);
  }

  /** "L∞ = 402.1 (377.0, 431.2) cm, k = 0.0366 (0.0290, 0.0448) year⁻¹ and L0 = 65 cm (fixed)". */
  Text parameters(PrintedLimits printed) {
    return Text.list(
        model.kind().parameters().stream().map(parameter -> equality(parameter, printed)).toList());
  }

  private Text equality(Parameter parameter, PrintedLimits printed) {
    Text value = isFixed(parameter) ? number(parameter, "") : interval(parameter, printed);
    Text equality =
        Text.join(
            GrowthNames.symbol(parameter, GrowthNames.ageOf(parameter, values())),
            Text.of("\u00a0=\u00a0"),
            GrowthNames.inUnit(parameter, value, unit()));
    return isFixed(parameter) ? Labels.withUnit(equality, Text.msg("growth.fixed")) : equality;
  }

  /** σ, or the range over which it changes with length. */
  Text sigma() {
    return values().has(Parameter.SIGMA_SHORT.id())
        ? Text.msg(
            "report.through",
            values().significant(Parameter.SIGMA_SHORT.id(), 3),
            values().significant(Parameter.SIGMA_LONG.id(), 3))
        : values().significant(Parameter.SIGMA.id(), 3);
  }

  /** Its Akaike weight, which a model that repeats another's curve does not have. */
  Text weight() {
    return values().fixed("curve_weight", 3);
  }
}
