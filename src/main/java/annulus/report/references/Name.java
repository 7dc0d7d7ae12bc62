package annulus.report.references;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * An author or editor.
 *
 * @param family with its particles, such as "von Bertalanffy"; an institution's whole name
 * @param initials such as "P. G.", with any "Jr" after them
 */
record Name(String family, String initials) {

  /** BibTeX's stand-in for the authors that a list leaves out. */
  static final Name OTHERS = new Name("others", "");

  private static final Pattern BETWEEN_NAMES = Pattern.compile("[ .\u00a0]+");
  private static final Pattern JOINED_INITIALS = Pattern.compile("\\p{Lu}{2,3}");
  private static final Pattern KEPT_WHOLE = Pattern.compile("Jr|Sr|\\p{Ll}{1,3}");
  private static final Pattern GIVEN = Pattern.compile("([^-])[^-]*");
  private static final Pattern CAPITALS = Pattern.compile("(?<=\\p{Lu})\\p{Lu}+");

  /** The names in a field, written "Family, Given", "Given Family" or "{An institution}". */
  static List<Name> list(String field) {
    return split(
            field.replaceAll("\\s+", " ").replaceAll(",? (and )?et al\\.?$", " and others"),
            " and ")
        .stream()
        .map(Name::of)
        .toList();
  }

  private static Name of(String name) {
    List<String> parts = split(name, ",");
    if (parts.size() > 1) {
      String suffix = parts.size() > 2 ? ", " + LatexText.plain(parts.get(1)) : "";
      return new Name(family(parts.get(0)), initials(parts.get(parts.size() - 1)) + suffix);
    }
    List<String> words =
        split(parts.isEmpty() ? "" : parts.get(0).replaceAll("(?<!\\\\)~", " "), " ");
    int family = 0;
    while (family < words.size() - 1 && !isParticle(words.get(family))) {
      family++;
    }
    return new Name(
        LatexText.plain(String.join(" ", words.subList(family, words.size()))),
        initials(String.join(" ", words.subList(0, family))));
  }

  /** SciELO and older indexes write "CORTES, E"; an acronym such as FAO has no given name. */
  private static String family(String typed) {
    String name = LatexText.plain(typed);
    return name.equals(name.toUpperCase(Locale.ROOT)) && !typed.startsWith("{")
        ? CAPITALS.matcher(name).replaceAll(rest -> rest.group().toLowerCase(Locale.ROOT))
        : name;
  }

  private static boolean isParticle(String word) {
    String letters = LatexText.plain(word);
    return !letters.isEmpty() && Character.isLowerCase(letters.charAt(0));
  }

  /** "Jean-Paul G" gives "J.-P. G."; "PG", as Google Scholar writes it, gives "P. G.". */
  private static String initials(String given) {
    List<String> initials = new ArrayList<>();
    for (String word : BETWEEN_NAMES.split(LatexText.plain(given).replace(".-", "-"), -1)) {
      if (JOINED_INITIALS.matcher(word).matches()) {
        word.codePoints().forEach(letter -> initials.add(Character.toString(letter) + "."));
      } else if (KEPT_WHOLE.matcher(word).matches()) {
        initials.add(word);
      } else if (!word.isEmpty()) {
        initials.add(GIVEN.matcher(word).replaceAll("$1.").toUpperCase(Locale.ROOT));
      }
    }
    return String.join(" ", initials);
  }

  /** Splits outside braces only, and drops empty pieces. */
  private static List<String> split(String text, String separator) {
    List<String> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0
          && i >= start
          && text.regionMatches(true, i, separator, 0, separator.length())) {
        pieces.add(text.substring(start, i));
        start = i + separator.length();
      }
    }
    pieces.add(text.substring(start));
    return pieces.stream().map(String::strip).filter(piece -> !piece.isEmpty()).toList();
  }

  /** "Kinas, P. G.". */
  String listed() {
    return initials.isEmpty() ? family : family + ", " + initials;
  }
}
