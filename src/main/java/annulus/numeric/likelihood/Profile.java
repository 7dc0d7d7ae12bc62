package annulus.numeric.likelihood;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * 95% profile limits (Venzon and Moolgavkar, 1988): where the best fit with a quantity held falls
 * χ²₁/2 below the maximum, or for a sum of squares reaches RSS·(1 + t²/df). The profile is followed
 * outwards from the maximum, each fit starting from the last.
 *
 * <p>An unknown is held exactly. Any other quantity is pulled towards a value by a penalty; the
 * best fit under a penalty is also the best of all fits that give the quantity the same value.
 */
public final class Profile {
  private static final double TOLERANCE = 1e-7;
  private static final int MOST_FITS = 70;

  /** How near a depth must come to the limit's for a straight line to finish the search. */
  private static final double NEAR = 2e-3;

  /** The weight of a penalty, as a multiple of the data's own. */
  private static final double STIFFNESS = 10;

  /** There is no limit if none comes within this many standard errors, or this far in the log. */
  private static final double FARTHEST = 3000;

  private static final double FARTHEST_LOG = 12;

  /** The value of a quantity at one of its limits, and the best fit that has it. */
  public record End(double value, double[] values) {}

  /**
   * A fit along the way.
   *
   * @param distance how far from the maximum it was aimed
   * @param depth √(2 × the fall in log-likelihood), which is nearly linear in the distance
   */
  private record Fit(double distance, double reached, double depth, double[] at) {}

  private final Maximum maximum;
  private final double highest;
  private final double depth;

  public Profile(Maximum maximum) {
    this(maximum, maximum.logLikelihood(), depth(maximum));
  }

  private Profile(Maximum maximum, double highest, double depth) {
    this.maximum = maximum;
    this.highest = highest;
    this.depth = depth;
  }

  private static double depth(Maximum maximum) {
    int n = maximum.likelihood().observations();
    double t = maximum.multiplier();
    return maximum.likelihood() instanceof Likelihood.SumOfSquares fast
        ? Math.sqrt(n * StrictMath.log1p(t * t / (n - fast.parameterCount() + 1)))
        : t;
  }

  /**
   * The same fall from the same height, followed from a lower fit: another peak, or the best with
   * some unknown held. Empty if that fit is itself beyond the limits.
   */
  public Optional<Profile> from(Maximum lower) {
    return highest - lower.logLikelihood() < depth * depth / 2
        ? Optional.of(new Profile(lower, highest, depth))
        : Optional.empty();
  }

  private double depthOf(double logDensity) {
    return Math.sqrt(2 * Math.max(0, highest - logDensity));
  }

  /** Of an unknown. Where the data allow all values up to a bound, the bound is the limit. */
  public Limits limits(String name) {
    return new Limits(value(end(name, -1)), value(end(name, 1)));
  }

  /** Of a smooth function of the values. */
  public Limits limits(ToDoubleFunction<double[]> quantity) {
    return new Limits(value(end(quantity, -1)), value(end(quantity, 1)));
  }

  /** The lower limit for side −1, and the upper for 1. */
  public Optional<End> end(String name, int side) {
    return new Path(maximum.likelihood().indexOf(name), null, side).follow();
  }

  public Optional<End> end(ToDoubleFunction<double[]> quantity, int side) {
    return new Path(-1, quantity, side).follow();
  }

  public static OptionalDouble value(Optional<End> end) {
    return end.isPresent() ? OptionalDouble.of(end.get().value) : OptionalDouble.empty();
  }

  /** The way to one limit, of an unknown's coordinate or else of a quantity. */
  private final class Path {
    private final Surface surface = maximum.surface();
    private final int index;
    private final @Nullable ToDoubleFunction<double[]> quantity;
    private final int side;
    private final Fit peak;
    private final double[] tangent;
    private final double se;

    Path(int index, @Nullable ToDoubleFunction<double[]> quantity, int side) {
      this.index = index;
      this.quantity = quantity;
      this.side = side;
      double[] at = surface.coordinates(maximum.values());
      peak = new Fit(0, reached(at), depthOf(maximum.logLikelihood()), at);
      double[] slopes = quantity == null ? new double[at.length] : surface.slopes(quantity, at);
      if (quantity == null) {
        slopes[index] = 1;
      }
      tangent = maximum.covarianceWith(slopes);
      double variance = Ascent.dot(slopes, tangent);
      Arrays.setAll(tangent, i -> variance > 0 ? side * tangent[i] / variance : 0);
      double alone = 0;
      for (int i = 0; i < at.length; i++) {
        alone += slopes[i] == 0 ? 0 : slopes[i] * slopes[i] / Math.abs(maximum.information()[i][i]);
      }
      se = Math.sqrt(variance > 0 ? variance : alone);
    }

    private double reached(double[] at) {
      return quantity == null ? at[index] : quantity.applyAsDouble(surface.values(at));
    }

    private boolean is(Unknown.Scale scale) {
      return quantity == null && surface.unknown(index).scale() == scale;
    }

    private double farthest() {
      if (is(Unknown.Scale.PLAIN)) {
        return Math.abs(
            surface.unknown(index).within(peak.reached + side * FARTHEST * se, 0) - peak.reached);
      }
      return quantity != null ? FARTHEST * se : is(Unknown.Scale.LOG) ? FARTHEST_LOG : 0.5;
    }

    Optional<End> follow() {
      double farthest = farthest();
      double longest = is(Unknown.Scale.LOG) ? 1 : farthest / (quantity == null ? 1 : 3);
      if (!Double.isFinite(farthest + peak.reached)) {
        return Optional.empty();
      } else if (se == 0) {
        return Optional.of(end(peak.reached, peak));
      }
      Fit before = peak;
      Fit inside = peak;
      Fit last = peak;
      @Nullable Fit outside = null;
      double first = se * Math.sqrt(depth * depth - peak.depth * peak.depth);
      double aim = Math.min(longest, first * (quantity == null ? 1 : 1 + 1 / STIFFNESS));
      for (int count = 0; count < MOST_FITS && inside.distance < farthest; count++) {
        Fit fit = fit(Math.min(aim, farthest), before, inside, outside);
        double along = (depth - fit.depth) / (fit.depth - last.depth);
        if (Math.abs(fit.depth - depth) < NEAR && Math.abs(along) < 2) {
          return Optional.of(end(fit.reached + along * (fit.reached - last.reached), fit));
        } else if (hasRunOff(fit)) {
          return Optional.empty();
        } else if (fit.depth < depth) {
          before = inside;
          inside = fit;
        } else {
          outside = fit;
        }
        aim = fit.distance + along * (fit.distance - last.distance);
        last = fit;
        double stride = inside.distance - before.distance;
        if (outside != null && outside.distance - inside.distance < 1e-3 * inside.distance) {
          // So sharp a fall is more likely a fit that went astray: try it again from close by.
          aim = outside.distance;
          outside = null;
        } else if (outside != null) {
          boolean between = aim > inside.distance && aim < outside.distance && count % 4 != 3;
          aim = between ? aim : (inside.distance + outside.distance) / 2;
        } else {
          double most = inside.distance + Math.min(longest, Math.max(3 * stride, inside.distance));
          aim = aim > inside.distance ? Math.min(aim, most) : most;
        }
      }
      return rest(inside, farthest);
    }

    /** The end of a path that never fell far enough, if a bound stopped it. */
    private Optional<End> rest(Fit inside, double farthest) {
      boolean stopped =
          quantity == null
              ? surface.unknown(index).isBound(inside.reached)
              : inside.distance >= farthest
                  && Math.abs(inside.reached - peak.reached) < farthest / 2
                  && IntStream.range(0, tangent.length).anyMatch(i -> isStopped(inside, i));
      return stopped ? Optional.of(end(inside.reached, inside)) : Optional.empty();
    }

    private boolean isStopped(Fit fit, int i) {
      return surface.unknown(i).isBound(fit.at[i]) && !surface.unknown(i).isHeld();
    }

    private End end(double reached, Fit fit) {
      if (quantity != null) {
        return new End(reached, surface.values(fit.at));
      }
      Unknown unknown = surface.unknown(index);
      return new End(unknown.value(unknown.within(reached, 0)), surface.values(fit.at));
    }

    /** Climbs from the likeliest of the places that the fits so far point to. */
    private Fit fit(double distance, Fit before, Fit inside, @Nullable Fit outside) {
      Ascent ascent = ascent(towards(inside, before, distance), distance);
      if (outside != null) {
        ascent = higher(ascent, ascent(towards(inside, outside, distance), distance));
      }
      if (!(ascent.height() > highest - 5 * depth * depth)) {
        ascent = higher(ascent, ascent(inside.at.clone(), distance));
      }
      ascent.climb(maximum.information(), TOLERANCE);
      double[] at = ascent.point().at();
      boolean exists = ascent.height() > Double.NEGATIVE_INFINITY;
      return new Fit(
          distance,
          reached(at),
          depthOf(exists ? ascent.point().logDensity() : ascent.height()),
          at);
    }

    /**
     * Whether a positive unknown is so near zero or overflow that rounding would soon shape the
     * path.
     */
    private boolean hasRunOff(Fit fit) {
      return IntStream.range(0, fit.at.length)
          .anyMatch(
              i ->
                  surface.unknown(i).scale() == Unknown.Scale.LOG
                      && (fit.at[i] < peak.at[i] - 2 * FARTHEST_LOG || fit.at[i] > 300));
    }

    private static Ascent higher(Ascent one, Ascent other) {
      return other.height() > one.height() ? other : one;
    }

    private double[] towards(Fit from, Fit other, double distance) {
      double run = other.distance - from.distance;
      double ahead = distance - from.distance;
      double given = quantity == null ? 1 : STIFFNESS / (1 + STIFFNESS);
      double[] at = new double[tangent.length];
      for (int i = 0; i < at.length; i++) {
        double slope = run == 0 ? given * tangent[i] : (other.at[i] - from.at[i]) / run;
        at[i] = surface.unknown(i).within(from.at[i] + slope * ahead, 0);
        if (surface.unknown(i).scale() == Unknown.Scale.LOG && at[i] < peak.at[i] - FARTHEST_LOG) {
          return from.at.clone();
        }
      }
      return at;
    }

    private Ascent ascent(double[] start, double distance) {
      double target = peak.reached + side * distance;
      BitSet held = maximum.held();
      if (quantity != null) {
        Ascent.Pull pull = new Ascent.Pull(quantity, target, STIFFNESS / (se * se));
        return new Ascent(surface, start, held, pull);
      }
      held.set(index);
      start[index] = surface.unknown(index).within(target + side * distance * 1e-12, 0);
      return new Ascent(surface, start, held, null);
    }
  }
}
