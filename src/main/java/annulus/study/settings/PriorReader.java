package annulus.study.settings;

import annulus.input.DistributionReader;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.numeric.Distribution;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.science.bayes.Prior;
import annulus.science.growth.CurveSpec;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.KeyPart;
import annulus.study.settings.BayesSettings.GivenPrior;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the {@code priors} of {@code bayes}: those of the section, and those of one model. */
final class PriorReader {
  private static final String T0 = Parameter.T0.id();
  private static final String L0 = Parameter.L0.id();

  /** A prior must leave at least this share above zero, where only such values have a meaning. */
  private static final double LEAST_POSITIVE = 0.05;

  private static final List<String> ANY =
      Stream.of(GrowthModel.values())
          .flatMap(model -> unknowns(CurveSpec.of(model), Corrections.PARAMETERS).stream())
          .distinct()
          .toList();
  static final Setting<Node> PRIORS =
      Setting.optional(
          "priors",
          map(ANY),
          "From the data",
          "A model's own priors win over those of the section.");

  /** An entry of {@code priors}, as one prior for each group that it covers. */
  private record Written(String unknown, Place place, List<GivenPrior> priors) {}

  private final List<Group> groups;
  private final List<Parameter> scatter;
  private final List<Written> shared;

  /** Takes the section's own priors, which every model shares. */
  PriorReader(Fields section, Grouping grouping, List<Parameter> scatter) {
    this.scatter = scatter;
    groups = grouping.groups();
    shared = section.optional(PRIORS, node -> written(node, ANY)).orElse(List.of());
  }

  private static Type<Node> map(List<String> unknowns) {
    return Type.map(unknowns.stream().<Setting<?>>map(PriorReader::prior).toList());
  }

  private static Setting<Node> prior(String unknown) {
    Type<Node> type = Type.either(node -> node, Type.TEXT, Type.TEXT.byName());
    return Setting.optional(
        unknown,
        type.described("a distribution, or one for each group"),
        "From the data",
        "Its prior.");
  }

  /** The model's own priors, and for whatever they leave open, the section's. */
  List<GivenPrior> of(CurveSpec spec, Fields model) {
    List<String> unknowns = unknowns(spec, scatter);
    List<Written> own = model.optional(PRIORS, node -> own(node, spec)).orElse(List.of());
    List<GivenPrior> priors = new ArrayList<>();
    own.forEach(entry -> priors.addAll(entry.priors()));
    shared.stream()
        .filter(entry -> unknowns.contains(entry.unknown()))
        .flatMap(entry -> entry.priors().stream())
        .filter(prior -> priors.stream().noneMatch(earlier -> settleTheSame(earlier, prior)))
        .toList()
        .forEach(priors::add);
    return List.copyOf(priors);
  }

  /** Refuses a prior of the section that none of these models could take. */
  void requireUsed(List<CurveSpec> specs) {
    Problems problems = new Problems();
    for (Written entry : shared) {
      if (specs.stream().noneMatch(spec -> unknowns(spec, scatter).contains(entry.unknown()))) {
        problems.add(
            entry.place(),
            "none of the models estimates " + entry.unknown(),
            entry.unknown().startsWith(Parameter.SIGMA.id())
                ? "With spread: linear the scatter is sigma_short and sigma_long; otherwise it is sigma."
                : "Remove this prior, or add a model that has that parameter.");
      }
    }
    problems.throwIfAny();
  }

  private static List<String> unknowns(CurveSpec spec, List<Parameter> scatter) {
    List<String> ids = new ArrayList<>(spec.free().stream().map(Parameter::id).toList());
    if (Prior.takesBirthLength(spec)) {
      ids.add(L0);
    }
    scatter.forEach(parameter -> ids.add(parameter.id()));
    return ids;
  }

  /** Whether both settle the same unknown of one group, as those of t0 and L0 do. */
  private static boolean settleTheSame(GivenPrior one, GivenPrior other) {
    return one.group().equals(other.group())
        && (one.unknown().equals(other.unknown())
            || List.of(T0, L0).containsAll(List.of(one.unknown(), other.unknown())));
  }

  private List<Written> own(Node node, CurveSpec spec) {
    for (Parameter fixed : spec.fixed().keySet()) {
      Optional<Node> prior = node.mapping().given(fixed.id());
      if (prior.isPresent()) {
        throw new InputException(
            prior.get().place(),
            fixed.id() + " is fixed, so it takes no prior",
            "Remove either its value or its prior.");
      }
    }
    return written(node, unknowns(spec, scatter));
  }

  private List<Written> written(Node node, List<String> unknowns) {
    return node.fields(map(unknowns), fields -> written(fields, unknowns));
  }

  private List<Written> written(Fields fields, List<String> unknowns) {
    if (unknowns.containsAll(List.of(T0, L0)) && fields.has(prior(T0)) && fields.has(prior(L0))) {
      fields.report(
          prior(L0),
          "t0 and l0 settle each other, so only one of them takes a prior",
          "Keep l0, the length at birth, if that is what you know.");
    }
    List<Written> written = new ArrayList<>();
    for (String id : unknowns) {
      fields
          .optional(prior(id), value -> new Written(id, value.place(), byGroup(id, value)))
          .ifPresent(written::add);
    }
    return written;
  }

  /** One distribution for all groups, or a map of groups to theirs. */
  private List<GivenPrior> byGroup(String unknown, Node node) {
    if (!node.isMapping()) {
      Distribution distribution = distribution(unknown, node);
      return groups.stream().map(group -> new GivenPrior(group, unknown, distribution)).toList();
    }
    return node.entries(
        entry ->
            new GivenPrior(
                new Node.Scalar(unknown, KeyPart.of(entry.key()), entry.place())
                    .choice("group of bayes", groups, Group::id),
                unknown,
                distribution(unknown, entry.value())));
  }

  private static Distribution distribution(String unknown, Node node) {
    if (node.isNumber()
        && Corrections.PARAMETERS.stream().noneMatch(one -> one.id().equals(unknown))) {
      throw node.problem(
          "a prior is a distribution, not a number",
          "Write normal("
              + node.text()
              + ", sd) with your standard deviation, or fix "
              + unknown
              + " among the model's settings.");
    }
    Distribution distribution = DistributionReader.read(node);
    boolean positive =
        GrowthModel.allQuantities().stream()
            .filter(parameter -> parameter.id().equals(unknown))
            .allMatch(parameter -> parameter.unknown().lower() == 0 || parameter == Parameter.L0);
    if (positive && 1 - distribution.cumulative(0) < LEAST_POSITIVE) {
      throw node.problem(
          unknown + " is above 0, but " + node.text() + " lies below it",
          "For a prior on the logarithm, write lognormal(mu, sd).");
    }
    return distribution;
  }
}
