package annulus.analysis.growth;

import annulus.analysis.ClassLimit;
import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.ageing.FinalAges;
import annulus.problem.InputException;
import annulus.science.growth.Selection;
import annulus.science.lengths.LengthClasses;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Located;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.text.Text;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The share of the measured animals that was aged, in each length class. */
final class AgedShares {
  /**
   * Groups have shares of their own if the unaged are known by group nearly as often as the aged.
   */
  private static final double NEARLY = 0.9;

  private final LengthClasses classes;
  private final Grouping grouping;
  private final List<Measured> animals;
  private final boolean byGroup;

  private record Measured(Specimen specimen, int lengthClass, boolean aged) {}

  AgedShares(Context context, Located<LengthClasses> setting, Grouping grouping) {
    classes = setting.value();
    this.grouping = grouping;
    AgeRule rule = FinalAges.rule(context);
    List<Specimen> measured =
        context.specimens().stream().filter(animal -> animal.length().orElse(0) > 0).toList();
    DoubleSummaryStatistics lengths =
        measured.stream().mapToDouble(animal -> animal.length().orElseThrow()).summaryStatistics();
    if (!measured.isEmpty()) {
      ClassLimit.require(classes, lengths.getMin(), lengths.getMax(), setting.place());
    }
    animals =
        measured.stream()
            .map(
                one ->
                    new Measured(
                        one,
                        classes.index(one.length().orElseThrow()),
                        FinalAges.age(one, rule).isPresent()))
            .toList();
    if (animals.stream().allMatch(Measured::aged)) {
      throw new InputException(
          setting.place(),
          "stratified needs the animals that were measured but not aged, and specimens has none",
          "Add them to specimens with a blank age, one row each or with a count column; file takes a list of files.");
    }
    byGroup = grouped(false) >= NEARLY * grouped(true);
    if (!byGroup) {
      context.warn(Finding.note(Text.msg("corrections.warning.shared_shares")));
    }
  }

  /** The share of the aged, or of the others, whose group is known. */
  private double grouped(boolean aged) {
    double known = 0;
    double all = 0;
    for (Measured animal : animals) {
      double count = animal.aged == aged ? animal.specimen.count() : 0;
      all += count;
      known += grouping.of(animal.specimen).isPresent() ? count : 0;
    }
    return all == 0 ? 0 : known / all;
  }

  /** A class in which none was measured has the share 1. */
  Selection applyTo(Selection selection, Group group) {
    List<Measured> own =
        animals.stream()
            .filter(
                one ->
                    group.isAll()
                        || !byGroup
                        || grouping.of(one.specimen).equals(Optional.of(group)))
            .toList();
    int first = own.stream().mapToInt(Measured::lengthClass).min().orElseThrow();
    int count = own.stream().mapToInt(Measured::lengthClass).max().orElseThrow() - first + 1;
    double[] aged = new double[count + 2];
    double[] measured = new double[count + 2];
    for (Measured animal : own) {
      measured[animal.lengthClass - first + 1] += animal.specimen.count();
      aged[animal.lengthClass - first + 1] += animal.aged ? animal.specimen.count() : 0;
    }
    Arrays.setAll(aged, i -> measured[i] > 0 ? aged[i] / measured[i] : 1);
    return selection.times(
        IntStream.rangeClosed(first, first + count).mapToDouble(classes::lower).toArray(), aged);
  }
}
