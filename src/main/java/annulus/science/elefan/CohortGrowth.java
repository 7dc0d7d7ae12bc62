package annulus.science.elefan;

import java.util.stream.IntStream;

/**
 * The growth of cohorts in calendar time: L(t) = L∞(1 − exp(−k(τ(t) − τ(s)))), where s is the time
 * at which the cohort had length 0 and τ is the {@link Oscillation}'s clock.
 *
 * @param anchor the part of the year at which its first cohort has length 0
 */
public record CohortGrowth(
    double linf, double k, double anchor, Oscillation season, Cohorts cohorts) {

  /** With one cohort a year. */
  public CohortGrowth(double linf, double k, double anchor, Oscillation season) {
    this(linf, k, anchor, season, Cohorts.YEARLY);
  }

  /** The same curve for other cohorts. */
  public CohortGrowth of(Cohorts others) {
    return new CohortGrowth(linf, k, anchor, season, others);
  }

  public double lifespan() {
    return cohorts.lifespan(k);
  }

  /** The times at which the cohorts start that may be alive between two times. */
  public double[] starts(double from, double to) {
    int perYear = cohorts.perYear();
    return IntStream.rangeClosed(
            (int) Math.floor((from - lifespan() - anchor) * perYear),
            (int) Math.floor((to - anchor) * perYear))
        .mapToDouble(cohort -> anchor + (double) cohort / perYear)
        .toArray();
  }

  /** The length at this time of the cohort that started then; NaN outside its life. */
  public double length(double start, double time) {
    double year = Math.floor(start);
    double age = season.seasonalTime(time - year) - season.seasonalTime(start - year);
    return age <= 0 || time - start > lifespan() ? Double.NaN : -linf * StrictMath.expm1(-k * age);
  }

  /** The age at length 0 that makes this the length at age 0: ln(1 − L₀/L∞)/k. */
  public double t0(double birthLength) {
    return StrictMath.log1p(-birthLength / linf) / k;
  }

  /** The part of the year at which a cohort passes this length, which must be below L∞. */
  public double timeOfYearAt(double length) {
    double time = season.time(season.seasonalTime(anchor) - t0(length));
    return time - Math.floor(time);
  }
}
