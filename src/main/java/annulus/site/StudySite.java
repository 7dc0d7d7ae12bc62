package annulus.site;

import annulus.document.Cover;
import annulus.document.Document;
import annulus.input.FileLookup;
import annulus.input.StudyFiles;
import annulus.numeric.Parallel;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.render.Format;
import annulus.render.Renderer;
import annulus.render.figure.DrawingCache;
import annulus.render.html.IndexPage;
import annulus.render.html.Snippets;
import annulus.report.Contribution;
import annulus.report.Report;
import annulus.report.ReportBuilder;
import annulus.report.website.Website;
import annulus.study.Study;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import annulus.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The files of one study's folder in the site.
 *
 * @param files by their path in that folder
 * @param entry what the index says of it
 */
record StudySite(SortedMap<String, byte[]> files, IndexPage.Entry entry) {
  private static final String TEMPLATES = "templates";
  private static final List<String> LISTED =
      List.of("index.html", "report.pdf", "report.docx", "latex.zip", ResultsJson.NAME);

  /**
   * Writes the study in memory.
   *
   * @param offered the formats that the page links to
   */
  static StudySite of(
      Computed computed, RequestedFormats wanted, Set<Format> offered, DrawingCache drawingCache) {
    Study study = computed.results().study();
    NavigableMap<String, byte[]> files = new TreeMap<>();
    if (!wanted.needsDocument()) {
      files.put(ResultsJson.NAME, ResultsJson.of(computed));
      Text title = Text.of(study.front().title().replace("*", ""));
      return new StudySite(files, entry(computed, title, List.of(), Cover.NONE, files.keySet()));
    }
    boolean withInputs = ReportSettings.of(study).includeInputs();
    Optional<Path> templates = templates(computed.files());
    Optional<Website> website =
        Optional.of(computed.results())
            .filter(any -> wanted.formats().contains(Format.HTML))
            .map(Website::new);
    List<Document.Download> downloads = downloads(offered, withInputs);
    List<Contribution.Attachment> attached =
        new ArrayList<>(website.map(Website::files).orElse(List.of()));
    attached.forEach(file -> downloads.add(new Document.Download(file.path(), file.label())));
    Report report = ReportBuilder.build(computed.results(), computed.files(), downloads);
    Document document =
        report.document().with(website.map(web -> web.cover(report)).orElse(Cover.NONE));
    attached.addAll(report.attachments());
    List<Supplier<Map<String, byte[]>>> jobs = new ArrayList<>();
    jobs.add(
        () ->
            Renderer.render(document, wanted.formats(), wanted.figures(), templates, drawingCache));
    report
        .appendix()
        .ifPresent(
            appendix -> jobs.add(() -> Renderer.appendix(appendix, wanted.formats(), templates)));
    jobs.add(() -> Map.of(ResultsJson.NAME, ResultsJson.of(computed)));
    attached.forEach(file -> jobs.add(() -> Map.of(file.path(), file.content().get())));
    Parallel.map(jobs, Supplier::get).forEach(files::putAll);
    PageMetadata metadata = new PageMetadata(computed.results(), document, files.keySet());
    files.computeIfPresent("index.html", (name, page) -> metadata.addedTo(page));
    if (withInputs) {
      files.put(InputArchive.NAME, InputArchive.of(study.name(), computed.files()));
    }
    return new StudySite(
        files,
        entry(computed, document.title(), report.headlines(), document.cover(), files.keySet()));
  }

  private static IndexPage.Entry entry(
      Computed computed,
      Text title,
      List<Contribution.Headline> headlines,
      Cover cover,
      Set<String> files) {
    Study study = computed.results().study();
    Wording wording = new Wording(study.front().language());
    Function<Text, String> snippet = text -> Snippets.of(text, wording);
    return new IndexPage.Entry(
        study.name(),
        snippet.apply(title),
        study.front().species(),
        study.front().language().code(),
        study.front().simulated() ? wording.plain(Text.msg("site.simulated")) : "",
        headlines.stream()
            .map(
                h ->
                    new IndexPage.Headline(
                        snippet.apply(h.label()),
                        snippet.apply(h.value()),
                        snippet.apply(h.quantity())))
            .toList(),
        computed.warnings().size(),
        LISTED.stream().filter(files::contains).toList(),
        new IndexPage.Card(
            cover.facts().stream()
                .flatMap(fact -> Stream.of(fact.label(), fact.value()))
                .map(snippet)
                .toList(),
            cover.figure().map(figure -> wording.plain(figure.alt())).orElse(""),
            ReportSettings.of(study).url()));
  }

  private static Optional<Path> templates(StudyFiles files) {
    Path folder = FileLookup.onDisk(files.folder().resolve(TEMPLATES));
    if (!files.exists(TEMPLATES) || !Files.isDirectory(folder)) {
      return Optional.empty();
    }
    if (!files.isInside(folder)) {
      throw new InputException(
          Place.of(files.label(TEMPLATES)),
          "the templates lie outside the study's folder",
          "Replace the link with a copy of the folder.");
    }
    return Optional.of(folder);
  }

  private static List<Document.Download> downloads(Set<Format> offered, boolean withInputs) {
    List<Document.Download> downloads = new ArrayList<>();
    if (offered.contains(Format.PDF)) {
      downloads.add(new Document.Download("report.pdf", Text.of("PDF")));
    }
    if (offered.contains(Format.DOCX)) {
      downloads.add(new Document.Download("report.docx", Text.of("Word")));
    }
    if (offered.contains(Format.LATEX)) {
      downloads.add(new Document.Download("latex.zip", Text.of("LaTeX")));
    }
    downloads.add(new Document.Download(ResultsJson.NAME, Text.msg("site.results")));
    if (withInputs) {
      downloads.add(new Document.Download(InputArchive.NAME, Text.msg("site.inputs")));
    }
    return downloads;
  }
}
