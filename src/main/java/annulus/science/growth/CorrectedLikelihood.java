package annulus.science.growth;

import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Unknown;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The likelihood that a corrected fit maximises, with its derivatives. */
final class CorrectedLikelihood extends GrowthLikelihood implements Likelihood.Differentiable {
  private final CorrectedLengths lengths;
  private final List<Unknown> unknowns;

  CorrectedLikelihood(CurveSpec spec, CorrectedLengths lengths) {
    super(spec, lengths, false);
    this.lengths = lengths;
    GrowthForm form = spec.model().form();
    unknowns =
        Stream.concat(
                spec.free().stream()
                    .map(parameter -> form.searched(parameter, lengths.sample().summary())),
                lengths.parameters().stream().map(lengths::searched))
            .toList();
  }

  @Override
  public List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public int parameterCount() {
    return unknowns.size() + lengths.hiddenParameters();
  }

  @Override
  public double logDensity(double[] values, double[] gradient) {
    CurveSpec spec = spec();
    double[] own = spec.values(values);
    LengthAtAge curve = spec.model().formula(own);
    double[] ages = lengths.ages();
    double[] fitted = new double[ages.length];
    double[][] slopes = new double[ages.length][own.length];
    for (int i = 0; i < ages.length; i++) {
      fitted[i] = curve.at(ages[i], slopes[i]);
    }
    double[] byFitted = new double[ages.length];
    double log = lengths.logDensity(fitted, values, byFitted, gradient);
    int free = spec.free().size();
    for (int i = 0; i < ages.length; i++) {
      for (int j = 0; byFitted[i] != 0 && j < free; j++) {
        gradient[j] += byFitted[i] * slopes[i][spec.position(j)];
      }
    }
    return log;
  }

  /** The peak that is climbed from a curve's values, and the scatter that suits them. */
  Optional<Maximum> maximumFrom(double[] curve) {
    return Maximum.find(
        this, List.of(suited(spec().withCurve(new double[unknowns.size()], curve))));
  }
}
