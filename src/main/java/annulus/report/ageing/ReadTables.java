package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.ageing.AgeingResult;
import annulus.analysis.ageing.ComparedReads;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Panels;
import annulus.report.Parts;
import annulus.report.Statistics;
import annulus.science.ageing.ReadPair;
import annulus.science.ageing.Symmetry;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The tables of precision, symmetry and agreement. */
record ReadTables(Results results, List<Outcome<AgeingResult>> outcomes) {
  static final String PRECISION = "read-precision";
  static final String SYMMETRY = "read-symmetry";

  /** An agreement table with more different counts than this does not fit a landscape page. */
  private static final int MOST_COUNTS = 32;

  /** The comparisons of two reads that have animals. */
  static Stream<ComparedReads> pairs(Outcome<AgeingResult> outcome) {
    return outcome.result().comparisons().stream().filter(one -> one.agreement().isPresent());
  }

  /** Those that also have a disagreement to test. */
  static Stream<ComparedReads> tested(Outcome<AgeingResult> outcome) {
    return pairs(outcome).filter(pair -> !pair.agreement().orElseThrow().symmetry().isEmpty());
  }

  List<Table> precisionAndSymmetry() {
    return Stream.of(precision(), symmetry()).filter(table -> !table.rows().isEmpty()).toList();
  }

  private Table precision() {
    Text agreement = Text.msg("ageing.column.agreement");
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Table.Column.text(Text.msg("ageing.column.reads")),
                Table.Column.number(Text.msg("common.n")),
                Table.Column.number(Text.msg("ageing.column.exact")).under(agreement),
                Table.Column.number(Text.of("±1")).under(agreement),
                Table.Column.number(Text.of("±2")).under(agreement)));
    for (Text animals : List.of(Labels.group(Group.ALL), Text.msg("ageing.column.nonzero"))) {
      columns.add(Table.Column.number(Text.msg("ageing.column.ape")).under(animals));
      columns.add(Table.Column.number(Text.msg("ageing.column.cv")).under(animals));
    }
    return new Table(
        PRECISION,
        Text.msg("ageing.precision.caption"),
        columns,
        Panels.rowsOfAll(
            results,
            outcomes,
            one -> one.result().comparisons().stream().map(each -> precision(one, each)).toList()),
        List.of(Text.msg("ageing.precision.note")));
  }

  private static Table.Row precision(Outcome<AgeingResult> outcome, ComparedReads compared) {
    Values values = outcome.values().under(compared.id());
    List<Text> cells = new ArrayList<>(List.of(compared.label(), values.count("n")));
    Stream.of("agreement", "within_one", "within_two").forEach(k -> cells.add(values.fixed(k, 1)));
    Stream.of("ape", "cv", "ape_nonzero", "cv_nonzero").forEach(k -> cells.add(values.fixed(k, 2)));
    return Table.row(cells);
  }

  private Table symmetry() {
    List<Table.Column> columns =
        new ArrayList<>(
            List.of(
                Table.Column.text(Text.msg("ageing.column.reads")),
                Table.Column.number(Text.msg("ageing.column.higher")),
                Table.Column.number(Text.msg("ageing.column.lower"))));
    for (Symmetry test : Symmetry.values()) {
      columns.addAll(
          Statistics.testColumns(
              Text.msg("ageing.column.chi2"), Text.msg("ageing.symmetry." + test.id())));
    }
    return new Table(
        SYMMETRY,
        Text.msg("ageing.symmetry.caption"),
        columns,
        Panels.rowsOfAll(
            results, outcomes, one -> tested(one).map(each -> symmetry(one, each)).toList()),
        List.of(Text.msg("ageing.symmetry.note")));
  }

  private static Table.Row symmetry(Outcome<AgeingResult> outcome, ComparedReads pair) {
    Values values = outcome.values().under(pair.id());
    List<Text> cells =
        new ArrayList<>(List.of(pair.label(), values.count("higher"), values.count("lower")));
    for (Symmetry kind : Symmetry.values()) {
      Values test = values.under(kind.id());
      cells.addAll(List.of(test.fixed("chi2", 2), test.count("df"), test.p("p")));
    }
    return Table.row(cells);
  }

  /** One table for each pair of reads, or a sentence where it would not fit a page. */
  List<Block> agreement() {
    List<Block> blocks = new ArrayList<>();
    for (Outcome<AgeingResult> outcome : outcomes) {
      int made = 0;
      for (ComparedReads pair : pairs(outcome).toList()) {
        List<Double> counts =
            pair.agreement().orElseThrow().table().keySet().stream()
                .map(ReadPair::other)
                .distinct()
                .sorted()
                .toList();
        if (counts.size() <= MOST_COUNTS) {
          String id = Parts.id(Labels.id("read-agreement", outcome.variant()), made++);
          blocks.add(agreement(id, outcome, pair, counts));
        } else {
          Text excuse = Text.msg("ageing.agreement.too_wide", pair.headers());
          blocks.add(new Block.Paragraph(Labels.about(results, outcome.variant(), excuse)));
        }
      }
    }
    return blocks;
  }

  private Table agreement(
      String id, Outcome<AgeingResult> outcome, ComparedReads pair, List<Double> counts) {
    List<Table.Column> columns = new ArrayList<>(List.of(Table.Column.number(pair.reference())));
    counts.forEach(
        count -> columns.add(Table.Column.number(Text.exact(count)).under(pair.other())));
    columns.add(Table.Column.number(Text.msg("common.n")));
    Values values = outcome.values().under(pair.id());
    List<Table.Row> rows = new ArrayList<>();
    for (double reference : pair.agreement().orElseThrow().bias().keySet()) {
      Values row = values.under("table", KeyPart.of(reference));
      List<Text> cells = new ArrayList<>(List.of(Text.exact(reference)));
      for (double other : counts) {
        Text animals = row.has(KeyPart.of(other)) ? row.count(KeyPart.of(other)) : Text.empty();
        cells.add(other == reference && row.has(KeyPart.of(other)) ? Text.bold(animals) : animals);
      }
      cells.add(values.under("bias", KeyPart.of(reference)).count("n"));
      rows.add(Table.row(cells));
    }
    Text caption = Text.msg("ageing.agreement.caption", pair.reference(), pair.other());
    return new Table(
        id, Labels.about(results, outcome.variant(), caption), columns, rows, List.of());
  }
}
