package annulus.science.tags;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.LikelihoodRatio;
import annulus.numeric.likelihood.Limits;
import annulus.numeric.likelihood.Maximum;
import annulus.science.growth.PilotCurve;
import annulus.science.growth.Profiled;
import annulus.science.growth.ProfiledFit;
import annulus.science.growth.ProfiledFit.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The joint fit of tags and band counts. Tags measure growth in calendar years and counts measure
 * it in bands, so together they give the number of bands that form in a year.
 *
 * @param test absent when the data cannot give the rate
 */
public record Joint(ProfiledFit fit, Optional<RateTest> test) {
  private static final int FEWEST_TAGS = 5;
  private static final int FEWEST_COUNTED = 6;

  /** An animal whose bands were counted. */
  public record Counted(double bands, double length) {}

  /** What the estimated rate says of the assumed one. */
  public enum Verdict {
    /** Its limits hold the assumed rate, and neither twice nor half of it. */
    BORNE_OUT,
    /** They hold it, but also twice or half of it. */
    UNDECIDED,
    REJECTED
  }

  /** The estimated band rate, and the likelihood ratio test of the assumed one. */
  public record RateTest(double assumed, Profiled rate, Optional<ChiSquareTest> ratio) {
    public Verdict verdict() {
      Limits limits = rate.limits();
      if (!limits.covers(assumed)) {
        return Verdict.REJECTED;
      }
      return limits.covers(2 * assumed) || limits.covers(assumed / 2)
          ? Verdict.UNDECIDED
          : Verdict.BORNE_OUT;
    }
  }

  /**
   * Fits both with the rate assumed and with it free, so that the rate is always tested.
   *
   * @param estimateRate whether the fit that is reported is the free one
   */
  public static Joint fit(
      List<Increment> tags, List<Counted> counted, double assumed, boolean estimateRate) {
    if (Increment.informative(tags) < FEWEST_TAGS
        || counted.size() < FEWEST_COUNTED
        || counted.stream().map(Counted::bands).distinct().count() < 3) {
      return failed(Status.TOO_FEW);
    }
    double[] lengths = counted.stream().mapToDouble(Counted::length).toArray();
    Optional<PilotCurve> pilot =
        PilotCurve.of(counted.stream().mapToDouble(Counted::bands).toArray(), lengths);
    if (pilot.isEmpty() || !Increment.grew(tags)) {
      return failed(Status.NO_GROWTH);
    }
    double longest = Math.max(Increment.longest(tags), new Sample(lengths).max());
    double[] likely = start(pilot.get(), tags, impliedRate(pilot.get(), tags).orElse(assumed));
    Optional<Maximum> free =
        new JointLikelihood(tags, counted, OptionalDouble.empty()).maximum(List.of(likely));
    List<double[]> starts = new ArrayList<>();
    free.filter(Maximum::isPeak).ifPresent(best -> starts.add(retimed(best.values(), assumed)));
    starts.add(start(pilot.get(), tags, assumed));
    Optional<Maximum> held =
        new JointLikelihood(tags, counted, OptionalDouble.of(assumed)).maximum(starts);
    free = noWorseThan(held, free);
    ProfiledFit fit =
        ProfiledFit.of(
            estimateRate ? free : held,
            longest,
            JointLikelihood.SIGMA + 1,
            one -> one.name().equals("variance") ? one.root("sd_linf") : one);
    return new Joint(
        fit,
        free.filter(best -> ProfiledFit.statusOf(Optional.of(best), longest) == Status.IDENTIFIED)
            .map(
                best ->
                    new RateTest(
                        assumed,
                        fit.estimate("band_rate").orElseGet(() -> Profiled.of(best, "band_rate")),
                        held.map(other -> LikelihoodRatio.test(other, best)))));
  }

  /** The same curve of the tags, with t0 still at the same count under another rate. */
  private static double[] retimed(double[] values, double rate) {
    values[JointLikelihood.T0] *= values[JointLikelihood.RATE] / rate;
    return values;
  }

  private static Joint failed(Status status) {
    return new Joint(ProfiledFit.failed(status), Optional.empty());
  }

  /** A free fit below the held one has stopped on a lesser peak, and climbs again from there. */
  private static Optional<Maximum> noWorseThan(Optional<Maximum> held, Optional<Maximum> free) {
    return held.isPresent()
            && free.isPresent()
            && held.get().logLikelihood() > free.get().logLikelihood()
        ? Maximum.find(free.get().likelihood(), List.of(held.get().values()))
        : free;
  }

  /** The median number of bands a year that the tagged animals' gains stand for on the pilot. */
  private static OptionalDouble impliedRate(PilotCurve pilot, List<Increment> tags) {
    double[] rates =
        tags.stream()
            .filter(tag -> tag.years() > 0 && tag.recapture() < 0.95 * pilot.linf())
            .mapToDouble(t -> (bands(pilot, t.recapture()) - bands(pilot, t.release())) / t.years())
            .toArray();
    double rate = rates.length > 0 ? new Sample(rates).median() : 0;
    return rate > 0 ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  /** Since the length was 0. */
  private static double bands(PilotCurve pilot, double length) {
    return -StrictMath.log1p(-Math.min(0.95, length / pilot.linf())) / pilot.k();
  }

  private static double[] start(PilotCurve pilot, List<Increment> tags, double rate) {
    Sample logAges = Sample.of(tags, tag -> StrictMath.log(bands(pilot, tag.release()) / rate));
    return new double[] {
      pilot.linf(),
      pilot.k() * rate,
      pilot.t0() / rate,
      rate,
      pilot.scatter() * pilot.scatter(),
      pilot.scatter() / 2,
      logAges.mean(),
      Math.max(0.1, logAges.sd())
    };
  }
}
