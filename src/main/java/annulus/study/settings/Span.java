package annulus.study.settings;

import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import java.util.List;

/** From one value to another, both included. */
public record Span(double from, double to) {

  /** {@code [from, to]} in the order written, which may also be {@code {from: a, to: b}}. */
  static Type<Span> ends(Type<? extends Number> end, String example) {
    Type<Double> value = end.then((node, number) -> number.doubleValue());
    Setting<Double> from = Setting.required("from", value, "1", "The first.");
    Setting<Double> to = Setting.required("to", value, "9", "The last.");
    Type<Span> named = Type.map(from, to).fields(own -> new Span(own.get(from), own.get(to)));
    return value
        .list()
        .readBy(node -> pair(node, value, example))
        .or(named)
        .described("`[first, last]`");
  }

  /** The same, where the first may not be above the last. */
  static Type<Span> rising(Type<? extends Number> end, String example) {
    return ends(end, example).then((node, span) -> span.requireRising(node, example));
  }

  private Span requireRising(Node node, String example) {
    if (from > to) {
      throw node.problem(
          node.name() + " runs backwards", "Put the lower value first, as in " + example + ".");
    }
    return this;
  }

  private static Span pair(Node node, Type<Double> value, String example) {
    if (!(node instanceof Node.Sequence list) || list.items().size() != 2) {
      throw node.problem(
          node.name() + " takes two values, the first and the last",
          "Write them as in " + example + ".");
    }
    List<Double> ends = node.list(value::read);
    return new Span(ends.get(0), ends.get(1));
  }
}
