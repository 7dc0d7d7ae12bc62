package annulus.input;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Place;
import annulus.study.Published;
import annulus.study.Tolerance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Reads {@code published}: one block or a list of them. */
final class PublishedReader {
  private static final Type<Node> PRINTED = Type.TEXT.described("a number").unread();
  private static final Setting<Node> VALUE =
      Setting.required("value", PRINTED, "0.12", "The value as it is printed.");
  private static final Setting<Tolerance> WITHIN =
      Setting.optional("within", ToleranceReader.TYPE, "One of the last digit", "The allowance.");
  private static final Setting<String> DIFFERS =
      Setting.optional("differs", Type.TEXT, "", "Why the value is known to differ.");
  private static final Type<Node> ENTRY = Type.map(VALUE, WITHIN, DIFFERS);
  private static final Setting<String> SOURCE =
      Setting.required("source", Type.TEXT, "Author (2017), Table 4", "Where they are printed.");
  private static final Setting<Node> VALUES =
      Setting.required(
          "values",
          Type.either(node -> node, PRINTED, ENTRY).byName(),
          "{growth.all.vb.k: 0.12}",
          "Each result key and its printed value.");
  private static final Type<Node> BLOCK = Type.map(SOURCE, VALUES);

  static final Setting<Node> PUBLISHED =
      Setting.optional("published", BLOCK.list().unread(), "", "Printed values to compare with.");

  private PublishedReader() {}

  /** Inside a population or a scenario, a key may leave out that {@code prefix}. */
  static List<Published.Source> read(Node node, String prefix) {
    return node.list(block -> block.fields(BLOCK, fields -> source(fields, prefix)));
  }

  private static Published.Source source(Fields block, String prefix) {
    String name = block.get(SOURCE);
    Node values = block.required(VALUES).get();
    return new Published.Source(name, values.entries(entry -> entry(entry, prefix)));
  }

  private static Published.Entry entry(Node.Entry entry, String prefix) {
    String key = entry.key().startsWith(prefix) ? entry.key() : prefix + entry.key();
    Node node = entry.value();
    Place place = entry.place();
    if (!node.isMapping()) {
      return printed(key, node, Optional.empty(), Optional.empty(), place);
    }
    return node.fields(
        ENTRY,
        own -> printed(key, own.get(VALUE), own.optional(WITHIN), own.optional(DIFFERS), place));
  }

  private static Published.Entry printed(
      String key, Node typed, Optional<Tolerance> within, Optional<String> differs, Place place) {
    double value = typed.number();
    BigDecimal digits = new BigDecimal(typed.text().replace('−', '-'));
    Tolerance lastDigit = new Tolerance(digits.ulp().doubleValue(), false);
    return new Published.Entry(
        key, value, Math.max(0, digits.scale()), within.orElse(lastDigit), differs, place);
  }
}
