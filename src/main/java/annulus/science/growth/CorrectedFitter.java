package annulus.science.growth;

import annulus.numeric.Parallel;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Refits;
import annulus.science.growth.FitOutcome.Unidentified;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Fits a growth model to corrected lengths by maximum likelihood, from its least-squares fits. */
final class CorrectedFitter {
  private static final int STARTS = 2;

  /** A model with fine detail has many peaks, and a correction may change which is the highest. */
  private static final int STARTS_FOR_DETAIL = 6;

  private CorrectedFitter() {}

  static FitOutcome fit(CurveSpec open, CorrectedLengths lengths) {
    AgedSample sample = lengths.sample();
    AgeSummary data = sample.summary();
    CurveSpec spec = open.referredTo(data.youngest(), data.oldest());
    Optional<Unidentified> obstacle =
        CurveFitter.obstacle(spec, sample, lengths.parameters().size()).or(lengths::obstacle);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Coordinates coordinates = Coordinates.of(spec, data);
    Optional<Maximum> highest = highest(coordinates.working(), lengths);
    if (highest.isEmpty()) {
      return CurveFitter.fit(spec, sample) instanceof Unidentified reason
          ? reason
          : Unidentified.CORRECTION;
    }
    double[] found = highest.get().values();
    Curve curve = coordinates.found(coordinates.working().values(found));
    Optional<Unidentified> flaw = CurveFitter.flaw(spec, curve, highest.get().isPeak(), sample);
    if (flaw.isPresent()) {
      return blame(flaw.get(), spec, sample);
    }
    double[] values = spec.withCurve(found, curve.values());
    CorrectedLengths near = lengths.near(curve.lengthsAt(lengths.ages()), values);
    Maximum maximum = Maximum.at(near.likelihood(spec), values);
    FitOutcome outcome = CurveFitter.judged(spec, curve, near, maximum);
    return outcome instanceof Unidentified reason ? blame(reason, spec, sample) : outcome;
  }

  /** Where the plain fit is sound, it is the correction that the data cannot bear. */
  private static Unidentified blame(Unidentified reason, CurveSpec spec, AgedSample sample) {
    return reason == Unidentified.NO_ASYMPTOTE || CurveFitter.fit(spec, sample).fit().isEmpty()
        ? reason
        : Unidentified.CORRECTION;
  }

  private static Optional<Maximum> highest(CurveSpec working, CorrectedLengths lengths) {
    AgeSummary data = lengths.sample().summary();
    GrowthForm form = working.model().form();
    CorrectedLikelihood likelihood = new CorrectedLikelihood(working, lengths);

    List<double[]> curves =
        CurveSearch.candidates(
            working, data, Double.isFinite(form.detail()) ? STARTS_FOR_DETAIL : STARTS);
    Optional<Maximum> first = best(Parallel.map(curves, likelihood::maximumFrom), working, data);
    if (first.isEmpty()
        || !(lengths instanceof MisreadAges)
        || !first.get().isOnBound(working.free().size())) {
      return first;
    }
    List<Optional<Maximum>> others =
        Parallel.map(
            beside(first.get(), working), start -> Maximum.find(likelihood, List.of(start)));
    return best(others, working, data)
        .filter(
            other -> other.isPeak() && other.logLikelihood() > first.get().logLikelihood() + 1e-3)
        .or(() -> first);
  }

  private static Optional<Maximum> best(
      List<Optional<Maximum>> peaks, CurveSpec working, AgeSummary data) {
    return peaks.stream()
        .flatMap(Optional::stream)
        .filter(
            peak -> working.model().form().isSound(working.values(peak.values()), working, data))
        .max(Comparator.comparingDouble(peak -> peak.logLikelihood() + (peak.isPeak() ? 1e-6 : 0)));
  }

  /** With no scatter, each way to match the lengths to whole true ages is a peak of its own. */
  private static List<double[]> beside(Maximum peak, CurveSpec working) {
    List<double[]> starts = new ArrayList<>();
    for (int j = 0; j < working.free().size(); j++) {
      if (working.free().get(j).kind() == Parameter.Kind.LENGTH) {
        for (double factor : new double[] {0.96, 1.04}) {
          double[] start = peak.values();
          start[j] *= factor;
          starts.add(start);
        }
      }
    }
    return starts;
  }

  /** Refits resamples of whole animals, in the coordinates of the search. */
  static Refits.Refitter<double[]> refitter(GrowthFit fit, CorrectedLengths lengths) {
    Coordinates coordinates = Coordinates.of(fit.spec(), lengths.sample().summary());
    Maximum start = coordinates.working(fit.maximum(), lengths);
    return random ->
        start
            .refit(lengths.resample(random).likelihood(coordinates.working()))
            .flatMap(found -> coordinates.refit(found, fit.curve().values(), lengths.sample()));
  }
}
