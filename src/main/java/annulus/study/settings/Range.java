package annulus.study.settings;

import annulus.input.DistributionReader;
import annulus.input.yaml.Node;
import annulus.input.yaml.Type;
import annulus.numeric.Distribution;
import annulus.science.demography.Input;

/**
 * The values that a setting of a life table can have, given as a number or as a distribution.
 *
 * @param words completes "Give a value that is"
 */
record Range(double least, double most, String words) {
  static final Range ANY = new Range(-Double.MAX_VALUE, Double.MAX_VALUE, "a number");
  static final Range POSITIVE = new Range(Double.MIN_VALUE, Double.MAX_VALUE, "above 0");
  static final Range SHARE = new Range(0, 1, "a share from 0 to 1");
  static final Range POSITIVE_SHARE = new Range(Double.MIN_VALUE, 1, "above 0 and at most 1");

  static Range between(int least, int most, String unit) {
    return new Range(least, most, "from " + least + " to " + most + " " + unit);
  }

  /** A number in the range. */
  Type<Double> numbers() {
    return Type.NUMBER.described(words).readBy(this::number);
  }

  /** A number or a distribution in the range. */
  Type<Input.Quantity> quantities() {
    return Type.TEXT.described(words + ", or a distribution").readBy(this::read);
  }

  private double number(Node node) {
    return node.numberIf(holds(node.number()), words);
  }

  /** Reads a quantity that a simulation knows by the setting's own name. */
  Input.Quantity read(Node node) {
    return read(node, node.name());
  }

  /** A distribution without bounds may reach outside the range; such draws are set aside. */
  Input.Quantity read(Node node, String name) {
    if (!DistributionReader.isDistribution(node)) {
      return new Input.Fixed(number(node));
    }
    Distribution distribution = DistributionReader.read(node);
    boolean boundedOutside =
        Double.isFinite(distribution.upper())
            && (distribution.upper() > most || distribution.lower() < least - Double.MIN_VALUE);
    if (boundedOutside || !holds(distribution.median())) {
      throw node.problem(
          node.text() + " gives values that " + node.name() + " cannot have",
          "Give a distribution of values that are " + words + ".");
    }
    return new Input.Uncertain(name, distribution, least, most);
  }

  private boolean holds(double value) {
    return value >= least && value <= most;
  }
}
