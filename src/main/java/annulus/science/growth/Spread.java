package annulus.science.growth;

import java.util.List;

/** How the standard deviation about the curve changes with length. */
public enum Spread {
  CONSTANT,
  /** In a straight line, from the shortest observed length to the longest. */
  LINEAR;

  public List<Parameter> parameters() {
    return this == LINEAR
        ? List.of(Parameter.SIGMA_SHORT, Parameter.SIGMA_LONG)
        : List.of(Parameter.SIGMA);
  }
}
