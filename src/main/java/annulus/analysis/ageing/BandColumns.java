package annulus.analysis.ageing;

import annulus.analysis.Context;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/** What the {@code band_radii} columns stand for. */
public final class BandColumns {
  private BandColumns() {}

  /**
   * The number of the band in the first column: 0 for the birth band, or else 1. The study may say;
   * if not, the counts decide, and it is absent when they cannot.
   */
  public static OptionalInt firstBand(Context context) {
    Optional<Boolean> given =
        context.settings(AgeingSettings.class).flatMap(settings -> settings.radii().birthBand());
    if (given.isPresent()) {
      return OptionalInt.of(given.get() ? 0 : 1);
    }
    AgeingSettings.AgeRule rule = FinalAges.rule(context);
    int votes =
        context.specimens().stream().mapToInt(animal -> birthBandEvidence(animal, rule)).sum();
    return votes == 0 ? OptionalInt.empty() : OptionalInt.of(votes > 0 ? 0 : 1);
  }

  /**
   * Whether the animal's count goes on beyond its last radius, which is then not its last band. The
   * reads speak for an animal that has no final count.
   */
  public static boolean endEarly(Specimen animal, AgeingSettings.AgeRule rule, int firstBand) {
    int last = firstBand + measured(animal) - 1;
    DoubleStream reads =
        animal.reads().stream().flatMapToDouble(read -> FinalAges.count(read).stream());
    return DoubleStream.concat(FinalAges.bands(animal, rule).stream(), reads)
        .limit(1)
        .anyMatch(count -> Math.floor(count) > last);
  }

  /** How many columns there are up to the animal's last radius. */
  public static int measured(Specimen animal) {
    List<Optional<Double>> radii = animal.bandRadii();
    int columns = radii.size();
    while (columns > 0 && radii.get(columns - 1).isEmpty()) {
      columns--;
    }
    return columns;
  }

  /**
   * With a birth band an animal has one radius more than its count; without, as many. One that
   * fills every column may have had more bands than there are columns, and cannot speak against it.
   */
  private static int birthBandEvidence(Specimen animal, AgeingSettings.AgeRule rule) {
    OptionalDouble bands = FinalAges.bands(animal, rule);
    int measured = measured(animal);
    if (bands.isEmpty() || measured == 0) {
      return 0;
    }
    double extra = measured - Math.floor(bands.getAsDouble());
    return extra == 1 ? 1 : extra == 0 && measured < animal.bandRadii().size() ? -1 : 0;
  }
}
