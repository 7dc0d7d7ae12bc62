package annulus.science.growth;

import annulus.numeric.likelihood.Estimate;
import java.util.Arrays;
import java.util.List;

/** The 95% confidence limits of a curve's length at each of some ages. */
public record LengthBand(double[] ages, double[] lo, double[] hi) {

  /** By the delta method. */
  public static LengthBand of(GrowthFit fit, double[] ages) {
    List<Estimate> lengths = Arrays.stream(ages).mapToObj(fit::lengthAt).toList();
    return new LengthBand(
        ages,
        lengths.stream().mapToDouble(Estimate::lo).toArray(),
        lengths.stream().mapToDouble(Estimate::hi).toArray());
  }
}
