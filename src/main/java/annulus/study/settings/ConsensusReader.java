package annulus.study.settings;

import annulus.input.data.DataSource;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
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
          "`keep` lets a main read stand where the check is blank.");

  static final Type<Node> MAP = Type.map(MAIN, CHECK, TOLERANCE, UNCHECKED);

  private ConsensusReader() {}

  static ConsensusRule read(Fields fields, DataSource data) {
    List<Column<Read>> reads = data.dataset().columns().reads();
    // Of three or more reads, which two decide is for the user to say.
    boolean implied = reads.size() == 2 && !fields.has(MAIN) && !fields.has(CHECK);
    Supplier<Column<Read>> main = implied ? () -> reads.get(0) : fields.required(MAIN, data::reads);
    Supplier<Column<Read>> check =
        implied ? () -> reads.get(1) : fields.required(CHECK, data::reads);
    double tolerance = fields.get(TOLERANCE);
    boolean keep = fields.get(UNCHECKED) == Unchecked.KEEP;
    if (main.get().header().equals(check.get().header())) {
      fields.report(CHECK, "a read cannot check itself", "Name the second reader's column.");
    }
    return new ConsensusRule(main.get(), check.get(), tolerance, keep);
  }
}
