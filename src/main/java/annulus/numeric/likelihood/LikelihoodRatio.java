package annulus.numeric.likelihood;

import annulus.numeric.ChiSquareTest;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
   * Whether independent groups share the named unknowns; each keeps the rest as its own. The search
   * starts from the mean of their estimates, and from those of the first and the last group.
   */
  public static Optional<ChiSquareTest> sharing(List<Maximum> groups, List<String> names) {
    Joined joined = new Joined(groups.stream().map(Maximum::likelihood).toList(), names);
    double separate = 0;
    double[] mean = new double[joined.unknowns.size()];
    for (int g = 0; g < groups.size(); g++) {
      separate += groups.get(g).logLikelihood();
      double[] values = groups.get(g).values();
      for (int j = 0; j < values.length; j++) {
        int slot = joined.slots[g][j];
        mean[slot] += slot < names.size() ? values[j] / groups.size() : values[j];
      }
    }
    List<double[]> starts = new ArrayList<>(List.of(mean));
    for (Maximum group : List.of(groups.get(0), groups.get(groups.size() - 1))) {
      double[] start = mean.clone();
      Arrays.setAll(start, j -> j < names.size() ? group.value(names.get(j)) : mean[j]);
      starts.add(start);
    }
    double full = separate;
    return Maximum.find(joined.fastest(), starts)
        .map(shared -> test(shared.logLikelihood(), full, names.size() * (groups.size() - 1)));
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
      Likelihood first = groups.get(0);
      shared.forEach(name -> unknowns.add(first.unknowns().get(first.indexOf(name))));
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
