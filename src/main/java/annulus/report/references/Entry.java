package annulus.report.references;

import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** One entry of the reference list in the making: the work's parts, and the sentences so far. */
final class Entry {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth");

  private final Publication work;
  private final List<Text> sentences = new ArrayList<>();

  Entry(Publication work) {
    this.work = work;
  }

  Publication work() {
    return work;
  }

  Text text() {
    return Text.sentences(sentences);
  }

  void add(Text sentence) {
    sentences.add(sentence);
  }

  /** The parts that exist, between commas, closed by a full stop unless they bring their own. */
  void sentence(Text... parts) {
    List<Text> present = Stream.of(parts).filter(part -> !isBlank(part)).toList();
    if (!present.isEmpty()) {
      boolean closed = LatexText.characters(present.get(present.size() - 1)).matches(".*[.?!]");
      sentences.add(Text.join(Text.join(Text.of(", "), present), Text.of(closed ? "" : ".")));
    }
  }

  static boolean isBlank(Text text) {
    return TextTree.walk(text)
            .noneMatch(part -> part instanceof Text.Message || part instanceof Text.Link)
        && LatexText.characters(text).isBlank();
  }

  /** The message around a value, or nothing if there is no value. */
  static Text labelled(String key, Text value) {
    return isBlank(value) ? Text.empty() : Text.msg(key, value);
  }

  Text field(String... names) {
    String typed = work.field(names);
    return typed.isEmpty() ? Text.empty() : LatexText.read(typed);
  }

  boolean inJournal() {
    return !work.field("journal", "journaltitle").isEmpty();
  }

  boolean inBook() {
    return !inJournal() && !work.field("booktitle").isEmpty() && !work.type().equals("book");
  }

  /** Whether the names that it is listed under are those of editors. */
  boolean edited() {
    return work.field("author").isEmpty() && !work.field("editor").isEmpty();
  }

  /** Nothing if the work has no author: it is then listed under its title, which is said once. */
  Text title() {
    Text title = field("title");
    return LatexText.characters(title).equals(work.authors().get(0).family())
        ? Text.empty()
        : title;
  }

  Text journal() {
    return field("journal", "journaltitle");
  }

  Text publisher() {
    return field("school", "institution", "publisher", "organization");
  }

  Text howPublished() {
    return work.isAddress("howpublished") ? Text.empty() : field("howpublished");
  }

  Text note() {
    return LatexText.read(work.note());
  }

  String pages() {
    return LatexText.plain(work.field("pages")).replaceAll(" ?[-–—]+ ?", "–");
  }

  /** With "p." or "pp." before them. */
  Text pagesOfBook() {
    return labelled(
        pages().contains("–") ? "references.pages" : "references.page", Text.of(pages()));
  }

  /** Worded from its number if it has one, and otherwise as typed. */
  Text edition(Function<String, Text> numbered) {
    String edition = LatexText.plain(work.field("edition"));
    int ordinal = ORDINALS.indexOf(edition.toLowerCase(Locale.ROOT)) + 1;
    String digits = ordinal > 0 ? Integer.toString(ordinal) : edition;
    return digits.matches("(?i)\\d+(st|nd|rd|th|\\.?[ªa])?\\.?( ed\\p{L}*\\.?)?")
        ? numbered.apply(digits.replaceAll("\\D", ""))
        : Text.of(edition);
  }

  /** A thesis is named by the message of this prefix and {@code phd} or {@code masters}. */
  Text kind(String prefix) {
    String typed = work.field("type");
    return switch (typed.isEmpty() ? work.type() : typed) {
      case "phdthesis" -> Text.msg(prefix + "phd");
      case "techreport", "report" -> Text.empty();
      case "mastersthesis", "mathesis" -> Text.msg(prefix + "masters");
      default -> field("type");
    };
  }

  boolean isThesis() {
    return work.type().endsWith("thesis");
  }

  Text series() {
    Text number = field("number", "volume");
    if (!work.field("series").isEmpty() || !LatexText.characters(number).matches("\\d+")) {
      return Text.sentences(field("series"), number);
    }
    return Text.msg(
        work.field("number").isEmpty() ? "references.volume" : "references.number", number);
  }

  /** Its address on the web, linked; or nothing. */
  Text link() {
    String address = work.web();
    return address.isEmpty()
        ? Text.empty()
        : new Text.Link(Addresses.encoded(address), Text.of(address));
  }

  /** The names as a style writes each, without BibTeX's "others". */
  static List<Text> named(List<Name> names, Function<Name, String> written) {
    return names.stream()
        .filter(name -> !name.equals(Name.OTHERS))
        .map(name -> Text.of(written.apply(name)))
        .toList();
  }
}
