package annulus.science.bayes;

import annulus.numeric.Sample;
import annulus.numeric.sampling.Credible;
import annulus.numeric.sampling.Criteria;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthLikelihood;
import annulus.science.growth.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joint draws from a posterior, chain after chain.
 *
 * @param values of the likelihood's unknowns, for each curve
 * @param effectiveSize how many independent draws they are worth
 */
public record Draws(
    GrowthLikelihood likelihood,
    List<double[]> values,
    List<Curve> curves,
    int chains,
    double effectiveSize) {

  public int size() {
    return values.size();
  }

  public double[] of(Parameter parameter) {
    int index = likelihood.parameters().indexOf(parameter);
    return index < 0
        ? curves.stream().mapToDouble(curve -> curve.value(parameter)).toArray()
        : values.stream().mapToDouble(draw -> draw[index]).toArray();
  }

  public Criteria criteria() {
    Draws some = thinned(Criteria.drawsFor(likelihood));
    return Criteria.of(likelihood, some.values, some.effectiveSize);
  }

  /**
   * Each curve's length at an age, which for von Bertalanffy's is negative before t0. A curve that
   * does not yet exist counts as 0, and one that has shot up without bound as infinity; dropping
   * such draws would bias the interval.
   */
  public double[] lengthsAt(double age) {
    double youngest = likelihood.lengths().sample().summary().youngest();
    double[] lengths = new double[size()];
    for (int s = 0; s < lengths.length; s++) {
      double length = curves.get(s).lengthAt(age);
      double missing = age > youngest ? Double.POSITIVE_INFINITY : 0;
      lengths[s] = Double.isNaN(length) ? missing : length;
    }
    return lengths;
  }

  /** At most this many draws, evenly spaced within each chain. */
  public Draws thinned(int most) {
    if (size() <= most) {
      return this;
    }
    int[] picks = evenPicks(chains, size() / chains, most);
    return new Draws(
        likelihood,
        Arrays.stream(picks).mapToObj(values::get).toList(),
        Arrays.stream(picks).mapToObj(curves::get).toList(),
        chains,
        Math.min(effectiveSize, picks.length));
  }

  /** Positions among chains laid end to end, the same in each chain. */
  static int[] evenPicks(int chains, int length, int most) {
    int each = Math.min(length, most / chains);
    return IntStream.range(0, chains * each)
        .map(n -> n / each * length + (int) ((long) (n % each) * length / each))
        .toArray();
  }

  /** Of a quantity that has one value a draw. */
  public Credible summary(double[] values) {
    return Credible.of(new Sample(values), effectiveSize);
  }
}
