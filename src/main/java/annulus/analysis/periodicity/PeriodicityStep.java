package annulus.analysis.periodicity;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.analysis.Step;
import annulus.analysis.ageing.BandColumns;
import annulus.analysis.ageing.FinalAges;
import annulus.science.ageing.BandsPerYear;
import annulus.science.periodicity.MarginalIncrement;
import annulus.science.periodicity.PartOfYear;
import annulus.science.periodicity.SeasonalIncrements;
import annulus.study.Dataset;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.study.settings.PeriodicitySettings;
import annulus.study.settings.PeriodicitySettings.AgeGroup;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Follows the marginal increments and the edge types through the year. */
public final class PeriodicityStep implements Step {

  private record Measured(Specimen specimen, MarginalIncrement increment) {}

  @Override
  public String name() {
    return "periodicity";
  }

  @Override
  public Optional<PeriodicityResult> run(Context context) {
    return context.settings(PeriodicitySettings.class).map(settings -> run(context, settings));
  }

  private static PeriodicityResult run(Context context, PeriodicitySettings settings) {
    AgeRule rule = FinalAges.rule(context);
    Dataset data = context.specimenData().orElseThrow();
    List<Specimen> animals =
        LeftOut.unless(
            context, "periodicity.undated", context.specimens(), one -> one.month().isPresent());
    int younger = 0;
    if (settings.minAge() > 0) {
      List<Specimen> aged =
          LeftOut.unless(
              context, "periodicity.unaged", animals, one -> FinalAges.age(one, rule).isPresent());
      animals =
          aged.stream()
              .filter(one -> FinalAges.age(one, rule).orElseThrow() >= settings.minAge())
              .toList();
      younger = aged.size() - animals.size();
    }
    PeriodicityResult result =
        new PeriodicityResult(
            settings.minAge(),
            younger,
            PeriodicitySettings.measuresIncrements(data)
                ? increments(context, animals, settings.ageGroups(), rule)
                : Optional.empty(),
            data.has(Role.EDGE) ? edges(context, animals) : Optional.empty());
    warnOfVerdict(context, result, rule.rate());
    return result;
  }

  private static Optional<Increments> increments(
      Context context, List<Specimen> animals, List<AgeGroup> groups, AgeRule rule) {
    int firstBand = BandColumns.firstBand(context).orElse(0);
    List<Specimen> measured =
        LeftOut.unless(
            context,
            "periodicity.radii_end_early",
            LeftOut.unless(context, "periodicity.unmeasured", animals, MarginRatios::isMeasured),
            one ->
                !(MarginRatios.needsBandRadii(one) && BandColumns.endEarly(one, rule, firstBand)));
    List<Measured> sound =
        LeftOut.unless(
                context,
                "periodicity.impossible",
                measured,
                one -> MarginRatios.of(one).isPresent())
            .stream()
            .map(
                one ->
                    new Measured(
                        one,
                        new MarginalIncrement(
                            one.month().orElseThrow(), MarginRatios.of(one).orElseThrow())))
            .toList();
    if (sound.isEmpty()) {
      return Optional.empty();
    }
    SeasonalIncrements months = through(PartOfYear.MONTH, sound);
    warnOfMonths(context, months);
    return Optional.of(
        new Increments(
            sound.size(),
            months,
            through(PartOfYear.QUARTER, sound),
            byAge(context, sound, groups, rule)));
  }

  private static List<Increments.OfAges> byAge(
      Context context, List<Measured> animals, List<AgeGroup> groups, AgeRule rule) {
    List<Increments.OfAges> found = new ArrayList<>();
    for (AgeGroup group : groups) {
      List<Measured> members =
          animals.stream()
              .filter(one -> FinalAges.age(one.specimen(), rule).stream().anyMatch(group::holds))
              .toList();
      if (members.isEmpty()) {
        context.warn(Finding.note(Text.msg("periodicity.empty_group", Text.count(group.from()))));
      } else {
        found.add(new Increments.OfAges(group, through(PartOfYear.QUARTER, members)));
      }
    }
    return List.copyOf(found);
  }

  private static SeasonalIncrements through(PartOfYear division, List<Measured> animals) {
    return SeasonalIncrements.of(animals.stream().map(Measured::increment).toList(), division);
  }

  private static Optional<Edges> edges(Context context, List<Specimen> animals) {
    Optional<Edges> edges =
        Optional.of(
                LeftOut.unless(
                    context, "periodicity.untyped", animals, one -> one.edge().isPresent()))
            .filter(typed -> !typed.isEmpty())
            .map(Edges::of);
    if (edges.filter(Edges::mixed).isPresent()) {
      context.warn(Finding.note(Text.msg("periodicity.mixed_types")));
    }
    return edges;
  }

  private static void warnOfMonths(Context context, SeasonalIncrements months) {
    List<Text> single = new ArrayList<>();
    months
        .parts()
        .forEach(
            (month, ratios) -> {
              if (ratios.n() == 1) {
                single.add(Text.msg("lengths.month." + month));
              }
            });
    if (!single.isEmpty()) {
      context.warn(Finding.note(Text.msg("periodicity.single", Text.list(single))));
    }
  }

  private static void warnOfVerdict(Context context, PeriodicityResult result, BandsPerYear rate) {
    if (result.verdict() != PeriodicityResult.Verdict.SHOWN) {
      context.warn(Text.msg("periodicity.verdict." + result.verdict().key()));
    }
    result.bandsPerYear().stream()
        .filter(bands -> rate.stages().stream().noneMatch(stage -> stage.rate() == bands))
        .forEach(
            bands -> context.warn(Finding.serious(Text.plural("periodicity.other_rate", bands))));
  }
}
