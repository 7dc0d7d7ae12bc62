package annulus.analysis.periodicity;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.BandColumns;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.periodicity.PeriodicityResult.Verdict;
import annulus.science.ageing.BandsPerYear;
import annulus.science.periodicity.MarginalIncrement;
import annulus.science.periodicity.PartOfYear;
import annulus.science.periodicity.SeasonalIncrements;
import annulus.study.Dataset;
import annulus.study.Group;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.study.settings.PeriodicitySettings;
import annulus.study.settings.PeriodicitySettings.AgeGroup;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Follows the marginal increments and the edge types through the year. */
public final class PeriodicityStep extends SectionStep<PeriodicitySettings> {

  private record Measured(Specimen specimen, MarginalIncrement increment) {}

  /** The animals under the least age, those with a ratio, and those with an edge. */
  private record Evidence(List<Specimen> younger, List<Measured> measured, List<Specimen> typed) {
    Evidence only(Predicate<Specimen> member) {
      return new Evidence(
          younger.stream().filter(member).toList(),
          measured.stream().filter(one -> member.test(one.specimen)).toList(),
          typed.stream().filter(member).toList());
    }
  }

  public PeriodicityStep() {
    super("periodicity", PeriodicitySettings.class);
  }

  @Override
  protected PeriodicityResult run(PeriodicitySettings settings, Context context) {
    AgeRule rule = FinalAges.rule(context);
    Dataset data = context.specimenData().orElseThrow();
    List<Specimen> animals =
        LeftOut.unless(
            context, "periodicity.undated", context.specimens(), one -> one.month().isPresent());
    List<Specimen> younger = List.of();
    if (settings.minAge() > 0) {
      List<Specimen> aged =
          LeftOut.unless(
              context, "periodicity.unaged", animals, one -> FinalAges.age(one, rule).isPresent());
      Map<Boolean, List<Specimen>> oldEnough =
          aged.stream()
              .collect(
                  Collectors.partitioningBy(
                      one -> FinalAges.age(one, rule).orElseThrow() >= settings.minAge()));
      animals = oldEnough.getOrDefault(true, List.of());
      younger = oldEnough.getOrDefault(false, List.of());
    }
    Evidence all =
        new Evidence(
            younger,
            PeriodicitySettings.measuresIncrements(data)
                ? measured(context, animals, rule)
                : List.of(),
            data.has(Role.EDGE)
                ? LeftOut.unless(
                    context, "periodicity.untyped", animals, one -> one.edge().isPresent())
                : List.of());
    List<PeriodicityResult> groups = new ArrayList<>();
    for (Group group : settings.apart().groups()) {
      Evidence own = all.only(one -> settings.apart().of(one).equals(Optional.of(group)));
      if (!own.measured.isEmpty() || !own.typed.isEmpty()) {
        groups.add(result(group, own, settings, rule, List.of()));
      }
    }
    PeriodicityResult result = result(Group.ALL, all, settings, rule, List.copyOf(groups));
    warnOfGaps(context, result, settings.ageGroups());
    warnOfVerdict(context, result, rule.rate());
    warnOfGroups(context, result, rule.rate());
    return result;
  }

  private static PeriodicityResult result(
      Group group,
      Evidence evidence,
      PeriodicitySettings settings,
      AgeRule rule,
      List<PeriodicityResult> groups) {
    return new PeriodicityResult(
        group,
        settings.minAge(),
        evidence.younger.size(),
        Optional.of(evidence.measured)
            .filter(measured -> !measured.isEmpty())
            .map(measured -> increments(measured, settings.ageGroups(), rule)),
        Optional.of(evidence.typed).filter(typed -> !typed.isEmpty()).map(Edges::of),
        groups);
  }

  private static List<Measured> measured(Context context, List<Specimen> animals, AgeRule rule) {
    int firstBand = BandColumns.firstBand(context).orElse(0);
    List<Specimen> measured =
        LeftOut.unless(
            context,
            "periodicity.radii_end_early",
            LeftOut.unless(context, "periodicity.unmeasured", animals, MarginRatios::isMeasured),
            one ->
                !(MarginRatios.needsBandRadii(one) && BandColumns.endEarly(one, rule, firstBand)));
    return LeftOut.unless(
            context, "periodicity.impossible", measured, one -> MarginRatios.of(one).isPresent())
        .stream()
        .map(
            one ->
                new Measured(
                    one,
                    new MarginalIncrement(
                        one.month().orElseThrow(), MarginRatios.of(one).orElseThrow())))
        .toList();
  }

  private static Increments increments(
      List<Measured> animals, List<AgeGroup> groups, AgeRule rule) {
    List<Increments.OfAges> found = new ArrayList<>();
    for (AgeGroup group : groups) {
      List<Measured> members =
          animals.stream()
              .filter(one -> FinalAges.age(one.specimen(), rule).stream().anyMatch(group::holds))
              .toList();
      if (!members.isEmpty()) {
        found.add(new Increments.OfAges(group, through(PartOfYear.QUARTER, members)));
      }
    }
    return new Increments(
        animals.size(),
        through(PartOfYear.MONTH, animals),
        through(PartOfYear.QUARTER, animals),
        List.copyOf(found));
  }

  private static SeasonalIncrements through(PartOfYear division, List<Measured> animals) {
    return SeasonalIncrements.of(animals.stream().map(Measured::increment).toList(), division);
  }

  private static void warnOfGaps(Context context, PeriodicityResult result, List<AgeGroup> asked) {
    if (result.increments().isPresent()) {
      Increments found = result.increments().get();
      warnOfMonths(context, found.months());
      for (AgeGroup ages : asked) {
        if (found.ageGroups().stream().noneMatch(one -> one.ages().equals(ages))) {
          context.warn(Finding.note(Text.msg("periodicity.empty_group", Text.count(ages.from()))));
        }
      }
    }
    if (result.edges().filter(Edges::mixed).isPresent()) {
      context.warn(Finding.note(Text.msg("periodicity.mixed_types")));
    }
  }

  /** What a group shows and all animals together do not. */
  private static void warnOfGroups(Context context, PeriodicityResult all, BandsPerYear rate) {
    for (PeriodicityResult own : all.groups()) {
      Text group = own.group().label();
      int bands = own.bandsPerYear().orElse(0);
      if (own.verdict() != Verdict.SHOWN && all.verdict() == Verdict.SHOWN) {
        context.warn(Text.msg("periodicity.group.not_shown", group));
      } else if (bands > 0
          && bands != all.bandsPerYear().orElse(0)
          && rate.stages().stream().noneMatch(stage -> stage.rate() == bands)) {
        context.warn(Finding.serious(Text.plural("periodicity.group.other_rate", bands, group)));
      }
    }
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
    if (result.verdict() != Verdict.SHOWN) {
      context.warn(Text.msg("periodicity.verdict." + result.verdict().id()));
    }
    result.bandsPerYear().stream()
        .filter(bands -> rate.stages().stream().noneMatch(stage -> stage.rate() == bands))
        .forEach(
            bands -> context.warn(Finding.serious(Text.plural("periodicity.other_rate", bands))));
  }
}
