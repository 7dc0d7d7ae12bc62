package annulus.science.growth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The ages and lengths of one group's animals, with their summary by distinct age. */
public final class AgedSample {
  private final double[] ages;
  private final double[] lengths;
  private final double[] responses;
  private final int[] ageIndex;
  private final AgeSummary summary;
  private final double longest;
  private final Map<Double, AgeNodes> nodes = new ConcurrentHashMap<>();

  /** At least one animal, with positive lengths; the arrays run in parallel. */
  public AgedSample(double[] ages, double[] lengths, ErrorModel error) {
    // Adding zero turns −0 into 0, which would otherwise be an age of its own.
    this.ages = Arrays.stream(ages).map(age -> age + 0.0).toArray();
    this.lengths = lengths.clone();
    responses = Arrays.stream(lengths).map(error::scaled).toArray();
    longest = Arrays.stream(lengths).max().orElseThrow();
    double[] distinct = Arrays.stream(this.ages).sorted().distinct().toArray();
    ageIndex = Arrays.stream(this.ages).mapToInt(a -> Arrays.binarySearch(distinct, a)).toArray();
    summary = summarise(error, distinct);
  }

  static AgedSample pooled(List<AgedSample> samples) {
    return new AgedSample(
        samples.stream().flatMapToDouble(sample -> Arrays.stream(sample.ages)).toArray(),
        samples.stream().flatMapToDouble(sample -> Arrays.stream(sample.lengths)).toArray(),
        samples.get(0).summary.error());
  }

  private AgeSummary summarise(ErrorModel error, double[] distinct) {
    double[] counts = new double[distinct.length];
    double[] means = new double[distinct.length];
    double within = 0;
    double logJacobian = 0;
    for (int i = 0; i < responses.length; i++) {
      int at = ageIndex[i];
      double gap = responses[i] - means[at];
      counts[at]++;
      means[at] += gap / counts[at];
      within += gap * (responses[i] - means[at]);
      logJacobian += StrictMath.log(error.slope(lengths[i]));
    }
    return new AgeSummary(error, distinct, counts, means, within, logJacobian);
  }

  public int size() {
    return ages.length;
  }

  public double[] ages() {
    return ages.clone();
  }

  public double[] lengths() {
    return lengths.clone();
  }

  public double longest() {
    return longest;
  }

  public AgeSummary summary() {
    return summary;
  }

  /** The ages that can stand in for the sample's, under a model. */
  AgeNodes nodes(GrowthModel model) {
    return nodes.computeIfAbsent(model.form().detail(), detail -> new AgeNodes(summary, detail));
  }

  /** Animals of one age and length. */
  public record Alike(double age, double length, int count) {}

  /** In order of age and then length, in batches of one age and at most this many lengths. */
  public List<List<Alike>> alike(int most) {
    SortedMap<Double, SortedMap<Double, Integer>> counts = new TreeMap<>();
    for (int i = 0; i < ages.length; i++) {
      counts.computeIfAbsent(ages[i], age -> new TreeMap<>()).merge(lengths[i], 1, Integer::sum);
    }
    List<List<Alike>> batches = new ArrayList<>();
    counts.forEach(
        (age, byLength) -> {
          List<Alike> all =
              byLength.entrySet().stream()
                  .map(e -> new Alike(age, e.getKey(), e.getValue()))
                  .toList();
          for (int from = 0; from < all.size(); from += most) {
            batches.add(all.subList(from, Math.min(all.size(), from + most)));
          }
        });
    return batches;
  }

  /** Observed less fitted for each animal, in logarithms under log-normal error. */
  public double[] residuals(Curve curve) {
    double[] fitted = fitted(curve);
    double[] residuals = new double[responses.length];
    Arrays.setAll(residuals, i -> responses[i] - fitted[ageIndex[i]]);
    return residuals;
  }

  /** The curve's response at each distinct age. */
  double[] fitted(Curve curve) {
    return Arrays.stream(summary.ages())
        .map(curve::lengthAt)
        .map(summary.error()::scaled)
        .toArray();
  }

  double response(int animal) {
    return responses[animal];
  }

  /** Where an animal's age stands among the distinct ages. */
  int ageIndex(int animal) {
    return ageIndex[animal];
  }
}
