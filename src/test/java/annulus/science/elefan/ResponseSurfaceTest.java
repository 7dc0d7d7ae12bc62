package annulus.science.elefan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ResponseSurfaceTest {
  private static final double[] LIMITS = steps(0, 5, 25);
  private static final List<Oscillation> STEADY = List.of(Oscillation.NONE);

  private static double[] steps(double from, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> from + i * step).toArray();
  }

  /** Ragged counts on dates that span a leap year, some of them on the same day of the year. */
  private static FrequencySeries noise(RandomStream random) {
    SortedMap<LocalDate, double[]> counts = new TreeMap<>();
    for (int i = 0; i < 8; i++) {
      counts.put(
          LocalDate.of(1999 + random.nextInt(3), 1 + random.nextInt(4), 1).minusDays(1),
          IntStream.range(0, 24).mapToDouble(c -> Math.max(0, random.nextInt(12) - 2)).toArray());
    }
    return FrequencySeries.of(LIMITS, counts);
  }

  /** Two years of monthly samples from cohorts that grow like this and die at 1 a year. */
  private static FrequencySeries simulated(CohortGrowth truth) {
    RandomStream random = new RandomStream(11);
    double[] limits = steps(0, 2, 66);
    SortedMap<LocalDate, double[]> counts = new TreeMap<>();
    for (int month = 0; month < 24; month++) {
      FrequencySeries.Frequencies sample =
          new FrequencySeries.Frequencies(
              LocalDate.of(2010, 1, 15).plusMonths(month), new double[65]);
      for (int animal = 0; animal < 400; animal++) {
        int cohort =
            (int) Math.floor(sample.time() - truth.anchor() + StrictMath.log(random.nextDouble()));
        double length =
            truth.length(cohort + truth.anchor(), sample.time()) + 2 * random.nextGaussian();
        if (length > 10) {
          sample.counts()[(int) (length / 2)]++;
        }
      }
      counts.put(sample.date(), sample.counts());
    }
    return FrequencySeries.of(limits, counts);
  }

  @Property(seed = "2020", tries = 150)
  void noAnchorOnADenseScanBeatsTheOneFound(@ForAll long seed) {
    RandomStream random = new RandomStream(seed);
    RestructuredSeries series = RestructuredSeries.of(noise(random), 5);
    double linf = 5 * (12 + random.nextInt(20));
    double k = 0.1 * StrictMath.exp(4.5 * random.nextDouble());
    Oscillation season =
        random.nextBoolean()
            ? Oscillation.NONE
            : new Oscillation(random.nextInt(5) / 4.0, random.nextDouble());
    Cohorts cohorts =
        random.nextInt(3) == 0
            ? Cohorts.YEARLY
            : new Cohorts(
                1 + random.nextInt(4),
                random.nextBoolean()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(0.2 + 3 * random.nextDouble()));
    ResponseSurface surface =
        ResponseSurface.of(
            series,
            new SearchGrid(new double[] {linf}, new double[] {k}, List.of(season), cohorts));
    assertEquals(series.esp(surface.best()), surface.bestEsp(), 1e-9);
    for (int i = 0; i < 1000; i++) {
      double esp = series.esp(new CohortGrowth(linf, k, (i + 0.37) / 1000, season, cohorts));
      assertTrue(esp <= surface.bestEsp() + 1e-9, "anchor " + i + " of 1000 scores " + esp);
    }
  }

  @Property(seed = "3", tries = 40)
  void skippingHopelessCellsFindsTheSameBest(@ForAll long seed) {
    RandomStream random = new RandomStream(seed);
    Oscillation season = new Oscillation(random.nextDouble(), random.nextDouble());
    CohortGrowth truth =
        new CohortGrowth(100, 0.2 + random.nextDouble(), random.nextDouble(), season);
    FrequencySeries drawn =
        random.nextInt(4) == 0 ? simulated(truth).resampled(random) : noise(random);
    RestructuredSeries series = RestructuredSeries.of(drawn, 5);
    Cohorts cohorts =
        random.nextBoolean()
            ? Cohorts.YEARLY
            : new Cohorts(
                1 + random.nextInt(4), OptionalDouble.of(0.25 * (1 + random.nextInt(12))));
    List<Oscillation> seasons =
        cohorts.keepWholeYears()
            ? List.of(Oscillation.NONE, season, new Oscillation(1, 0))
            : STEADY;
    SearchGrid grid = new SearchGrid(steps(70, 10, 8), steps(0.1, 0.15, 12), seasons, cohorts);
    CohortGrowth best = ResponseSurface.of(series, grid).best();
    // The best cell as the guess sets the highest bar, and so prunes the most.
    for (CohortGrowth guess : List.of(best, new CohortGrowth(70, 0.1, 0, Oscillation.NONE))) {
      assertEquals(best, new GridSearch(PhasedSeries.of(series), grid).best(guess).growth(cohorts));
    }
  }

  @Property(seed = "5", tries = 60)
  void noAnchorScoresAboveTheCeiling(@ForAll long seed) {
    RandomStream random = new RandomStream(seed);
    PhasedSeries series = PhasedSeries.of(RestructuredSeries.of(noise(random), 5));
    Cohorts cohorts =
        random.nextBoolean()
            ? Cohorts.YEARLY
            : new Cohorts(1 + random.nextInt(4), OptionalDouble.of(0.25 * (1 + random.nextInt(9))));
    YearProfile profile = new YearProfile(series, cohorts);
    ScoreCeiling ceiling = new ScoreCeiling(series);
    double[] readings =
        AnchorSweep.readings(
            Arrays.stream(series.phases()).map(phase -> phase * cohorts.perYear()).toArray(),
            Oscillation.NONE);
    for (int cell = 0; cell < 30; cell++) {
      double linf = 20 + 150 * random.nextDouble();
      double k = 0.05 * StrictMath.exp(5 * random.nextDouble());
      profile.fill(linf, k);
      double best = new AnchorSweep(profile).best(readings).esp();
      assertTrue(best <= ceiling.of(profile.limitAges(linf, k), readings), linf + ", " + k);
    }
  }

  @Test
  void theDefaultGridFindsSlowAndFastGrowth() {
    for (double k : new double[] {0.15, 0.6, 4}) {
      CohortGrowth truth = new CohortGrowth(100, k, 0.3, Oscillation.NONE);
      CohortGrowth best =
          ResponseSurface.of(
                  RestructuredSeries.of(simulated(truth), 5),
                  new SearchGrid(
                      SearchGrid.defaultLinfs(100), SearchGrid.defaultKs(), STEADY, Cohorts.YEARLY))
              .best();
      assertEquals(truth.length(2010, 2011.2), best.length(2010, 2011.2), 2, "k = " + k);
      double phiPrimeError =
          StrictMath.log10(best.k() / k) + 2 * StrictMath.log10(best.linf() / truth.linf());
      assertEquals(0, phiPrimeError, 0.1, "k = " + k);
    }
  }

  @Test
  void findsASeason() {
    CohortGrowth truth = new CohortGrowth(100, 0.8, 0.3, new Oscillation(0.8, 0.5));
    CohortGrowth best =
        ResponseSurface.of(
                RestructuredSeries.of(simulated(truth), 5),
                new SearchGrid(
                    steps(90, 5, 5),
                    steps(0.6, 0.1, 5),
                    SearchGrid.seasons(List.of(0.0, 0.4, 0.8), List.of(0.0, 0.25, 0.5, 0.75)),
                    Cohorts.YEARLY))
            .best();
    assertEquals(truth.season(), best.season());
    assertEquals(0.3, best.anchor(), 0.03);
  }

  @Test
  void aGridThatMissesTheTruthEndsOnItsEdge() {
    RestructuredSeries series =
        RestructuredSeries.of(simulated(new CohortGrowth(100, 0.6, 0.3, Oscillation.NONE)), 5);
    ResponseSurface surface =
        ResponseSurface.of(
            series,
            new SearchGrid(new double[] {100}, steps(0.5, 0.02, 4), STEADY, Cohorts.YEARLY));
    assertTrue(surface.kOnEdge());
    assertFalse(surface.linfOnEdge(), "a single value is a choice, not an edge");
  }

  @Test
  void theBootstrapSurroundsTheTruth() {
    FrequencySeries series = simulated(new CohortGrowth(100, 0.6, 0.3, Oscillation.NONE));
    ResponseSurface surface =
        ResponseSurface.of(
            RestructuredSeries.of(series, 5),
            new SearchGrid(steps(90, 2, 11), steps(0.45, 0.025, 13), STEADY, Cohorts.YEARLY));
    Sample ks = Sample.of(surface.bootstrap(series, 5, 30, new RandomStream(1)), CohortGrowth::k);
    assertTrue(ks.min() < ks.max());
    assertEquals(0.6, ks.median(), 0.05);
    assertEquals(series.animals(), series.resampled(new RandomStream(1)).animals());
  }

  @Test
  void aCycleLaysItsYearsOverOneAnotherLeapDayIncluded() {
    SortedMap<LocalDate, double[]> counts = new TreeMap<>();
    counts.put(LocalDate.of(1999, 2, 28), new double[] {1, 2});
    counts.put(LocalDate.of(1999, 3, 15), new double[] {0, 0});
    counts.put(LocalDate.of(2000, 2, 29), new double[] {10, 20});
    counts.put(LocalDate.of(2001, 2, 28), new double[] {100, 200});
    FrequencySeries series = FrequencySeries.of(steps(0, 1, 3), counts);
    assertEquals(2000 + 59.0 / 366, series.samples().get(1).time(), 1e-12);
    FrequencySeries cycle = series.folded(1999, 2000);
    assertEquals(1, cycle.samples().size());
    assertArrayEquals(new double[] {11, 22}, cycle.samples().get(0).counts());
  }

  /** Somers' curve as it is usually written, with S(t) = Ck/(2π)·sin(2π(t − ts)). */
  @Test
  void theSeasonalClockGivesSomersCurve() {
    DoubleUnaryOperator s =
        t -> 0.6 * 2.5 / (2 * Math.PI) * StrictMath.sin(2 * Math.PI * (t - 0.4));
    CohortGrowth growth = new CohortGrowth(11, 2.5, 0.3, new Oscillation(0.6, 0.4));
    double length =
        11
            * (1
                - StrictMath.exp(
                    -(2.5 * (0.9 - 0.3) + s.applyAsDouble(0.9) - s.applyAsDouble(0.3))));
    assertEquals(length, growth.length(1976.3, 1976.9), 1e-9);
    assertEquals(0.9, growth.timeOfYearAt(length), 1e-9);
  }

  /** As in TropFishR, for a sample taken on the very day of the anchor. */
  @Test
  void aCohortIsCountedOnTheLastDayOfItsLifeAndNotOnTheFirst() {
    CohortGrowth growth = new CohortGrowth(100, 1, 0, Oscillation.NONE);
    assertTrue(Double.isNaN(growth.length(2000, 2000)));
    assertEquals(95.02, growth.length(2000, 2003), 0.01);
  }
}
