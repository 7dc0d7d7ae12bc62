package annulus.study.settings;

import annulus.input.data.DataSource;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Column;
import annulus.study.KeyPart;
import annulus.study.Read;
import annulus.study.settings.AgeingSettings.Comparison;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads which reads {@code ageing} sets against each other. */
final class ComparisonsReader {
  private static final int MOST_READS = 50;
  private static final int MOST_COMPARISONS = 200;
  private static final String ALL = "all";

  static final Setting<Node> COMPARE =
      Setting.optional(
          "compare",
          Type.HEADER.list().byName(),
          "",
          "Sets of 2 to "
              + MOST_READS
              + " reads, the reference first. `all` is the `reads` columns.");

  private ComparisonsReader() {}

  static List<Comparison> read(Fields fields, DataSource data) {
    List<Comparison> asked = new ArrayList<>();
    List<Column<Read>> reads = data.dataset().columns().reads();
    Set<String> ids = new HashSet<>();
    if (reads.size() > 1) {
      asked.add(new Comparison(ALL, "", reads, false));
      ids.add(ALL);
    }
    fields
        .optional(COMPARE, map -> map.entries(one -> named(one, data, ids)))
        .ifPresent(asked::addAll);
    List<Comparison> all = new ArrayList<>(asked);
    asked.forEach(comparison -> all.addAll(pairs(comparison, asked)));
    if (all.size() > MOST_COMPARISONS) {
      fields.report(
          COMPARE,
          "the reads make " + all.size() + " comparisons",
          "Keep to " + MOST_COMPARISONS + " or fewer.");
    }
    return List.copyOf(all);
  }

  private static Comparison named(Node.Entry entry, DataSource data, Set<String> ids) {
    String id = KeyPart.of(entry.key());
    if (!ids.add(id)) {
      throw entry.problem(
          "another comparison has the result key " + id,
          id.equals(ALL) ? "Rename it: \"all\" compares the reads columns." : "Rename one.");
    }
    Node listed = entry.value();
    List<Column<Read>> reads = listed.list(data::reads);
    if (reads.size() < 2 || reads.size() > MOST_READS || headers(reads).size() < reads.size()) {
      throw listed.problem(
          "a comparison takes from 2 to " + MOST_READS + " different columns",
          "List their headers with the reference first, as in [Read 1, Read 2].");
    }
    return new Comparison(id, entry.key(), reads, false);
  }

  /** Bias is a matter of two reads, so of three or more each is also set against the reference. */
  private static List<Comparison> pairs(Comparison several, List<Comparison> asked) {
    List<Comparison> pairs = new ArrayList<>();
    for (Column<Read> other : several.reads().subList(1, several.reads().size())) {
      List<Column<Read>> pair = List.of(several.reads().get(0), other);
      if (asked.stream().noneMatch(given -> headers(given.reads()).equals(headers(pair)))) {
        pairs.add(new Comparison(several.id() + "." + KeyPart.of(other.header()), "", pair, true));
      }
    }
    return pairs;
  }

  private static Set<String> headers(List<Column<Read>> reads) {
    return reads.stream().map(Column::header).collect(Collectors.toSet());
  }
}
