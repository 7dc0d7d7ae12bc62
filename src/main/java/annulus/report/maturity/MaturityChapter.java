package annulus.report.maturity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.MaturityResult.Basis;
import annulus.document.Block;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The maturity ogives by length, age and weight. */
public final class MaturityChapter implements Chapter {
  private static final String OGIVE = "p(x) = \\frac{1}{1 + e^{-(a + b x)}}";

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<MaturityResult>> bases = results.bases(MaturityResult.class);
    if (bases.isEmpty()) {
      return Optional.empty();
    }
    List<Ogives> kinds = Stream.of(Basis.values()).map(one -> Ogives.of(results, one)).toList();
    List<Text> summary = Shown.findings(results, bases, outcome -> findings(kinds, outcome));
    List<Block> blocks = Block.paragraphs(summary);
    blocks.addAll(Labels.notices(results, "maturity"));
    for (Ogives kind : kinds) {
      blocks.addAll(kind.tables());
      blocks.addAll(OgiveFigures.of(kind));
    }
    return Optional.of(
        new Contribution(
            new Block.Section("maturity", Text.msg("maturity.title"), blocks),
            summary,
            methods(results.shown(MaturityResult.class)),
            bases.stream().flatMap(base -> kinds.get(0).headline(base).stream()).toList()));
  }

  private static List<Text> findings(List<Ogives> kinds, Outcome<MaturityResult> outcome) {
    List<Text> found = kinds.stream().flatMap(kind -> kind.finding(outcome).stream()).toList();
    return found.isEmpty() ? List.of(Text.msg("maturity.finding.none")) : found;
  }

  private static List<Block> methods(List<Outcome<MaturityResult>> outcomes) {
    List<Text> sentences = new ArrayList<>(List.of(Text.msg("maturity.methods.points")));
    outcomes.stream()
        .map(outcome -> outcome.result().resamples())
        .distinct()
        .map(
            resamples ->
                resamples > 0
                    ? Text.msg("maturity.methods.bootstrap", Text.count(resamples))
                    : Text.msg("maturity.methods.delta"))
        .forEach(sentences::add);
    boolean weighed = outcomes.stream().anyMatch(one -> !one.result().by(Basis.WEIGHT).isEmpty());
    return List.of(
        new Block.Paragraph(Text.msg(weighed ? "maturity.methods.weighed" : "maturity.methods")),
        new Block.Equation(OGIVE),
        new Block.Paragraph(Text.sentences(sentences)));
  }
}
