package annulus.input.guess;

import annulus.input.table.Cell;
import annulus.input.table.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A header taken apart into words: "Length.mmFL" is length, mm and fl, and "lencap" len and cap.
 */
final class HeaderWords {
  /** The groups of a form's export, as in "Muestreo > Talla" and "fish/length". */
  private static final Pattern GROUPS = Pattern.compile("^.*(?:>|::|(?<=\\w{3})/(?=\\w{3}))");

  /** A legend or a format, as in "(1 = male)" and "(dd/mm/yyyy)". */
  private static final Pattern LEGEND = Pattern.compile("[(\\[][^)\\]]*[=:/][^)\\]]*[)\\]]?");

  /** A length at marking, as in "tlM". */
  private static final Pattern AT_MARKING = Pattern.compile("[tfs]?lM");

  private static final Pattern PREFIX = Pattern.compile("\\p{L}++[_.:-](?=\\p{L})");
  private static final Pattern PARTS =
      Pattern.compile("[^\\p{L}\\p{M}\\d]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)|(?=[ºª])");
  private static final Pattern CAPITALS =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final Set<String> SHORT_PARTS =
      Words.set("id, no, nr, at, of, tl, fl, sl, lt, lf, ct, wt, mm, cm, kg, yr, bc, sp");
  private static final Set<String> ENDINGS = Words.set("i, g");
  private static final int LONGEST_RUN = 24;

  private record Word(String text, Set<Term> terms) {}

  private final List<Word> words = new ArrayList<>();
  private final boolean capitalM;

  HeaderWords(String header) {
    capitalM =
        List.of(PARTS.split(Cell.of(header).brief(), -1)).contains("M")
            || AT_MARKING.matcher(header).matches();
    String own = GROUPS.matcher(LEGEND.matcher(header).replaceAll(" ")).replaceFirst("");
    for (String part : PARTS.split(Cell.of(own.replace("#", " no ")).brief(), -1)) {
      Stream<String> cased =
          Stream.of(CAPITALS.split(part, -1))
              .map(Words::fold)
              .flatMap(one -> runTogether(one).orElse(List.of(one)).stream());
      for (String text : runTogether(Words.fold(part)).orElseGet(cased::toList)) {
        if (!text.isEmpty()) {
          words.add(new Word(text, Term.of(text)));
        }
      }
    }
  }

  /**
   * Databases put a table's name before each of its headers, as in "mei_taille" and "mei_poids".
   */
  static String sharedPrefix(List<String> headers) {
    return headers.stream()
        .map(PREFIX::matcher)
        .filter(Matcher::lookingAt)
        .filter(prefix -> new HeaderWords(prefix.group()).unknown() > 0)
        .collect(Collectors.groupingBy(Matcher::group, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(prefix -> prefix.getValue() > 2 && 2 * prefix.getValue() > headers.size())
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  /** Whether a word has any of these meanings. */
  boolean has(Term... terms) {
    return words.stream().anyMatch(word -> Stream.of(terms).anyMatch(word.terms::contains));
  }

  /** The number of words that are in no list. */
  int unknown() {
    return (int) words.stream().filter(word -> word.terms.isEmpty()).count();
  }

  /** Whether every word that is known has one of these meanings, or changes nothing. */
  boolean keepsTo(Set<Term> terms) {
    return words.stream()
        .map(Word::terms)
        .allMatch(
            own -> own.isEmpty() || own.contains(Term.FILLER) || !Collections.disjoint(own, terms));
  }

  /** Whether the only words with this meaning are of one or two letters, and so prove little. */
  boolean abbreviates(Term term) {
    return words.stream()
        .filter(word -> word.terms.contains(term))
        .allMatch(word -> word.text.length() < 3);
  }

  /** Its one figure, as the 3 of "anu3". */
  OptionalInt figure() {
    List<String> figures = words.stream().map(Word::text).filter(Words::hasDigit).toList();
    return figures.size() == 1 && figures.get(0).matches("[0-9]{1,4}")
        ? OptionalInt.of(Integer.parseInt(figures.get(0)))
        : OptionalInt.empty();
  }

  /** Its words without figures, which the columns of a numbered series share. */
  List<String> stem() {
    return words.stream().map(Word::text).filter(text -> !Words.hasDigit(text)).toList();
  }

  /** Its words without those that name a sex: "tl cm" of "TL males (cm)". */
  String unsexed() {
    return words.stream()
        .filter(word -> Collections.disjoint(word.terms, Set.of(Term.FEMALE, Term.MALE)))
        .map(Word::text)
        .collect(Collectors.joining(" "));
  }

  /** What it names or numbers: the haul of "Haul no" and of "haul_id". */
  List<String> subject() {
    Set<Term> naming = Set.of(Term.ID, Term.NUMBER, Term.CODE, Term.FILLER);
    return words.stream()
        .filter(word -> Collections.disjoint(word.terms, naming))
        .map(Word::text)
        .toList();
  }

  /** Whether it states inches: a closing "in" is no preposition. */
  boolean saysInches() {
    return has(Term.INCH) || (words.size() > 1 && words.get(words.size() - 1).text.equals("in"));
  }

  /** Whether it states metres: a capital M is a male more often. */
  boolean saysMetres() {
    return has(Term.METRE) && !has(Term.MM, Term.CM) && !capitalM;
  }

  /** Whether the two could head one measure: neither states what the other contradicts. */
  boolean couldMatch(HeaderWords other) {
    return (measure().isEmpty() || other.measure().isEmpty() || measure().equals(other.measure()))
        && (units().isEmpty() || other.units().isEmpty() || units().equals(other.units()));
  }

  private List<Term> units() {
    return Stream.of(Term.MM, Term.CM, Term.INCH, Term.GRAM, Term.KILOGRAM, Term.POUND, Term.DAY)
        .filter(this::has)
        .toList();
  }

  /** TL, FL and so on, or empty. */
  String measure() {
    if (has(Term.FORK)) {
      return "FL";
    } else if (has(Term.PRECAUDAL)) {
      return "PCL";
    } else if (has(Term.DISC) && has(Term.WIDTH)) {
      return "DW";
    } else if (has(Term.STANDARD)) {
      return "SL";
    }
    return has(Term.TOTAL) ? "TL" : "";
  }

  /** The fewest known words that spell this one, if any do. */
  private static Optional<List<String>> runTogether(String text) {
    return Term.of(text).isEmpty() ? split(text) : Optional.of(List.of(text));
  }

  private static Optional<List<String>> split(String text) {
    if (text.length() > LONGEST_RUN) {
      return Optional.empty();
    }
    for (int end = text.length() - 1; end > 1; end--) {
      String first = text.substring(0, end);
      String rest = text.substring(end);
      if (isPart(first)) {
        Optional<List<String>> others =
            isPart(rest) || (ENDINGS.contains(rest) && (end > 2 || first.equals("wt")))
                ? Optional.of(List.of(rest))
                : split(rest);
        if (others.isPresent()) {
          return Optional.of(Stream.concat(Stream.of(first), others.get().stream()).toList());
        }
      }
    }
    return Optional.empty();
  }

  /** Most words of two letters would be found inside others by chance. */
  private static boolean isPart(String text) {
    return text.length() > 2 ? !Term.of(text).isEmpty() : SHORT_PARTS.contains(text);
  }
}
