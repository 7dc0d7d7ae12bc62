package annulus.numeric.sampling;

import annulus.numeric.QuickMath;
import annulus.numeric.RandomStream;
import annulus.numeric.Sum;
import java.util.List;

/**
 * A mixture of multivariate Student distributions, the proposal of both samplers. A component with
 * share w, Cholesky factor L and ν degrees of freedom in d dimensions adds w / |L| × (1 + q/ν)^(−(ν
 * + d)/2) to the density, where q is the squared Mahalanobis distance.
 */
public final class StudentMixture {
  /** An ellipsoid and its share of the draws. */
  record Component(double share, Ellipsoid shape) {}

  private final Ellipsoid[] shapes;
  private final double[] shares;
  private final double[] heights;
  private final int freedom;

  public StudentMixture(Ellipsoid shape, int freedom) {
    this(List.of(new Component(1, shape)), freedom);
  }

  StudentMixture(List<Component> components, int freedom) {
    this.freedom = freedom;
    shapes = components.stream().map(Component::shape).toArray(Ellipsoid[]::new);
    double total = Sum.of(components, Component::share);
    shares = new double[shapes.length];
    heights = new double[shapes.length];
    for (int c = 0; c < shapes.length; c++) {
      shares[c] = components.get(c).share() / total;
      heights[c] = shares[c] / shapes[c].volume();
    }
  }

  int dimension() {
    return shapes[0].dimension();
  }

  /** Up to a constant. Whole degrees of freedom spare the logarithm and the exponential. */
  double density(double[] point) {
    int twiceThePower = freedom + point.length;
    double sum = 0;
    for (int c = 0; c < shapes.length; c++) {
      double base = freedom / (freedom + shapes[c].squaredDistance(point));
      double power = twiceThePower % 2 == 0 ? 1 : Math.sqrt(base);
      for (int rest = twiceThePower / 2; rest > 0; rest >>= 1) {
        if ((rest & 1) == 1) {
          power *= base;
        }
        base *= base;
      }
      sum += heights[c] * power;
    }
    return sum;
  }

  /** Overwrites the point with a draw whose distance from its component's centre is stretched. */
  void draw(RandomStream random, double stretch, double[] point) {
    double radius = stretch * Math.sqrt(freedom / chiSquared(random));
    for (int i = 0; i < point.length; i++) {
      point[i] = radius * random.nextGaussian();
    }
    anyShape(random).place(point);
  }

  /** One component's ellipsoid, picked by its share. */
  Ellipsoid anyShape(RandomStream random) {
    double rest = random.nextDouble();
    for (int c = 1; c < shapes.length; c++) {
      rest -= shares[c];
      if (rest < 0) {
        return shapes[c];
      }
    }
    return shapes[0];
  }

  private double chiSquared(RandomStream random) {
    double product = 1;
    for (int pair = 0; pair < freedom / 2; pair++) {
      product *= random.nextDouble();
    }
    double odd = freedom % 2 == 0 ? 0 : random.nextGaussian();
    return odd * odd - 2 * QuickMath.log(product);
  }
}
