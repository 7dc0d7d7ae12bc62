package annulus.analysis.elefan;

import annulus.analysis.lengths.Measured;
import annulus.science.elefan.FrequencySeries;
import annulus.science.elefan.SearchGrid;
import annulus.science.lengths.LengthTally;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.ElefanSettings;
import java.util.List;
import java.util.function.Supplier;

/**
 * What is to be searched for one group.
 *
 * @param ofAnimals whether its counts are animals, and not catch rates
 */
record GroupSearch(
    Group group,
    FrequencySeries series,
    LengthTally lengths,
    boolean ofAnimals,
    SearchGrid grid,
    List<ElefanSettings.Years> cycles) {
  /** More than this in a group are raised numbers, whose bootstrap would mean nothing. */
  static final long MOST_RESAMPLED = 10_000_000;

  /**
   * The default grid follows this quantile of length, which grows less with the sample than the
   * maximum.
   */
  private static final double LARGEST = 0.999;

  static GroupSearch of(
      Grouping.Members<Specimen> members, DatedSamples samples, ElefanSettings settings) {
    LengthTally lengths = Measured.tally(members.items());
    return new GroupSearch(
        members.group(),
        samples.of(members.items()),
        lengths,
        Measured.areAnimals(members.items()),
        new SearchGrid(
            orDefault(
                settings.linfs(),
                () -> SearchGrid.defaultLinfs(lengths.withoutStrays().quantile(LARGEST))),
            orDefault(settings.ks(), SearchGrid::defaultKs),
            settings.seasons(),
            settings.cohorts()),
        samples.cycles(settings.cycles()));
  }

  private static double[] orDefault(List<Double> given, Supplier<double[]> usual) {
    return given.isEmpty() ? usual.get() : given.stream().mapToDouble(value -> value).toArray();
  }

  boolean canResample() {
    return ofAnimals && series.animals() <= MOST_RESAMPLED;
  }
}
