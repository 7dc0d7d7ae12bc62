package annulus.report.regressions;

import annulus.analysis.Results;
import annulus.document.Figure;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.study.settings.RegressionsSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;

/** The regressions between measurements, and their analyses of covariance. */
public final class RegressionsChapter implements Chapter {
  @Override
  public void write(Results results, ChapterDraft chapter) {
    List<List<Relation>> relations = Relation.byRegression(results);
    List<Figure> figures = new ArrayList<>();
    for (int i = 0; i < relations.size(); i++) {
      List<Figure> own = RegressionFigures.of(results, relations.get(i), i);
      List<Text> findings =
          relations.get(i).stream()
              .filter(Relation::hasLine)
              .map(one -> Labels.about(results, one.variant(), one.finding()))
              .toList();
      if (!findings.isEmpty()) {
        chapter.paragraph(
            Text.sentences(findings), Text.msg("report.see", Text.ref(own.get(0).id())));
      }
      figures.addAll(own);
    }
    RegressionTables tables =
        new RegressionTables(results, relations.stream().flatMap(List::stream).toList());
    chapter.warn().add(tables.coefficients()).add(tables.tests()).add(figures);
  }

  @Override
  public void methods(Results results, Passage methods) {
    List<Relation> all = Relation.byRegression(results).stream().flatMap(List::stream).toList();
    List<RegressionsSettings.Form> forms = all.stream().map(Relation::form).toList();
    boolean tested = all.stream().anyMatch(one -> one.fitted().ancova().isPresent());
    boolean screened =
        all.stream()
            .flatMap(one -> one.fitted().lines().stream())
            .anyMatch(line -> line.outliers().isPresent());
    methods.paragraph(
        Text.msg("regressions.methods"),
        Text.msgIf(forms.contains(RegressionsSettings.Form.LOG), "regressions.methods.log"),
        Text.msgIf(
            forms.contains(RegressionsSettings.Form.INCREMENTS), "regressions.methods.increments"),
        Text.msgIf(tested, "regressions.methods.ancova"),
        Text.msgIf(screened, "regressions.methods.outliers"));
  }
}
