package annulus.science.growth;

/**
 * What the samplers move in instead of t0, in the models where t0 twists with the other parameters.
 * It measures the length of the young, which the data fix. Both methods take the model's values, of
 * which they use neither L∞ nor, in {@link #unfold}, t0.
 */
public interface OriginCoordinate {
  /** Writes t0 into the values, and returns the Jacobian up to a constant. */
  double unfold(double coordinate, double[] values);

  /** The inverse of {@link #unfold}. */
  double coordinate(double[] values);
}
