package annulus.science.demography;

import annulus.numeric.Parallel;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.sampling.Credible;
import annulus.science.demography.Uncertainty.Estimate;
import annulus.science.demography.Uncertainty.Influence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * Carries the uncertain inputs of a stock through its life table, by Monte Carlo.
 *
 * @param sources the inputs that were drawn
 * @param setAside how many draws gave no life table, by the input that was impossible in them
 * @param uncertainty empty when nearly every draw was set aside
 */
public record Simulation(
    int draws,
    List<Draw.Source> sources,
    SortedMap<String, Integer> setAside,
    Optional<Uncertainty> uncertainty) {

  /** The draws of each batch that are repeated with one input drawn again. */
  private static final int REPEATED = 200;

  /** The draws of each batch that also give the reference points, which cost several tables. */
  private static final int WITH_POINTS = 500;

  private static final List<ReferencePoint> POINTS = List.of(ReferencePoint.values());

  /** What is kept of a draw that gave a life table. */
  private record Kept(Productivity own, Productivity unfished, double adultM) {}

  /** Draws the sources independently of each other. */
  public static Simulation run(
      Stock stock, List<Draw.Source> sources, int draws, RandomStream random) {
    List<Batch> batches =
        Parallel.map(
            Batches.COUNT,
            index -> {
              Batch batch = new Batch(stock, sources, (draws + index) / Batches.COUNT);
              batch.run(index, random.branch(index));
              return batch;
            });
    SortedMap<String, Integer> setAside = new TreeMap<>();
    batches.forEach(b -> b.setAside.forEach((input, n) -> setAside.merge(input, n, Integer::sum)));
    return new Simulation(
        draws,
        sources,
        setAside,
        column(batches, one -> one.own.r()).map(r -> summary(r, stock, batches, sources)));
  }

  private static Uncertainty summary(
      Batches r, Stock stock, List<Batch> batches, List<Draw.Source> sources) {
    Function<ToDoubleFunction<Kept>, Batches> of = field -> column(batches, field).orElseThrow();
    Batches steepness = of.apply(one -> stock.steepness().of(one.own));
    boolean fished = batches.stream().anyMatch(batch -> batch.fished);
    return new Uncertainty(
        r.whole().size(),
        r.spread(),
        of.apply(one -> one.own.lambda()).spread(),
        of.apply(one -> one.own.r0()).spread(),
        of.apply(one -> one.own.generationTime()).where(Double::isFinite).map(Batches::spread),
        steepness.spread(),
        r.percent(value -> value <= 0),
        AssessmentPriors.logNormal(fished ? of.apply(one -> one.unfished.r()) : r),
        AssessmentPriors.beta(
            fished ? of.apply(one -> stock.steepness().of(one.unfished)) : steepness),
        of.apply(Kept::adultM).where(Double::isFinite).flatMap(AssessmentPriors::logNormal),
        referencePoints(batches),
        r.where(Double::isFinite)
            .map(finite -> influences(batches, sources, finite.whole().sd()))
            .orElse(List.of()));
  }

  private static Map<ReferencePoint, Credible> referencePoints(List<Batch> batches) {
    Map<ReferencePoint, Credible> spreads = new EnumMap<>(ReferencePoint.class);
    for (int i = 0; i < POINTS.size(); i++) {
      int point = i;
      Batches.of(batches.stream().map(batch -> batch.referencePoint(point)).toList())
          .ifPresent(draws -> spreads.put(POINTS.get(point), draws.spread()));
    }
    return spreads;
  }

  private static Optional<Batches> column(List<Batch> batches, ToDoubleFunction<Kept> field) {
    return Batches.of(
        batches.stream().map(b -> b.kept.stream().mapToDouble(field).toArray()).toList());
  }

  /**
   * Jansen's total-effect index: half the mean squared change in r when one input alone is drawn
   * again, over the variance of r.
   */
  private static List<Influence> influences(
      List<Batch> batches, List<Draw.Source> sources, double sd) {
    List<Influence> influences = new ArrayList<>();
    for (int i = 0; i < sources.size() && sd > 1e-12; i++) {
      int input = i;
      Optional<Estimate> squares =
          Batches.of(batches.stream().map(batch -> batch.squaredChanges(input)).toList())
              .map(changes -> changes.estimate(Sample::mean));
      double scale = 100 / (2 * sd * sd);
      squares.ifPresent(
          mean ->
              influences.add(
                  new Influence(
                      sources.get(input).name(),
                      new Estimate(mean.value() * scale, mean.error() * scale))));
    }
    influences.sort(Comparator.comparingDouble(influence -> -influence.percent().value()));
    return List.copyOf(influences);
  }

  /** A share of the draws, made on one thread. */
  private static final class Batch {
    final List<Kept> kept = new ArrayList<>();
    final SortedMap<String, Integer> setAside = new TreeMap<>();

    boolean fished;

    private final Stock stock;
    private final List<Draw.Source> sources;
    private final int size;
    private final double[][] changes;
    private final double[][] points;

    Batch(Stock stock, List<Draw.Source> sources, int size) {
      this.stock = stock;
      this.sources = sources;
      this.size = size;
      points = new double[POINTS.size()][Math.min(size, WITH_POINTS)];
      changes = new double[sources.size()][sources.size() > 1 ? REPEATED : 0];
    }

    /**
     * Each input has a stream of its own, so scenarios differ by what they change and not by
     * chance. Each batch keeps to its own stretch of any stored draws, so the scatter among batches
     * includes the error of the bootstrap or the chain that made them.
     */
    void run(int index, RandomStream random) {
      List<String> names = sources.stream().map(Draw.Source::name).toList();
      List<RandomStream> streams = names.stream().map(random::branch).toList();
      List<RandomStream> again = streams.stream().map(stream -> stream.branch("again")).toList();
      for (int n = 0; n < size; n++) {
        double[] chances = new double[names.size()];
        for (int i = 0; i < chances.length; i++) {
          double chance = streams.get(i).nextDouble();
          chances[i] = sources.get(i).stored() ? (index + chance) / Batches.COUNT : chance;
        }
        Draw draw = new Draw(names, chances);
        try {
          keep(new Schedules(stock.biology(), draw));
        } catch (ImpossibleValue impossible) {
          setAside.merge(impossible.input(), 1, Integer::sum);
          continue;
        }
        int last = kept.size() - 1;
        for (int i = 0; i < chances.length && last < changes[i].length; i++) {
          changes[i][last] = rOf(draw.with(i, again.get(i).nextDouble())) - kept.get(last).own.r();
        }
      }
    }

    double[] squaredChanges(int input) {
      return Arrays.stream(changes[input])
          .limit(kept.size())
          .filter(Double::isFinite)
          .map(change -> change * change)
          .toArray();
    }

    double[] referencePoint(int point) {
      return Arrays.stream(points[point])
          .limit(kept.size())
          .filter(x -> !Double.isNaN(x))
          .toArray();
    }

    private void keep(Schedules schedules) {
      LifeTable table = stock.table(schedules);
      if (kept.size() < WITH_POINTS) {
        ReferencePoint.Basis basis = new ReferencePoint.Basis(stock, schedules, table);
        for (int i = 0; i < points.length; i++) {
          points[i][kept.size()] = POINTS.get(i).in(basis);
        }
      }
      fished |= table.fishing().f() > 0;
      kept.add(
          new Kept(table.productivity(), table.unfished().productivity(), table.adultMortality()));
    }

    private double rOf(Draw draw) {
      try {
        return stock.table(draw).productivity().r();
      } catch (ImpossibleValue impossible) {
        return Double.NaN;
      }
    }
  }
}
