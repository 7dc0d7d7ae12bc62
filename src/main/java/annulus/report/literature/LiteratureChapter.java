package annulus.report.literature;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.literature.LiteratureResult;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Part;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;

/** This study's growth curves beside those of other studies. */
public final class LiteratureChapter implements Chapter {
  private static final String PHI_PRIME = LiteratureResult.PHI_PRIME;

  @Override
  public void write(Results results, ChapterDraft chapter) {
    List<Comparison> comparisons = Comparison.all(results);
    for (int part = 0; part < comparisons.size(); part++) {
      Comparison comparison = comparisons.get(part);
      String table = Part.id("literature-parameters", part);
      Text finding = finding(results, comparison);
      Text selection = comparison.first().result().settings().selection().orElse(Text.empty());
      chapter.summarise(List.of(finding));
      chapter.paragraph(Text.msg("literature.opening", Text.ref(table)), selection, finding);
      if (part == 0) {
        chapter.warn();
      }
      chapter.add(LiteratureTable.of(comparison, table));
      chapter.add(
          PerformanceFigure.of(comparison, Part.id("literature-phi-prime", part), table, finding));
    }
  }

  @Override
  public void methods(Results results, Passage methods) {
    methods
        .say("literature.methods")
        .equation("\\varphi' = \\log_{10} k + 2\\,\\log_{10} L_\\infty");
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
      List<Text> indices = new ArrayList<>();
      for (LiteratureResult.Own row : outcome.result().own()) {
        if (row.phiPrime().isPresent()) {
          Text index = outcome.values().under(row.key()).fixed(PHI_PRIME, 2);
          indices.add(Labels.withUnit(index, row.group().label()));
        }
      }
      if (!indices.isEmpty()) {
        Text own = Text.msg("literature.finding.own", Text.list(indices));
        sentences.add(Labels.about(results, outcome.variant(), own));
      }
    }
    return Text.sentences(sentences);
  }
}
