package annulus.report;

import annulus.analysis.Results;
import annulus.document.Block;
import annulus.study.Study;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What stands before the text: the title, who and what it is by and about, and the summary. */
public final class FrontMatter {
  static final String SUMMARY = "summary";

  /** A longer list of populations is cut short, and read in its chapter. */
  private static final int MOST_FINDINGS = 6;

  private static final Pattern STARRED = Pattern.compile("\\*([^*\\s][^*]*)\\*");

  private FrontMatter() {}

  /** The title, with its species and anything between asterisks in italics. */
  public static Text title(Study study) {
    String title = study.front().title();
    for (String species : species(study)) {
      title = title.contains("*") ? title : title.replace(species, "*" + species + "*");
    }
    List<Text> parts = new ArrayList<>();
    Matcher starred = STARRED.matcher(title);
    int done = 0;
    while (starred.find()) {
      parts.add(Text.of(title.substring(done, starred.start())));
      parts.add(Text.italic(Text.of(starred.group(1))));
      done = starred.end();
    }
    parts.add(Text.of(title.substring(done)));
    return parts.size() == 1 ? parts.get(0) : new Text.Joined(parts);
  }

  static List<Text> byline(Study study) {
    List<Text> lines = new ArrayList<>();
    List<String> species = species(study);
    if (!species.stream().allMatch(study.front().title()::contains)) {
      lines.add(Text.list(species.stream().map(name -> Text.italic(Text.of(name))).toList()));
    }
    if (!study.front().authors().isEmpty()) {
      lines.add(authors(study));
    }
    return lines;
  }

  static Text authors(Study study) {
    return authors(study, study.front().authors().stream().map(Text::of).toList());
  }

  /** The study's authors as these texts name them, parted by semicolons if a name has a comma. */
  public static Text authors(Study study, List<Text> names) {
    return study.front().authors().stream().anyMatch(name -> name.contains(","))
        ? Text.join(Text.of("; "), names)
        : Text.list(names);
  }

  /** Each chapter's key estimates, then the warnings; absent if there is neither. */
  static Optional<Block> summary(Results results, List<Contribution> chapters) {
    List<Block> blocks = new ArrayList<>();
    if (results.study().front().simulated()) {
      blocks.add(new Block.Notice(Text.msg("report.simulated")));
    }
    for (Contribution chapter : chapters) {
      if (!chapter.summary().isEmpty()) {
        Block.Section section = chapter.section();
        Text lead =
            Text.bold(Text.join(new Text.Link("#" + section.id(), section.title()), Text.of(". ")));
        blocks.addAll(findings(lead, chapter.summary()));
      }
    }
    blocks.addAll(Warnings.summary(results, chapters));
    return blocks.isEmpty()
        ? Optional.empty()
        : Optional.of(new Block.Section(SUMMARY, Text.msg("report.summary"), blocks));
  }

  /** One finding runs on from its chapter's title; those of several populations are a list. */
  private static List<Block> findings(Text lead, List<Text> findings) {
    if (findings.size() == 1) {
      return List.of(new Block.Paragraph(Text.join(lead, findings.get(0))));
    }
    List<Text> lines = new ArrayList<>(findings);
    if (findings.size() > MOST_FINDINGS) {
      lines.subList(MOST_FINDINGS - 1, lines.size()).clear();
      lines.add(Text.msg("report.more_findings", Text.count(findings.size() - lines.size())));
    }
    return List.of(new Block.Paragraph(lead), Block.Items.bullets(lines));
  }

  public static List<String> species(Study study) {
    return Stream.concat(
            Stream.of(study.front().species()),
            study.variants().stream().filter(Variant::isBase).map(Variant::species))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }
}
