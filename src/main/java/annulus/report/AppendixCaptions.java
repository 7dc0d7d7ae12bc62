package annulus.report;

import annulus.document.Appendix;
import annulus.document.Captioned;
import annulus.document.Table;
import annulus.text.Run;
import annulus.text.Style;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets captions, notes and source lines as a style asks. ABNT and APA want a short title above a
 * table or figure, so what a caption says after its first sentence goes below, as a note.
 */
final class AppendixCaptions {
  /** A full stop that ends no abbreviation, and the space after it. */
  private static final Pattern SENTENCE_END =
      Pattern.compile(
          "(?<!\\b(?:al|sp|spp|cf|vs|ca|Fig|Dr|Dra|St|Sta|\\p{L}\\.\\p{L}|\\p{Lu}))\\.(?: |$)",
          Pattern.UNICODE_CHARACTER_CLASS);

  private static final Text NOTE = Text.msg("appendix.note");

  private final Appendix.Style style;
  private final Wording wording;
  private final Function<String, Optional<Text>> sources;
  private final Map<String, List<Text>> figureNotes = new HashMap<>();

  /** The sources are asked for by id. */
  AppendixCaptions(
      Appendix.Style style, Wording wording, Function<String, Optional<Text>> sources) {
    this.style = style;
    this.wording = wording;
    this.sources = sources;
  }

  /** The lines under each figure that has been restyled. */
  Map<String, List<Text>> figureNotes() {
    return figureNotes;
  }

  Captioned restyled(Captioned item) {
    Text title = item.caption();
    List<Text> notes = new ArrayList<>();
    if (style.titlesAbove()) {
      List<Run> runs = wording.runs(item.caption());
      int end = endOfTitle(runs);
      title = between(runs, 0, end);
      title = style == Appendix.Style.APA ? Text.italic(title) : title;
      notes.add(between(runs, end + 2, Integer.MAX_VALUE));
    }
    if (item instanceof Table table) {
      notes.addAll(table.notes());
    }
    notes.removeIf(note -> wording.plain(note).isBlank());
    if (style.titlesAbove() && !notes.isEmpty()) {
      Text first = notes.get(0);
      notes.set(
          0, style == Appendix.Style.ABNT ? Text.join(NOTE, Text.of(": "), first) : noted(first));
    }
    sources
        .apply(item.id())
        .map(source -> Text.msg("appendix.source", closed(source)))
        .ifPresent(line -> notes.add(style == Appendix.Style.ABNT ? 0 : notes.size(), line));
    if (item instanceof Table table) {
      return new Table(table.id(), title, table.columns(), table.rows(), notes);
    }
    figureNotes.put(item.id(), notes);
    return item.renamed(item.id(), title);
  }

  /** With the word "Note" before it. */
  static Text noted(Text note) {
    return Text.join(Text.italic(Text.join(NOTE, Text.of("."))), Text.of(" "), note);
  }

  private Text closed(Text source) {
    return wording.plain(source).matches("(?s).*[.?!]") ? source : Text.join(source, Text.of("."));
  }

  /** Where the first sentence's full stop stands. A species before it is part of the title. */
  private static int endOfTitle(List<Run> runs) {
    StringBuilder line = new StringBuilder();
    for (Run run : runs) {
      boolean opaque = run.tex() || run.has(Style.ITALIC) || run.has(Style.SUBSCRIPT);
      line.append(opaque ? "#".repeat(run.content().length()) : run.content());
    }
    int from =
        !runs.isEmpty() && runs.get(0).has(Style.ITALIC) ? runs.get(0).content().length() + 1 : 0;
    Matcher end = SENTENCE_END.matcher(line);
    while (from < line.length() && end.find(from)) {
      String before = line.substring(0, end.start());
      boolean bracketed = before.lastIndexOf('(') > before.lastIndexOf(')');
      if (!bracketed
          && (end.end() == line.length() || !Character.isLowerCase(line.charAt(end.end())))) {
        return end.start();
      }
      from = end.end();
    }
    return line.length();
  }

  private static Text between(List<Run> runs, int from, int to) {
    List<Text> parts = new ArrayList<>();
    int at = 0;
    for (Run run : runs) {
      int start = Math.max(0, from - at);
      int end = Math.min(run.content().length(), to - at);
      if (start < end) {
        parts.add(Omissions.like(run, run.content().substring(start, end)));
      }
      at += run.content().length();
    }
    return new Text.Joined(parts);
  }
}
