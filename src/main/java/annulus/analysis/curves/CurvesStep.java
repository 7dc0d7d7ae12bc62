package annulus.analysis.curves;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.Step;
import annulus.analysis.bayes.BayesResult;
import annulus.analysis.curves.CurvesResult.MaturityLength;
import annulus.analysis.elefan.ElefanResult;
import annulus.analysis.growth.CurveEstimate;
import annulus.analysis.growth.CurveSource;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.individual.IndividualGrowthResult;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.tags.TagGrowthResult;
import annulus.numeric.RandomStream;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Suggestions;
import annulus.science.demography.Input;
import annulus.science.demography.Longevity;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.science.maturity.Ogive;
import annulus.study.Group;
import annulus.study.settings.BayesSettings;
import annulus.study.settings.CurvesSettings;
import annulus.study.settings.CurvesSettings.Origin;
import annulus.study.settings.GrowthSettings;
import annulus.study.settings.LifeHistorySettings;
import annulus.study.settings.MortalitySettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Settles each group's growth curve. It runs for every study, since other steps need its default,
 * but has keys and warnings only when the study asks for curves or for what is built on them.
 */
public final class CurvesStep implements Step {
  private static final int LENGTH_DRAWS = 4000;

  @Override
  public String name() {
    return "curves";
  }

  @Override
  public Optional<CurvesResult> run(Context context) {
    Optional<CurvesSettings> asked = context.settings(CurvesSettings.class);
    Optional<LifeHistorySettings> life = context.settings(LifeHistorySettings.class);
    boolean shown =
        asked.isPresent()
            || life.isPresent()
            || context.settings(MortalitySettings.class).isPresent();
    List<CurvesSettings.Entry> entries = entries(asked.orElseGet(() -> usual(context)), context);
    List<Group> groups = entries.stream().map(CurvesSettings.Entry::group).toList();
    SortedMap<String, MaturityLength> lengths = maturityLengths(groups, life, context);
    List<GroupCurve> curves = new ArrayList<>();
    for (CurvesSettings.Entry entry : entries) {
      Optional<GroupCurve> curve = curve(entry, lengths, context);
      curve.ifPresent(curves::add);
      if (shown && curve.isEmpty() && lacksOnlyBirth(entry, context)) {
        context.warn(Finding.serious(Text.msg("tag_growth.warning.no_birth_length")));
      } else if (shown) {
        warn(entry.group(), curve, context);
      }
    }
    if (shown) {
      Contradictions.ofLongevity(curves).ifPresent(context::warn);
    }
    return Optional.of(
        new CurvesResult(
            shown, groups, List.copyOf(curves), lengths, context.length().unit().centimetres()));
  }

  /** What {@code curves: {}} would give: the first analysis's von Bertalanffy fit, or its best. */
  private static CurvesSettings usual(Context context) {
    Optional<Origin> origin =
        Stream.of(Origin.values()).filter(each -> source(each, context).isPresent()).findFirst();
    Optional<String> model =
        Optional.of(GrowthModel.VB.id()).filter(vb -> modelNames(context).anyMatch(vb::equals));
    return new CurvesSettings(
        List.of(), origin.map(from -> new CurvesSettings.Fit(from, model, Place.of(from.id()))));
  }

  /** The names of the models under growth, or else of those under bayes. */
  private static Stream<String> modelNames(Context context) {
    return context
        .settings(GrowthSettings.class)
        .map(growth -> growth.models().stream().map(GrowthSettings.Model::name))
        .or(
            () ->
                context
                    .settings(BayesSettings.class)
                    .map(bayes -> bayes.models().stream().map(BayesSettings.Model::name)))
        .orElseGet(Stream::empty);
  }

  private static List<CurvesSettings.Entry> entries(CurvesSettings settings, Context context) {
    Map<String, CurvesSettings.Entry> entries = new LinkedHashMap<>();
    if (settings.others().isPresent()) {
      CurvesSettings.Fit fit = settings.others().get();
      for (Group group : groupsOf(fit, context)) {
        entries.put(group.id(), new CurvesSettings.Entry(group, fit));
      }
    }
    settings.groups().forEach(entry -> entries.put(entry.group().id(), asFitted(entry, context)));
    return List.copyOf(entries.values());
  }

  /** A fitted curve's group keeps the name and colour that it has in the fit. */
  private static CurvesSettings.Entry asFitted(CurvesSettings.Entry entry, Context context) {
    if (!(entry.choice() instanceof CurvesSettings.Fit fit) || groupsOf(fit, context).isEmpty()) {
      return entry;
    }
    List<Group> analysed = groupsOf(fit, context);
    List<String> ids = analysed.stream().map(Group::id).toList();
    String id = entry.group().id();
    if (!ids.contains(id)) {
      throw new InputException(
          fit.place(),
          fit.origin().id() + " has no group \"" + id + "\"",
          Suggestions.remedy(id, ids));
    }
    return new CurvesSettings.Entry(analysed.get(ids.indexOf(id)), fit);
  }

  private static Optional<GroupCurve> curve(
      CurvesSettings.Entry entry, Map<String, MaturityLength> lengths, Context context) {
    Group group = entry.group();
    OptionalDouble length =
        Stream.ofNullable(lengths.get(group.id())).mapToDouble(MaturityLength::point).findFirst();
    OptionalDouble oldest = Contradictions.oldestAge(group, context);
    Optional<Origin> origin;
    Optional<CurveEstimate> estimate;
    if (entry.choice() instanceof CurvesSettings.Fit fit) {
      origin = Optional.of(fit.origin());
      estimate = source(fit.origin(), context).flatMap(from -> from.curve(group.id(), fit.model()));
    } else {
      Curve given = ((CurvesSettings.Given) entry.choice()).curve();
      origin = Optional.empty();
      estimate = Optional.of(new CurveEstimate(given.model().id(), given, List.of()));
    }
    return estimate.map(
        found ->
            new GroupCurve(
                group,
                origin,
                found.name(),
                found.curve(),
                found.draws(),
                found.fit(),
                length,
                oldest));
  }

  /** Whether a fit to tags gave L∞ and k, and nothing to place them in age. */
  private static boolean lacksOnlyBirth(CurvesSettings.Entry entry, Context context) {
    return entry.choice() instanceof CurvesSettings.Fit fit
        && fit.origin() == Origin.TAG_GROWTH
        && context
            .result(TagGrowthResult.class)
            .filter(tags -> tags.identifies(entry.group().id(), fit.model()))
            .isPresent();
  }

  private static List<Group> groupsOf(CurvesSettings.Fit fit, Context context) {
    return source(fit.origin(), context).map(CurveSource::curveGroups).orElse(List.of());
  }

  private static Optional<? extends CurveSource> source(Origin origin, Context context) {
    return switch (origin) {
      case GROWTH -> context.result(GrowthResult.class);

      case BAYES -> context.result(BayesResult.class);
      case ELEFAN -> context.result(ElefanResult.class);
      case TAG_GROWTH -> context.result(TagGrowthResult.class);
      case INDIVIDUAL_GROWTH -> context.result(IndividualGrowthResult.class);
    };
  }

  private static SortedMap<String, MaturityLength> maturityLengths(
      List<Group> groups, Optional<LifeHistorySettings> life, Context context) {
    List<Group> wanted = new ArrayList<>(List.of(Group.FEMALE, Group.MALE, Group.ALL));
    wanted.addAll(groups);
    life.ifPresent(settings -> wanted.addAll(named(settings, groups, wanted)));
    SortedMap<String, MaturityLength> lengths = new TreeMap<>();
    for (Group group : wanted) {
      life.flatMap(settings -> settings.maturityLength(group))
          .map(given -> drawn(given, group, context))
          .or(() -> fitted(group, context))
          .ifPresent(length -> lengths.put(group.id(), length));
    }
    return lengths;
  }

  /** The groups that have a length at maturity; where there are curves, each must be known. */
  private static List<Group> named(
      LifeHistorySettings life, List<Group> groups, List<Group> known) {
    List<String> ids = known.stream().map(Group::id).distinct().toList();
    return Problems.each(
        List.copyOf(life.maturityLengths().entrySet()),
        entry -> {
          String id = entry.getKey();
          if (id.equals(LifeHistorySettings.EVERY_GROUP)) {
            return Group.ALL;
          } else if (!groups.isEmpty() && !ids.contains(id)) {
            throw new InputException(
                entry.getValue().place(),
                "no growth curve is for a group \"" + id + "\"",
                Suggestions.remedy(id, ids));
          }
          return Group.named(id, 0);
        });
  }

  private static MaturityLength drawn(Input.Quantity given, Group group, Context context) {
    List<Double> draws = List.of();
    if (given instanceof Input.Uncertain uncertain) {
      RandomStream random = context.random().branch(group.id());
      draws =
          Stream.generate(() -> uncertain.distribution().draw(random)).limit(LENGTH_DRAWS).toList();
    }
    return new MaturityLength(given.point(), draws);
  }

  private static Optional<MaturityLength> fitted(Group group, Context context) {
    return context
        .result(MaturityResult.class)
        .flatMap(maturity -> maturity.ogive(group, MaturityResult.Basis.LENGTH))
        .map(
            fit ->
                new MaturityLength(
                    fit.ogive().p50(), fit.draws().stream().map(Ogive::p50).toList()));
  }

  private static void warn(Group group, Optional<GroupCurve> found, Context context) {
    if (found.isEmpty()) {
      context.warn(
          Finding.serious(Text.msg("curves.warning.no_fit", group.label()))
              .because(Finding.Cause.NO_ASYMPTOTE));
      return;
    }
    if (found.get().origin().equals(Optional.of(Origin.ELEFAN))
        && context.birthLength().isEmpty()) {
      context.warn(Text.msg("elefan.warning.no_birth_length"));
    }
    Curve curve = found.get().curve();
    if (Longevity.taylor(curve).isEmpty()) {
      context.warn(Text.msg("curves.warning.no_asymptote", group.label()));
    } else if (!Longevity.isVonBertalanffy(curve)) {
      context.warn(Finding.note(Text.msg("curves.warning.not_vb", group.label())));
    }
    Contradictions.ofMaturity(
            "curves.warning.two_maturities", found.get().ageAtMaturity(), group, context)
        .ifPresent(context::warn);
    OptionalDouble length = found.get().maturityLength();
    if (length.isPresent() && found.get().ageAtMaturity().isEmpty()) {
      context.warn(
          Finding.serious(
              Text.msg(
                  "curves.warning.never_mature",
                  group.label(),
                  Text.significant(length.getAsDouble(), 3),
                  Text.of(context.length().unit().symbol()))));
    }
  }
}
