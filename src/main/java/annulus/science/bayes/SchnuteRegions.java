package annulus.science.bayes;

import annulus.numeric.Sample;
import annulus.numeric.sampling.Credible;
import annulus.science.bayes.SchnuteShape.Landmark;
import annulus.science.growth.GrowthModel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a Schnute posterior says of the shape of growth.
 *
 * @param probabilities of regions 1 to 8
 * @param slope the median slope of the line that parts regions 4 from 5 and 7 from 8
 * @param falling the share of the curves that do not rise, of which the regions say nothing
 */
public record SchnuteRegions(
    List<Double> probabilities, List<Located> landmarks, double slope, double falling) {
  /** Fewer draws than this cannot give a 95% interval. */
  private static final int FEWEST = 40;

  /**
   * A landmark.
   *
   * @param share of the draws that have it
   * @param posterior over those draws, if there are enough
   */
  public record Located(Landmark landmark, double share, Optional<Credible> posterior) {}

  /** Empty for the draws of any other model. */
  public static Optional<SchnuteRegions> of(Draws draws) {
    if (draws.curves().get(0).model() != GrowthModel.SCHNUTE) {
      return Optional.empty();
    }
    List<SchnuteShape> shapes = draws.curves().stream().map(SchnuteShape::of).toList();
    int[] counts = new int[SchnuteShape.REGIONS];
    shapes.forEach(shape -> counts[shape.region() - 1]++);
    return Optional.of(
        new SchnuteRegions(
            Arrays.stream(counts).mapToObj(count -> (double) count / shapes.size()).toList(),
            Stream.of(Landmark.values()).map(landmark -> locate(landmark, shapes, draws)).toList(),
            Sample.of(shapes, SchnuteShape::slope).median(),
            Sample.of(shapes, shape -> shape.logRatio() > 0 ? 0 : 1).mean()));
  }

  /** The most probable region, from 1 to 8. */
  public int likeliest() {
    return probabilities.indexOf(Collections.max(probabilities)) + 1;
  }

  private static Located locate(Landmark landmark, List<SchnuteShape> shapes, Draws draws) {
    double[] values =
        shapes.stream()
            .mapToDouble(shape -> shape.landmark(landmark).orElse(Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    double share = (double) values.length / shapes.size();
    return new Located(
        landmark,
        share,
        values.length < FEWEST
            ? Optional.empty()
            : Optional.of(Credible.of(new Sample(values), share * draws.effectiveSize())));
  }
}
