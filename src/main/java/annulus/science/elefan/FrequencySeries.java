package annulus.science.elefan;

import annulus.numeric.RandomStream;
import annulus.numeric.Sum;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Dated length frequencies on common classes.
 *
 * @param limits the class limits in rising order, one more than there are classes
 * @param samples in order of date, none of them empty
 */
public record FrequencySeries(double[] limits, List<Frequencies> samples) {

  /** The animals of one date, by class. */
  public record Frequencies(LocalDate date, double[] counts) {

    /** The year plus the days since 1 January over that year's days. */
    public double time() {
      return date.getYear() + phase();
    }

    /** The part of its year that had passed. */
    public double phase() {
      return (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    public double animals() {
      return Sum.of(counts);
    }

    /** As many animals again, drawn from these with replacement. */
    Frequencies resampled(RandomStream random) {
      double[] cumulative = counts.clone();
      for (int c = 1; c < cumulative.length; c++) {
        cumulative[c] += cumulative[c - 1];
      }
      double total = cumulative[cumulative.length - 1];
      double[] drawn = new double[counts.length];
      for (long animal = Math.round(total); animal > 0; animal--) {
        drawn[firstAbove(cumulative, random.nextDouble() * total)]++;
      }
      return new Frequencies(date, drawn);
    }

    private static int firstAbove(double[] rising, double value) {
      int low = 0;
      int high = rising.length - 1;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (rising[middle] > value) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return low;
    }
  }

  public int classes() {
    return limits.length - 1;
  }

  public double animals() {
    return Sum.of(samples, Frequencies::animals);
  }

  /**
   * A growth cycle: the samples of these calendar years laid over one another as a single year,
   * with those of the same day and month added together.
   */
  public FrequencySeries folded(int firstYear, int lastYear) {
    SortedMap<LocalDate, double[]> sums = new TreeMap<>();
    for (Frequencies sample : samples) {
      if (sample.date().getYear() >= firstYear && sample.date().getYear() <= lastYear) {
        double[] sum =
            sums.computeIfAbsent(sample.date().withYear(firstYear), date -> new double[classes()]);
        Arrays.setAll(sum, c -> sum[c] + sample.counts()[c]);
      }
    }
    return of(limits, sums);
  }

  /** The series of the dates that hold any animal. */
  public static FrequencySeries of(double[] limits, SortedMap<LocalDate, double[]> counts) {
    return new FrequencySeries(
        limits,
        counts.entrySet().stream()
            .map(entry -> new Frequencies(entry.getKey(), entry.getValue()))
            .filter(sample -> sample.animals() > 0)
            .toList());
  }

  /** A bootstrap replicate: each sample drawn anew from its own animals. */
  public FrequencySeries resampled(RandomStream random) {
    return new FrequencySeries(
        limits, samples.stream().map(sample -> sample.resampled(random)).toList());
  }
}
