package annulus.numeric.sampling;

import annulus.naming.Keyword;
import annulus.numeric.Parallel;
import annulus.numeric.Sample;
import annulus.numeric.Sum;
import annulus.numeric.likelihood.Likelihood;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Information criteria from the deviance D, which is −2 × the log-likelihood with its constants.
 * DIC = mean(D) + pD (Spiegelhalter and others, 2002), where pD is mean(D) less the deviance at the
 * centre of the draws. WAIC and LOOIC sum {@link PointwiseFit}.
 *
 * @param pointwise −2 × the leave-one-out score of each observation
 * @param unreliable how many observations have a Pareto k above 0.7
 * @param error the Monte Carlo error of the mean deviance; that of a criterion is twice this
 */
public record Criteria(
    double dic,
    double pd,
    double waic,
    double pWaic,
    double looic,
    double pLoo,
    double[] pointwise,
    int unreliable,
    double error) {
  private static final int USUAL_DRAWS = 4000;
  private static final int FEWEST_DRAWS = 1000;

  /** Draws times distinct observations beyond which fewer draws are used. */
  private static final int WORK = 4_000_000;

  /** A criterion. The lower its value, the better the model predicts. */
  public enum Kind implements Keyword {
    DIC,
    WAIC,
    LOOIC
  }

  private record Term(int count, double meanLog, double pluggedIn, PointwiseFit fit) {
    Term(Likelihood.Term term) {
      this(term.count(), Sample.mean(term.logs()), term.pluggedIn(), PointwiseFit.of(term.logs()));
    }
  }

  /** How many draws the criteria of this likelihood should take. */
  public static int drawsFor(Likelihood.Pointwise likelihood) {
    return Math.max(FEWEST_DRAWS, Math.min(USUAL_DRAWS, WORK / likelihood.distinctObservations()));
  }

  /** From draws that are worth this many independent ones. */
  public static Criteria of(
      Likelihood.Pointwise likelihood, List<double[]> draws, double effectiveSize) {
    return summed(
        Parallel.map(likelihood.terms(draws), batch -> batch.get().stream().map(Term::new).toList())
            .stream()
            .flatMap(List::stream)
            .toList(),
        effectiveSize);
  }

  public double value(Kind kind) {
    return switch (kind) {
      case DIC -> dic;
      case WAIC -> waic;
      case LOOIC -> looic;
    };
  }

  /** The standard error of LOOIC over the observations, √(n·var). */
  public double looicSe() {
    return totalSe(pointwise);
  }

  /** The standard error of the difference in LOOIC from another model of the same observations. */
  public double looicSeFrom(Criteria other) {
    return totalSe(
        IntStream.range(0, pointwise.length)
            .mapToDouble(i -> pointwise[i] - other.pointwise[i])
            .toArray());
  }

  private static double totalSe(double[] terms) {
    return new Sample(terms).sd() * Math.sqrt(terms.length);
  }

  private static Criteria summed(List<Term> terms, double effectiveSize) {
    double mean = deviance(terms, Term::meanLog);
    double pd = mean - deviance(terms, Term::pluggedIn);
    double fitted = deviance(terms, term -> term.fit().fitted());
    double waic = deviance(terms, term -> term.fit().waic());
    double looic = deviance(terms, term -> term.fit().loo());
    double[] pointwise =
        terms.stream()
            .flatMapToDouble(
                term -> IntStream.range(0, term.count()).mapToDouble(n -> -2 * term.fit().loo()))
            .toArray();
    int unreliable =
        terms.stream()
            .filter(term -> term.fit().paretoK().orElse(0) > ParetoTail.RELIABLE_SHAPE)
            .mapToInt(Term::count)
            .sum();
    // The deviance varies about as a chi-squared variable with as many degrees as parameters.
    double error = Math.sqrt(2 * Math.max(1, Math.max(pd, (waic - fitted) / 2)) / effectiveSize);
    return new Criteria(
        mean + pd,
        pd,
        waic,
        (waic - fitted) / 2,
        looic,
        (looic - fitted) / 2,
        pointwise,
        unreliable,
        error);
  }

  private static double deviance(List<Term> terms, ToDoubleFunction<Term> log) {
    return -2 * Sum.of(terms, term -> term.count() * log.applyAsDouble(term));
  }
}
