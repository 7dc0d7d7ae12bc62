package annulus.science.lengths;

import annulus.numeric.LinearFit;
import annulus.numeric.Student;
import java.util.Optional;

/**
 * An estimate of the instantaneous rate of total mortality, Z, a year.
 *
 * @param margin half the width of its 95% confidence interval
 * @param intercept where the fitted line of log catch against age meets age 0
 * @param points how many ages or length classes it rests on
 */
public record TotalMortality(double z, double se, double margin, double intercept, int points) {

  /** Minus the slope of log catch on age; empty with fewer than three points, or no decline. */
  static Optional<TotalMortality> of(Optional<LinearFit> fitted) {
    return fitted
        .filter(line -> line.df() > 0 && line.slope() < 0)
        .map(
            line -> {
              double se = line.slopeSe().orElseThrow();
              double t = Student.multiplier(line.df());
              return new TotalMortality(-line.slope(), se, t * se, line.intercept(), line.n());
            });
  }

  public double lo() {
    return z - margin;
  }

  public double hi() {
    return z + margin;
  }

  /** The probability of surviving a year, e^(−Z). */
  public double survival() {
    return StrictMath.exp(-z);
  }

  /** The fitted log catch. */
  public double logCatchAt(double age) {
    return intercept - z * age;
  }
}
