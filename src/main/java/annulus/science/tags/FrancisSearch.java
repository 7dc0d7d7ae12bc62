package annulus.science.tags;

import static annulus.science.tags.FrancisLikelihood.G1;
import static annulus.science.tags.FrancisLikelihood.G2;
import static annulus.science.tags.FrancisLikelihood.NU2;
import static annulus.science.tags.FrancisLikelihood.P;
import static annulus.science.tags.FrancisLikelihood.S2;
import static annulus.science.tags.FrancisLikelihood.U;
import static annulus.science.tags.FrancisLikelihood.W;

import annulus.numeric.Parallel;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Maximum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;

/**
 * Fits Francis's model with every subset of some terms, from the simplest up. Each starts from the
 * best of the models that it holds, and so never fits worse than they do.
 */
final class FrancisSearch {
  /** Tags beyond the number of parameters; AICc needs two. */
  private static final int SPARE = 3;

  private static final int PHASES = 6;

  /** With more tags than this the likelihood is smooth enough for one start. */
  private static final int MANY = 2000;

  private final List<Increment> tags;
  private final FrancisLikelihood.Gains gains;
  private final double[] robustStart;
  private final Map<Set<FrancisTerm>, Optional<Maximum>> fits = new LinkedHashMap<>();

  FrancisSearch(List<Increment> tags, double alpha, double beta) {
    this.tags = tags;
    gains = new FrancisLikelihood.Gains(tags, alpha, beta);
    robustStart = robustStart();
  }

  /** Every model that has a variance, with its maximum unless there are too few tags or none. */
  Map<Set<FrancisTerm>, Optional<Maximum>> among(List<FrancisTerm> terms) {
    for (int size = 1; size <= terms.size(); size++) {
      List<Set<FrancisTerm>> models = subsets(terms, size);
      List<Optional<Maximum>> found = Parallel.map(models, this::fit);
      IntStream.range(0, models.size()).forEach(i -> fits.put(models.get(i), found.get(i)));
    }
    return fits;
  }

  boolean hasEnoughFor(Set<FrancisTerm> terms) {
    return Increment.informative(tags)
        >= new FrancisLikelihood(gains, terms).parameterCount() + SPARE;
  }

  private static List<Set<FrancisTerm>> subsets(List<FrancisTerm> terms, int size) {
    List<Set<FrancisTerm>> subsets = new ArrayList<>();
    for (int[] picks : new Combinations(terms.size(), size)) {
      Set<FrancisTerm> subset = EnumSet.copyOf(IntStream.of(picks).mapToObj(terms::get).toList());
      if (subset.contains(FrancisTerm.NU) || subset.contains(FrancisTerm.S)) {
        subsets.add(subset);
      }
    }
    return subsets;
  }

  private Optional<Maximum> fit(Set<FrancisTerm> terms) {
    if (!hasEnoughFor(terms)) {
      return Optional.empty();
    }
    FrancisLikelihood model = new FrancisLikelihood(gains, terms);
    List<double[]> starts = new ArrayList<>();
    fits.entrySet().stream()
        .filter(simpler -> terms.containsAll(simpler.getKey()))
        .flatMap(simpler -> simpler.getValue().stream())
        .filter(Maximum::isPeak)
        .max(Comparator.comparingDouble(Maximum::logLikelihood))
        .ifPresent(simpler -> starts.add(opened(simpler.values(), terms, model)));
    if (starts.isEmpty() || tags.size() < MANY) {
      starts.add(opened(robustStart.clone(), terms, model));
    }
    return Maximum.find(model, starts);
  }

  /** The start with each term that it lacks moved off zero, and a season at its likeliest phase. */
  private double[] opened(double[] start, Set<FrancisTerm> terms, FrancisLikelihood model) {
    start[NU2] = !terms.contains(FrancisTerm.NU) ? 0 : start[NU2] > 0 ? start[NU2] : 0.04;
    start[S2] =
        !terms.contains(FrancisTerm.S) ? 0 : start[S2] > 0 ? start[S2] : robustStart[S2] / 4;
    start[P] = !terms.contains(FrancisTerm.P) ? 0 : start[P] > 0 ? start[P] : 0.01;
    if (!terms.contains(FrancisTerm.SEASON) || start[U] > 0) {
      return start;
    }
    return IntStream.range(0, PHASES)
        .mapToObj(
            phase -> {
              double[] seasonal = start.clone();
              seasonal[U] = 0.2;
              seasonal[W] = (double) phase / PHASES;
              return Map.entry(seasonal, model.logDensity(seasonal));
            })
        .max(Map.Entry.comparingByValue())
        .orElseThrow()
        .getKey();
  }

  /** From medians, among the longer times at liberty, of the smaller animals and the larger. */
  private double[] robustStart() {
    List<Increment> timed = tags.stream().filter(tag -> tag.years() > 0).toList();
    double usual = Sample.of(timed, Increment::years).quantile(0.3);
    List<Increment> sorted =
        timed.stream()
            .filter(tag -> tag.years() >= usual)
            .sorted(Comparator.comparingDouble(Increment::release))
            .toList();
    List<Increment> small = sorted.subList(0, (sorted.size() + 1) / 2);
    List<Increment> large = sorted.subList(sorted.size() / 2, sorted.size());
    double apart = length(large) - length(small);
    double slowing = apart > 0 ? (rate(small) - rate(large)) / apart : 0;
    double b = Math.max(0.02, Math.min(0.8, slowing));
    double[] start = new double[W + 1];
    start[G1] = rate(sorted) + b * (length(sorted) - gains.alpha);
    start[G2] = start[G1] - b * (gains.beta - gains.alpha);
    double linf = gains.alpha + start[G1] / b;
    double k = -StrictMath.log1p(-b);
    double scatter = Sample.of(tags, t -> Math.abs(t.gain() - Fabens.gain(linf, k, t))).median();
    start[S2] = Math.max(2 * scatter * scatter, 1e-6 * length(sorted) * length(sorted));
    return start;
  }

  private static double rate(List<Increment> tags) {
    return Sample.of(tags, tag -> tag.gain() / tag.years()).median();
  }

  private static double length(List<Increment> tags) {
    return Sample.of(tags, Increment::release).median();
  }
}
