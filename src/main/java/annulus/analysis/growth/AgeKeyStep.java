package annulus.analysis.growth;

import annulus.analysis.ClassLimit;
import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.FinalAges;
import annulus.problem.InputException;
import annulus.science.lengths.AgeLengthKey;
import annulus.science.lengths.LengthClasses;
import annulus.study.settings.AgeKeySettings;
import annulus.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Counts each group's aged animals by length class and age. */
public final class AgeKeyStep extends SectionStep<AgeKeySettings> {
  private static final int MOST_CELLS = 200_000;

  public AgeKeyStep() {
    super("age_key", AgeKeySettings.class);
  }

  @Override
  protected AgeKeyResult run(AgeKeySettings settings, Context context) {
    List<AgedAnimals> animals = AgedAnimals.withPlusGroup(context, settings.grouping());
    double[] lengths =
        animals.stream().flatMapToDouble(group -> Arrays.stream(group.lengths())).toArray();
    double shortest = Arrays.stream(lengths).min().orElse(1);
    double longest = Arrays.stream(lengths).max().orElse(1);
    LengthClasses classes =
        LengthClasses.covering(shortest, longest, settings.bin(), settings.start());
    ClassLimit.require(classes, shortest, longest, settings.place());
    int steps = inHalfYears(animals) ? 2 : 1;
    List<AgeKeyResult.GroupKey> keys =
        animals.stream()
            .map(
                one ->
                    new AgeKeyResult.GroupKey(
                        one.group(), AgeLengthKey.of(classes, one.lengths(), one.ages(), steps)))
            .toList();
    List<Integer> ages =
        keys.stream().flatMap(one -> one.key().ages().stream()).distinct().sorted().toList();
    if (classes.count(shortest, longest) * ages.size() * keys.size() > MOST_CELLS) {
      throw new InputException(
          settings.place(),
          "the keys would have more than the limit of " + MOST_CELLS + " cells",
          "Widen bin or keep fewer groups, and check that the ages are in years.");
    }
    OptionalDouble plus = FinalAges.plusAge(context);
    plus.ifPresent(
        age -> context.warn(Finding.note(Text.msg("plus_group.means", Text.exact(age)))));
    return new AgeKeyResult(classes, steps, ages, plus, keys, wholeLimits(classes, lengths));
  }

  /** Half years are ages as they were read. Finer fractions would make a column of each animal. */
  private static boolean inHalfYears(List<AgedAnimals> groups) {
    double[] ages = groups.stream().flatMapToDouble(group -> Arrays.stream(group.ages())).toArray();
    return Arrays.stream(ages).allMatch(age -> age % 0.5 == 0)
        && Arrays.stream(ages).anyMatch(age -> age % 1 != 0);
  }

  /** 101–110 is a true name for a class that stops short of 111 only if none of it is over 110. */
  private static boolean wholeLimits(LengthClasses classes, double[] lengths) {
    return classes.bin() % 1 == 0
        && classes.start() % 1 == 0
        && Arrays.stream(lengths)
            .allMatch(
                length ->
                    length <= classes.start() + classes.bin() * (classes.index(length) + 1) - 1);
  }
}
