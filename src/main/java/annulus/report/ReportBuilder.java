package annulus.report;

import annulus.analysis.Results;
import annulus.document.Appendix;
import annulus.document.Block;
import annulus.document.Cover;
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
import annulus.study.Located;
import annulus.study.Study;
import annulus.study.settings.AppendixSettings;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Assembles a report from the chapters, the author's text and the {@code report} section. */
public final class ReportBuilder {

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
    this.settings = ReportSettings.of(study);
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
    return build(results, Analyses.write(results), files, downloads);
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
    ReportBuilder builder = new ReportBuilder(results, files);
    List<Block> sections =
        Captions.standingAlone(
            chapters.stream().<Block>map(Contribution::section).toList(), builder.study);
    Optional<Block> methods = BackMatter.methods(chapters);
    Scope scope = builder.scope(Stream.concat(sections.stream(), methods.stream()).toList());
    Edition.Draft draft = builder.draft(chapters, sections, scope);
    if (!scope.anchors().contested().isEmpty()) {
      Renaming renaming = new Renaming(scope.anchors().contested());
      return build(results, chapters.stream().map(renaming::of).toList(), files, downloads);
    }
    Optional<AppendixBuilder> appendix =
        results
            .study()
            .sections()
            .find(AppendixSettings.class)
            .map(asked -> new AppendixBuilder(results, asked, scope, draft.body()));
    Document document = builder.document(draft, scope, offered);
    return new Report(
        document,
        appendix.map(form -> form.build(draft, document)),
        draft.chapters().stream().flatMap(chapter -> chapter.headlines().stream()).toList(),
        attachments);
  }

  private Edition.Draft draft(List<Contribution> chapters, List<Block> sections, Scope scope) {
    Arrangement arrangement = new Arrangement(settings, sections, problems);
    List<Block> restyled =
        arrangement.restyled(sections, caption -> AuthorText.phrase(caption, scope));
    scope.anchors().offer(restyled);

    List<Block> blocks = new ArrayList<>();
    text(study.front().text())
        .ifPresent(
            source -> blocks.addAll(AuthorText.sections(source, study.front().title(), scope)));
    List<Block> chosen = arrangement.chosen(restyled, scope.anchors().placed());
    Remaining remaining =
        new Remaining(
            chapters,
            Stream.concat(blocks.stream(), chosen.stream()).toList(),
            scope.anchors().used(),
            scope.numbers().cited().keySet());
    List<Contribution> shown = remaining.chapters(results, chapters);
    blocks.addAll(remaining.blocks(chosen));
    BackMatter.methods(shown).ifPresent(blocks::add);
    return new Edition.Draft(blocks, shown, scope.bibliography(), arrangement);
  }

  private Document document(Edition.Draft draft, Scope scope, List<Document.Download> downloads) {
    List<Block> blocks = new ArrayList<>();
    FrontMatter.summary(results, draft.chapters()).ifPresent(blocks::add);
    blocks.addAll(draft.body());
    List<Text> headlines =
        draft.chapters().stream()
            .flatMap(chapter -> chapter.headlines().stream())
            .map(Contribution.Headline::label)
            .toList();
    Edition edition =
        new Edition(
            draft,
            blocks,
            headlines,
            settings.prefix(),
            Appendix.Style.JOURNAL,
            new Wording(study.front().language()));
    Numbering numbering = edition.numbering();
    String fingerprint = Sha256.of(inputs.toString());
    edition.references().ifPresent(blocks::add);
    blocks.add(BackMatter.howToCite(study, settings, fingerprint));
    blocks.add(BackMatter.provenance(study, inputs, numbering.ids()));
    scope.anchors().check(blocks, problems);
    problems.throwIfAny();

    return new Document(
        study.name(),
        FrontMatter.title(study),
        FrontMatter.byline(study),
        study.front().simulated() ? Text.msg("site.simulated") : Text.empty(),
        edition.finished(blocks),
        numbering,
        edition.wording(),
        PageLayout.report(PageLayout.Paper.valueOf(settings.paper().name())),
        fingerprint,
        downloads,
        scope.numbers().cited(),
        Optional.empty(),
        Cover.NONE);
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
