package annulus.science.individual;

import static annulus.science.individual.MixedLikelihood.CORRELATION;
import static annulus.science.individual.MixedLikelihood.SD_K;
import static annulus.science.individual.MixedLikelihood.SD_LINF;
import static annulus.science.individual.MixedLikelihood.T0;

import annulus.numeric.Sample;
import annulus.numeric.likelihood.Maximum;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.PilotCurve;
import annulus.science.growth.ProfiledFit;
import annulus.science.growth.ProfiledFit.Status;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The mixed-effects fit of the back-calculated lengths of some animals. Its L∞ and k are those of
 * the median animal.
 *
 * @param curves each animal's likeliest own curve, in their order; none without a fit
 */
public record IndividualGrowth(ProfiledFit fit, List<Curve> curves) {
  private static final int FEWEST_ANIMALS = 5;

  /** Any two lengths lie on some curve, so only animals with more can show the error σ. */
  private static final int FEWEST_WITH_THREE = 3;

  public static IndividualGrowth fit(List<Trajectory> animals) {
    if (animals.size() < FEWEST_ANIMALS
        || animals.stream().filter(one -> one.ages().length > 2).count() < FEWEST_WITH_THREE) {
      return failed(Status.TOO_FEW);
    }
    double[] ages = animals.stream().flatMapToDouble(one -> Arrays.stream(one.ages())).toArray();
    double[] lengths =
        animals.stream().flatMapToDouble(one -> Arrays.stream(one.lengths())).toArray();
    Optional<PilotCurve> pilot = PilotCurve.of(ages, lengths);
    if (pilot.isEmpty()) {
      return failed(Status.NO_GROWTH);
    }
    Sample all = new Sample(lengths);
    Optional<Maximum> found = search(animals, pilot.get(), all.mean());
    ProfiledFit fit =
        ProfiledFit.of(found, all.max(), MixedLikelihood.SIGMA + 1, UnaryOperator.identity());
    return new IndividualGrowth(
        fit, fit.isIdentified() ? curves(animals, found.orElseThrow().values()) : List.of());
  }

  private static IndividualGrowth failed(Status status) {
    return new IndividualGrowth(ProfiledFit.failed(status), List.of());
  }

  /**
   * A deviation that falls to 0 may only have had the wrong sign of correlation, so the other is
   * tried. If it stays there, the correlation has no meaning, and is held.
   */
  private static Optional<Maximum> search(
      List<Trajectory> animals, PilotCurve pilot, double meanLength) {
    double cv = pilot.scatter() / meanLength;
    double[] start = {pilot.linf(), pilot.k(), pilot.t0(), cv, 2 * cv, -0.5, pilot.scatter() / 3};
    MixedLikelihood model = new MixedLikelihood(animals, start, true);
    Optional<Maximum> found = Maximum.find(model, List.of(start));
    if (found.filter(best -> best.isPeak() && !lacksSpread(best)).isPresent()) {
      return found;
    }
    double[] opposite = start.clone();
    opposite[CORRELATION] = 0.5;
    found = Maximum.find(model, List.of(start, opposite));
    return found.filter(IndividualGrowth::lacksSpread).isPresent()
        ? Maximum.find(new MixedLikelihood(animals, start, false), List.of(found.get().values()))
        : found;
  }

  private static boolean lacksSpread(Maximum best) {
    return Math.min(best.values()[SD_LINF], best.values()[SD_K]) < 1e-5;
  }

  private static List<Curve> curves(List<Trajectory> animals, double[] values) {
    AnimalMode mode = new AnimalMode(values);
    return animals.stream()
        .map(mode::of)
        .map(
            own ->
                new Curve(
                    GrowthModel.VB, StrictMath.exp(own[0]), StrictMath.exp(own[1]), values[T0]))
        .toList();
  }
}
