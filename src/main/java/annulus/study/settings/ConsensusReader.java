package annulus.study.settings;

import annulus.input.data.DataSource;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.ageing.Consensus;
import annulus.study.Column;
import annulus.study.Read;
import annulus.study.settings.AgeingSettings.ConsensusRule;
import java.util.List;
import java.util.function.Supplier;

/** Reads the {@code consensus} of {@code ageing}. */
final class ConsensusReader {
  private enum Unchecked {
    DISCARD,
    KEEP
  }

  private static final Setting<Consensus.Rule> RULE =
      Setting.of(
          "rule",
          Type.choice("rule of consensus", Consensus.Rule.class),
          "check",
          "`check` confirms a main read by a second. `median` and `majority` use all the `reads`.");
  private static final Setting<Node> MAIN =
      Setting.required(
          "main", Type.HEADER, "Read 1", "The read that stands. Two `reads` imply it.");
  private static final Setting<Node> CHECK =
      Setting.required("check", Type.HEADER, "Read 2", "The read that confirms it, likewise.");
  private static final Setting<Double> TOLERANCE =
      Setting.of("tolerance", Type.NON_NEGATIVE, "0", "The most bands by which they may differ.");
  private static final Setting<Unchecked> UNCHECKED =
      Setting.of(
          "unchecked",
          Type.choice("way to treat unchecked reads", Unchecked.class),
          "discard",
          "`keep` lets the main or only read stand where the others are blank.");

  static final Type<Node> MAP = Type.map(RULE, MAIN, CHECK, TOLERANCE, UNCHECKED);

  private ConsensusReader() {}

  static ConsensusRule read(Fields fields, DataSource data) {
    List<Column<Read>> reads = data.dataset().columns().reads();
    Consensus.Rule rule = fields.get(RULE);
    boolean keep = fields.get(UNCHECKED) == Unchecked.KEEP;
    if (rule != Consensus.Rule.CHECK) {
      requireOnlyReads(fields, rule, reads);
      return new ConsensusRule(rule, reads, 0, keep);
    }
    // Of three or more reads, which two decide is for the user to say.
    if (reads.size() > 2 && !fields.has(MAIN) && !fields.has(CHECK) && fields.sound()) {
      throw fields.problem(
          "consensus needs \"main\" and \"check\", or a rule for " + reads.size() + " reads",
          "Name the two reads that decide, or write \"rule: median\" or \"rule: majority\".");
    }
    boolean implied = reads.size() == 2 && !fields.has(MAIN) && !fields.has(CHECK);
    Supplier<Column<Read>> main = implied ? () -> reads.get(0) : fields.required(MAIN, data::reads);
    Supplier<Column<Read>> check =
        implied ? () -> reads.get(1) : fields.required(CHECK, data::reads);
    double tolerance = fields.get(TOLERANCE);
    if (main.get().header().equals(check.get().header())) {
      fields.report(CHECK, "a read cannot check itself", "Name the second reader's column.");
    }
    return new ConsensusRule(rule, List.of(main.get(), check.get()), tolerance, keep);
  }

  private static void requireOnlyReads(
      Fields fields, Consensus.Rule rule, List<Column<Read>> reads) {
    if (reads.size() < 2) {
      fields.report(
          RULE,
          "the " + rule.id() + " needs several reads of each animal",
          "List them under specimens, as in \"columns: {reads: [Read 1, Read 2, Read 3]}\".");
    }
    for (Setting<?> setting : List.of(MAIN, CHECK, TOLERANCE)) {
      if (fields.has(setting)) {
        fields.report(
            setting,
            "the " + rule.id() + " weighs all the reads alike, and has no " + setting.key(),
            "Remove it, or in a scenario write \"" + setting.key() + ": null\".");
      }
    }
  }
}
