package annulus.analysis.growth;

import annulus.analysis.Finding;
import annulus.analysis.Finding.Cause;
import annulus.analysis.Finding.Rank;
import annulus.numeric.likelihood.Limits;
import annulus.science.growth.Bootstrap;
import annulus.science.growth.FitOutcome.Unidentified;
import annulus.science.growth.KimuraTest;
import annulus.science.growth.Parameter;
import annulus.study.settings.GrowthSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Says why a number of the growth analysis is absent, or should not be trusted. */
final class GrowthWarnings {
  /** An L∞ whose standard error is above this share of it is poorly determined. */
  private static final double VAGUE = 0.25;

  /** Likewise for k, whose 95% limits then reach zero. */
  private static final double VAGUE_RATE = 0.5;

  /** Once failures outnumber the tail beyond a 95% limit, that limit is in doubt. */
  private static final double TAIL = 0.025;

  private final GrowthResult result;
  private final Consumer<Finding> warn;

  GrowthWarnings(GrowthResult result, Consumer<Finding> warn) {
    this.result = result;
    this.warn = warn;
  }

  void issue() {
    for (Unidentified reason : Unidentified.values()) {
      about(key(reason), cause(reason), (group, model) -> model.outcome() == reason);
    }
    about(
        "growth.warning.vague",
        Optional.of(Cause.NO_ASYMPTOTE),
        (group, model) -> isPoorlyDetermined(model, Parameter.LINF, VAGUE));
    about(
        "growth.warning.vague_rate",
        Optional.of(Cause.NO_SMALL_FISH),
        (group, model) ->
            isPoorlyDetermined(model, Parameter.K, VAGUE_RATE)
                && !isPoorlyDetermined(model, Parameter.LINF, VAGUE));
    about(
        "growth.warning.no_aicc",
        Optional.empty(),
        (group, model) -> model.fit().filter(fit -> fit.aicc().isEmpty()).isPresent());
    about("growth.warning.undefined_age", Optional.empty(), GrowthWarnings::lacksAge);
    about(
        "growth.warning.no_bootstrap",
        Optional.of(Cause.NO_ASYMPTOTE),
        (group, model) -> model.bootstrap().isPresent() && model.refits().isEmpty());
    about(
        "growth.warning.failed_refits",
        Optional.of(Cause.NO_ASYMPTOTE),
        (group, model) ->
            model
                .refits()
                .map(Bootstrap::refits)
                .filter(b -> b.failed() > TAIL * b.attempted())
                .isPresent());

    if (result.settings().corrections().readingError().isPresent()) {
      about(
          "corrections.warning.no_scatter",
          Optional.empty(),
          (group, model) -> leavesNoScatter(model));
    }
    missingTests();
  }

  /** Whether σ rests on its bound, or has no lower limit. */
  private static boolean leavesNoScatter(ModelFit model) {
    Limits limits = model.limits().parameters().get(Parameter.SIGMA);
    return limits != null
        && (limits.lo().isEmpty()
            || Double.isNaN(model.fit().orElseThrow().estimate(Parameter.SIGMA).se()));
  }

  private static String key(Unidentified reason) {
    return switch (reason) {
      case TOO_FEW_ANIMALS -> "growth.warning.too_few_animals";
      case TOO_FEW_AGES -> "growth.warning.too_few_ages";
      case NO_GROWTH -> "growth.warning.no_growth";
      case NO_ASYMPTOTE -> "growth.warning.no_asymptote";
      case UNDETERMINED -> "growth.warning.undetermined";
      case WHOLE_AGES -> "corrections.warning.whole_ages";
      case READS_AGREE -> "corrections.warning.reads_agree";
      case CORRECTION -> "corrections.warning.unidentified";
      case UNDEFINED -> "growth.warning.undefined";
    };
  }

  private static Optional<Cause> cause(Unidentified reason) {
    return reason == Unidentified.NO_ASYMPTOTE
        ? Optional.of(Cause.NO_ASYMPTOTE)
        : Optional.of(Cause.NO_SMALL_FISH).filter(any -> reason == Unidentified.NO_GROWTH);
  }

  private static boolean isPoorlyDetermined(ModelFit model, Parameter parameter, double share) {
    return model
        .fit()
        .filter(fit -> fit.free().contains(parameter))
        .map(fit -> fit.estimate(parameter))
        .filter(estimate -> estimate.se() > share * estimate.value())
        .isPresent();
  }

  private static boolean lacksAge(GroupGrowth group, ModelFit model) {
    return model.fit().stream()
        .anyMatch(
            fit -> group.ages().stream().anyMatch(a -> Double.isNaN(fit.curve().lengthAt(a))));
  }

  /**
   * One warning for all the groups in which it holds of the same models. It is serious if it leaves
   * a group no model, a caution if it holds of a group's best, and a note if only of others.
   */
  private void about(String key, Optional<Cause> cause, BiPredicate<GroupGrowth, ModelFit> holds) {
    Map<List<GrowthSettings.Model>, List<GroupGrowth>> groupsByModels = new LinkedHashMap<>();
    for (GroupGrowth group : result.groups()) {
      List<GrowthSettings.Model> models =
          group.models().stream()
              .filter(model -> holds.test(group, model))
              .map(ModelFit::model)
              .toList();
      if (!models.isEmpty()) {
        groupsByModels.computeIfAbsent(models, same -> new ArrayList<>()).add(group);
      }
    }
    groupsByModels.forEach(
        (models, groups) -> {
          Text names =
              Text.capital(Text.list(groups.stream().map(group -> group.group().label()).toList()));
          Rank rank =
              groups.stream()
                  .map(
                      group ->
                          group
                              .best()
                              .map(best -> models.contains(best.model()) ? Rank.CAUTION : Rank.NOTE)
                              .orElse(Rank.SERIOUS))
                  .min(Comparator.naturalOrder())
                  .orElseThrow();
          warn.accept(new Finding(Text.msg(key, names, named(models)), rank, cause));
        });
  }

  private void missingTests() {
    int groups = result.separateGroups().size();
    if (groups > KimuraTest.MOST_GROUPS) {
      warn.accept(
          Finding.note(
              Text.msg("growth.warning.too_many_groups", Text.count(KimuraTest.MOST_GROUPS))));
    } else if (groups > 1) {
      result.settings().models().stream()
          .filter(model -> !fullyTested(model))
          .collect(Collectors.groupingBy(this::whyUntested, TreeMap::new, Collectors.toList()))
          .forEach((key, models) -> warn.accept(Finding.note(Text.msg(key, named(models)))));
    }
  }

  private String whyUntested(GrowthSettings.Model model) {
    return result.separateGroups().stream()
            .allMatch(group -> group.model(model.name()).flatMap(ModelFit::fit).isPresent())
        ? "growth.warning.unsettled_test"
        : "growth.warning.no_test";
  }

  private boolean fullyTested(GrowthSettings.Model model) {
    int free = model.spec().free().size();
    return free == 0
        || result.comparisons().stream()
            .anyMatch(found -> found.model().equals(model) && found.tests().size() == free + 1);
  }

  /** "the Gompertz model", or "the Gompertz and logistic models". */
  private static Text named(List<GrowthSettings.Model> models) {
    return Text.plural(
        "growth.the_models",
        models.size(),
        Text.list(models.stream().map(GrowthSettings.Model::label).toList()));
  }
}
