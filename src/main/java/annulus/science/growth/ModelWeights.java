package annulus.science.growth;

import annulus.numeric.Distribution.Normal;
import annulus.numeric.likelihood.Akaike;
import annulus.numeric.likelihood.Estimate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Akaike weights of fits to the same animals, and their average. */
public record ModelWeights(List<Share> shares) {

  /** A model with less weight than this cannot stop an average by being undefined at some age. */
  private static final double NEGLIGIBLE = 1e-6;

  /** One fit's standing. */
  public record Share(GrowthFit fit, double delta, double weight) {}

  /** A fit without the criterion, for want of animals, takes no part. */
  public static ModelWeights of(List<GrowthFit> fits, Criterion criterion) {
    List<GrowthFit> ranked = fits.stream().filter(fit -> criterion.of(fit).isPresent()).toList();
    double[] scores = ranked.stream().mapToDouble(fit -> criterion.of(fit).orElseThrow()).toArray();
    List<Akaike> standings = Akaike.of(scores);
    return new ModelWeights(
        IntStream.range(0, scores.length)
            .mapToObj(
                i -> new Share(ranked.get(i), standings.get(i).delta(), standings.get(i).weight()))
            .toList());
  }

  public Optional<Share> shareOf(GrowthFit fit) {
    return shares.stream().filter(share -> share.fit().equals(fit)).findFirst();
  }

  /** The first listed of those that tie, as two forms of one curve do to within rounding. */
  public Optional<GrowthFit> best() {
    return shares.stream().filter(share -> share.delta() < 1e-6).map(Share::fit).findFirst();
  }

  /**
   * The model-averaged length L̄ = Σ w·L, with the unconditional standard error √(Σ w·(var L + (L −
   * L̄)²)) and normal limits. Empty where a model that matters is undefined.
   */
  public Optional<Estimate> lengthAt(double age) {
    List<Share> defined =
        shares.stream()
            .filter(s -> s.weight() > NEGLIGIBLE || Double.isFinite(s.fit().lengthAt(age).hi()))
            .toList();
    double mean = 0;
    for (Share share : defined) {
      mean += share.weight() * share.fit().curve().lengthAt(age);
    }
    double variance = 0;
    for (Share share : defined) {
      Estimate length = share.fit().lengthAt(age);
      double gap = length.value() - mean;
      variance += share.weight() * (length.se() * length.se() + gap * gap);
    }
    return defined.isEmpty() || !Double.isFinite(variance)
        ? Optional.empty()
        : Optional.of(Estimate.symmetric(mean, Math.sqrt(variance), Normal.Z95));
  }
}
