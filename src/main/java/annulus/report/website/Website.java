package annulus.report.website;

import annulus.analysis.Finding;
import annulus.analysis.Results;
import annulus.document.Cover;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.report.Contribution.Attachment;
import annulus.report.Report;
import annulus.study.settings.Publishing;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import annulus.text.TextTree;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a study's web page has beyond the report: its first screen and its files of data. */
public final class Website {
  private final Results results;
  private final ReportSettings settings;
  private final List<FittedCurve> curves;

  public Website(Results results) {
    this.results = results;
    this.settings = ReportSettings.of(results.study());
    this.curves = FittedCurve.all(results);
  }

  /** The tidy results, the BibTeX entry, and the cleaned data if the author asks for them. */
  public List<Attachment> files() {
    List<Attachment> files = new ArrayList<>(TidyFiles.of(results, curves));
    if (settings.publishing().includeData()) {
      files.addAll(CleanedData.of(results));
    }
    files.add(
        new Attachment(
            "citation.bib",
            Text.of("BibTeX"),
            () -> BibEntry.of(results.study(), settings).getBytes(StandardCharsets.UTF_8)));
    return files;
  }

  /**
   * A study without a growth curve shows the report's first small figure after those of its data.
   */
  public Cover cover(Report report) {
    Publishing publishing = settings.publishing();
    boolean offered = settings.includeInputs() || publishing.includeData();
    Publishing.PointLabels labels =
        publishing
            .pointLabels()
            .orElse(offered ? Publishing.PointLabels.ID : Publishing.PointLabels.ROW);
    return new Cover(
        StudyFacts.people(results.study()),
        StudyFacts.of(results, publishing),
        report.headlines().stream().map(one -> new Cover.Fact(one.label(), one.value())).toList(),
        note(report),
        MainFigure.of(results, curves).or(() -> standIn(report.document())),
        StudyFacts.terms(publishing),
        BibEntry.of(results.study(), settings),
        Cover.PointLabels.valueOf(labels.name()));
  }

  private Text note(Report report) {
    boolean limits =
        report.headlines().stream()
            .flatMap(one -> TextTree.walk(one.value()))
            .anyMatch(
                text ->
                    text instanceof Text.Message message
                        && message.key().startsWith("common.interval"));
    boolean warned =
        results.warnings().stream()
            .anyMatch(one -> one.finding().rank().compareTo(Finding.Rank.NOTE) < 0);
    return Text.sentences(
        Text.msgIf(limits, "site.limits"),
        warned ? new Text.Link("#summary", Text.msg("site.warnings")) : Text.empty());
  }

  private static Optional<Figure> standIn(Document document) {
    List<Figure> small =
        document.all(Figure.class).stream().filter(one -> one.panels().size() <= 3).toList();
    return small.stream()
        .filter(one -> !one.id().matches(".*(length-frequenc|capture-positions).*"))
        .findFirst()
        .or(() -> small.stream().findFirst())
        .map(one -> one.renamed(Cover.FIGURE_ID, one.caption()));
  }
}
