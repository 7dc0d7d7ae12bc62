package annulus.numeric;

import java.util.List;
import java.util.Optional;

/**
 * Analysis of covariance between the lines of several groups. Three nested models are compared: a
 * line for each group, parallel lines, and one line for all.
 *
 * @param slopes separate against parallel lines: the interaction
 * @param intercepts parallel lines against one line: the group term with a common slope
 */
public record Ancova(FTest slopes, FTest intercepts, double commonSlope) {

  /** Empty for fewer than two lines, or when no scatter is left to test against. */
  public static Optional<Ancova> of(List<LinearFit> lines) {
    int groups = lines.size();
    int n = lines.stream().mapToInt(LinearFit::n).sum();
    double meanX = Sum.of(lines, line -> line.n() * line.meanX()) / n;
    double meanY = Sum.of(lines, line -> line.n() * line.meanY()) / n;
    double separate = Sum.of(lines, LinearFit::rss);
    double common = Sum.of(lines, LinearFit::sxy) / Sum.of(lines, LinearFit::sxx);
    double parallel = separate + costOfSlope(lines, common);
    double single = singleLineRss(lines, meanX, meanY, separate);
    Optional<FTest> intercepts = FTest.of(single - parallel, groups - 1, parallel, n - groups - 1);
    return FTest.of(parallel - separate, groups - 1, separate, n - 2 * groups)
        .flatMap(slopes -> intercepts.map(levels -> new Ancova(slopes, levels, common)));
  }

  /** How much the residual sum of squares grows when every line is turned to one slope. */
  private static double costOfSlope(List<LinearFit> lines, double slope) {
    return Sum.of(lines, line -> line.sxx() * (line.slope() - slope) * (line.slope() - slope));
  }

  private static double singleLineRss(
      List<LinearFit> lines, double meanX, double meanY, double separate) {
    double sxx = 0;
    double sxy = 0;
    for (LinearFit line : lines) {
      double offset = line.meanX() - meanX;
      sxx += line.sxx() + line.n() * offset * offset;
      sxy += line.sxy() + line.n() * offset * (line.meanY() - meanY);
    }
    double slope = sxy / sxx;
    double rss = separate + costOfSlope(lines, slope);
    for (LinearFit line : lines) {
      double gap = line.meanY() - meanY - slope * (line.meanX() - meanX);
      rss += line.n() * gap * gap;
    }
    return rss;
  }
}
