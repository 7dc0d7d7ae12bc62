package annulus.numeric.sampling;

import annulus.numeric.Sample;
import java.util.Arrays;
import java.util.List;

/**
 * What a sampler returns.
 *
 * @param draws by chain, then by draw; resampling gives one chain
 */
public record Sampled(List<double[][]> draws, SamplerRun run) {

  /** One unknown's values, by chain. */
  static double[][] byChain(List<double[][]> draws, int unknown) {
    return draws.stream()
        .map(chain -> Arrays.stream(chain).mapToDouble(draw -> draw[unknown]).toArray())
        .toArray(double[][]::new);
  }

  public Sample marginal(int unknown) {
    return Sample.pooled(List.of(byChain(draws, unknown)));
  }
}
