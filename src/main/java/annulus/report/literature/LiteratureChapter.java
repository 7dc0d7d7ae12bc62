package annulus.report.literature;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.literature.LiteratureResult;
import annulus.document.Block;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Parts;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** This study's growth curves beside those of other studies. */
public final class LiteratureChapter implements Chapter {
  private static final String PHI_PRIME = LiteratureResult.PHI_PRIME;

  @Override
  public Optional<Contribution> write(Results results) {
    List<Comparison> comparisons = Comparison.all(results);
    if (comparisons.isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    List<Text> summary = new ArrayList<>();
    for (int part = 0; part < comparisons.size(); part++) {
      Comparison comparison = comparisons.get(part);
      String table = Parts.id("literature-parameters", part);
      Text finding = finding(results, comparison);
      summary.add(finding);
      blocks.add(
          new Block.Paragraph(
              Text.sentences(
                  List.of(
                      Text.msg("literature.opening", Text.ref(table)),
                      comparison.first().result().settings().selection().orElse(Text.empty()),
                      finding))));
      blocks.add(LiteratureTable.of(comparison, table));
      PerformanceFigure.of(comparison, Parts.id("literature-phi-prime", part), table, finding)
          .ifPresent(blocks::add);
    }
    blocks.addAll(1, Labels.notices(results, "literature"));
    return Optional.of(
        new Contribution(
            new Block.Section("literature", Text.msg("literature.title"), blocks),
            summary,
            List.of(
                new Block.Paragraph(Text.msg("literature.methods")),
                new Block.Equation("\\varphi' = \\log_{10} k + 2\\,\\log_{10} L_\\infty")),
            List.of()));
  }

  private static Text finding(Results results, Comparison comparison) {
    Values published = comparison.first().values().under(PHI_PRIME);
    long count = (long) published.get("n").orElse(0);
    List<Text> sentences = new ArrayList<>();
    sentences.add(
        count == 0
            ? Text.msg("literature.finding.none")
            : Text.plural(
                "literature.finding.published",
                count,
                published.fixed("min", 2),
                published.fixed("max", 2),
                published.fixed("mean", 2)));
    for (Outcome<LiteratureResult> outcome : comparison.outcomes()) {
      List<Text> indices =
          outcome.result().own().stream()
              .filter(row -> row.phiPrime().isPresent())
              .map(
                  row ->
                      Labels.withUnit(
                          outcome.values().under(row.key()).fixed(PHI_PRIME, 2),
                          row.group().label()))
              .toList();
      if (!indices.isEmpty()) {
        Text own = Text.msg("literature.finding.own", Text.list(indices));
        sentences.add(Labels.about(results, outcome.variant(), own));
      }
    }
    return Text.sentences(sentences);
  }
}
