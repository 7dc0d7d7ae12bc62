package annulus.analysis.individual;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.BandLengths;
import annulus.analysis.ageing.BandLengths.AtBand;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.growth.ProfiledFits;
import annulus.analysis.individual.GroupCurves.Animal;
import annulus.numeric.Parallel;
import annulus.science.ageing.BackCalculation;
import annulus.science.individual.IndividualGrowth;
import annulus.science.individual.LeesPhenomenon;
import annulus.science.individual.Trajectory;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.study.settings.IndividualGrowthSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Fits each animal's own curve to its back-calculated lengths, and looks for Lee's phenomenon. */
public final class IndividualGrowthStep extends SectionStep<IndividualGrowthSettings> {
  public IndividualGrowthStep() {
    super("individual_growth", IndividualGrowthSettings.class);
  }

  @Override
  protected IndividualGrowthResult run(IndividualGrowthSettings settings, Context context) {
    AgeRule rule = FinalAges.rule(context);
    List<Grouping.Members<BandLengths.Animal>> measured =
        settings
            .method()
            .map(method -> calculated(method, settings.grouping(), context))
            .orElseGet(
                () -> settings.grouping().split(given(context), BandLengths.Animal::specimen));
    if (measured.isEmpty()) {
      context.warn(Finding.serious(Text.msg("individual_growth.warning.none")));
    }
    List<GroupCurves> groups = Parallel.map(measured, members -> fit(members, rule));
    groups.forEach(group -> warn(group, context));
    return new IndividualGrowthResult(settings.method(), groups, context.random().nextLong());
  }

  private static List<Grouping.Members<BandLengths.Animal>> calculated(
      BackCalculation method, Grouping grouping, Context context) {
    BandLengths bands = new BandLengths(context);
    List<Grouping.Members<BandLengths.Animal>> groups = new ArrayList<>();
    for (Grouping.Members<Specimen> members : grouping.split(bands.sized())) {
      bands
          .of(members, method)
          .ifPresent(own -> groups.add(new Grouping.Members<>(members.group(), own.animals())));
    }
    return groups;
  }

  /** The table's own lengths, which start at the first band after birth. */
  private static List<BandLengths.Animal> given(Context context) {
    List<BandLengths.Animal> animals = new ArrayList<>();
    for (Specimen animal : context.specimens()) {
      List<AtBand> lengths = BandLengths.numbered(animal.bandLengths(), 1);
      if (!lengths.isEmpty()) {
        animals.add(new BandLengths.Animal(animal, lengths));
      }
    }
    return animals;
  }

  private static GroupCurves fit(Grouping.Members<BandLengths.Animal> members, AgeRule rule) {
    List<Trajectory> trajectories = new ArrayList<>();
    List<Animal> animals = new ArrayList<>();
    for (BandLengths.Animal animal : members.items()) {
      double[] ages = animal.lengths().stream().mapToDouble(at -> age(at.band(), rule)).toArray();
      double last = ages[ages.length - 1];
      trajectories.add(
          new Trajectory(ages, animal.lengths().stream().mapToDouble(AtBand::value).toArray()));
      animals.add(new Animal(animal, FinalAges.age(animal.specimen(), rule).orElse(last), last));
    }
    List<Animal> withFirst =
        animals.stream().filter(one -> firstLength(one).findAny().isPresent()).toList();
    return new GroupCurves(
        members.group(),
        List.copyOf(animals),
        IndividualGrowth.fit(trajectories),
        LeesPhenomenon.of(
            withFirst.stream().mapToDouble(Animal::age).toArray(),
            withFirst.stream().flatMapToDouble(IndividualGrowthStep::firstLength).toArray()));
  }

  private static double age(int band, AgeRule rule) {
    return rule.calendar().isPresent()
        ? rule.calendar().get().ageAtBand(band, rule.rate())
        : rule.rate().age(band);
  }

  private static DoubleStream firstLength(Animal animal) {
    return animal.bands().lengths().stream()
        .filter(at -> at.band() == 1)
        .mapToDouble(AtBand::value);
  }

  private static void warn(GroupCurves group, Context context) {
    ProfiledFits.warning(
            group.growth().fit(),
            Text.msg("individual_growth.name"),
            group.group(),
            "individual_growth")
        .ifPresent(context::warn);
    group
        .lee()
        .filter(LeesPhenomenon::isClear)
        .ifPresent(
            lee ->
                context.warn(
                    lee.line().slope() < 0
                        ? Text.msg("individual_growth.warning.lee", group.group().label())
                        : Text.msg("individual_growth.warning.reversed", group.group().label())));
  }
}
