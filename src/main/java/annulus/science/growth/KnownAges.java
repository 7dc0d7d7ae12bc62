package annulus.science.growth;

import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.numeric.likelihood.Likelihood;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Corrected lengths of animals whose ages are exact, from the sums at each age. */
final class KnownAges extends CorrectedLengths {
  /** Distinct lengths to one piece of parallel work. */
  private static final int BATCH = 200;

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

  @Override
  public List<Supplier<List<Likelihood.Term>>> terms(List<Curve> curves, List<double[]> draws) {
    double[] central = centreOf(draws);
    return sample.alike(BATCH).stream()
        .<Supplier<List<Likelihood.Term>>>map(batch -> () -> terms(batch, curves, draws, central))
        .toList();
  }

  private List<Likelihood.Term> terms(
      List<AgedSample.Alike> batch, List<Curve> curves, List<double[]> draws, double[] central) {
    double[] fitted =
        curves.stream().mapToDouble(curve -> curve.lengthAt(batch.get(0).age())).toArray();
    List<AtAge> atDraws =
        IntStream.range(0, fitted.length).mapToObj(s -> at(fitted[s], draws.get(s))).toList();
    AtAge pluggedIn =
        at(error.length(Sample.mean(Arrays.stream(fitted).map(error::scaled).toArray())), central);
    List<Likelihood.Term> terms = new ArrayList<>();
    for (AgedSample.Alike alike : batch) {
      double response = error.scaled(alike.length()) - centre;
      double own = logConstant(alike.length());
      double[] logs = atDraws.stream().mapToDouble(at -> at.logDensity(response) + own).toArray();
      terms.add(new Likelihood.Term(alike.count(), logs, pluggedIn.logDensity(response) + own));
    }
    return terms;
  }
}
