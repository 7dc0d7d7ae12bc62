package annulus.science.individual;

import annulus.numeric.LinearFit;
import java.util.Optional;

/**
 * The check for Lee's phenomenon, in which older animals seem to have been smaller when young. The
 * length at the first band is regressed on the age at capture, so each animal counts once.
 */
public record LeesPhenomenon(LinearFit line, double p) {
  /** Strict, since a study makes the check in each of its groups. */
  public static final double LEVEL = 0.01;

  private static final int FEWEST = 10;

  /** Empty with few animals, animals of one age, or no scatter. */
  public static Optional<LeesPhenomenon> of(double[] agesAtCapture, double[] firstLengths) {
    return LinearFit.of(agesAtCapture, firstLengths)
        .filter(line -> line.n() >= FEWEST && line.slopeP().isPresent())
        .map(line -> new LeesPhenomenon(line, line.slopeP().orElseThrow()));
  }

  /** The slope as a percentage of the mean length. */
  public double percentAYear() {
    return 100 * line.slope() / line.meanY();
  }

  /** Whether the length changes with age, in either direction. */
  public boolean isClear() {
    return p < LEVEL;
  }
}
