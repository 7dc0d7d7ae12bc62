package annulus.input.data;

import annulus.input.formula.ColumnFormula;
import annulus.input.formula.ColumnFormulaParser;
import annulus.input.layout.Derivation;
import annulus.input.layout.Frame;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Problems;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The columns of {@code derive}, each of which may use those before it. */
record DerivedColumns(List<DerivedColumns.Rule> rules) {
  private static final int MOST = 200;

  static final Setting<DerivedColumns> DERIVE =
      Setting.optional(
          "derive",
          Type.TEXT.described("a formula").byName().readBy(DerivedColumns::read),
          "",
          "New columns, each with its [formula](tables.md#derived-columns).");

  /** A new column's header and its formula, also as that is written. */
  record Rule(String header, ColumnFormula formula, String text) {}

  private static DerivedColumns read(Node node) {
    List<Node.Entry> entries = rejoined(node.mapping().members());
    if (entries.size() > MOST) {
      throw node.problem(
          "derive may make at most " + MOST + " columns", "Keep those that the study uses.");
    }
    return new DerivedColumns(Problems.each(entries, DerivedColumns::rule));
  }

  /**
   * Inside braces YAML parts a formula at its commas, and leaves the rest as keys without values.
   */
  private static List<Node.Entry> rejoined(List<Node.Entry> entries) {
    List<Node.Entry> whole = new ArrayList<>();
    for (Node.Entry entry : entries) {
      int last = whole.size() - 1;
      if (entry.value() instanceof Node.Nothing
          && last >= 0
          && whole.get(last).value() instanceof Node.Scalar start
          && start.content().split("\\(", -1).length > start.content().split("\\)", -1).length) {
        Node formula =
            new Node.Scalar(start.name(), start.content() + ", " + entry.key(), start.place());
        whole.set(last, new Node.Entry(whole.get(last).key(), whole.get(last).place(), formula));
      } else if (!entry.value().isNull()) {
        whole.add(entry);
      }
    }
    return whole;
  }

  private static Rule rule(Node.Entry entry) {
    return new Rule(entry.key(), ColumnFormulaParser.parse(entry.value()), entry.value().text());
  }

  /** The headers that the files must have, for these columns and those that the study names. */
  List<Name> inFiles(List<Name> named) {
    Set<String> made = new HashSet<>();
    Predicate<Name> inFile = name -> !made.contains(Words.packed(name.text()));
    List<Name> operands = new ArrayList<>();
    for (Rule rule : rules) {
      rule.formula.headers().filter(inFile).forEach(operands::add);
      made.add(Words.packed(rule.header));
    }
    return Stream.concat(named.stream().filter(inFile), operands.stream()).toList();
  }

  Frame addTo(Frame files, Derivation.Writing writing) {
    Problems problems = new Problems();
    Frame frame = files;
    for (Rule rule : rules) {
      Frame before = frame;
      rule.formula.headers().forEach(name -> problems.attempt(() -> before.field(name)));
      frame = frame.with(Derivation.of(frame, rule.header, rule.formula, writing));
    }
    problems.throwIfAny();
    return frame;
  }

  /** What the report says of each, so that a reader can repeat it. */
  List<Remark> notes() {
    return rules.stream()
        .map(rule -> Remark.note("data.remark.derived", Text.of(rule.header), Text.of(rule.text)))
        .toList();
  }
}
