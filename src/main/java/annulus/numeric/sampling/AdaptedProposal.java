package annulus.numeric.sampling;

import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import annulus.numeric.sampling.StudentMixture.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A Student mixture fitted to a density by population Monte Carlo (Cappé and others, 2008). Each
 * round draws from the mixture, adds a component where the weights show it to be too thin, and
 * refits all components by weighted expectation-maximisation. Components thus spread along a curved
 * ridge until they cover it.
 */
public final class AdaptedProposal {
  private static final int ROUND_DRAWS = 2500;
  private static final int LEAST_ROUNDS = 5;
  private static final int MOST_ROUNDS = 15;
  private static final int MOST_COMPONENTS = 32;
  private static final int FURTHER_ROUNDS = 6;
  private static final int REFITS = 3;
  private static final int SCOUT_FREEDOM = 4;
  private static final double GOOD_EFFICIENCY = 0.55;
  private static final double NEW_SHARE = 0.15;
  private static final double LEAST_SHARE = 0.001;

  /**
   * The fit is to the density raised to this power, which draws components out to the far ends of a
   * ridge. Fitted to the density itself they stop short, and the weights look sound all the same.
   */
  private static final double FLATTENING = 0.5;

  /** Takes back most of the width that flattening gave each component. */
  private static final double NARROWING = 0.75;

  /** The share of a wide copy of the whole cloud, which bounds the weights in the tails. */
  private static final double DEFENSIVE_SHARE = 0.06;

  private final List<Component> components;
  private final Ellipsoid whole;
  private final int freedom;

  private AdaptedProposal(List<Component> components, Ellipsoid whole, int freedom) {
    this.components = components;
    this.whole = whole;
    this.freedom = freedom;
  }

  /**
   * Adapts to a density.
   *
   * @param logDensity up to a constant; negative infinity, never NaN, where there is no mass
   * @param starts at least one point with mass, from which to look for peaks
   */
  public static AdaptedProposal fit(
      ToDoubleFunction<double[]> logDensity,
      List<double[]> starts,
      int freedom,
      RandomStream random) {
    List<Component> modes = new ModeSearch(logDensity).from(starts, random.branch("modes"));
    AdaptedProposal proposal = new AdaptedProposal(modes, modes.get(0).shape(), freedom);
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      ImportanceSample sample = proposal.scout(logDensity, ROUND_DRAWS, random.branch(round));
      proposal = proposal.refined(sample);
      if (round >= LEAST_ROUNDS && sample.effectiveSize() > GOOD_EFFICIENCY * ROUND_DRAWS) {
        break;
      }
    }
    return proposal;
  }

  public StudentMixture mixture() {
    return mixture(NARROWING, freedom);
  }

  /** The proposal after some more, larger rounds, for when a run has shown it to be poor. */
  public AdaptedProposal improved(ToDoubleFunction<double[]> logDensity, RandomStream random) {
    AdaptedProposal proposal = this;
    for (int round = 0; round < FURTHER_ROUNDS; round++) {
      proposal =
          proposal.refined(proposal.scout(logDensity, 4 * ROUND_DRAWS, random.branch(round)));
    }
    return proposal;
  }

  private StudentMixture mixture(double width, int degrees) {
    List<Component> all = new ArrayList<>();
    components.forEach(c -> all.add(new Component(c.share(), c.shape().widened(width))));
    all.add(new Component(DEFENSIVE_SHARE, whole.widened(1.5 * width)));
    return new StudentMixture(all, degrees);
  }

  private ImportanceSample scout(
      ToDoubleFunction<double[]> logDensity, int draws, RandomStream random) {
    return ImportanceSample.draw(
        point -> FLATTENING * logDensity.applyAsDouble(point),
        mixture(1, SCOUT_FREEDOM),
        draws,
        random);
  }

  private AdaptedProposal refined(ImportanceSample sample) {
    if (sample.isEmpty()) {
      return this;
    }
    double[][] points = sample.points();
    double[] weights = sample.clippedWeights();
    List<Component> fitted = new ArrayList<>(components);
    if (fitted.size() < MOST_COMPONENTS) {
      fitted.add(seededAt(sample.heaviest()));
    }
    for (int refit = 0; refit < REFITS; refit++) {
      fitted = refitted(fitted, points, weights);
    }
    return new AdaptedProposal(fitted, whole.refitted(points, weights, 0.1), freedom);
  }

  private Component seededAt(double[] point) {
    Component nearest =
        Collections.min(
            components, Comparator.comparingDouble(c -> c.shape().squaredDistance(point)));
    return new Component(NEW_SHARE, nearest.shape().movedTo(point).widened(0.5));
  }

  private static List<Component> refitted(
      List<Component> old, double[][] points, double[] weights) {
    double[][] claims = claims(old, points, weights);
    List<Component> fitted = new ArrayList<>();
    for (int c = 0; c < old.size(); c++) {
      double share = 0;
      double squares = 0;
      for (double claim : claims[c]) {
        share += claim;
        squares += claim * claim;
      }
      if (share > LEAST_SHARE) {
        Ellipsoid shape = old.get(c).shape();
        double ownShare = shape.dimension() / (shape.dimension() + share * share / squares);
        fitted.add(new Component(share, shape.refitted(points, claims[c], ownShare)));
      }
    }
    return fitted;
  }

  /** Each point's weight, divided among the components by their normal densities there. */
  private static double[][] claims(
      List<Component> components, double[][] points, double[] weights) {
    int count = components.size();
    Ellipsoid[] shapes = components.stream().map(Component::shape).toArray(Ellipsoid[]::new);
    double[] logHeights = new double[count];
    Arrays.setAll(logHeights, c -> QuickMath.log(components.get(c).share() / shapes[c].volume()));
    double[][] claims = new double[count][points.length];
    double[] densities = new double[count];
    for (int n = 0; n < points.length; n++) {
      if (weights[n] > 0) {
        for (int c = 0; c < count; c++) {
          densities[c] = logHeights[c] - shapes[c].squaredDistance(points[n]) / 2;
        }
        LogWeights.normalise(densities);
        for (int c = 0; c < count; c++) {
          claims[c][n] = weights[n] * densities[c];
        }
      }
    }
    return claims;
  }
}
