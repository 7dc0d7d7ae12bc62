package annulus.science.elefan;

import annulus.science.elefan.PhasedSeries.PeakTable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * How the score of the samples changes as the cohorts of one L∞ and k age through a year.
 *
 * <p>Let u be the age of the youngest cohort when a sample is taken. A cohort crosses the class
 * limit L at the age a = −ln(1 − L/L∞)/k, so a sample's score changes only where u is the
 * fractional part of such an age, and at u = 1, where the year starts again. The samples of one
 * phase share their u, and are summed. With several cohorts a year, the time between two of them
 * stands for the year.
 *
 * <p>One instance is filled again for each L∞ and k, and serves one thread.
 */
final class YearProfile {

  private final double[] limits;
  private final double[] phases;
  private final PeakTable[][] samples;

  private final double[] stages;
  private final Cohorts cohorts;
  private final double[] limitAges;
  private final double[][] crossingAges;
  private final int[] events;
  private final int[] crossed;
  private final int[] firstHits;
  private final double[] opening;
  private final double[][] steps;
  private final int[] peakHits;
  private final double[] peakPoints;
  private double linf = Double.NaN;
  private int crossings;
  private boolean phasesAlike;

  YearProfile(PhasedSeries series, Cohorts cohorts) {
    this.cohorts = cohorts;
    limits = series.limits();
    phases = series.phases();
    samples = series.samples();
    stages = new double[limits.length];
    limitAges = new double[limits.length];
    crossingAges = new double[phases.length][limits.length + 1];
    events = new int[phases.length];
    crossed = new int[limits.length];
    firstHits = new int[limits.length + 1];
    opening = new double[phases.length];
    steps = new double[phases.length][limits.length + 1];
    peakHits = new int[limits.length];
    peakPoints = new double[limits.length];
  }

  /** The times of year at which there are samples. */
  double[] phases() {
    return phases;
  }

  /** How many values of u change a score, with the year's end as the last. */
  int events(int phase) {
    return events[phasesAlike ? 0 : phase];
  }

  int mostEvents() {
    return limits.length + 1;
  }

  /** The u of each event: above 0, up to 1, and rising. */
  double[] ages(int phase) {
    return crossingAges[phasesAlike ? 0 : phase];
  }

  /** A phase's score at u = 0. */
  double opening(int phase) {
    return opening[phase];
  }

  /** What each event adds to a phase's score. */
  double[] steps(int phase) {
    return steps[phase];
  }

  /** Works out the steps for this curve. */
  void fill(double linf, double k) {
    phasesAlike = true;
    placeCrossings(0, limitAges(linf, k));
    for (int phase = 0; phase < phases.length; phase++) {
      fill(phase);
    }
  }

  /**
   * The same in calendar time, for one season. The age at a limit then depends on the time of year.
   *
   * @param time the inverse of the season's clock
   */
  void fill(double linf, double k, Oscillation season, DoubleUnaryOperator time) {
    stage(linf);
    phasesAlike = false;
    double lifespan = cohorts.lifespan(k);
    for (int phase = 0; phase < phases.length; phase++) {
      double reading = season.seasonalTime(phases[phase]);
      for (int b = 0; b < limits.length; b++) {
        double age = stages[b] / k;
        if (age > 0 && Double.isFinite(age)) {
          age = Math.max(0, phases[phase] - time.applyAsDouble(reading - age));
        }
        limitAges[b] = cohorts.perYear() * Math.min(lifespan, age);
      }
      placeCrossings(phase, limitAges);
      fill(phase);
    }
  }

  /**
   * The age at each class limit, in the time between two cohorts. One that dies crosses all the
   * limits above it at once.
   */
  double[] limitAges(double linf, double k) {
    stage(linf);
    double lifespan = cohorts.lifespan(k);
    for (int b = 0; b < limits.length; b++) {
      double age = stages[b] / k;
      limitAges[b] = cohorts.perYear() * (age < lifespan ? age : lifespan);
    }
    return limitAges;
  }

  private void fill(int phase) {
    double[] step = steps[phase];
    Arrays.fill(step, 0);
    opening[phase] = 0;
    for (PeakTable sample : samples[phase]) {
      opening[phase] += open(sample);
      addSteps(sample, step);
    }
    double gain = 0;
    for (int event = 0; event < crossings; event++) {
      gain += step[event];
    }
    step[crossings] = -gain;
  }

  private void stage(double linf) {
    if (linf != this.linf) {
      this.linf = linf;
      Arrays.setAll(stages, b -> -StrictMath.log1p(-Math.max(0, Math.min(1, limits[b] / linf))));
    }
  }

  private void placeCrossings(int phase, double[] ages) {
    int younger = 0;
    crossings = 0;
    for (int b = 0; b < limits.length; b++) {
      double age = ages[b];
      int years = (int) age;
      int below = age > years ? years + 1 : years;
      firstHits[b] = below - younger;
      younger = below;
      if (age > years) {
        insertCrossing(crossingAges[phase], age - years, b);
      }
    }
    crossingAges[phase][crossings] = 1;
    events[phase] = crossings + 1;
  }

  private void insertCrossing(double[] ages, double u, int limit) {
    int at = crossings++;
    while (at > 0 && ages[at - 1] > u) {
      ages[at] = ages[at - 1];
      crossed[at] = crossed[at - 1];
      at--;
    }
    ages[at] = u;
    crossed[at] = limit;
  }

  /** Counts the hits on each peak at u = 0, and returns the sample's score there. */
  private double open(PeakTable sample) {
    double[] heights = sample.heights();
    double[] scores = sample.scores();
    int[] peakOf = sample.peakOf();
    for (int p = 0; p < heights.length; p++) {
      peakHits[p] = 0;
      peakPoints[p] = 0;
    }
    for (int c = 1; c < limits.length; c++) {
      if (firstHits[c] != 0) {
        peakHits[peakOf[c]] += firstHits[c];
        peakPoints[peakOf[c]] += firstHits[c] * scores[c];
      }
    }
    double score = peakPoints[0];
    for (int p = 1; p < heights.length; p++) {
      score += peakHits[p] > 1 ? heights[p] : peakPoints[p];
    }
    return score;
  }

  /**
   * At each crossing one cohort leaves the class below the limit and enters the one above. Both
   * hits are written out, since a call for each would take a third of the search's time.
   */
  private void addSteps(PeakTable sample, double[] step) {
    double[] scores = sample.scores();
    double[] heights = sample.heights();
    int[] peakOf = sample.peakOf();
    int[] hits = peakHits;
    double[] points = peakPoints;
    for (int event = 0, events = crossings; event < events; event++) {
      int c = crossed[event];
      int left = peakOf[c];
      int entered = peakOf[c + 1];
      double loss = scores[c];
      double gain = scores[c + 1];
      if (left != 0) {
        int remaining = --hits[left];
        points[left] -= loss;
        loss = remaining > 1 ? 0 : remaining == 1 ? heights[left] - points[left] : loss;
      }
      if (entered != 0) {
        int earlier = hits[entered]++;
        double before = points[entered];
        points[entered] = before + gain;
        gain = earlier > 1 ? 0 : earlier == 1 ? heights[entered] - before : gain;
      }
      step[event] += gain - loss;
    }
  }
}
