package annulus.numeric.likelihood;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.Sum;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Likelihood ratio tests: twice the log-likelihood that a restriction loses follows χ². */
public final class LikelihoodRatio {
  private LikelihoodRatio() {}

  /** For a restriction that saves this many parameters. */
  public static ChiSquareTest test(double restricted, double full, int saved) {
    return new ChiSquareTest(Math.max(0, 2 * (full - restricted)), saved);
  }

  public static ChiSquareTest test(Maximum restricted, Maximum full) {
    return test(
        restricted.logLikelihood(),
        full.logLikelihood(),
        full.likelihood().parameterCount() - restricted.likelihood().parameterCount());
  }

  /**
   * The χ² for independent groups to share the named unknowns; each keeps the rest as its own. It
   * is negative if their own maxima were lesser peaks. The search starts from the mean of their
   * estimates, and from those of the first and the last group.
   *
   * @param guess the values of each group at one more start; may be empty
   */
  public static OptionalDouble sharing(
      List<Maximum> groups, List<String> names, List<double[]> guess) {
    Joined joined = new Joined(groups.stream().map(Maximum::likelihood).toList(), names);
    double[] mean = joined.mean(groups.stream().map(Maximum::values).toList(), names.size());
    List<double[]> starts = new ArrayList<>(List.of(mean));
    if (!guess.isEmpty()) {
      starts.add(joined.mean(guess, names.size()));
    }
    for (Maximum group : List.of(groups.get(0), groups.get(groups.size() - 1))) {
      double[] start = mean.clone();
      Arrays.setAll(start, j -> j < names.size() ? group.value(names.get(j)) : mean[j]);
      starts.add(start);
    }
    double full = Sum.of(groups, Maximum::logLikelihood);
    return Maximum.find(joined.fastest(), starts).stream()
        .mapToDouble(shared -> 2 * (full - shared.logLikelihood()))
        .findAny();
  }

  /** The product of the groups' likelihoods, whose shared unknowns come first. */
  private static final class Joined implements Likelihood.Differentiable {
    private final List<Likelihood> groups;
    private final List<Unknown> unknowns = new ArrayList<>();
    private final int[][] slots;

    /**
     * Each group's slopes, and then its density. Most differences move one group and not the rest.
     */
    private final List<Map<DoubleBuffer, double[]>> known = new ArrayList<>();

    Joined(List<Likelihood> groups, List<String> shared) {
      this.groups = groups;
      for (String name : shared) {
        unknowns.add(
            groups.stream()
                .map(group -> group.unknowns().get(group.indexOf(name)))
                .reduce(Unknown::or)
                .orElseThrow());
      }
      slots = new int[groups.size()][];
      for (int g = 0; g < slots.length; g++) {
        List<Unknown> own = groups.get(g).unknowns();
        slots[g] = new int[own.size()];
        known.add(new HashMap<>());
        for (int j = 0; j < own.size(); j++) {
          slots[g][j] = shared.indexOf(own.get(j).name());
          if (slots[g][j] < 0) {
            slots[g][j] = unknowns.size();
            unknowns.add(own.get(j));
          }
        }
      }
    }

    /** The point at which the groups have these values, and their mean of those they share. */
    double[] mean(List<double[]> values, int shared) {
      double[] mean = new double[unknowns.size()];
      for (int g = 0; g < slots.length; g++) {
        for (int j = 0; j < slots[g].length; j++) {
          mean[slots[g][j]] += values.get(g)[j] / (slots[g][j] < shared ? slots.length : 1);
        }
      }
      return mean;
    }

    Likelihood fastest() {
      return groups.stream().allMatch(Differentiable.class::isInstance)
          ? this
          : Likelihood.of(unknowns, observations(), this::logDensity);
    }

    @Override
    public List<Unknown> unknowns() {
      return unknowns;
    }

    @Override
    public int observations() {
      return groups.stream().mapToInt(Likelihood::observations).sum();
    }

    @Override
    public double logDensity(double[] values, double[] gradient) {
      double sum = 0;
      for (int g = 0; g < slots.length; g++) {
        double[] own = Arrays.stream(slots[g]).mapToDouble(slot -> values[slot]).toArray();
        Likelihood group = groups.get(g);
        double[] found =
            known.get(g).computeIfAbsent(DoubleBuffer.wrap(own), any -> of(group, own));
        sum += found[own.length];
        for (int j = 0; j < own.length; j++) {
          gradient[slots[g][j]] += found[j];
        }
      }
      return sum;
    }

    private static double[] of(Likelihood group, double[] values) {
      double[] slopes = new double[values.length];
      double log =
          group instanceof Differentiable smooth
              ? smooth.logDensity(values, slopes)
              : group.logDensity(values);
      double[] both = Arrays.copyOf(slopes, slopes.length + 1);
      both[slopes.length] = log;
      return both;
    }
  }
}
