package annulus.science.growth;

import annulus.numeric.Bisection;
import annulus.numeric.Distribution.Normal;
import annulus.numeric.NormalTail;
import annulus.numeric.Sample;
import annulus.numeric.Sum;
import annulus.numeric.likelihood.Akaike;
import annulus.numeric.likelihood.Estimate;
import annulus.numeric.likelihood.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The Akaike weights of fits to the same animals, and their average. */
public record ModelWeights(List<Akaike<GrowthFit>> shares) {

  /** A model with less weight than this cannot stop an average by being undefined at some age. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Of the fits that do not repeat an earlier one's curve in another form. */
  public static ModelWeights ofDistinct(List<GrowthFit> fits, Criterion criterion) {
    List<GrowthFit> distinct = new ArrayList<>();
    for (GrowthFit fit : fits) {
      if (distinct.stream().noneMatch(fit::sameCurve)) {
        distinct.add(fit);
      }
    }
    return of(distinct, criterion);
  }

  /** A fit without the criterion, for want of animals, takes no part. */
  public static ModelWeights of(List<GrowthFit> fits, Criterion criterion) {
    List<GrowthFit> ranked = fits.stream().filter(fit -> criterion.of(fit).isPresent()).toList();
    return new ModelWeights(Akaike.of(ranked, fit -> criterion.of(fit).orElseThrow()));
  }

  public Optional<Akaike<GrowthFit>> shareOf(GrowthFit fit) {
    return shares.stream().filter(share -> share.fit().equals(fit)).findFirst();
  }

  /** The first listed of those that tie, as two forms of one curve do to within rounding. */
  public Optional<GrowthFit> best() {
    return shares.stream().filter(share -> share.delta() < 1e-6).map(Akaike::fit).findFirst();
  }

  /**
   * The model-averaged length L̄ = Σ w·L, with the unconditional standard error √(Σ w·(var L + (L −
   * L̄)²)) and normal limits. Empty where a model that matters is undefined.
   */
  public Optional<Estimate> lengthAt(double age) {
    List<Akaike<GrowthFit>> defined =
        shares.stream()
            .filter(s -> s.weight() > NEGLIGIBLE || Double.isFinite(s.fit().lengthAt(age).hi()))
            .toList();
    double mean = Sum.of(defined, share -> share.weight() * share.fit().curve().lengthAt(age));
    double variance = 0;
    for (Akaike<GrowthFit> share : defined) {
      Estimate length = share.fit().lengthAt(age);
      double gap = length.value() - mean;
      variance += share.weight() * (length.se() * length.se() + gap * gap);
    }
    return defined.isEmpty() || !Double.isFinite(variance)
        ? Optional.empty()
        : Optional.of(Estimate.symmetric(mean, Math.sqrt(variance), Normal.Z95));
  }

  /**
   * The limits of the averaged length, where the models' tail areas average 2.5% (Fletcher and
   * Turek, 2012). Each model's tail is taken as normal through its own profile limit, so a model
   * that has all the weight keeps its limits.
   */
  public Limits limitsAt(double age, Function<GrowthFit, Limits> own) {
    List<Akaike<GrowthFit>> defined =
        shares.stream().filter(share -> share.weight() > NEGLIGIBLE).toList();
    List<Limits> limits = defined.stream().map(share -> own.apply(share.fit())).toList();
    if (defined.isEmpty()
        || limits.stream().anyMatch(one -> one.lo().isEmpty() || one.hi().isEmpty())) {
      return Limits.NONE;
    }
    double[] lengths = defined.stream().mapToDouble(s -> s.fit().curve().lengthAt(age)).toArray();
    double[] lo = limits.stream().mapToDouble(one -> one.lo().orElseThrow()).toArray();
    double[] hi = limits.stream().mapToDouble(one -> one.hi().orElseThrow()).toArray();
    DoubleUnaryOperator below =
        length -> {
          double sum = 0;
          for (int i = 0; i < lengths.length; i++) {
            double reach = length < lengths[i] ? lengths[i] - lo[i] : hi[i] - lengths[i];
            sum +=
                defined.get(i).weight()
                    * NormalTail.above(Normal.Z95 * (lengths[i] - length) / reach);
          }
          return sum;
        };
    return new Limits(solve(below, 0.025, new Sample(lo)), solve(below, 0.975, new Sample(hi)));
  }

  /** By bisection between the least and the greatest of the models' own limits. */
  private static OptionalDouble solve(DoubleUnaryOperator rising, double target, Sample bracket) {
    double span = bracket.max() - bracket.min();
    return OptionalDouble.of(
        Bisection.last(bracket.min(), span, 30, at -> rising.applyAsDouble(at) < target));
  }
}
