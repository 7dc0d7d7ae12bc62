package annulus.report;

import annulus.analysis.Version;
import annulus.document.Block;
import annulus.study.Study;
import annulus.study.Variant;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/** What follows the results: methods, references, how to cite and provenance. */
final class BackMatter {
  static final List<String> IDS = List.of("methods", "references", "how-to-cite", "provenance");

  private static final String ROWS_TABLE = "data-rows";

  private BackMatter() {}

  /** Each chapter's account of what ran, under its title; absent if none gives any. */
  static Optional<Block> methods(List<Contribution> chapters) {
    List<Block> parts = new ArrayList<>();
    for (Contribution chapter : chapters) {
      Block.Section own = chapter.section();
      section("methods-" + own.id(), own.title(), chapter.methods()).ifPresent(parts::add);
    }
    return section("methods", Text.msg("report.methods"), parts);
  }

  static Optional<Block> references(List<Block.Work> works) {
    List<Block> list = works.isEmpty() ? List.of() : List.of(new Block.Works(works));
    return section("references", Text.msg("references.title"), list);
  }

  static Block howToCite(Study study, ReportSettings settings, String fingerprint) {
    Text title = FrontMatter.title(study);
    Text year = Text.of(settings.year().isEmpty() ? "" : " (" + settings.year() + ")");
    List<Text> sentences = new ArrayList<>();
    if (study.front().authors().isEmpty()) {
      sentences.add(
          closed(Text.join(title, year), settings.year().isEmpty() ? study.front().title() : ""));
    } else {
      String names = settings.year().isEmpty() ? String.join("", study.front().authors()) : "";
      sentences.add(closed(Text.join(FrontMatter.authors(study), year), names));
      sentences.add(closed(title, study.front().title()));
    }
    sentences.add(
        Text.msg(
            "report.cite.made", Text.of(Version.NUMBER), Text.code(fingerprint.substring(0, 12))));
    settings
        .publishing()
        .doiAddress()
        .or(() -> Optional.of(settings.url()).filter(url -> !url.isEmpty()))
        .ifPresent(address -> sentences.add(new Text.Link(address, Text.of(address))));
    return new Block.Section(
        "how-to-cite",
        Text.msg("report.cite"),
        List.of(
            new Block.Quotation(List.of(new Block.Paragraph(Text.sentences(sentences)))),
            new Block.Paragraph(Text.msg("report.cite.methods"))));
  }

  /**
   * The version, the seeds and each input's hash.
   *
   * @param shown the ids of the report's tables, among which one may account for every row of data
   */
  static Block provenance(Study study, SortedMap<String, String> inputs, Set<String> shown) {
    List<Text> seeds = seeds(study);
    String made = seeds.size() == 1 ? "report.provenance.seed" : "report.provenance.seeds";
    Text account =
        Text.sentences(
            Text.msg(made, Text.of(Version.NUMBER), Text.list(seeds)),
            Text.msgIf(shown.contains(ROWS_TABLE), "report.provenance.rows", Text.ref(ROWS_TABLE)),
            Text.msg("report.provenance.inputs"));
    List<Text> files =
        inputs.entrySet().stream()
            .map(input -> Text.join(Text.of(input.getKey() + ": "), Text.code(input.getValue())))
            .toList();
    return new Block.Section(
        "provenance",
        Text.msg("report.provenance"),
        List.of(new Block.Paragraph(account), Block.Items.bullets(files)));
  }

  static List<Text> seeds(Study study) {
    return study.variants().stream()
        .map(Variant::seed)
        .distinct()
        .map(seed -> Text.of(Long.toString(seed)))
        .toList();
  }

  private static Text closed(Text sentence, String typed) {
    return typed.matches("(?s).*[.?!]") ? sentence : Text.join(sentence, Text.of("."));
  }

  private static Optional<Block> section(String id, Text title, List<Block> blocks) {
    return Arrangement.unlessEmpty(new Block.Section(id, title, blocks));
  }
}
