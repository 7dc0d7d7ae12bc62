package annulus.document.tex;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the mathematics of TeX, and refuses every command that is not on its lists. */
public final class TexParser {
  private static final int LONGEST = 5000;
  private static final int DEEPEST = 40;

  private static final List<String> OPERATORS =
      words(
          "exp ln log lg sin cos tan cot sec csc sinh cosh tanh arcsin arccos arctan min max arg"
              + " det dim lim sup inf Pr mod bmod");
  private static final List<String> FACES =
      words("mathrm mathit mathbf mathsf mathtt mathcal mathbb boldsymbol");
  private static final List<String> WORDS = words("text textrm textit textbf mbox");
  private static final List<String> FRACTIONS = words("frac dfrac tfrac binom");
  private static final List<String> GRIDS =
      words("cases aligned gathered array matrix pmatrix bmatrix vmatrix");

  /** Hints about size and numbering, which each format settles for itself. */
  private static final List<String> HINTS =
      words(
          "displaystyle textstyle limits nolimits nonumber notag middle big Big bigg Bigg bigl bigr"
              + " Bigl Bigr biggl biggr Biggl Biggr");

  private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+|.)", Pattern.DOTALL);
  private static final Pattern DIGITS = Pattern.compile("[0-9]+(\\.[0-9]+)?");
  private static final Pattern ENDS_ROW =
      Pattern.compile("\\z|[}&]|\\\\\\\\|\\\\(right|end)(?![A-Za-z])");
  private static final Pattern ROW_BREAK = Pattern.compile("\\\\\\\\(\\[[0-9.]+[a-z]{2}\\])?");
  private static final Pattern BRACED = Pattern.compile("\\*?\\{([^{}]*)\\}");
  private static final Maths NOTHING = new Maths.Row(List.of());

  private final String source;
  private int at;
  private int depth;

  private TexParser(String source) {
    this.source = source;
  }

  /** The formula; several lines parted by {@code \\} are aligned on their {@code &}. */
  public static Maths parse(String tex) {
    TexParser parser = new TexParser(tex);
    if (tex.length() > LONGEST) {
      throw parser.error("the formula is longer than " + LONGEST + " characters");
    }
    List<List<Maths>> rows = parser.rows();
    if (parser.at < tex.length()) {
      throw parser.error("the formula closes something that it never opened");
    }
    return rows.size() == 1 && rows.get(0).size() == 1
        ? rows.get(0).get(0)
        : new Maths.Grid("aligned", "", rows);
  }

  /** Every command that a formula may use, with its backslash. */
  public static List<String> commands() {
    Stream<String> listed =
        Stream.of(OPERATORS, FACES, WORDS, FRACTIONS, words("sqrt left right operatorname begin"))
            .flatMap(List::stream);
    return Stream.concat(listed, TexSymbols.commands()).map(name -> "\\" + name).toList();
  }

  private List<List<Maths>> rows() {
    List<List<Maths>> rows = new ArrayList<>();
    do {
      List<Maths> cells = new ArrayList<>();
      do {
        cells.add(row(""));
      } while (skip("&"));
      if (rows.isEmpty() || !cells.equals(List.of(NOTHING))) {
        rows.add(cells);
      }
    } while (take(ROW_BREAK).isPresent());
    return rows;
  }

  private Maths row(String alsoEnds) {
    List<Maths> parts = new ArrayList<>();
    while (!comesNext(ENDS_ROW) && alsoEnds.indexOf(source.charAt(at)) < 0) {
      Maths part = scripted();
      if (!part.equals(NOTHING)) {
        parts.add(part);
      }
    }
    return parts.size() == 1 ? parts.get(0) : new Maths.Row(parts);
  }

  private Maths scripted() {
    Maths base = "_^".indexOf(source.charAt(at)) >= 0 ? NOTHING : atom(true);
    Optional<Maths> below = Optional.empty();
    Optional<Maths> above = Optional.empty();
    while (true) {
      if (skip("_")) {
        below = once(below);
      } else if (skip("^")) {
        above = once(above);
      } else if (!skip("\\limits") && !skip("\\nolimits")) {
        return below.isEmpty() && above.isEmpty() ? base : new Maths.Scripts(base, below, above);
      }
    }
  }

  private Optional<Maths> once(Optional<Maths> script) {
    if (script.isPresent()) {
      throw error("the formula has two subscripts or two superscripts on one symbol");
    }
    return Optional.of(atom(false));
  }

  /** One symbol, group or command. As an argument, a number gives only its first digit. */
  private Maths atom(boolean wholeNumber) {
    if (comesNext(ENDS_ROW) || "_^".indexOf(source.charAt(at)) >= 0) {
      throw error("a part of the formula is missing");
    }
    if (++depth > DEEPEST) {
      throw error("the formula is nested more than " + DEEPEST + " deep");
    }
    int start = at;
    Maths atom;
    if (skip("{")) {
      atom = row("");
      expect("}");
    } else if (comesNext(DIGITS)) {
      atom = new Maths.Digits(wholeNumber ? take(DIGITS).orElseThrow().group() : next());
    } else if (comesNext(COMMAND)) {
      atom = command(take(COMMAND).orElseThrow().group(1), start);
    } else {
      atom = character(next());
    }
    depth--;
    return atom;
  }

  private Maths character(String character) {
    return switch (character) {
      case "-", "−", "–" -> new Maths.Symbol("-", "−");
      case "'", "′", "’" -> new Maths.Symbol("'", "′");
      case "*" -> new Maths.Symbol("*", "∗");
      case "~" -> new Maths.Symbol("\\ ", " ");
      case "·" -> character("⋅");
      case "µ" -> character("μ");
      case "\\" -> throw error("the formula ends in a backslash");
      default ->
          character.matches("[A-Za-z+=<>()\\[\\]|/,.;:!?]")
              ? new Maths.Symbol(character, character)
              : TexSymbols.printing(character)
                  .map(Maths.class::cast)
                  .orElseGet(() -> new Maths.Words("text", character));
    };
  }

  private Maths command(String name, int start) {
    if (name.isBlank()) {
      return character("~");
    } else if (HINTS.contains(name)) {
      return NOTHING;
    } else if (OPERATORS.contains(name)) {
      return new Maths.Operator(name.equals("bmod") ? "mod" : name);
    } else if (FACES.contains(name)) {
      return new Maths.Face(name, atom(false));
    } else if (WORDS.contains(name)) {
      return new Maths.Words(name.equals("mbox") ? "text" : name, braced());
    } else if (FRACTIONS.contains(name)) {
      return new Maths.Fraction(name, atom(false), atom(false));
    }
    return switch (name) {
      case "rm", "it", "bf" -> new Maths.Face("math" + name, row(""));
      case "lt" -> character("<");
      case "gt" -> character(">");
      case "operatorname" -> new Maths.Operator(braced());
      case "sqrt" -> root();
      case "left" -> fenced();
      case "begin" -> grid();
      default -> symbol(name, start);
    };
  }

  private Maths symbol(String name, int start) {
    Optional<Maths.Symbol> accent = TexSymbols.accent(name);
    if (accent.isPresent()) {
      return new Maths.Accent(accent.get(), atom(false));
    }
    String command = "\\" + name;
    return TexSymbols.named(name)
        .orElseThrow(() -> new TexException("a formula cannot use " + command, start, command));
  }

  private Maths root() {
    Optional<Maths> degree = Optional.empty();
    if (skip("[")) {
      degree = Optional.of(row("]"));
      expect("]");
    }
    return new Maths.Root(degree, atom(false));
  }

  private Maths fenced() {
    Maths.Symbol open = bracket();
    Maths content = row("");
    expect("\\right");
    return new Maths.Fenced(open, content, bracket());
  }

  private Maths.Symbol bracket() {
    if (skip(".")) {
      return new Maths.Symbol(".", "");
    } else if (atom(false) instanceof Maths.Symbol symbol
        && "()[]{}|‖⟨⟩⌊⌋⌈⌉/".contains(symbol.character())) {
      return symbol;
    }
    throw error("\\left and \\right must each be followed by a bracket");
  }

  private Maths grid() {
    String typed = braced();
    String environment =
        switch (typed.replace("*", "")) {
          case "align", "split", "equation" -> "aligned";
          case "gather" -> "gathered";
          default -> typed;
        };
    if (!GRIDS.contains(environment)) {
      throw error("a formula cannot use the environment \"" + typed + "\"");
    }
    String columns = environment.equals("array") ? braced().replaceAll("[^lcr]", "") : "";
    List<List<Maths>> rows = rows();
    expect("\\end");
    if (!braced().equals(typed)) {
      throw error("the formula does not end its \"" + typed + "\"");
    }
    int most =
        switch (environment) {
          case "array" -> columns.length();
          case "gathered" -> 1;
          case "cases" -> 2;
          default -> 10;
        };
    if (rows.stream().anyMatch(row -> row.size() > most)) {
      throw error("a row of \"" + typed + "\" has more than " + most + " cells");
    }
    return new Maths.Grid(environment, columns, rows);
  }

  /** Literal words in braces, where a backslash may only protect a sign. */
  private String braced() {
    int start = at;
    String content =
        take(BRACED).orElseThrow(() -> error("plain words in braces must follow")).group(1);
    String words = content.replaceAll("\\\\([%&#_$])", "$1").replaceAll("\\\\[ ,;]|~|\\s", " ");
    if (words.contains("\\")) {
      throw new TexException("these braces can hold only plain words", start, "");
    }
    return words;
  }

  private String next() {
    String character = Character.toString(source.codePointAt(at));
    at += character.length();
    return character;
  }

  private void expect(String closing) {
    if (!skip(closing)) {
      throw error("the formula lacks a closing " + closing);
    }
  }

  private boolean skip(String literal) {
    skipSpace();
    boolean there = source.startsWith(literal, at);
    at += there ? literal.length() : 0;
    return there;
  }

  private boolean comesNext(Pattern pattern) {
    skipSpace();
    return pattern.matcher(source).region(at, source.length()).lookingAt();
  }

  private Optional<Matcher> take(Pattern pattern) {
    skipSpace();
    Matcher matcher = pattern.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    at = matcher.end();
    return Optional.of(matcher);
  }

  private void skipSpace() {
    while (at < source.length() && (source.charAt(at) <= ' ' || source.charAt(at) == '\u00a0')) {
      at++;
    }
  }

  private TexException error(String message) {
    return new TexException(message, Math.min(at, Math.max(0, source.length() - 1)), "");
  }

  private static List<String> words(String line) {
    return List.of(line.split(" ", -1));
  }
}
