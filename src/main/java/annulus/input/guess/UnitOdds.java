package annulus.input.guess;

import annulus.numeric.Sample;
import annulus.study.LengthScale.Unit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Weighs the units that some lengths could be in, by how large, how old and how heavy each would
 * make the animals. The figures are rough sizes of fishes, and only have to tell a factor of ten.
 *
 * @param oldest in years
 * @param sharks whether the headers speak of vertebrae, claspers or discs
 */
record UnitOdds(
    double[] lengths, OptionalDouble oldest, Optional<Weights> weights, boolean sharks) {
  /** A fish of L cm weighs about 0.009 L³ g; an eel a fifth of that, a bream twice. */
  private static final double CONDITION = 0.009;

  private static final double POUND = 453.6;
  private static final double CONDITION_SPREAD = 0.7;

  /** The share of samples that are nothing like a fish in shape, such as crabs and clams. */
  private static final double ODD_SHAPES = 0.002;

  /**
   * What the weights say.
   *
   * @param ratio the median of weight over cubed length
   * @param grams the grams in the unit that the header states
   * @param whole whether they have no decimals
   */
  record Weights(double ratio, OptionalDouble grams, boolean whole) {
    static Optional<Weights> of(Profile length, Profile weight) {
      double[] ratios =
          IntStream.of(Together.rows(length, weight))
              .mapToDouble(row -> weight.number(row) / StrictMath.pow(length.number(row), 3))
              .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
              .toArray();
      return ratios.length == 0
          ? Optional.empty()
          : Optional.of(
              new Weights(new Sample(ratios).median(), grams(weight.words()), weight.isWhole()));
    }

    private static OptionalDouble grams(HeaderWords words) {
      if (words.has(Term.KILOGRAM)) {
        return OptionalDouble.of(1000);
      } else if (words.has(Term.POUND)) {
        return OptionalDouble.of(POUND);
      }
      return words.has(Term.GRAM) ? OptionalDouble.of(1) : OptionalDouble.empty();
    }

    /** The density of the ratio if one unit of length is this many centimetres. */
    double fit(double centimetres) {
      double perCubicCentimetre = ratio / StrictMath.pow(centimetres, 3);
      return grams.isPresent()
          ? shape(perCubicCentimetre * grams.getAsDouble())
          : (whole ? 0.97 : 0.55) * shape(perCubicCentimetre)
              + (whole ? 0.03 : 0.45) * shape(perCubicCentimetre * 1000);
    }

    private static double shape(double condition) {
      return density(condition, CONDITION, CONDITION_SPREAD);
    }
  }

  Unit likeliest() {
    return Stream.of(Unit.values()).max(Comparator.comparingDouble(this::odds)).orElseThrow();
  }

  double probability(Unit unit) {
    return odds(unit) / (odds(Unit.MM) + odds(Unit.CM) + odds(Unit.M));
  }

  /** Whether there are weights, and a fish of these lengths in this unit could have them. */
  boolean weighsRight(Unit unit) {
    return weights.filter(known -> known.fit(unit.centimetres()) > 5 * ODD_SHAPES).isPresent();
  }

  /** Whether the weights are in pounds, and those of a fish of this many inches. */
  boolean fitsInches() {
    return weights
        .filter(known -> known.grams.orElse(0) == POUND && known.fit(2.54) > 5 * ODD_SHAPES)
        .isPresent();
  }

  private double odds(Unit unit) {
    double large = new Sample(lengths).quantile(0.95) * unit.centimetres();
    double bony = density(large, 42, 0.85);
    double shark = density(large, 150, 0.6);
    if (oldest.isPresent() && oldest.getAsDouble() >= 1) {
      bony = density(large, 13 * StrictMath.pow(oldest.getAsDouble(), 0.52), 0.68);
      shark = density(large, 55 * StrictMath.pow(oldest.getAsDouble(), 0.38), 0.55);
    }
    double size = sharks ? 0.1 * bony + 0.9 * shark : 0.85 * bony + 0.15 * shark;
    double weight = weights.map(known -> known.fit(unit.centimetres()) + ODD_SHAPES).orElse(1.0);
    return (size + Double.MIN_NORMAL / ODD_SHAPES) * weight * habit(unit);
  }

  /** How often lengths in this unit are written with as many decimals as these are. */
  private double habit(Unit unit) {
    List<Double> shares =
        switch (unit) {
          case MM -> List.of(0.88, 0.08, 0.04);
          case CM -> List.of(0.42, 0.5, 0.08);
          case M -> List.of(0.0001, 0.003, 0.03);
        };
    return shares.get(areMultiples(1) ? 0 : areMultiples(0.1) ? 1 : 2);
  }

  private boolean areMultiples(double step) {
    return 10
            * Arrays.stream(lengths)
                .filter(x -> Math.abs(Math.IEEEremainder(x, step)) < 1e-6)
                .count()
        >= 9L * lengths.length;
  }

  /** Of a log-normal variable, on the scale of its logarithm and but for a constant. */
  private static double density(double value, double median, double spread) {
    double z = StrictMath.log(value / median) / spread;
    return StrictMath.exp(-z * z / 2) / spread;
  }
}
