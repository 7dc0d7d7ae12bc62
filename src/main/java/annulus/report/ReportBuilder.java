package annulus.report;

import annulus.analysis.Results;
import annulus.document.Block;
import annulus.document.Document;
import annulus.document.Numbering;
import annulus.document.PageLayout;
import annulus.input.Sha256;
import annulus.input.StudyFiles;
import annulus.problem.Problems;
import annulus.problem.Source;
import annulus.report.author.Anchors;
import annulus.report.author.AuthorText;
import annulus.report.author.LiveNumbers;
import annulus.report.author.Pictures;
import annulus.report.author.Scope;
import annulus.report.references.Bibliography;
import annulus.report.references.Citations;
import annulus.study.Located;
import annulus.study.Study;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Assembles a report from the chapters, the author's text and the {@code report} section. */
public final class ReportBuilder {
  private static final String ROWS_TABLE = "data-rows";

  private final Results results;
  private final Study study;
  private final StudyFiles files;
  private final ReportSettings settings;
  private final Problems problems = new Problems();
  private final SortedMap<String, String> inputs;

  private ReportBuilder(Results results, StudyFiles files) {
    this.results = results;
    this.study = results.study();
    this.files = files;
    this.settings = study.sections().find(ReportSettings.class).orElse(ReportSettings.DEFAULT);
    this.inputs = new TreeMap<>(study.inputs());
  }

  /**
   * Builds the report.
   *
   * @param files for the author's text, bibliography and images
   * @param downloads the other formats of this build
   * @throws InputException with every problem in those files and in the {@code report} section
   */
  public static Report build(Results results, StudyFiles files, List<Document.Download> downloads) {
    List<Contribution> chapters =
        Chapters.ALL.stream().flatMap(chapter -> chapter.write(results).stream()).toList();
    return build(results, chapters, files, downloads);
  }

  static Report build(
      Results results,
      List<Contribution> chapters,
      StudyFiles files,
      List<Document.Download> downloads) {
    List<Contribution.Attachment> attachments =
        chapters.stream().flatMap(chapter -> chapter.attachments().stream()).toList();
    List<Document.Download> offered = new ArrayList<>(downloads);
    attachments.forEach(file -> offered.add(new Document.Download(file.path(), file.label())));
    return new Report(
        new ReportBuilder(results, files).document(chapters, offered),
        chapters.stream().flatMap(chapter -> chapter.headlines().stream()).toList(),
        attachments);
  }

  private Document document(List<Contribution> chapters, List<Document.Download> downloads) {
    List<Block> sections =
        Captions.standingAlone(chapters.stream().<Block>map(Contribution::section).toList(), study);
    Optional<Block> methods = BackMatter.methods(chapters);
    Scope scope = scope(Stream.concat(sections.stream(), methods.stream()).toList());
    Arrangement arrangement = new Arrangement(settings, sections, problems);
    List<Block> restyled =
        arrangement.restyled(sections, caption -> AuthorText.phrase(caption, scope));
    scope.anchors().offer(restyled);

    List<Block> blocks = new ArrayList<>();
    FrontMatter.summary(results, chapters).ifPresent(blocks::add);
    text(study.front().text())
        .ifPresent(
            source -> blocks.addAll(AuthorText.sections(source, study.front().title(), scope)));
    blocks.addAll(arrangement.chosen(restyled, scope.anchors().placed()));
    methods.ifPresent(blocks::add);

    Wording wording = new Wording(study.front().language());
    List<Text> headlines =
        chapters.stream()
            .flatMap(chapter -> chapter.headlines().stream())
            .map(Contribution.Headline::label)
            .toList();
    Citations citations =
        new Citations(scope.bibliography(), CitedKeys.in(blocks, headlines, wording));
    Numbering numbering = new Numbering(blocks, settings.prefix());
    String fingerprint = Sha256.of(inputs.toString());
    BackMatter.references(citations.list()).ifPresent(blocks::add);
    blocks.add(BackMatter.howToCite(study, settings, fingerprint));
    blocks.add(
        BackMatter.provenance(
            study, inputs, Optional.of(ROWS_TABLE).filter(numbering.ids()::contains)));
    scope.anchors().check(blocks, problems);
    problems.throwIfAny();

    Function<String, Text> marked = id -> new Text.Link(Omissions.GONE, arrangement.leftOut(id));
    Wording resolved =
        wording.resolving(citations::text, references(numbering, arrangement::leftOut));
    List<Block> tidied =
        new Omissions(wording.resolving(citations::text, references(numbering, marked)))
            .tidied(blocks);
    return new Document(
        study.name(),
        FrontMatter.title(study),
        FrontMatter.byline(study),
        study.front().simulated() ? Text.msg("site.simulated") : Text.empty(),
        Pointers.added(tidied, chapters, resolved),
        numbering,
        resolved,
        PageLayout.report(PageLayout.Paper.valueOf(settings.paper().name())),
        fingerprint,
        downloads,
        scope.numbers().cited(),
        Optional.empty());
  }

  private static Function<Text.Reference, Text> references(
      Numbering numbering, Function<String, Text> leftOut) {
    return reference ->
        numbering.ids().contains(reference.id())
            ? new Text.Link("#" + reference.id(), numbering.label(reference.id()))
            : leftOut.apply(reference.id());
  }

  private Scope scope(List<Block> generated) {
    SortedMap<String, Double> values = new TreeMap<>();
    results.values().forEach((key, value) -> values.put(key, value.number()));
    List<String> reserved = new ArrayList<>(BackMatter.IDS);
    reserved.addAll(List.of(FrontMatter.SUMMARY, "tables", "figures"));
    return new Scope(
        new LiveNumbers(values),
        new Bibliography(text(study.front().bibliography()), problems),
        (path, place) -> hashed(path, files.readInside(path, place, Pictures.MOST_BYTES)),
        new Anchors(generated, reserved),
        problems);
  }

  private Optional<Source> text(Optional<Located<String>> file) {
    return file.flatMap(
        path ->
            problems.attempt(() -> hashed(path.value(), files.text(path.value(), path.place()))));
  }

  /** Adds a file that has just been read to the provenance. */
  private <T> T hashed(String path, T content) {
    String name = StudyFiles.name(path);
    inputs.put(name, Objects.requireNonNull(files.hashes().get(name)));
    return content;
  }
}
