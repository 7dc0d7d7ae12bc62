package annulus.report;

import annulus.analysis.Finding;
import annulus.analysis.Results;
import annulus.analysis.Version;
import annulus.document.Appendix;
import annulus.document.Block;
import annulus.document.Cover;
import annulus.document.Document;
import annulus.document.Passage;
import annulus.problem.Problems;
import annulus.report.author.AuthorText;
import annulus.report.author.Scope;
import annulus.study.Located;
import annulus.study.settings.AppendixSettings;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Makes the appendix form of a report, with only what an examiner reads. It has no summary, advice,
 * hashes or downloads. A warning that bears on a result stays, as a note in the author's voice.
 */
final class AppendixBuilder {
  private final Results results;
  private final Problems problems;
  private final AppendixSettings settings;
  private final ReportSettings report;
  private final Appendix.Style style;
  private final Wording wording;
  private final Text title;
  private final Optional<Text> source;
  private final SortedMap<String, Text> sources = new TreeMap<>();

  /** Reads the settings' Markdown and ids, whose faults go to the scope's problems. */
  AppendixBuilder(Results results, AppendixSettings settings, Scope scope, List<Block> body) {
    this.results = results;
    this.problems = scope.problems();
    this.settings = settings;
    report = ReportSettings.of(results.study());
    style = Appendix.Style.valueOf(settings.style().name());
    wording = new Wording(results.study().front().language()).withoutAdvice();
    Function<Located<String>, Optional<Text>> read =
        markdown -> scope.problems().attempt(() -> AuthorText.phrase(markdown, scope));
    title = settings.title().flatMap(read).orElse(FrontMatter.title(results.study()));
    source = settings.source().flatMap(read).or(this::ownWork);
    Arrangement shown = new Arrangement(report, body, scope.problems());
    for (ReportSettings.Caption other : settings.sources()) {
      Text words = read.apply(other.markdown()).orElse(Text.empty());
      shown.matching(other.id(), true, true).forEach(item -> sources.put(item.id(), words));
    }
  }

  private Optional<Text> ownWork() {
    Text own = Text.msg("appendix.own_work");
    return Optional.of(report.year().isEmpty() ? own : Labels.withUnit(own, Text.of(report.year())))
        .filter(unused -> style == Appendix.Style.ABNT);
  }

  /** The working report gives what the two have in common. */
  Document build(Edition.Draft draft, Document working) {
    List<Block> blocks = new ArrayList<>(opening(draft.body()));
    blocks.addAll(withSoftware(draft.body()));
    List<Text> besides = new ArrayList<>(sources.values());
    source.ifPresent(besides::add);
    besides.add(title);
    String prefix =
        report.prefix().isEmpty()
            ? settings.letter() + (settings.letter().matches(".*\\d") ? "." : "")
            : report.prefix();
    List<Block> signed = signed(blocks);
    Edition edition = new Edition(draft, signed, besides, prefix, style, wording);
    edition.references().ifPresent(signed::add);
    problems.throwIfAny();
    AppendixCaptions captions =
        new AppendixCaptions(
            style, edition.wording(), id -> Optional.ofNullable(sources.get(id)).or(() -> source));
    List<Block> restyled =
        Arrangement.replace(edition.finished(signed), item -> Optional.of(captions.restyled(item)));
    Text label =
        Text.msg(
            style == Appendix.Style.ABNT ? "appendix.label_abnt" : "appendix.label",
            Text.of(settings.letter()));
    return new Document(
        working.name(),
        title,
        List.of(),
        working.stamp(),
        restyled,
        edition.numbering(),
        edition.wording(),
        AppendixLayout.of(settings, working.layout().paper()),
        working.fingerprint(),
        List.of(),
        working.numbers(),
        Optional.of(new Appendix(style, label, captions.figureNotes())),
        Cover.NONE);
  }

  /**
   * What only the summary would have said: that the data are simulated, and any serious warning
   * that no chapter prints.
   */
  private List<Block> opening(List<Block> body) {
    List<Block> notices = new ArrayList<>();
    if (results.study().front().simulated()) {
      notices.add(new Block.Notice(Text.msg("report.simulated")));
    }
    List<Block.Notice> printed = Block.all(body, Block.Notice.class);
    Warnings.of(results, step -> true).stream()
        .filter(warning -> warning.rank() == Finding.Rank.SERIOUS)
        .map(warning -> new Block.Notice(warning.text()))
        .filter(notice -> !printed.contains(notice))
        .forEach(notices::add);
    return notices;
  }

  /** The methods name the program, since the provenance is gone. */
  private List<Block> withSoftware(List<Block> body) {
    List<Text> seeds = BackMatter.seeds(results.study());
    String key = seeds.size() == 1 ? "appendix.software" : "appendix.software_seeds";
    Passage methods = new Passage().say(key, Text.of(Version.NUMBER), Text.list(seeds));
    List<Block> blocks = new ArrayList<>(body);
    blocks.replaceAll(
        block ->
            block instanceof Block.Section one && one.id().equals("methods")
                ? one.with(methods.add(one.blocks()).blocks())
                : block);
    return blocks;
  }

  /** Warnings become notes, and whatever was only advice goes. */
  private List<Block> signed(List<Block> blocks) {
    List<Block> kept = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Section section) {
        kept.add(section.with(signed(section.blocks())));
      } else if (block instanceof Block.Notice notice) {
        if (says(notice.text())) {
          note(notice.text(), kept);
        }
      } else if (!(block instanceof Block.Paragraph paragraph) || says(paragraph.text())) {
        kept.add(block);
      }
    }
    return kept;
  }

  /** Warnings that stand together make one note. */
  private static void note(Text caveat, List<Block> blocks) {
    int last = blocks.size() - 1;
    if (last >= 0 && blocks.get(last) instanceof Block.Notice before) {
      blocks.set(last, new Block.Notice(Text.sentences(before.text(), caveat)));
    } else {
      blocks.add(new Block.Notice(AppendixCaptions.noted(caveat)));
    }
  }

  private boolean says(Text text) {
    return !wording.plain(text).isBlank();
  }
}
