package annulus.start;

import annulus.input.guess.Corrections;
import annulus.input.guess.Shape;
import annulus.input.guess.Use;
import annulus.input.values.DateOrder;
import annulus.input.yaml.Node;
import annulus.json.JsonReader;
import annulus.problem.Source;
import annulus.study.LengthScale;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** What the user has entered in the page, which sends all of it with each request. */
record Form(Node.Mapping entries) {
  static Form read(String json) {
    return new Form(JsonReader.read(new Source("the request", json), "Reload the page."));
  }

  /** Empty if it was not entered. */
  String text(String key) {
    return entries.get(key).map(Node::text).orElse("");
  }

  Corrections corrections() {
    return new Corrections(
        byName(entries.get("tables"), Form::table),
        Set.copyOf(entries.get("leftOut").map(labels -> labels.list(Node::text)).orElse(List.of())),
        entries.get("unit").map(unit -> unit.choice("unit of length", LengthScale.Unit.class)),
        byName(entries.get("analyses"), Node::flag));
  }

  private static Corrections.OfTable table(Node node) {
    Node.Mapping table = node.mapping();
    return new Corrections.OfTable(
        table.get("shape").map(shape -> shape.choice("layout", Shape.class)),
        byName(table.get("uses"), use -> use.choice("role", Use.class)),
        byName(table.get("codes"), codes -> byName(Optional.of(codes), Node::text)),
        table.get("order").map(order -> order.choice("order of dates", DateOrder.class)));
  }

  private static <T> Map<String, T> byName(Optional<Node> node, Function<Node, T> read) {
    Map<String, T> values = new LinkedHashMap<>();
    for (Node.Entry entry : node.map(map -> map.mapping().members()).orElse(List.of())) {
      values.put(entry.key(), read.apply(entry.value()));
    }
    return values;
  }
}
