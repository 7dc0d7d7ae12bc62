package annulus.science.growth;

import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Refits;
import java.util.AbstractList;
import java.util.List;
import java.util.function.Supplier;

/** The refits of a growth model to resampled data, each of which holds all its curve's values. */
public record Bootstrap(GrowthModel model, Refits<double[]> refits) {
  /** Refits to one piece of parallel work. */
  private static final int BATCH = 250;

  /** A band needs no more curves than this to be smooth. */
  private static final int BAND_CURVES = 2000;

  /** A corrected fit always resamples whole animals. */
  public static Bootstrap run(
      GrowthFit fit, AgedSample sample, Resampling resampling, int count, RandomStream random) {
    Supplier<Refits.Refitter<double[]>> refitters =
        () ->
            fit.lengths() instanceof CorrectedLengths corrected
                ? CorrectedFitter.refitter(fit, corrected)
                : new Refitter(fit, sample, resampling);
    return new Bootstrap(fit.curve().model(), Refits.inBatches(refitters, count, BATCH, random));
  }

  public double[] values(Parameter parameter) {
    int index = model.parameters().indexOf(parameter);
    return refits.values(refit -> refit[index]);
  }

  /** The refitted curves, each made when it is asked for. */
  public List<Curve> curves() {
    return new AbstractList<>() {
      @Override
      public Curve get(int index) {
        return new Curve(model, refits.draws().get(index));
      }

      @Override
      public int size() {
        return refits.draws().size();
      }
    };
  }

  /** The 2.5% and 97.5% points of the curves at each age; a curve not yet begun has length zero. */
  public LengthBand band(double[] ages) {
    List<Curve> curves =
        List.copyOf(curves().subList(0, Math.min(BAND_CURVES, refits.draws().size())));
    double[] lo = new double[ages.length];
    double[] hi = new double[ages.length];
    double[] lengths = new double[curves.size()];
    for (int at = 0; at < ages.length; at++) {
      for (int i = 0; i < lengths.length; i++) {
        double length = curves.get(i).lengthAt(ages[at]);
        lengths[i] = Double.isFinite(length) ? length : 0;
      }
      Sample sample = new Sample(lengths);
      lo[at] = sample.quantile(0.025);
      hi[at] = sample.quantile(0.975);
    }
    return new LengthBand(ages, lo, hi);
  }
}
