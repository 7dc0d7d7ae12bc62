package annulus.report.references;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A BibTeX entry.
 *
 * @param type in lower case, as are the names of the fields
 * @param fields as typed, in LaTeX
 */
record Publication(String type, Map<String, String> fields) {
  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  private static final Pattern BEFORE_DOI =
      Pattern.compile("(?i)^(https?://(dx\\.)?doi\\.org/|doi:)");
  private static final Pattern ESCAPES = Pattern.compile("\\\\url|[\\\\{}\\s]");
  private static final Pattern EXPORTED =
      Pattern.compile(
          "(?im)^\\W*(cited by|export date|_?eprint|(publisher|number|place|pmid|pmcid|isbn|issn"
              + "|arxiv|google-books-id|accepted|num pages|series title|tex\\.\\w+|citation key)\\s*:)");

  /** The first of these fields that the entry has, or nothing. */
  String field(String... names) {
    for (String name : names) {
      String value = fields.getOrDefault(name, "").strip();
      if (!value.isEmpty()) {
        return value;
      }
    }
    return "";
  }

  /** Who the work is cited by: its authors, or else its editors, its publisher or its title. */
  List<Name> authors() {
    List<Name> names = Name.list(field("author", "editor"));
    String standIn = field("institution", "organization", "publisher", "title");
    return names.isEmpty() ? List.of(new Name(LatexText.plain(standIn), "")) : names;
  }

  /** Four digits, words such as "in press", or nothing. */
  String year() {
    String typed = LatexText.plain(field("year", "date"));
    Matcher year = YEAR.matcher(typed);
    return year.find() ? year.group() : typed;
  }

  /** The DOI without any address before it, or nothing. */
  String doi() {
    return BEFORE_DOI.matcher(unescaped(field("doi"))).replaceFirst("");
  }

  /** Where it is on the web: by its DOI, or else as the entry says; or nothing. */
  String web() {
    if (!doi().isEmpty()) {
      return "https://doi.org/" + doi().replace("#", "%23").replace("?", "%3F");
    }
    return Stream.of("url", "howpublished", "note")
        // Mendeley puts several addresses in one field.
        .map(name -> unescaped(field(name).split("\\s+(?=http)", -1)[0]))
        .filter(address -> address.matches("https?://.+"))
        .findFirst()
        .orElse("");
  }

  boolean isAddress(String name) {
    return field(name).matches("\\{?(\\\\url\\{)?https?://\\S+");
  }

  /** The note, without what exporters put there: "Publisher: …", "PMID: …", "cited By 92". */
  String note() {
    return EXPORTED.matcher(field("note")).find() || isAddress("note") ? "" : field("note");
  }

  /** A field that is not LaTeX, although exporters escape it as if it were. */
  private static String unescaped(String field) {
    return ESCAPES.matcher(field.replace("\\textasciitilde", "~")).replaceAll("");
  }

  /** Whether two entries, typed by different hands, describe one work. */
  boolean sameWorkAs(Publication other) {
    if (!doi().isEmpty() && !other.doi().isEmpty()) {
      return doi().equalsIgnoreCase(other.doi());
    }
    return year().equals(other.year())
        && title().equals(other.title())
        && surname().equals(other.surname());
  }

  /** Orders by authors, year and title, whatever their accents and case. */
  String sortKey() {
    String names =
        authors().stream().map(name -> folded(name.family())).collect(Collectors.joining("\t"));
    return names + "\0" + year() + "\0" + title();
  }

  private String title() {
    return folded(LatexText.plain(field("title")));
  }

  /** Without its particle, which one exporter keeps with the family name and another does not. */
  private String surname() {
    return folded(authors().get(0).family().replaceFirst(".* ", ""));
  }

  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .toLowerCase(Locale.ROOT);
  }
}
