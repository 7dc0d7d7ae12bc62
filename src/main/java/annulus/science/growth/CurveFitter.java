package annulus.science.growth;

import annulus.numeric.likelihood.Maximum;
import annulus.science.growth.FitOutcome.Unidentified;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fits a growth model by least squares, with no starting values from the caller. */
public final class CurveFitter {
  /** An L∞ beyond this many times the longest animal has run off to infinity. */
  public static final int RUNAWAY = 20;

  /** Beyond this a shape parameter only sharpens a corner between two ages. */
  private static final double SHARPEST = 100;

  /** A failed fit with a shape beyond this was chasing a corner, not L∞. */
  private static final double CORNERED = 20;

  /** With a standard error this many times k, the search stopped on a plain and not in a hollow. */
  private static final double FLAT = 1e4;

  private CurveFitter() {}

  /** Schnute's reference ages, unless the spec sets them, are the sample's youngest and oldest. */
  public static FitOutcome fit(CurveSpec open, AgedSample sample) {
    AgeSummary data = sample.summary();
    CurveSpec spec = open.referredTo(data.youngest(), data.oldest());
    Optional<Unidentified> obstacle = obstacle(spec, sample, 1);
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    Coordinates coordinates = Coordinates.of(spec, data);
    Optional<CurveSearch.End> lowest = CurveSearch.lowest(coordinates, data);
    if (lowest.isEmpty()) {
      return CurveSearch.candidates(coordinates.working(), data, 1).isEmpty()
          ? Unidentified.UNDEFINED
          : Unidentified.UNDETERMINED;
    }
    CurveSearch.End end = lowest.get();
    Curve curve = coordinates.found(end.values());
    Optional<Unidentified> flaw = flaw(spec, curve, end.converged(), sample);
    if (flaw.isPresent()) {
      return flaw.get();
    }
    CurveProblem problem = new CurveProblem(spec, data);
    return judged(
        spec,
        curve,
        new NormalScatter(sample),
        Maximum.at(problem, problem.point(List.of(curve.values()))));
  }

  /** What rules a fit out before any search, given how many parameters the scatter has. */
  static Optional<Unidentified> obstacle(CurveSpec spec, AgedSample sample, int more) {
    if (sample.size() < spec.free().size() + more) {
      return Optional.of(Unidentified.TOO_FEW_ANIMALS);
    } else if (sample.summary().ages().length < spec.free().size()) {
      return Optional.of(Unidentified.TOO_FEW_AGES);
    }
    return spec.ordered()
        ? spec.model().form().obstacle(spec, sample.summary())
        : Optional.of(Unidentified.UNDEFINED);
  }

  /** What is wrong with the curve at the end of a search, if anything. */
  static Optional<Unidentified> flaw(
      CurveSpec spec, Curve curve, boolean converged, AgedSample sample) {
    AgeSummary data = sample.summary();
    if (!converged || !admissible(curve.values(), spec, sample)) {
      return Optional.of(diagnosis(spec, curve, converged, sample));
    }
    return curve.lengthAt(data.oldest()) < curve.lengthAt(data.youngest())
        ? Optional.of(data.rises() ? Unidentified.UNDEFINED : Unidentified.NO_GROWTH)
        : Optional.empty();
  }

  /** Whether every value is finite and within the bounds that give it a meaning. */
  static boolean admissible(double[] values, CurveSpec spec, AgedSample sample) {
    List<Parameter> parameters = spec.model().parameters();
    for (int j = 0; j < parameters.size(); j++) {
      Parameter parameter = parameters.get(j);
      double most =
          switch (parameter.kind()) {
            case LENGTH -> parameter.positive() ? RUNAWAY * sample.longest() : Double.MAX_VALUE;
            case SHAPE -> SHARPEST;
            default -> Double.MAX_VALUE;
          };
      boolean within = Math.abs(values[j]) <= most && (values[j] > 0 || !parameter.positive());
      if (!within && !spec.fixed().containsKey(parameter)) {
        return false;
      }
    }
    return spec.model().form().isSound(values, spec, sample.summary());
  }

  static boolean isCornered(CurveSpec spec, Curve curve) {
    return spec.free().stream()
        .anyMatch(p -> p.kind() == Parameter.Kind.SHAPE && Math.abs(curve.value(p)) > CORNERED);
  }

  private static Unidentified diagnosis(
      CurveSpec spec, Curve curve, boolean converged, AgedSample sample) {
    if (!sample.summary().rises()) {
      return Unidentified.NO_GROWTH;
    }

    if (isCornered(spec, curve)) {
      return Unidentified.UNDETERMINED;
    }
    if (spec.free().contains(Parameter.LINF)) {
      boolean finite = curve.value(Parameter.LINF) <= RUNAWAY * sample.longest();
      return finite ? Unidentified.UNDETERMINED : Unidentified.NO_ASYMPTOTE;
    }
    boolean defined = Arrays.stream(curve.values()).allMatch(Double::isFinite);
    return defined || !converged ? Unidentified.UNDETERMINED : Unidentified.UNDEFINED;
  }

  /** The fit, unless its maximum is too flat to be one. */
  static FitOutcome judged(CurveSpec spec, Curve curve, LengthModel lengths, Maximum maximum) {
    if (!maximum.isPeak()) {
      return Unidentified.UNDETERMINED;
    }
    GrowthFit fit = new GrowthFit(spec, curve, lengths, maximum);
    boolean flat =
        fit.free().contains(Parameter.K)
            && fit.estimate(Parameter.K).se() > FLAT * curve.value(Parameter.K);
    return flat ? Unidentified.UNDETERMINED : fit;
  }
}
