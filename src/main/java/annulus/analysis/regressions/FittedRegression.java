package annulus.analysis.regressions;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.Ancova;
import annulus.numeric.LinearFit;
import annulus.numeric.Student;
import annulus.numeric.likelihood.Estimate;
import annulus.study.Group;
import annulus.study.Specimen;
import annulus.study.settings.RegressionsSettings.Form;
import annulus.study.settings.RegressionsSettings.Regression;
import java.util.List;
import java.util.Optional;

/**
 * One regression's lines, and the test between them.
 *
 * @param ungrouped the animals that belong to no group, and so only to the line for all
 * @param ancova between the groups that have a line
 */
public record FittedRegression(
    Regression regression, List<GroupLine> lines, List<Point> ungrouped, Optional<Ancova> ancova) {

  /** A point, before any logarithm is taken. A yearly increment is of no one animal. */
  public record Point(double x, double y, Optional<Specimen> animal) {}

  /**
   * One group's points and line.
   *
   * @param fit absent unless x takes two values
   */
  public record GroupLine(
      Group group, List<Point> points, Optional<LinearFit> fit, Optional<Outliers> outliers) {}

  /**
   * The animals far off a line. They stay in it.
   *
   * @param without the line through the others
   */
  public record Outliers(List<Specimen> animals, LinearFit without) {}

  /** A line's height on the scale of the points. */
  public double predicted(LinearFit fit, double x) {
    return regression.form() == Form.LOG ? StrictMath.exp(fit.at(StrictMath.log(x))) : fit.at(x);
  }

  void keys(Keys keys) {
    for (GroupLine line : lines) {
      Keys own = keys.under(line.group());
      own.put("n", line.points().size());
      line.fit().ifPresent(fit -> keys(own, fit));
      line.outliers()
          .ifPresent(
              far -> {
                own.put("outliers", far.animals().size());
                own.put("without_outliers.slope", far.without().slope());
              });
    }
    ancova.ifPresent(
        test -> {
          StatisticKeys.put(keys.under("ancova", "slopes"), test.slopes());
          StatisticKeys.put(keys.under("ancova", "intercepts"), test.intercepts());
          keys.put("ancova.common_slope", test.commonSlope());
        });
  }

  private void keys(Keys keys, LinearFit fit) {
    keys.put("intercept", fit.intercept());
    keys.put("intercept.se", fit.interceptSe());
    double multiplier = fit.df() > 0 ? Student.multiplier(fit.df()) : Double.NaN;
    StatisticKeys.put(
        keys,
        "slope",
        Estimate.symmetric(fit.slope(), fit.slopeSe().orElse(Double.NaN), multiplier));
    keys.put("slope.p", fit.slopeP());
    keys.put("r2", fit.r2());
    keys.put("sigma", fit.sigma());

    if (regression.form() == Form.LOG) {
      keys.put("coefficient", StrictMath.exp(fit.intercept()));
    }
  }
}
