package annulus.report.regressions;

import annulus.analysis.Results;
import annulus.analysis.regressions.RegressionsResult;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.study.settings.RegressionsSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The regressions between measurements, and their analyses of covariance. */
public final class RegressionsChapter implements Chapter {
  @Override
  public Optional<Contribution> write(Results results) {
    if (results.bases(RegressionsResult.class).isEmpty()) {
      return Optional.empty();
    }
    List<List<Relation>> relations = Relation.byRegression(results);
    List<Block> blocks = new ArrayList<>();
    List<Block> figures = new ArrayList<>();
    for (int i = 0; i < relations.size(); i++) {
      List<Figure> own = RegressionFigures.of(results, relations.get(i), i);
      List<Text> sentences = new ArrayList<>();
      for (Relation one : relations.get(i)) {
        if (one.hasLine()) {
          sentences.add(Labels.about(results, one.variant(), one.finding()));
        }
      }
      if (!sentences.isEmpty()) {
        sentences.add(Text.msg("report.see", Text.ref(own.get(0).id())));
        blocks.add(new Block.Paragraph(Text.sentences(sentences)));
      }
      figures.addAll(own);
    }
    List<Relation> all = relations.stream().flatMap(List::stream).toList();
    blocks.addAll(Labels.notices(results, "regressions"));
    blocks.addAll(new RegressionTables(results, all).all());
    blocks.addAll(figures);
    return Optional.of(
        new Contribution(
            new Block.Section("regressions", Text.msg("regressions.title"), blocks),
            List.of(),
            List.of(new Block.Paragraph(methods(all))),
            List.of()));
  }

  private static Text methods(List<Relation> relations) {
    List<Text> sentences = new ArrayList<>(List.of(Text.msg("regressions.methods")));
    if (relations.stream().anyMatch(one -> one.form() == RegressionsSettings.Form.LOG)) {
      sentences.add(Text.msg("regressions.methods.log"));
    }
    if (relations.stream().anyMatch(one -> one.form() == RegressionsSettings.Form.INCREMENTS)) {
      sentences.add(Text.msg("regressions.methods.increments"));
    }
    if (relations.stream().anyMatch(one -> one.fitted().ancova().isPresent())) {
      sentences.add(Text.msg("regressions.methods.ancova"));
    }
    if (relations.stream()
        .anyMatch(
            one -> one.fitted().lines().stream().anyMatch(line -> line.outliers().isPresent()))) {
      sentences.add(Text.msg("regressions.methods.outliers"));
    }
    return Text.sentences(sentences);
  }
}
