package annulus.science.growth;

import annulus.numeric.Sample;
import java.util.Optional;

/**
 * A plain von Bertalanffy fit from which a richer model starts its search.
 *
 * @param scatter the s.d. of the lengths about it
 */
public record PilotCurve(double linf, double k, double t0, double scatter) {

  /** Lengths that show no asymptote get one at twice the longest. Empty if they do not grow. */
  public static Optional<PilotCurve> of(double[] ages, double[] lengths) {
    AgedSample sample = new AgedSample(ages, lengths, ErrorModel.ADDITIVE);
    CurveSpec free = CurveSpec.of(GrowthModel.VB);
    double ceiling = 2 * new Sample(lengths).max();
    return CurveFitter.fit(free, sample)
        .fit()
        .filter(fit -> fit.curve().value(Parameter.LINF) < ceiling)
        .or(() -> CurveFitter.fit(free.with(Parameter.LINF, ceiling), sample).fit())
        .map(
            fit ->
                new PilotCurve(
                    fit.curve().value(Parameter.LINF),
                    fit.curve().value(Parameter.K),
                    fit.curve().value(Parameter.T0),
                    Math.max(fit.sigma(), 1e-3 * ceiling)));
  }
}
