package annulus.study.settings;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.elefan.Oscillation;
import annulus.science.elefan.SearchGrid;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The values that a search tries: one number, or {@code {from, to, step}}. */
final class SearchValues {
  private static final int MOST_VALUES = 1000;
  private static final int MOST_SEASONS = 2000;
  private static final List<Double> AMPLITUDES = List.of(0.0, 0.2, 0.4, 0.6, 0.8, 1.0);
  private static final List<Double> SUMMERS =
      IntStream.range(0, 12).mapToObj(month -> month / 12.0).toList();

  private static final Setting<Double> STEP =
      Setting.required("step", Type.POSITIVE, "0.1", "The step.");
  private static final Setting<List<Double>> C =
      Setting.optional("c", of(Type.between(0, 1)), "0 to 1 by 0.2", "The amplitudes to try.");
  private static final Setting<List<Double>> TS =
      Setting.optional("ts", of(Type.between(0, 1)), "Each month", "The summer points to try.");

  private static final Type<List<Oscillation>> USUAL =
      Type.FLAG.then(
          (node, on) -> on ? SearchGrid.seasons(AMPLITUDES, SUMMERS) : List.of(Oscillation.NONE));

  static final Type<List<Oscillation>> SEASONS =
      USUAL.or(Type.map(C, TS).fields(SearchValues::seasons));

  private SearchValues() {}

  static Type<List<Double>> of(Type<Double> value) {
    Setting<Double> from = Setting.required("from", value, "0.5", "The lowest value.");
    Setting<Double> to = Setting.required("to", value, "1", "The highest value.");
    return value
        .readBy(node -> one(node, value))
        .or(Type.map(from, to, STEP).fields(fields -> range(fields, from, to)))
        .described("a number, or `{from, to, step}`");
  }

  private static List<Double> one(Node node, Type<Double> value) {
    if (node.isSequence()) {
      throw node.problem(
          node.name() + " takes a range or one number, not a list",
          "Write it as {from: …, to: …, step: …}.");
    }
    return List.of(value.read(node));
  }

  /** Decimal arithmetic, so that three steps of 0.1 are the 0.3 that the user would type. */
  private static List<Double> range(
      Fields fields, Setting<Double> lowest, Setting<Double> highest) {
    Supplier<Double> first = fields.required(lowest);
    Supplier<Double> last = fields.required(highest);
    double step = fields.required(STEP).get();
    double from = first.get();
    double to = last.get();
    Node node = fields.node();
    if (from > to) {
      throw node.problem(node.name() + " runs backwards", "Give \"from\" the lower value.");
    }
    double steps = Math.floor((to - from) / step + 1e-9);
    if (steps > MOST_VALUES) {
      throw node.problem(
          node.name() + " has more than " + MOST_VALUES + " steps",
          "Take a longer step or a narrower range.");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(i -> new BigDecimal(from + i * step, new MathContext(12)).doubleValue())
        .toList();
  }

  private static List<Oscillation> seasons(Fields fields) {
    List<Double> amplitudes = fields.optional(C).orElse(AMPLITUDES);
    List<Double> summers = fields.optional(TS).orElse(SUMMERS);
    if (amplitudes.size() * summers.size() > MOST_SEASONS) {
      throw fields.problem(
          "c and ts make more than " + MOST_SEASONS + " pairs", "Take longer steps.");
    }
    return SearchGrid.seasons(amplitudes, summers);
  }
}
