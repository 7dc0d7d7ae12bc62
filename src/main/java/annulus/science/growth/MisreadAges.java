package annulus.science.growth;

import annulus.numeric.MixtureShares;
import annulus.numeric.Parallel;
import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import annulus.numeric.Sum;
import annulus.numeric.likelihood.Likelihood;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Corrected lengths of animals whose ages were read with error. An animal's reads and length are
 * summed over its true count. The shares of the true counts are free, and each evaluation finds the
 * best of them for itself, so they are no unknowns of the likelihood.
 */
final class MisreadAges extends CorrectedLengths {
  /** A true count this far below an animal's likeliest, in log density, is left out of its sum. */
  private static final double NEGLIGIBLE = 20;

  /** Derivatives need the shares far more exactly than the density does. */
  private static final double EXACT = 1e-11;

  private static final double ROUGH = 0.02;

  private final AgeReads reads;
  private final ReadAnimals animals;
  private final List<Parameter> parameters;
  private final ReadAnimals.@Nullable Chances given;
  private final double scatter;
  private final double step;

  /** For each kind: its response, or with a step the two between which it lies. */
  private final double[] responses;

  private final double[] ends;
  private final double[] constants;
  private final double[] counts;

  /** The shares from which each evaluation sets out, and the values that they suit, if any. */
  private final double[] start;

  private final double[] settled;

  /**
   * One evaluation.
   *
   * @param rows for each kind of animal that has any count
   * @param logs the log density of one animal of each of those kinds
   */
  private record Solved(
      AtAge[] atAges,
      ReadAnimals.Chances chances,
      int[] kinds,
      MixtureShares.Row[] rows,
      double[] shares,
      double[] logs) {}

  MisreadAges(AgedSample sample, Spread spread, Selection selection, AgeReads reads) {
    super(sample, spread, selection);
    this.reads = reads;
    animals = new ReadAnimals(sample, reads);
    parameters =
        reads.cv().isPresent()
            ? spread.parameters()
            : Stream.concat(spread.parameters().stream(), Stream.of(Parameter.READING_CV)).toList();
    given = reads.cv().isPresent() ? animals.chances(reads.cv().getAsDouble()) : null;
    scatter = reads.scatter();
    step = ReadAnimals.coarseStep(sample);
    responses =
        animals.kinds.stream()
            .mapToDouble(kind -> error.scaled(kind.length() - step / 2) - centre)
            .toArray();
    ends =
        animals.kinds.stream()
            .mapToDouble(kind -> error.scaled(kind.length() + step / 2) - centre)
            .toArray();
    constants = animals.kinds.stream().mapToDouble(kind -> logConstant(kind.length())).toArray();
    counts = animals.counts(animal -> animal);
    start = new double[reads.trueCounts()];
    reads
        .counts()
        .forEach(own -> own.forEach(read -> start[read] += 1.0 / own.size() / sample.size()));
    settled = new double[0];
  }

  private MisreadAges(MisreadAges like, double[] counts, double[] start, double[] settled) {
    super(like);
    reads = like.reads;
    animals = like.animals;
    parameters = like.parameters;
    given = like.given;
    scatter = like.scatter;
    step = like.step;
    responses = like.responses;
    ends = like.ends;
    constants = like.constants;
    this.counts = counts;
    this.start = start;
    this.settled = settled;
  }

  @Override
  CorrectedLengths resample(RandomStream random) {
    return new MisreadAges(
        this, animals.counts(any -> Refitter.anyOf(sample.size(), random)), start, settled);
  }

  @Override
  CorrectedLengths near(double[] fitted, double[] values) {
    double[] own = Arrays.copyOfRange(values, values.length - parameters.size(), values.length);
    return solve(fitted, values, EXACT)
        .map(found -> new MisreadAges(this, counts, found.shares, own))
        .orElse(this);
  }

  @Override
  public int highestRead() {
    return reads.highestRead();
  }

  @Override
  public double classWidth() {
    return step;
  }

  @Override
  int hiddenParameters() {
    return start.length - 1;
  }

  @Override
  Optional<FitOutcome.Unidentified> obstacle() {
    return given == null && scatter == 0
        ? Optional.of(FitOutcome.Unidentified.READS_AGREE)
        : Optional.empty();
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public double[] ages() {
    return animals.ages;
  }

  @Override
  public void suit(double[] fitted, double[] values) {
    super.suit(fitted, values);
    if (given == null) {
      values[values.length - 1] = Math.max(2, scatter);
    }
    System.arraycopy(settled, 0, values, values.length - settled.length, settled.length);
  }

  @Override
  public double logDensity(double[] fitted, double[] values) {
    return solve(fitted, values, ROUGH).map(MisreadAges::total).orElse(Double.NEGATIVE_INFINITY);
  }

  private static double total(Solved solved) {
    return Sum.over(solved.rows.length, i -> solved.rows[i].count() * solved.logs[i]);
  }

  /** At the best shares, the derivatives are those of animals shared out among their true ages. */
  @Override
  double logDensity(double[] fitted, double[] values, double[] byFitted, double[] gradient) {
    Solved solved = solve(fitted, values, EXACT).orElse(null);
    if (solved == null) {
      return Double.NEGATIVE_INFINITY;
    }
    Sums sums = new Sums(fitted.length);
    double byCv = 0;
    for (int i = 0; i < solved.rows.length; i++) {
      MixtureShares.Row row = solved.rows[i];
      ReadAnimals.Kind kind = animals.kinds.get(solved.kinds[i]);
      int[] calendar = animals.calendars[kind.calendar()];
      double[] slopes = solved.chances.slopes()[kind.reads()];
      double[] densities = row.densities();
      double scale = row.count() / row.density(solved.shares);
      for (int j = 0, truth = row.first(); j < densities.length; j++, truth++) {
        double count = scale * densities[j] * solved.shares[truth];
        if (step == 0) {
          sums.add(calendar[truth], count, responses[solved.kinds[i]]);
        } else if (count > 0) {
          sums.add(
              calendar[truth],
              count,
              solved.atAges[calendar[truth]],
              responses[solved.kinds[i]],
              ends[solved.kinds[i]]);
        }
        byCv += count * slopes[truth];
      }
    }
    weigh(solved.atAges, sums, fitted, values, byFitted, gradient);
    gradient[values.length - 1] += given == null ? byCv : 0;
    return total(solved);
  }

  /** Empty if some animal could have no age at all. */
  private Optional<Solved> solve(double[] fitted, double[] values, double tolerance) {
    AtAge[] atAges = new AtAge[fitted.length];
    Arrays.setAll(atAges, i -> at(fitted[i], values));
    ReadAnimals.Chances chances =
        given != null ? given : animals.chances(values[values.length - 1]);
    int[] kinds = IntStream.range(0, counts.length).filter(kind -> counts[kind] > 0).toArray();
    MixtureShares.Row[] rows = new MixtureShares.Row[kinds.length];
    double[] logs = new double[kinds.length];
    double[] joint = new double[start.length];
    double[] ofLength = new double[start.length];
    ReadAnimals.Kind last = null;
    for (int i = 0; i < kinds.length; i++) {
      ReadAnimals.Kind kind = animals.kinds.get(kinds[i]);
      if (last == null || kind.length() != last.length() || kind.calendar() != last.calendar()) {
        int[] calendar = animals.calendars[kind.calendar()];
        for (int truth = 0; truth < joint.length; truth++) {
          AtAge at = atAges[calendar[truth]];
          ofLength[truth] =
              step == 0
                  ? at.logDensity(responses[kinds[i]])
                  : at.logDensity(responses[kinds[i]], ends[kinds[i]]);
        }
      }
      last = kind;
      double[] ofReads = chances.logs()[kind.reads()];
      double highest = Double.NEGATIVE_INFINITY;
      for (int truth = 0; truth < joint.length; truth++) {
        joint[truth] = ofReads[truth] + ofLength[truth];
        highest = joint[truth] > highest ? joint[truth] : highest;
      }
      if (!Double.isFinite(highest)) {
        return Optional.empty();
      }
      rows[i] = row(counts[kinds[i]], joint, highest);
      logs[i] = highest + constants[kinds[i]];
    }
    double[] shares = MixtureShares.best(rows, start, tolerance);
    for (int i = 0; i < rows.length; i++) {
      logs[i] += QuickMath.log(rows[i].density(shares));
    }
    return Optional.of(new Solved(atAges, chances, kinds, rows, shares, logs));
  }

  private static MixtureShares.Row row(double count, double[] joint, double highest) {
    int from = 0;
    int to = joint.length;
    while (!(joint[from] >= highest - NEGLIGIBLE)) {
      from++;
    }
    while (!(joint[to - 1] >= highest - NEGLIGIBLE)) {
      to--;
    }
    double[] densities = new double[to - from];
    for (int j = 0; j < densities.length; j++) {
      densities[j] = QuickMath.exp(joint[from + j] - highest);
    }
    return new MixtureShares.Row(count, from, densities);
  }

  /** Over the true counts that the animal's reads alone make likely. */
  @Override
  double[] cumulative(Curve curve, double[] values) {
    Solved solved = solve(curve.lengthsAt(ages()), values, EXACT).orElseThrow();
    double[] byKind = new double[counts.length];
    for (int k = 0; k < byKind.length; k++) {
      ReadAnimals.Kind kind = animals.kinds.get(k);
      double[] ofReads = solved.chances.logs()[kind.reads()];
      double highest = Arrays.stream(ofReads).max().orElseThrow();
      double total = 0;
      for (int truth = 0; truth < ofReads.length; truth++) {
        AtAge at = solved.atAges[animals.calendars[kind.calendar()][truth]];
        double weight = solved.shares[truth] * QuickMath.exp(ofReads[truth] - highest);
        if (weight > 1e-9 * total && Double.isFinite(at.logScale())) {
          byKind[k] +=
              weight
                  * selected.cumulative(
                      error.scaled(kind.length()), at.mean() + centre, at.sigma());
          total += weight;
        }
      }
      byKind[k] /= total;
    }
    return Arrays.stream(animals.kindOf).mapToDouble(kind -> byKind[kind]).toArray();
  }

  @Override
  public List<Supplier<List<Likelihood.Term>>> terms(List<Curve> curves, List<double[]> draws) {
    List<double[]> fitted = curves.stream().map(curve -> curve.lengthsAt(ages())).toList();
    List<double[]> logs =
        Parallel.map(
            draws.size(), s -> solve(fitted.get(s), draws.get(s), ROUGH).orElseThrow().logs);
    double[] pluggedIn =
        solve(centreOf(fitted), centreOf(draws), ROUGH)
            .map(Solved::logs)
            .orElseGet(() -> centreOf(logs));
    return IntStream.range(0, counts.length)
        .<Supplier<List<Likelihood.Term>>>mapToObj(
            k ->
                () ->
                    List.of(
                        new Likelihood.Term(
                            (int) counts[k],
                            logs.stream().mapToDouble(at -> at[k]).toArray(),
                            pluggedIn[k])))
        .toList();
  }
}
