package annulus.report.references;

import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Source;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbibtex.BibTeXDatabase;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXString;
import org.jbibtex.ConcateValue;
import org.jbibtex.CrossReferenceValue;
import org.jbibtex.Key;
import org.jbibtex.ObjectResolutionException;
import org.jbibtex.ParseException;
import org.jbibtex.ReferenceValue;
import org.jbibtex.TokenMgrException;
import org.jbibtex.Value;

/**
 * A BibTeX file. It is cut into entries here and each goes to jbibtex alone, when it is wanted: so
 * a mistake in an entry that is not cited stops nothing, keys may have accents, and a library of
 * thousands costs little.
 */
final class BibFile {
  private static final Pattern OPENING =
      Pattern.compile("(?m)^[ \\t]*%.*|@[ \\t]*([A-Za-z]+)\\s*([{(])");
  private static final Pattern KEY = Pattern.compile("\\s*([^,={}\\s][^,={}\\n]*)\\s*,");
  private static final Pattern IGNORED =
      Pattern.compile("(?m)^[ \\t]*%(?:[^{}\\n]*|[ \\t]*\\w+[ \\t]*=.*)$|\\\\(?=[{}])");

  /** Mendeley's brace in an abstract, which upsets BibTeX's own count. */
  private static final Pattern LONE_BRACE = Pattern.compile("\\{\\\\[{}]\\}");

  /** Scopus numbers some fields after a space, as in "funding_text 1". */
  private static final Pattern SPACED_NAME = Pattern.compile("(?m)^(\\w+)\\h(\\d+ ?=)");

  private static final String HEAD = "@misc{key,";
  private static final int LONGEST = 100_000;
  private static final int MOST_JOINS = 500;
  private static final String EXAMPLE =
      "An entry reads @article{key, author = {Family, Given}, year = {2020}, title = {…}}.";

  /** The fields of an entry lie from {@code from} up to {@code to}, which is -1 if it is open. */
  private record Entry(String type, int start, int from, int to) {}

  private final Source source;
  private final String content;
  private final Map<String, List<Entry>> entries = new LinkedHashMap<>();
  private final Map<String, String> macros = new HashMap<>();

  /** Finds the entries, and reports any {@code @string} that cannot be read. */
  BibFile(Source source, Problems problems) {
    this.source = source;
    this.content = LONE_BRACE.matcher(source.content()).replaceAll("    ");
    Matcher opening = OPENING.matcher(content);
    int at = 0;
    while (opening.find(at)) {
      at = opening.end();
      if (opening.group(1) != null) {
        int end = closing(at, opening.group(2).equals("{") ? '}' : ')');
        String type = opening.group(1).toLowerCase(Locale.ROOT);
        Entry entry = new Entry(type, opening.start(), at, end);
        problems.attempt(() -> register(entry));
        at = Math.max(at, end);
      }
    }
  }

  Set<String> keys() {
    return entries.keySet();
  }

  /** The work under a key, which must be one of {@link #keys}. */
  Publication read(String key) {
    List<Entry> found = entries.getOrDefault(key, List.of());
    Publication first = publication(found.get(0));
    for (Entry other : found.subList(1, found.size())) {
      if (!publication(other).sameWorkAs(first)) {
        throw new InputException(
            place(other), "two works have the key \"" + key + "\"", "Give this one another key.");
      }
    }
    return first;
  }

  /** Where the entry closes, or -1 if the file ends or the next entry starts first. */
  private int closing(int from, char bracket) {
    int depth = 0;
    boolean quoted = false;
    for (int i = from; i < content.length(); i++) {
      char c = content.charAt(i);
      if (c == bracket && depth == 0 && !(quoted && bracket == ')')) {
        return i;
      } else if (c == '@'
          && content.charAt(i - 1) == '\n'
          && OPENING.matcher(content).region(i, content.length()).lookingAt()) {
        return -1;
      }
      quoted ^= c == '"' && depth == 0;
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
    }
    return -1;
  }

  private Entry register(Entry entry) {
    if (entry.type().equals("string")) {
      macros.putAll(fields(entry));
    } else if (!entry.type().equals("comment") && !entry.type().equals("preamble")) {
      Matcher key = KEY.matcher(content).region(entry.from(), content.length());
      if (key.lookingAt()) {
        entries
            .computeIfAbsent(key.group(1).strip(), unused -> new ArrayList<>())
            .add(new Entry(entry.type(), entry.start(), key.end(), entry.to()));
      }
    }
    return entry;
  }

  private Publication publication(Entry entry) {
    Map<String, String> fields = fields(entry);
    List<Entry> parent = entries.getOrDefault(fields.getOrDefault("crossref", ""), List.of());
    if (!parent.isEmpty()) {
      Map<String, String> inherited = fields(parent.get(0));
      inherited.forEach(fields::putIfAbsent);
      fields.putIfAbsent("booktitle", inherited.getOrDefault("title", ""));
    }
    Publication publication = new Publication(entry.type(), fields);
    if (publication.field("author", "editor", "title").isEmpty()) {
      throw new InputException(place(entry), "this entry has no author and no title", EXAMPLE);
    }
    return publication;
  }

  private Map<String, String> fields(Entry entry) {
    if (entry.to() < 0) {
      throw new InputException(
          place(entry), "this entry is never closed", "Check that each { in it has its }.");
    }
    // Blanks keep every offset. BibTeX counts a brace after a backslash; jbibtex does not.
    String body =
        IGNORED
            .matcher(
                SPACED_NAME
                    .matcher(content.substring(entry.from(), entry.to()))
                    .replaceAll("$1_$2"))
            .replaceAll(ignored -> " ".repeat(ignored.group().length()));
    if (body.chars().filter(c -> c == '#').count() > MOST_JOINS || body.length() > LONGEST) {
      throw tooLong(entry);
    }
    Map<String, String> fields = new TreeMap<>();
    try {
      BibTeXDatabase parsed = new UnresolvingParser().parse(new StringReader(HEAD + body + "}"));
      for (BibTeXEntry one : parsed.getEntries().values()) {
        one.getFields().forEach((name, value) -> fields.put(lower(name), text(value, entry)));
      }
    } catch (ParseException e) {
      throw unreadable(entry, e.currentToken == null ? 1 : e.currentToken.next.beginLine);
    } catch (TokenMgrException | ObjectResolutionException e) {
      throw unreadable(entry, 1);
    }
    return fields;
  }

  /** A bare word that no {@code @string} defines, such as {@code month = June}, is itself. */
  private String text(Value value, Entry entry) {
    if (value instanceof ConcateValue joined) {
      String text = text(joined.getLeft(), entry) + text(joined.getRight(), entry);
      if (text.length() > LONGEST) {
        throw tooLong(entry);
      }
      return text;
    } else if (value instanceof ReferenceValue word) {
      String name = word.getValue().toUserString();
      return macros.getOrDefault(name.toLowerCase(Locale.ROOT), name);
    }
    return value instanceof CrossReferenceValue parent
        ? parent.getValue().toUserString()
        : value.toUserString();
  }

  private InputException tooLong(Entry entry) {
    return new InputException(
        place(entry), "this entry is too long", "Keep it under " + LONGEST + " characters.");
  }

  private InputException unreadable(Entry entry, int lineOfEntry) {
    int at = entry.from();
    for (int line = 1; line < lineOfEntry; line++) {
      at = Math.max(at, content.indexOf('\n', at) + 1);
    }
    return new InputException(
        source.place(at, LONGEST),
        "this entry cannot be read from here on",
        "Put each value in braces, with a comma after it. " + EXAMPLE);
  }

  private Place place(Entry entry) {
    return source.place(entry.start(), entry.from() - entry.start());
  }

  private static String lower(Key key) {
    return key.getValue().toLowerCase(Locale.ROOT);
  }

  /** Leaves macros and cross-references to be resolved across entries. */
  private static final class UnresolvingParser extends BibTeXParser {
    UnresolvingParser() throws ParseException {}

    @Override
    public void checkStringResolution(Key key, BibTeXString string) {}

    @Override
    public void checkCrossReferenceResolution(Key key, BibTeXEntry entry) {}
  }
}
