package annulus.science.growth;

/**
 * The parameters in which a model is searched.
 *
 * @param spec the model as the user wrote it, with its constants set
 * @param working the model that is searched: the same, or for a {@link SchnuteFamily} Schnute's
 */
record Coordinates(CurveSpec spec, CurveSpec working) {

  static Coordinates of(CurveSpec spec, AgeSummary data) {
    return spec.model().form().coordinates(spec, data);
  }

  boolean direct() {
    return working.equals(spec);
  }

  /** The model's own values at a working point; NaN for those that the curve does not have. */
  double[] own(double[] workingValues) {
    return direct() ? workingValues : family().fromSchnute(spec, workingValues);
  }

  /** The working values of one of the model's curves. */
  double[] working(Curve curve) {
    if (direct()) {
      return curve.values();
    }
    double[] values = working.template();
    values[0] = curve.k().orElseGet(() -> curve.value(Parameter.A));
    values[1] = family().power(curve);
    values[2] = curve.lengthAt(values[4]);
    values[3] = curve.lengthAt(values[5]);
    return values;
  }

  private SchnuteFamily family() {
    return (SchnuteFamily) spec.model().form();
  }
}
