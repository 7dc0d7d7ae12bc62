package annulus.science.growth;

import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Likelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;

/** Corrected lengths of animals whose ages are exact, from the sums at each age. */
final class KnownAges extends CorrectedLengths {
  /** Distinct lengths to one piece of parallel work. */
  private static final int BATCH = 100;

  private final AgeNodes nodes;
  private final Sums sums;
  private final double constant;

  KnownAges(AgedSample sample, Spread spread, Selection selection) {
    super(sample, spread, selection);
    nodes = sample.nodes(GrowthModel.VB);
    double[] constants = Arrays.stream(sample.lengths()).map(this::logConstant).toArray();
    sums = sumsOf(animal -> animal);
    constant = constants.length * Sample.mean(constants);
  }

  private KnownAges(KnownAges like, AgeNodes nodes, IntUnaryOperator pick) {
    super(like);
    this.nodes = nodes;
    sums = sumsOf(pick);
    // A resample's own constant would change none of its estimates.
    constant = like.constant;
  }

  private Sums sumsOf(IntUnaryOperator pick) {
    Sums byAge = new Sums(sample.summary().ages().length);
    for (int i = 0; i < sample.size(); i++) {
      int animal = pick.applyAsInt(i);
      byAge.add(sample.ageIndex(animal), 1, sample.response(animal) - centre);
    }
    return new Sums(
        nodes.gather(byAge.counts()),
        nodes.gather(byAge.responses()),
        nodes.gather(byAge.squares()));
  }

  @Override
  public LengthModel under(GrowthModel model) {
    return model.form().detail() >= nodes.detail()
        ? this
        : new KnownAges(this, sample.nodes(model), animal -> animal);
  }

  @Override
  CorrectedLengths resample(RandomStream random) {
    return new KnownAges(this, nodes, any -> Refitter.anyOf(sample.size(), random));
  }

  @Override
  public double[] ages() {
    return nodes.ages();
  }

  @Override
  public double logDensity(double[] fitted, double[] values) {
    return logDensity(fitted, values, new double[fitted.length], new double[values.length]);
  }

  @Override
  double logDensity(double[] fitted, double[] values, double[] byFitted, double[] gradient) {
    AtAge[] atAges = new AtAge[fitted.length];
    for (int i = 0; i < atAges.length; i++) {
      atAges[i] = at(fitted[i], values);
    }
    return constant + weigh(atAges, sums, fitted, values, byFitted, gradient);
  }

  @Override
  double[] cumulative(Curve curve, double[] values) {
    double[] ages = sample.ages();
    double[] shares = new double[ages.length];
    for (int i = 0; i < shares.length; i++) {
      double fitted = curve.lengthAt(ages[i]);
      shares[i] =
          selected.cumulative(sample.response(i), error.scaled(fitted), sigma(fitted, values));
    }
    return shares;
  }

  /**
   * In order of age and then length. DIC plugs in the mean scatter and each mean fitted response.
   */
  @Override
  public List<Supplier<List<Likelihood.Term>>> terms(List<Curve> curves, List<double[]> draws) {
    double[] central = centreOf(draws);
    return sample.alike(BATCH).stream()
        .<Supplier<List<Likelihood.Term>>>map(batch -> () -> terms(batch, curves, draws, central))
        .toList();
  }

  private List<Likelihood.Term> terms(
      List<AgedSample.Alike> batch, List<Curve> curves, List<double[]> draws, double[] central) {
    double[] responses = new double[curves.size()];
    AtAge[] atDraws = new AtAge[curves.size()];
    for (int s = 0; s < atDraws.length; s++) {
      double fitted = curves.get(s).lengthAt(batch.get(0).age());
      responses[s] = error.scaled(fitted);
      atDraws[s] = at(fitted, draws.get(s));
    }
    AtAge pluggedIn = at(error.length(Sample.mean(responses)), central);
    List<Likelihood.Term> terms = new ArrayList<>();
    for (AgedSample.Alike alike : batch) {
      double response = error.scaled(alike.length()) - centre;
      double own = logConstant(alike.length());
      double[] logs = new double[atDraws.length];
      for (int s = 0; s < logs.length; s++) {
        logs[s] = atDraws[s].logDensity(response) + own;
      }
      terms.add(new Likelihood.Term(alike.count(), logs, pluggedIn.logDensity(response) + own));
    }
    return terms;
  }
}
