package annulus.analysis.lengths;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.demography.LifeHistoryResult;
import annulus.numeric.Parallel;
import annulus.science.lengths.AgeComposition;
import annulus.science.lengths.LengthTally;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.AgeCompositionSettings;
import annulus.study.settings.CurvesSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Runs {@code age_composition}. */
public final class AgeCompositionStep extends SectionStep<AgeCompositionSettings> {
  public AgeCompositionStep() {
    super("age_composition", AgeCompositionSettings.class);
  }

  @Override
  protected AgeCompositionResult run(AgeCompositionSettings settings, Context context) {
    boolean byKey = settings.method() == AgeCompositionSettings.Method.KEY;
    AgeKeys keys = byKey ? AgeKeys.of(settings.grouping(), context) : new AgeKeys(Map.of());
    List<AgeCompositionResult.GroupAges> groups = new ArrayList<>();
    List<Grouping.Members<Specimen>> split =
        Measured.of(context).split(settings.grouping(), context);
    List<LengthTally> tallies = Parallel.map(split, members -> Measured.tally(members.items()));
    CurvesResult curves = context.result(CurvesResult.class).orElseThrow();
    for (int g = 0; g < split.size(); g++) {
      Grouping.Members<Specimen> members = split.get(g);
      Group group = members.group();
      LengthTally tally = tallies.get(g);
      (byKey
              ? keys.find(group, context).map(key -> AgeComposition.byKey(tally, key))
              : curves
                  .standingFor(group, context)
                  .map(curve -> byInverse(group, tally, curve, settings, context)))
          .ifPresent(composition -> groups.add(described(members, composition, curves, context)));
    }
    warnOfBorrowed(groups, context);
    return new AgeCompositionResult(
        settings,
        keys.bin(),
        byKey ? AgeKeys.plusAge(context) : OptionalInt.empty(),
        List.copyOf(groups));
  }

  private static void warnOfBorrowed(List<AgeCompositionResult.GroupAges> groups, Context context) {
    List<Text> counts =
        groups.stream()
            .filter(one -> one.composition().borrowed() > 0)
            .map(
                one ->
                    Text.msg(
                        "age_composition.warning.borrowed.count",
                        one.group().label(),
                        animals(one.composition().borrowed()),
                        animals(one.composition().animals())))
            .toList();
    if (!counts.isEmpty()) {
      context.warn(
          Finding.note(
              Text.msg("age_composition.warning.borrowed", Text.join(Text.of("; "), counts))));
    }
  }

  private static AgeComposition byInverse(
      Group group,
      LengthTally tally,
      GroupCurve curve,
      AgeCompositionSettings settings,
      Context context) {
    double asymptote = curve.curve().linf().orElse(Double.POSITIVE_INFINITY);
    if (tally.longest() >= asymptote) {
      context.warn(
          Text.msg(
              "age_composition.warning.plus",
              group.label(),
              Text.significant(100 * (1 - tally.shorterThan(asymptote) / tally.animals()), 2)));
    }
    curve.origin().ifPresent(origin -> warnOfAgeScale(origin, context));
    return AgeComposition.byInverse(
        tally, curve.curve(), settings.plusAge().orElse(AgeComposition.OLDEST));
  }

  /** The inverse method reads a curve's age 0 as the day of birth, which not every fit makes it. */
  private static void warnOfAgeScale(CurvesSettings.Origin origin, Context context) {
    if (origin == CurvesSettings.Origin.ELEFAN) {
      if (context.birthLength().isEmpty()) {
        context.warn(Text.msg("elefan.warning.no_birth_length"));
      }
    } else if (FinalAges.withPlusGroup(context).stream()
        .allMatch(animal -> animal.age() % 1 == 0)) {
      context.warn(Text.msg("age_composition.warning.whole_ages"));
    }
  }

  private static Text animals(double count) {
    return Text.fixed(count, count % 1 == 0 ? 0 : 2);
  }

  private static AgeCompositionResult.GroupAges described(
      Grouping.Members<Specimen> members,
      AgeComposition composition,
      CurvesResult curves,
      Context context) {
    boolean ofAnimals = Measured.areAnimals(members.items());
    if (!ofAnimals) {
      context.warn(Finding.note(Text.msg("age_composition.warning.rates")));
    }

    OptionalDouble byLength = immature(members, curves);
    OptionalDouble age =
        byLength.isPresent()
            ? curves
                .of(members.group())
                .map(GroupCurve::ageAtMaturity)
                .orElse(OptionalDouble.empty())
            : ageAtMaturity(members, context);
    return new AgeCompositionResult.GroupAges(
        members.group(),
        composition,
        ofAnimals,
        byLength.isPresent() ? byLength : age.stream().map(composition::youngerThan).findFirst(),
        byLength.isEmpty(),
        age);
  }

  /** That of the life history, for its own group and for animals that were not sexed. */
  private static OptionalDouble ageAtMaturity(Grouping.Members<Specimen> members, Context context) {
    return context.result(LifeHistoryResult.class).stream()
        .filter(
            life ->
                life.group().id().equals(members.group().id())
                    || members.items().stream().allMatch(row -> row.sex().isEmpty()))
        .mapToDouble(life -> life.biology().point().ageAtMaturity())
        .filter(Double::isFinite)
        .findFirst();
  }

  /**
   * The share shorter than the length at maturity: that of each animal's sex, so that the sexes add
   * up to all, or else the group's, or else that of all. Absent when an animal has none.
   */
  private static OptionalDouble immature(Grouping.Members<Specimen> members, CurvesResult curves) {
    OptionalDouble own = curves.maturityLength(members.group());
    OptionalDouble shared = own.isPresent() ? own : curves.maturityLength(Group.ALL);
    double immature = 0;
    double all = 0;
    for (Specimen row : members.items()) {
      OptionalDouble mature =
          row.sex().map(curves::maturityLength).filter(OptionalDouble::isPresent).orElse(shared);
      if (mature.isEmpty()) {
        return mature;
      }
      immature += row.length().orElseThrow() < mature.getAsDouble() ? row.count() : 0;
      all += row.count();
    }
    return OptionalDouble.of(immature / all);
  }
}
