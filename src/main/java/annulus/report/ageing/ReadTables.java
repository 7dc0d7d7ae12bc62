package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.ageing.AgeingResult;
import annulus.analysis.ageing.ComparedReads;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.PanelTable;
import annulus.report.Part;
import annulus.report.Shown;
import annulus.report.Statistics;
import annulus.report.TableBuilder;
import annulus.science.ageing.ReadPair;
import annulus.science.ageing.Symmetry;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables of precision, symmetry and agreement. */
record ReadTables(Shown<AgeingResult> shown) {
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

  Optional<Table> precision() {
    PanelTable table = shown.panelsOfAll(PRECISION, Text.msg("ageing.precision.caption"));
    for (Outcome<AgeingResult> outcome : shown) {
      for (ComparedReads compared : outcome.result().comparisons()) {
        Values values = outcome.values().under(compared.id());
        table
            .row(outcome)
            .text("ageing.column.reads", compared.label())
            .number("common.n", values.count("n"))
            .under("ageing.column.agreement")
            .number("ageing.column.exact", values.fixed("agreement", 1))
            .number(Text.of("±1"), values.fixed("within_one", 1))
            .number(Text.of("±2"), values.fixed("within_two", 1))
            .under(Labels.group(Group.ALL))
            .number("ageing.column.ape", values.fixed("ape", 2))
            .number("ageing.column.cv", values.fixed("cv", 2))
            .under("ageing.column.nonzero")
            .number("ageing.column.ape", values.fixed("ape_nonzero", 2))
            .number("ageing.column.cv", values.fixed("cv_nonzero", 2));
      }
    }
    return table.note("ageing.precision.note").build();
  }

  Optional<Table> symmetry() {
    PanelTable table = shown.panelsOfAll(SYMMETRY, Text.msg("ageing.symmetry.caption"));
    for (Outcome<AgeingResult> outcome : shown) {
      for (ComparedReads pair : tested(outcome).toList()) {
        Values values = outcome.values().under(pair.id());
        table
            .row(outcome)
            .text("ageing.column.reads", pair.label())
            .number("ageing.column.higher", values.count("higher"))
            .number("ageing.column.lower", values.count("lower"));
        for (Symmetry test : Symmetry.values()) {
          Text name = Text.msg("ageing.symmetry." + test.id());
          Statistics.testCells(
              table, name, Text.msg("ageing.column.chi2"), values.under(test.id()), "chi2");
        }
      }
    }
    return table.note("ageing.symmetry.note").build();
  }

  /** One table for each pair of reads, or a sentence where it would not fit a page. */
  void agreement(Passage chapter) {
    for (Outcome<AgeingResult> outcome : shown) {
      int made = 0;
      for (ComparedReads pair : pairs(outcome).toList()) {
        List<Double> counts =
            pair.agreement().orElseThrow().table().keySet().stream()
                .map(ReadPair::other)
                .distinct()
                .sorted()
                .toList();
        if (counts.size() <= MOST_COUNTS) {
          String id = Part.id(Labels.id("read-agreement", outcome.variant()), made++);
          chapter.add(agreement(id, outcome, pair, counts));
        } else {
          Text excuse = Text.msg("ageing.agreement.too_wide", pair.headers());
          chapter.paragraph(Labels.about(shown.results(), outcome.variant(), excuse));
        }
      }
    }
  }

  private Optional<Table> agreement(
      String id, Outcome<AgeingResult> outcome, ComparedReads pair, List<Double> counts) {
    Text caption = Text.msg("ageing.agreement.caption", pair.reference(), pair.other());
    TableBuilder table =
        new TableBuilder(id, Labels.about(shown.results(), outcome.variant(), caption));
    Values values = outcome.values().under(pair.id());
    for (double reference : pair.agreement().orElseThrow().bias().keySet()) {
      Values row = values.under("table", KeyPart.of(reference));
      table.row().number(pair.reference(), Text.exact(reference)).under(pair.other());
      for (double other : counts) {
        String key = KeyPart.of(other);
        Text animals = other == reference ? Text.bold(row.count(key)) : row.count(key);
        table.number(Text.exact(other), row.has(key) ? animals : Text.empty());
      }
      table.alone().number("common.n", values.under("bias", KeyPart.of(reference)).count("n"));
    }
    return table.build();
  }
}
