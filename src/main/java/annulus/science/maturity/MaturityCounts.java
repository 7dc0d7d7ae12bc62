package annulus.science.maturity;

import annulus.numeric.RandomStream;
import annulus.numeric.Sum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * How many animals were staged at each distinct length or age, and how many of them were mature.
 * These carry the whole likelihood, so a fit costs the same for any number of animals.
 */
public final class MaturityCounts {
  private final double[] x;
  private final int[] immature;
  private final int[] mature;
  private int n;
  private int matureCount;

  private MaturityCounts(double[] x) {
    this.x = x;
    immature = new int[x.length];
    mature = new int[x.length];
  }

  /** Counts the animals by their length or age. */
  public static <T> MaturityCounts of(
      List<T> animals, ToDoubleFunction<T> lengthOrAge, Predicate<T> isMature) {
    double[] x = animals.stream().mapToDouble(lengthOrAge).sorted().distinct().toArray();
    MaturityCounts counts = new MaturityCounts(x);
    for (T animal : animals) {
      counts.add(Arrays.binarySearch(x, lengthOrAge.applyAsDouble(animal)), isMature.test(animal));
    }
    return counts;
  }

  private void add(int position, boolean isMature) {
    int[] stage = isMature ? mature : immature;
    stage[position]++;
    n++;
    matureCount += isMature ? 1 : 0;
  }

  /** A source of bootstrap samples: as many animals again, drawn with replacement. */
  Function<RandomStream, MaturityCounts> resampler() {
    int[] animals = new int[n()];
    int next = 0;
    for (int i = 0; i < x.length; i++) {
      Arrays.fill(animals, next, next + immature[i], 2 * i);
      Arrays.fill(animals, next + immature[i], next + staged(i), 2 * i + 1);
      next += staged(i);
    }
    return random -> {
      MaturityCounts drawn = new MaturityCounts(x);
      for (int i = 0; i < animals.length; i++) {
        int animal = animals[random.nextInt(animals.length)];
        drawn.add(animal / 2, animal % 2 == 1);
      }
      return drawn;
    };
  }

  /** The number of distinct lengths or ages; positions run in ascending order. */
  public int size() {
    return x.length;
  }

  public double x(int position) {
    return x[position];
  }

  public int staged(int position) {
    return immature[position] + mature[position];
  }

  public int mature(int position) {
    return mature[position];
  }

  public int n() {
    return n;
  }

  public int matureCount() {
    return matureCount;
  }

  public OptionalDouble smallestMature() {
    return firstOf(mature, 0, 1);
  }

  public OptionalDouble largestImmature() {
    return firstOf(immature, x.length - 1, -1);
  }

  /** Why these animals have no ogive, if they have none. */
  Optional<OgiveFit> obstacle() {
    if (matureCount == 0 || matureCount == n) {
      return Optional.of(new OgiveFit.OneStage(matureCount > 0));
    } else if (!rises()) {
      return Optional.of(new OgiveFit.NotRising());
    }
    double largest = largestImmature().orElseThrow();
    double smallest = smallestMature().orElseThrow();
    // Converted lengths that should be equal may differ by rounding, which is no overlap.
    return largest - smallest <= 1e-9 * Math.abs(smallest)
        ? Optional.of(new OgiveFit.Separated(Math.min(largest, smallest), smallest))
        : Optional.empty();
  }

  /** Whether the mature animals are the larger on average, which gives the slope its sign. */
  private boolean rises() {
    double share = (double) matureCount / n;
    double covariance = Sum.over(x.length, i -> (x[i] - x[0]) * (mature[i] - share * staged(i)));
    return covariance > 1e-12 * n * (x[x.length - 1] - x[0]);
  }

  private OptionalDouble firstOf(int[] stage, int from, int step) {
    for (int i = from; i >= 0 && i < x.length; i += step) {
      if (stage[i] > 0) {
        return OptionalDouble.of(x[i]);
      }
    }
    return OptionalDouble.empty();
  }
}
