package annulus.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A phrase in no language and no format yet. {@link Wording} turns it into {@link Run}s. Users' own
 * words go in {@link Plain}, which nothing ever parses.
 */
public sealed interface Text {

  /** Literal characters. */
  record Plain(String content) implements Text {}

  /** A number that keeps its full value beside the decimals it is shown with. */
  record Figures(double value, int decimals) implements Text {
    public Figures {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("a value that does not exist cannot be shown: " + value);
      }
    }
  }

  /** A P value: three decimals, or "&lt; 0.001". In a sentence it carries its "P =". */
  record Probability(double value, boolean inSentence) implements Text {}

  /** An entry of the message bundles, with the phrases for its {0}, {1} and so on. */
  record Message(String key, List<Text> arguments) implements Text {}

  /** A phrase in italics, as a subscript and so on. */
  record Styled(Style style, Text content) implements Text {}

  /** Phrases one after another. */
  record Joined(List<Text> parts) implements Text {}

  /** A link to an address that has been checked, or to an {@code #anchor}. */
  record Link(String address, Text content) implements Text {}

  /** A formula in TeX, set within the line. */
  record Tex(String source) implements Text {}

  /** Works cited by author and year. */
  record Citation(List<String> keys, Form form) implements Text {
    /** "(Author, 2000)", "Author (2000)", "Author, 2000", "Author" and "2000". */
    public enum Form {
      BRACKETED,
      IN_SENTENCE,
      BARE,
      AUTHORS,
      YEAR
    }

    public Citation(List<String> keys, boolean inSentence) {
      this(keys, inSentence ? Form.IN_SENTENCE : Form.BRACKETED);
    }
  }

  /** "Table 3" or "Figure 2", linked, for the table or figure with this id. */
  record Reference(String id) implements Text {}

  /**
   * Words for the author alone, such as a remedy or the name of a setting. A document that she
   * signs leaves them out; see {@link Wording#withoutAdvice}.
   */
  record Advice(Text content) implements Text {}

  /**
   * A sentence that stands only if the report shows one of these tables or figures, such as the
   * method of a table. A population's or a scenario's own table counts under its plain id.
   */
  record Tied(List<String> ids, Text content) implements Text {}

  /** A noun that agrees with the number just before it, and is plural after anything else. */
  record Counted(String one, String many) implements Text {}

  /** Nothing: a blank cell, an absent label. */
  static Text empty() {
    return new Plain("");
  }

  /** A dash, for a value that does not exist. */
  static Text absent() {
    return new Plain("–");
  }

  static Text of(String content) {
    return new Plain(content);
  }

  static Text msg(String key, Text... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** The message where it holds, and otherwise nothing. */
  static Text msgIf(boolean holds, String key, Text... arguments) {
    return holds ? msg(key, arguments) : empty();
  }

  /** The message with these items as a list for its {0}; nothing without any. */
  static Text listed(String key, List<Text> items) {
    return msgIf(!items.isEmpty(), key, list(items));
  }

  /** The message {@code key.one} or {@code key.many}; {0} is the count and the arguments follow. */
  static Text plural(String key, long count, Text... arguments) {
    return new Message(
        key + (count == 1 ? ".one" : ".many"),
        Stream.concat(Stream.of(count(count)), Stream.of(arguments)).toList());
  }

  static Text count(long count) {
    return new Figures((double) count, 0);
  }

  static Text fixed(double value, int decimals) {
    return new Figures(value, decimals);
  }

  /** With this many significant digits, and every whole digit. */
  static Text significant(double value, int digits) {
    return new Figures(value, Numbers.decimalsFor(value, digits));
  }

  /** A setting or a class limit, with just the decimals it has. */
  static Text exact(double value) {
    return new Figures(value, Numbers.decimalsOf(value));
  }

  /** With just the decimals it has, but no more than these. */
  static Text upTo(double value, int mostDecimals) {
    return new Figures(value, Math.min(mostDecimals, Numbers.decimalsOf(value)));
  }

  static Text italic(Text content) {
    return new Styled(Style.ITALIC, content);
  }

  static Text bold(Text content) {
    return new Styled(Style.BOLD, content);
  }

  static Text code(String content) {
    return new Styled(Style.CODE, of(content));
  }

  static Text tied(Text sentence, String... ids) {
    return new Tied(List.of(ids), sentence);
  }

  static Text ref(String id) {
    return new Reference(id);
  }

  static Text join(Text... parts) {
    return new Joined(List.of(parts));
  }

  static Text join(Text separator, List<Text> parts) {
    List<Text> all = new ArrayList<>();
    for (Text part : parts) {
      if (!all.isEmpty()) {
        all.add(separator);
      }
      all.add(part);
    }
    return new Joined(List.copyOf(all));
  }

  /** Sentences with a space between them; empty ones are passed over. */
  static Text sentences(List<Text> sentences) {
    return join(of(" "), sentences.stream().filter(text -> !text.equals(empty())).toList());
  }

  static Text sentences(Text... sentences) {
    return sentences(List.of(sentences));
  }

  /** The sentences; if none says anything, this message in their place. */
  static Text sentencesOr(List<Text> sentences, String key) {
    return sentences.stream().allMatch(empty()::equals) ? msg(key) : sentences(sentences);
  }

  /** "a, b and c". */
  static Text list(List<Text> items) {
    int last = items.size() - 1;
    return last < 1
        ? new Joined(List.copyOf(items))
        : msg("common.and", join(of(", "), items.subList(0, last)), items.get(last));
  }

  /** The phrase with its first letter in upper case, to open a sentence or a cell. */
  static Text capital(Text content) {
    return new Capitalised(content);
  }

  /** See {@link Text#capital}. */
  record Capitalised(Text content) implements Text {}

  /** "North: the specimens…": the phrase goes on from its label, so it loses its capital. */
  static Text labelled(Text label, Text phrase) {
    return join(label, of(": "), TextTree.continued(phrase));
  }

  /** A message that would open a sentence, used inside one. */
  record Continued(Text content) implements Text {}
}
