package annulus.analysis.tags;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.analysis.growth.ProfiledFits;
import annulus.numeric.likelihood.Limits;
import annulus.science.growth.ProfiledFit;
import annulus.science.growth.ProfiledFit.Status;
import annulus.science.tags.Fabens;
import annulus.science.tags.Francis;
import annulus.science.tags.Joint;
import annulus.study.Specimen;
import annulus.study.settings.TagGrowthSettings.Model;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the tags could not give, and what they say against the study's assumptions. */
final class TagWarnings {
  /** A share of outliers above which the model describes little but noise. */
  private static final double MANY_OUTLIERS = 0.2;

  private TagWarnings() {}

  static void issue(TagGrowthResult result, Context context) {
    if (result.groups().isEmpty()) {
      context.warn(Finding.serious(Text.msg("tag_growth.warning.none")));
    }
    List<Specimen> outliers = new ArrayList<>();
    for (GroupTags group : result.groups()) {
      List<Specimen> own = outliers(group);
      warnOfFits(group, !own.isEmpty(), context);
      warnOfRate(group, context);
      outliers.addAll(own);
    }
    List<Specimen> far =
        outliers.stream().distinct().sorted(Comparator.comparingInt(Specimen::index)).toList();
    if (!far.isEmpty()) {
      Text names = LeftOut.names(far, UsedTags.MOST_NAMED);
      Text warning = Text.plural("tag_growth.warning.outliers", far.size(), names);
      // The verdict on the band rate rests on a fit that has no term for them.
      boolean joint = result.settings().joint().isPresent();
      context.warn(joint ? Finding.serious(warning) : Finding.caution(warning));
    }
  }

  /** The models that fail in one way are named together. */
  private static void warnOfFits(GroupTags group, boolean pulled, Context context) {
    Map<Optional<Finding>, List<Model>> alike = new LinkedHashMap<>();
    group
        .fits()
        .forEach(
            (model, fit) ->
                alike
                    .computeIfAbsent(
                        warning(group, fit, List.of(), pulled), any -> new ArrayList<>())
                    .add(model));
    for (List<Model> models : alike.values()) {
      warning(group, group.fit(models.get(0)).orElseThrow(), models, pulled)
          .ifPresent(context::warn);
    }
    group
        .francis()
        .map(Francis::fit)
        .flatMap(fit -> fit.estimate("p"))
        .filter(p -> p.value() > MANY_OUTLIERS)
        .ifPresent(p -> context.warn(Text.msg("tag_growth.warning.many", group.group().label())));
  }

  private static Optional<Finding> warning(
      GroupTags group, ProfiledFit fit, List<Model> models, boolean pulled) {
    Text names =
        Text.list(models.stream().map(model -> Text.msg("tag_growth.by." + model.id())).toList());
    if (pulled && (fit.status() == Status.NO_ASYMPTOTE || fit.status() == Status.NO_PEAK)) {
      return Optional.of(
          Finding.caution(Text.msg("tag_growth.warning.pulled", names, group.group().label())));
    }
    return ProfiledFits.warning(fit, names, group.group(), "tag_growth");
  }

  private static void warnOfRate(GroupTags group, Context context) {
    Text name = group.group().label();
    Optional<Joint.RateTest> test = group.rateTest();
    if (test.filter(found -> found.verdict() == Joint.Verdict.REJECTED).isPresent()) {
      Text assumed = Text.exact(test.get().assumed());
      context.warn(
          isNear(test.get())
              ? Finding.caution(Text.msg("tag_growth.warning.rate_near", name, assumed))
              : Finding.serious(Text.msg("tag_growth.warning.rate", name, assumed)));
    } else if (test.isEmpty()
        && group.fit(Model.JOINT).filter(ProfiledFit::isIdentified).isPresent()) {
      context.warn(Text.msg("tag_growth.warning.untested", name));
    }
  }

  /** Whether the limits lie nearer to the assumed rate, as a ratio, than to twice or half of it. */
  private static boolean isNear(Joint.RateTest test) {
    Limits limits = test.rate().limits();
    return limits.lo().orElse(0) > test.assumed() / Math.sqrt(2)
        && limits.hi().orElse(Double.POSITIVE_INFINITY) < test.assumed() * Math.sqrt(2);
  }

  /** Judged by Francis's curve where there is one, since outliers may not have pulled it. */
  private static List<Specimen> outliers(GroupTags group) {
    return group
        .fit(Model.FRANCIS)
        .filter(ProfiledFit::isIdentified)
        .or(() -> Optional.of(group.fabens()).filter(ProfiledFit::isIdentified))
        .stream()
        .flatMap(fit -> Fabens.outliers(fit.value("linf"), fit.value("k"), group.tags()).stream())
        .map(group.rows()::get)
        .toList();
  }
}
