package annulus.science.elefan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A series laid out for searches, which may share it. Samples from the same time of year meet the
 * cohorts at the same ages, and stand together as one phase. Classes are numbered from 1, with an
 * empty one at each end.
 *
 * @param phases the times of year at which there are samples, rising
 * @param samples by phase
 * @param hitBounds by phase and class: no hit there adds more than this to the phase's score
 */
record PhasedSeries(double[] limits, double[] phases, PeakTable[][] samples, double[][] hitBounds) {
  /** A sample's scores by class. Peak 0 stands for all that is not a peak. */
  record PeakTable(double[] scores, int[] peakOf, double[] heights) {
    static PeakTable of(RestructuredSample sample) {
      double[] scores = new double[sample.scores().length + 2];
      System.arraycopy(sample.scores(), 0, scores, 1, sample.scores().length);
      int[] peakOf = new int[scores.length];
      double[] heights = new double[sample.peaks().size() + 1];
      for (int p = 1; p < heights.length; p++) {
        RestructuredSample.Peak peak = sample.peaks().get(p - 1);
        Arrays.fill(peakOf, peak.first() + 1, peak.last() + 2, p);
        heights[p] = peak.height();
      }
      return new PeakTable(scores, peakOf, heights);
    }
  }

  static PhasedSeries of(RestructuredSeries series) {
    SortedMap<Double, List<PeakTable>> byPhase = new TreeMap<>();
    for (RestructuredSample sample : series.samples()) {
      byPhase.computeIfAbsent(sample.phase(), p -> new ArrayList<>()).add(PeakTable.of(sample));
    }
    PeakTable[][] samples =
        byPhase.values().stream()
            .map(tables -> tables.toArray(PeakTable[]::new))
            .toArray(PeakTable[][]::new);
    return new PhasedSeries(
        series.limits(),
        byPhase.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        samples,
        Arrays.stream(samples).map(PhasedSeries::hitBounds).toArray(double[][]::new));
  }

  /** Two hits or more on a peak score its height, so each is allowed half of that at least. */
  private static double[] hitBounds(PeakTable[] samples) {
    double[] bounds = new double[samples[0].scores().length];
    for (PeakTable sample : samples) {
      for (int c = 0; c < bounds.length; c++) {
        int peak = sample.peakOf()[c];
        double score = sample.scores()[c];
        bounds[c] += peak == 0 ? score : Math.max(score, sample.heights()[peak] / 2);
      }
    }
    return bounds;
  }
}
