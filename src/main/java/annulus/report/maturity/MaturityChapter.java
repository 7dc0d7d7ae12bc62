package annulus.report.maturity;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.MaturityResult.Basis;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Shown;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The maturity ogives by length, age and weight. */
public final class MaturityChapter implements Chapter {
  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<MaturityResult> shown = Shown.of(results, MaturityResult.class);
    List<Ogives> kinds = Stream.of(Basis.values()).map(one -> Ogives.of(shown, one)).toList();
    chapter.openWithSummary(shown.bases().findings(base -> findings(kinds, base)));
    for (Ogives kind : kinds) {
      chapter.add(kind.tables()).add(OgiveFigures.of(kind));
    }
    shown.bases().forEach(base -> kinds.get(0).headline(base, chapter));
  }

  private static Text findings(List<Ogives> kinds, Outcome<MaturityResult> outcome) {
    return Text.sentencesOr(
        kinds.stream().map(kind -> kind.finding(outcome)).toList(), "maturity.finding.none");
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<MaturityResult> shown = Shown.of(results, MaturityResult.class);
    List<Text> sentences = new ArrayList<>(List.of(Text.msg("maturity.methods.points")));
    for (int resamples : shown.stream().map(one -> one.result().resamples()).distinct().toList()) {
      sentences.add(
          resamples > 0
              ? Text.msg("maturity.methods.bootstrap", Text.count(resamples))
              : Text.msg("maturity.methods.delta"));
    }
    boolean weighed = shown.any(one -> !one.result().by(Basis.WEIGHT).isEmpty());
    methods
        .say(weighed ? "maturity.methods.weighed" : "maturity.methods")
        .equation("p(x) = \\frac{1}{1 + e^{-(a + b x)}}")
        .paragraph(Text.sentences(sentences));
  }
}
