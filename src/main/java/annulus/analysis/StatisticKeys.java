package annulus.analysis;

import annulus.numeric.ChiSquareTest;
import annulus.numeric.FTest;
import annulus.numeric.Summary;
import annulus.numeric.likelihood.Estimate;
import annulus.numeric.likelihood.Limits;
import annulus.numeric.likelihood.Refits;
import annulus.numeric.sampling.Credible;
import java.util.SortedMap;

/** The keys under which every step lists a summary or a test. */
public final class StatisticKeys {
  private StatisticKeys() {}

  /** {@code n}, {@code mean}, {@code sd} and {@code se}. */
  public static void put(Keys keys, Summary summary) {
    keys.put("n", summary.n());
    keys.put("mean", summary.mean());
    keys.put("sd", summary.sd());
    keys.put("se", summary.se());
  }

  /** {@code chi2}, {@code df} and {@code p}. */
  public static void put(Keys keys, ChiSquareTest test) {
    keys.put("chi2", test.chi2());
    keys.put("df", test.df());
    keys.put("p", test.p());
  }

  /** {@code f}, {@code df1}, {@code df2} and {@code p}. */
  public static void put(Keys keys, FTest test) {
    keys.put("f", test.f());
    keys.put("df1", test.df1());
    keys.put("df2", test.df2());
    keys.put("p", test.p());
  }

  /** Each summary under its number, such as a month or a band. */
  public static void put(Keys keys, SortedMap<Integer, Summary> summaries) {
    summaries.forEach((number, summary) -> put(keys.under(number.toString()), summary));
  }

  /** {@code boot_lo} and {@code boot_hi}. */
  public static void put(Keys keys, Refits.Spread spread) {
    keys.simulated("boot_lo", spread.lo(), spread.loError());
    keys.simulated("boot_hi", spread.hi(), spread.hiError());
  }

  /** A count among resamples is binomial; one is added so that a count of 0 has an error too. */
  public static void count(Keys keys, String key, double count, Refits<?> among) {
    keys.simulated(key, count, Math.sqrt(1 + count * (1 - count / among.attempted())));
  }

  /** The value under the key, and {@code se}, {@code lo} and {@code hi} below it. */
  public static void put(Keys keys, String key, Estimate estimate) {
    keys.put(key, estimate.value());
    keys.put(key + ".se", estimate.se());
    keys.put(key + ".lo", estimate.lo());
    keys.put(key + ".hi", estimate.hi());
  }

  /** {@code profile_lo} and {@code profile_hi}, below the key. */
  public static void put(Keys keys, String key, Limits limits) {
    keys.put(key + ".profile_lo", limits.lo());
    keys.put(key + ".profile_hi", limits.hi());
  }

  /** {@code lo} and {@code hi}. */
  public static void limits(Keys keys, Credible draws) {
    keys.simulated("lo", draws.lo(), draws.errors().lo());
    keys.simulated("hi", draws.hi(), draws.errors().hi());
  }

  /** Those and {@code median}. */
  public static void interval(Keys keys, Credible draws) {
    keys.simulated("median", draws.median(), draws.errors().median());
    limits(keys, draws);
  }

  /** Those, {@code mean} and {@code sd}. */
  public static void moments(Keys keys, Credible draws) {
    interval(keys, draws);
    keys.simulated("mean", draws.mean(), draws.errors().mean());
    keys.simulated("sd", draws.sd(), draws.errors().sd());
  }
}
