package annulus.analysis.condition;

import annulus.analysis.ClassLimit;
import annulus.analysis.Context;
import annulus.analysis.LeftOut;
import annulus.analysis.SectionStep;
import annulus.numeric.Sample;
import annulus.numeric.Summary;
import annulus.science.lengths.LengthClasses;
import annulus.study.Group;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.ConditionSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Summarises the hepatosomatic index by length class. */
public final class ConditionStep extends SectionStep<ConditionSettings> {

  public ConditionStep() {
    super("condition", ConditionSettings.class);
  }

  @Override
  protected ConditionResult run(ConditionSettings settings, Context context) {
    List<Specimen> weighed =
        LeftOut.unless(
            context, "condition.unweighed", context.specimens(), ConditionStep::isWeighed);
    List<Specimen> animals =
        LeftOut.unless(
            context, "condition.impossible", weighed, one -> index(one) > 0 && index(one) < 100);
    if (animals.isEmpty()) {
      context.warn(Text.msg("condition.none"));
      return new ConditionResult(Group.ALL, List.of(), Optional.empty(), List.of());
    }
    Sample lengths = Sample.of(animals, ConditionStep::length);
    LengthClasses classes =
        LengthClasses.covering(lengths.min(), lengths.max(), settings.bin(), settings.start());
    ClassLimit.require(classes, lengths.min(), lengths.max(), settings.place());
    return summary(
        Group.ALL,
        animals,
        classes,
        settings.apart().split(animals).stream()
            .map(own -> summary(own.group(), own.items(), classes, List.of()))
            .toList());
  }

  private static ConditionResult summary(
      Group group, List<Specimen> animals, LengthClasses classes, List<ConditionResult> groups) {
    List<ConditionResult.InClass> found = new ArrayList<>();
    Summary.byClass(animals, animal -> classes.index(length(animal)), ConditionStep::index)
        .forEach(
            (i, index) ->
                found.add(new ConditionResult.InClass(classes.lower(i), classes.upper(i), index)));
    return new ConditionResult(
        group,
        List.copyOf(found),
        Optional.of(Summary.of(Sample.of(animals, ConditionStep::index))),
        groups);
  }

  private static boolean isWeighed(Specimen animal) {
    return Stream.of(Role.LENGTH, Role.WEIGHT, Role.LIVER_WEIGHT)
        .allMatch(role -> animal.number(role).isPresent());
  }

  private static double length(Specimen animal) {
    return animal.length().orElseThrow();
  }

  private static double index(Specimen animal) {
    return 100
        * animal.number(Role.LIVER_WEIGHT).orElseThrow()
        / animal.number(Role.WEIGHT).orElseThrow();
  }
}
