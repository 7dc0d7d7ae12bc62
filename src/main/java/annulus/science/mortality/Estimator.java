package annulus.science.mortality;

import static annulus.numeric.QuickMath.exp;
import static annulus.numeric.QuickMath.log;
import static annulus.numeric.QuickMath.pow;
import static annulus.science.mortality.Trait.AGE;
import static annulus.science.mortality.Trait.AGE_AT_MATURITY;
import static annulus.science.mortality.Trait.K;
import static annulus.science.mortality.Trait.LENGTH;
import static annulus.science.mortality.Trait.LINF;
import static annulus.science.mortality.Trait.MAX_AGE;
import static annulus.science.mortality.Trait.TEMPERATURE;
import static annulus.science.mortality.Trait.WEIGHT;
import static java.lang.StrictMath.log10;

import annulus.naming.Keyword;
import java.util.Arrays;
import java.util.List;

/**
 * The estimators of natural mortality M from life history. A new one is one entry here: the key of
 * its reference, its equation as printed and as computed, and the traits that it needs.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable and the rate is pure.
public enum Estimator implements Keyword {
  HOENIG(
      "hoenig1983",
      "\\ln M = 1.46 - 1.01 \\ln t_{\\max}",
      (t, x) -> exp(1.46 - 1.01 * log(t.maxAge())),
      MAX_AGE),
  PAULY(
      "pauly1980",
      "\\log_{10} M = -0.0066 - 0.279 \\log_{10} L_\\infty + 0.6543 \\log_{10} k"
          + " + 0.4634 \\log_{10} T",
      (t, x) ->
          pow(
              10,
              -0.0066
                  - 0.279 * log10(t.linf())
                  + 0.6543 * log10(t.k())
                  + 0.4634 * log10(t.temperature())),
      LINF,
      K,
      TEMPERATURE),
  JENSEN_AGE(
      "jensen1996", "M = 1.65 / \\alpha", (t, x) -> 1.65 / t.ageAtMaturity(), AGE_AT_MATURITY),
  JENSEN_K("jensen1996", "M = 1.5\\,k", (t, x) -> 1.5 * t.k(), K),
  HEWITT_HOENIG("hewitt2005", "M = 4.22 / t_{\\max}", (t, x) -> 4.22 / t.maxAge(), MAX_AGE),
  THEN_TMAX(
      "then2015",
      "M = 4.899\\,t_{\\max}^{-0.916}",
      (t, x) -> 4.899 * pow(t.maxAge(), -0.916),
      MAX_AGE),
  THEN_GROWTH(
      "then2015",
      "M = 4.118\\,k^{0.73} L_\\infty^{-0.33}",
      (t, x) -> 4.118 * pow(t.k(), 0.73) * pow(t.linf(), -0.33),
      LINF,
      K),
  HAMEL_COPE("hamel2022", "M = 5.4 / t_{\\max}", (t, x) -> 5.4 / t.maxAge(), MAX_AGE),
  PETERSON_WROBLEWSKI(
      "peterson1984",
      "M_x = 1.92\\,(d\\,W_x)^{-0.25}",
      (t, x) -> 1.92 / Math.sqrt(Math.sqrt(t.dryFraction() * t.weight()[x])),
      WEIGHT),
  CHEN_WATANABE(
      "chen1989",
      "M_x = \\frac{k}{1 - e^{-k(\\min(x, t_M) - t_0)}\\,(1 - z + z^2/2)},"
          + "\\quad z = k \\max(x - t_M, 0),\\quad t_M = t_0 - \\frac{\\ln|1 - e^{k t_0}|}{k}",
      Estimator::chenWatanabe,
      AGE,
      K),
  LORENZEN(
      "lorenzen1996", "M_x = 3\\,W_x^{-0.288}", (t, x) -> 3 * pow(t.weight()[x], -0.288), WEIGHT),
  GISLASON(
      "gislason2010",
      "\\ln M_x = 0.55 - 1.61 \\ln L_x + 1.44 \\ln L_\\infty + \\ln k",
      (t, x) -> t.k() * exp(0.55 - 1.61 * log(t.length()[x]) + 1.44 * log(t.linf())),
      LENGTH,
      LINF,
      K),
  CHARNOV(
      "charnov2013",
      "M_x = k\\,(L_\\infty / L_x)^{1.5}",
      (t, x) -> t.k() * pow(t.linf() / t.length()[x], 1.5),
      LENGTH,
      LINF,
      K);

  private interface Rate {
    double at(Traits traits, int age);
  }

  private final String reference;
  private final String tex;
  private final Rate rate;
  private final List<Trait> needs;
  private final boolean variesWithAge;

  Estimator(String reference, String tex, Rate rate, Trait... needs) {
    this.reference = reference;
    this.tex = tex;
    this.rate = rate;
    this.needs = List.of(needs);
    this.variesWithAge = this.needs.stream().anyMatch(Trait::variesWithAge);
  }

  /** The key of the work that it comes from. */
  public String reference() {
    return reference;
  }

  public String tex() {
    return tex;
  }

  public List<Trait> needs() {
    return needs;
  }

  public boolean variesWithAge() {
    return variesWithAge;
  }

  /** M per year at this age, or NaN where the equation gives no positive rate. */
  public double at(Traits traits, int age) {
    double m = rate.at(traits, age);
    return m > 0 && Double.isFinite(m) ? m : Double.NaN;
  }

  /** M at each age that the traits cover. */
  public double[] byAge(Traits traits) {
    double[] rates = new double[traits.length().length];
    if (variesWithAge) {
      for (int age = 0; age < rates.length; age++) {
        rates[age] = at(traits, age);
      }
    } else {
      Arrays.fill(rates, at(traits, 0));
    }
    return rates;
  }

  /**
   * k over the share of L∞ reached, until growth ends at the age tM; after it, k over that share's
   * second-order expansion, which turns down and so gives senescence.
   */
  private static double chenWatanabe(Traits t, int age) {
    double endOfGrowth = t.t0() - log(Math.abs(1 - exp(t.k() * t.t0()))) / t.k();
    double z = t.k() * Math.max(0, age - endOfGrowth);
    double left = exp(-t.k() * (Math.min(age, endOfGrowth) - t.t0()));
    return t.k() / (1 - left * (1 - z + z * z / 2));
  }
}
