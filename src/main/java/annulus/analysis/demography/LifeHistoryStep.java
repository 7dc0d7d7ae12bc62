package annulus.analysis.demography;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.Step;
import annulus.analysis.curves.Contradictions;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.maturity.MaturityResult;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import annulus.science.demography.Biology;
import annulus.science.demography.ImpossibleValue;
import annulus.science.demography.LifeHistory;
import annulus.science.demography.Maturity;
import annulus.science.demography.Schedules;
import annulus.study.Group;
import annulus.study.Located;
import annulus.study.Role;
import annulus.study.settings.LifeHistorySettings;
import annulus.study.settings.LifeHistorySettings.OgiveBasis;
import annulus.study.settings.MortalitySettings;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Joins the life history to its growth curve and its maturity, and checks it at every age. */
public final class LifeHistoryStep implements Step {
  /** 100·W/L³ in grams and centimetres: about 1 for most fishes, and 0.1 for an eel. */
  private static final double LEAST_CONDITION = 0.02;

  private static final double MOST_CONDITION = 100;

  @Override
  public String name() {
    return "life_history";
  }

  @Override
  public Optional<LifeHistoryResult> run(Context context) {
    if (context.settings(MortalitySettings.class).isEmpty()
        && context.settings(LifeHistorySettings.class).isEmpty()) {
      return Optional.empty();
    }
    LifeHistorySettings settings =
        context.settings(LifeHistorySettings.class).orElse(LifeHistorySettings.NONE);
    CurvesResult curves = context.result(CurvesResult.class).orElseThrow();
    Optional<Group> chosen = group(settings, curves.groups(), context);
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    Group group = chosen.get();
    Optional<GroupCurve> curve = curves.of(group);
    Biology biology =
        new Biology(
            settings.history().with(maturity(settings, group, context)),
            curve.map(GroupCurve::curve),
            curve.map(GroupCurve::draws).orElse(List.of()),
            curves.centimetres());
    boolean breeds = check(biology, curve, settings, context);
    OptionalDouble oldest = OptionalDouble.empty();
    if (settings.history().maxAge().isPresent()) {
      Group aged = group.equals(Group.FEMALE) && !hasSexes(context) ? Group.ALL : group;
      oldest = Contradictions.oldestAge(aged, context);
      Contradictions.ofMaxAge(settings.history().maxAge().get(), aged, oldest)
          .ifPresent(context::warn);
    }
    if (settings.history().maturity().filter(Maturity.KnifeEdge.class::isInstance).isPresent()) {
      Contradictions.ofMaturity(
              "curves.warning.given_maturity",
              DoubleStream.of(biology.point().ageAtMaturity()).filter(Double::isFinite).findFirst(),
              group,
              context)
          .ifPresent(context::warn);
    }
    return Optional.of(new LifeHistoryResult(group, curve, biology, breeds, oldest));
  }

  private static boolean hasSexes(Context context) {
    return context.specimenData().filter(data -> data.has(Role.SEX)).isPresent();
  }

  /** Absent when several groups could be meant, and no later step needs to know which. */
  private static Optional<Group> group(
      LifeHistorySettings settings, List<Group> groups, Context context) {
    if (settings.curve().isPresent()) {
      return Optional.of(named(settings.curve().get(), groups));
    } else if (groups.isEmpty() || groups.contains(Group.FEMALE)) {
      return Optional.of(Group.FEMALE);
    } else if (groups.contains(Group.ALL) || groups.size() == 1) {
      return Optional.of(groups.size() == 1 ? groups.get(0) : Group.ALL);
    } else if (context.settings(MortalitySettings.class).isPresent()) {
      throw new InputException(
          settings.place("curve"),
          "it is not clear which growth curve mortality is to use",
          "Name one under life_history, as in \"curve: " + groups.get(0).id() + "\".");
    }
    return Optional.empty();
  }

  /** Without any curve, the name still chooses the ogive and the catch curve. */
  private static Group named(Located<String> name, List<Group> withCurves) {
    List<Group> groups =
        withCurves.isEmpty() ? List.of(Group.FEMALE, Group.MALE, Group.ALL) : withCurves;
    List<String> ids = groups.stream().map(Group::id).toList();
    if (!ids.contains(name.value())) {
      throw new InputException(
          name.place(),
          "no growth curve is for a group \"" + name.value() + "\"",
          Suggestions.remedy(name.value(), ids));
    }
    return groups.get(ids.indexOf(name.value()));
  }

  /** As given; or else the length at maturity; or else the study's own ogive. */
  private static Optional<Maturity> maturity(
      LifeHistorySettings settings, Group group, Context context) {
    if (settings.ogive().isPresent()) {
      return fitted(settings.ogive().get(), group, context);
    }
    return settings
        .history()
        .maturity()
        .or(
            () ->
                settings
                    .maturityLength(group)
                    .or(() -> settings.maturityLength(standIn(group)))
                    .map(Maturity.AtLength::new))
        .or(() -> fitted(OgiveBasis.EITHER, group, context));
  }

  /** The life table is of females, so their length at maturity serves a pooled curve, and back. */
  private static Group standIn(Group group) {
    return group.isAll() ? Group.FEMALE : group.equals(Group.FEMALE) ? Group.ALL : group;
  }

  /**
   * The group's ogive; that of its stand-in, with a warning, when its own animals were not staged.
   */
  private static Optional<Maturity> fitted(OgiveBasis basis, Group group, Context context) {
    Optional<MaturityResult> result = context.result(MaturityResult.class);
    if (result.isEmpty()) {
      return Optional.empty();
    }
    boolean staged =
        result.get().staged().stream().anyMatch(one -> one.group().id().equals(group.id()));
    Group used = staged ? group : standIn(group);
    Optional<Maturity> ogive = Optional.empty();
    if (basis != OgiveBasis.LENGTH) {
      ogive = fitted(result.get(), used, MaturityResult.Basis.AGE);
    }
    if (basis != OgiveBasis.AGE && ogive.isEmpty()) {
      ogive = fitted(result.get(), used, MaturityResult.Basis.LENGTH);
    }
    if (ogive.isEmpty()) {
      context.warn(Finding.serious(Text.msg("demography.warning.no_ogive", group.label())));
    } else if (!staged && hasSexes(context)) {
      context.warn(Text.msg("demography.warning.other_ogive", group.label(), used.label()));
    }
    return ogive;
  }

  private static Optional<Maturity> fitted(
      MaturityResult result, Group group, MaturityResult.Basis basis) {
    return result
        .ogive(group, basis)
        .map(
            fit ->
                new Maturity.Fitted(basis == MaturityResult.Basis.AGE, fit.ogive(), fit.draws()));
  }

  /** Reports every impossible value, and tells whether there is a schedule of births. */
  private static boolean check(
      Biology biology, Optional<GroupCurve> curve, LifeHistorySettings settings, Context context) {
    LifeHistory history = biology.history();
    Schedules point = biology.point();
    Problems problems = new Problems();

    problems
        .attempt(() -> located(point::weights, settings))
        .ifPresent(weights -> warnOfUnits(weights, biology, context));
    problems.attempt(() -> located(point::ageAtMaturity, settings));
    boolean breeds = false;
    if (history.maxAge().isPresent() && history.maturity().isPresent()) {
      problems.attempt(() -> located(point::mature, settings));
      boolean lengthsLost =
          biology.curve().isEmpty()
              && !context.result(CurvesResult.class).orElseThrow().groups().isEmpty();
      breeds =
          history.litter().isPresent()
              && !lengthsLost
              && problems.attempt(() -> located(point::daughters, settings)).isPresent()
              && anyBirth(biology, curve.flatMap(GroupCurve::origin).isEmpty(), settings, context);
    }
    problems.throwIfAny();
    return breeds;
  }

  private static <T> T located(Supplier<T> schedule, LifeHistorySettings settings) {
    try {
      return schedule.get();
    } catch (ImpossibleValue impossible) {
      double value = impossible.value();
      String found =
          Double.isFinite(value)
              ? " comes to " + Numbers.fixed(value, Math.min(9, Numbers.decimalsFor(value, 3)))
              : " has no value";
      throw new InputException(
          settings.place(impossible.input()),
          impossible.input() + found + " at age " + Numbers.stored(impossible.age()),
          (impossible.input().equals("maturity")
                  ? "It is the share mature, from 0 to 1."
                  : "It must be above 0.")
              + " Check the formula's signs, and that it takes L in the study's unit.");
    }
  }

  /**
   * No births is a mistake where the user typed the maturity, and a finding where it was fitted.
   */
  private static boolean anyBirth(
      Biology biology, boolean typedCurve, LifeHistorySettings settings, Context context) {
    Schedules point = biology.point();
    if (Arrays.stream(point.daughters()).noneMatch(daughters -> daughters > 0)) {
      Maturity maturity = biology.history().maturity().orElseThrow();
      boolean byLength = maturity instanceof Maturity.AtLength;
      if (byLength ? typedCurve : !(maturity instanceof Maturity.Fitted)) {
        String key = byLength ? "maturity_length" : "maturity";
        throw new InputException(
            settings.place(key),
            "no female gives birth by max_age, " + point.lastAge(),
            "Check " + key + ", litter and lag_years, or raise max_age.");
      }
      context.warn(Finding.serious(Text.msg("demography.warning.no_births")));
      return false;
    }
    double[] breeding = point.breeding();
    double[] litters = point.litters();
    if (Arrays.stream(breeding).allMatch(share -> share < 0.5)) {
      context.warn(Finding.serious(Text.msg("demography.warning.few_mature")));
    }
    IntStream.range(0, litters.length)
        .filter(age -> breeding[age] > 0 && !(litters[age] >= 0))
        .max()
        .ifPresent(
            age ->
                context.warn(
                    Finding.note(Text.msg("demography.warning.no_litter", Text.count(age)))));
    return true;
  }

  /** A relation meant for grams, or for another unit of length, is out by a thousand or so. */
  private static void warnOfUnits(double[] weights, Biology biology, Context context) {
    int last = weights.length - 1;
    double length = biology.point().lengths()[last] * biology.centimetres();
    double condition = 100 * 1000 * weights[last] / (length * length * length);
    if (condition < LEAST_CONDITION || condition > MOST_CONDITION) {
      context.warn(
          Finding.serious(
              Text.msg(
                  "demography.warning.weight_units",
                  Text.significant(length, 3),
                  Text.significant(weights[last], 3),
                  Text.of(context.length().unit().symbol()))));
    }
  }
}
