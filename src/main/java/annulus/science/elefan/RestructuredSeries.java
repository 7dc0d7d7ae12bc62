package annulus.science.elefan;

import annulus.numeric.Sum;
import java.util.Arrays;
import java.util.List;

/**
 * Restructured frequencies, and the score of a growth curve against them.
 *
 * @param limits the class limits in rising order
 */
public record RestructuredSeries(double[] limits, List<RestructuredSample> samples) {

  /** Restructures each sample on its own, with a moving average of this many classes. */
  public static RestructuredSeries of(FrequencySeries series, int window) {
    return new RestructuredSeries(
        series.limits(),
        series.samples().stream()
            .map(sample -> RestructuredSample.of(sample.time(), sample.counts(), window))
            .toList());
  }

  /** The available sum of peaks, ASP: each peak's largest score. */
  public double asp() {
    return Sum.of(samples, sample -> Sum.of(sample.peaks(), RestructuredSample.Peak::height));
  }

  /** The explained sum of peaks, ESP: each living cohort hits the class that it is in. */
  public double esp(CohortGrowth growth) {
    double sum = 0;
    for (RestructuredSample sample : samples) {
      int[] hits = new int[limits.length - 1];
      for (double start : growth.starts(sample.time(), sample.time())) {
        double length = growth.length(start, sample.time());
        if (length >= limits[0] && length < limits[hits.length]) {
          int found = Arrays.binarySearch(limits, length);
          hits[found >= 0 ? found : -found - 2]++;
        }
      }
      sum += sample.score(hits);
    }
    return sum;
  }

  /** The index of fit, Rn = 10^(ESP/ASP)/10, which is 1 when every peak is hit and no trough. */
  public static double rn(double esp, double asp) {
    return StrictMath.pow(10, esp / asp - 1);
  }
}
