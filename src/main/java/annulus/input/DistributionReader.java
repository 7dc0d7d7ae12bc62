package annulus.input;

import annulus.input.yaml.Node;
import annulus.naming.Keyword;
import annulus.numeric.Distribution;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a distribution written as {@code normal(0, 0.5)}. */
public final class DistributionReader {
  private static final Pattern CALL = Pattern.compile("([A-Za-z_-]{1,30}) ?\\(([^()]*)\\)");

  /** No quantity of a study has a median beyond e to this power. */
  private static final double LARGEST_LOG = 25;

  private enum Form implements Keyword {
    NORMAL("normal(mean, sd)", "The sd is a standard deviation above 0, not a precision."),
    LOGNORMAL("lognormal(mu, sd)", "The sd is that of the natural logarithm, and above 0."),
    UNIFORM("uniform(low, high)", "Put the lower bound first, and make the two differ."),
    TRIANGULAR(
        "triangular(low, mode, high)", "Put the three in rising order, with low below high.");

    private final String pattern;
    private final String rule;

    Form(String pattern, String rule) {
      this.pattern = pattern;
      this.rule = rule;
    }
  }

  private DistributionReader() {}

  /** Whether the value is meant as a distribution, where a number or a formula could also stand. */
  public static boolean isDistribution(Node node) {
    Matcher call = call(node);
    return call.matches()
        && (call.group(2).contains(",")
            || Stream.of(Form.values())
                .anyMatch(form -> form.id().equalsIgnoreCase(call.group(1))));
  }

  private static Matcher call(Node node) {
    return CALL.matcher(node instanceof Node.Scalar ? node.text() : "");
  }

  /** The distribution, or a located problem. */
  public static Distribution read(Node node) {
    Matcher call = call(node);
    if (!call.matches()) {
      throw node.problem(
          node.name() + " must be a distribution",
          "Write normal(mean, sd), lognormal(mu, sd), uniform(low, high) or triangular(low, mode, high).");
    }
    Form form =
        new Node.Scalar(node.name(), call.group(1), node.place())
            .choice("distribution", List.of(Form.values()), Form::id);
    String[] typed = call.group(2).split(",", -1);
    int arguments = form.pattern.split(",", -1).length;
    if (typed.length != arguments) {
      throw node.problem(
          form.id() + " takes " + arguments + " numbers",
          "Write " + form.pattern + ", with commas between the numbers and points in decimals.");
    }
    double[] values =
        Stream.of(typed)
            .mapToDouble(
                text ->
                    new Node.Scalar("each part of " + form.pattern, text, node.place()).number())
            .toArray();
    if (form == Form.LOGNORMAL && Math.abs(values[0]) > LARGEST_LOG) {
      throw node.problem(
          "mu in " + form.pattern + " cannot be " + typed[0].strip(),
          "Give the natural logarithm of the median: for a median of 300, write 5.704.");
    }
    try {
      return switch (form) {
        case NORMAL -> new Distribution.Normal(values[0], values[1]);
        case LOGNORMAL -> new Distribution.LogNormal(values[0], values[1]);
        case UNIFORM -> new Distribution.Uniform(values[0], values[1]);
        case TRIANGULAR -> new Distribution.Triangular(values[0], values[1], values[2]);
      };
    } catch (IllegalArgumentException e) {
      throw node.problem(node.text() + " is not a possible " + form.pattern, form.rule);
    }
  }
}
