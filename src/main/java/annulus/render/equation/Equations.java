package annulus.render.equation;

import annulus.document.tex.TexParser;
import annulus.document.tex.TexSymbols;
import annulus.document.tex.TexWriter;
import annulus.render.drawing.Drawing;
import annulus.render.font.Span;
import annulus.text.Bundled;
import annulus.text.Language;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * Sets formulas with JLaTeXMath. That library has commands that load images and classes, so it is
 * given only what {@link TexParser} has accepted, written out afresh.
 */
public final class Equations {
  /** The size in points of the text that a drawn formula matches. */
  public static final double SIZE = 10;

  private static final String PREPARED = "annulus/formulas/";

  private Equations() {}

  /**
   * The formula to go with text of {@link #SIZE} points.
   *
   * @param display whether it stands on a line of its own
   * @throws annulus.document.tex.TexException if the parser refuses it
   */
  public static Drawing draw(String tex, boolean display, Language language) {
    String source = source(tex, language);
    Optional<byte[]> prepared = display ? Bundled.file("/" + path(source)) : Optional.empty();
    return prepared.map(FormulaFile::read).orElseGet(() -> Typesetter.set(source, display));
  }

  /** Files for the jar, by their paths, from which {@link #draw} takes these displayed formulas. */
  public static Map<String, byte[]> prepared(Collection<String> formulas) {
    Map<String, byte[]> files = new TreeMap<>();
    for (String tex : formulas) {
      for (Language language : Language.values()) {
        String source = source(tex, language);
        files.computeIfAbsent(path(source), path -> FormulaFile.of(Typesetter.set(source, true)));
      }
    }
    return files;
  }

  private static String path(String source) {
    return PREPARED + UUID.nameUUIDFromBytes(source.getBytes(StandardCharsets.UTF_8));
  }

  private static String source(String tex, Language language) {
    // The library has no left and right bars, and spaces a decimal comma even in braces.
    return new TexWriter(language.decimalMark(), Equations::words)
        .write(TexParser.parse(tex))
        .replace("\\lvert", "\\vert")
        .replace("\\rvert", "\\vert")
        .replace("{,}", "\\mathord{,}");
  }

  private static String words(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Equations::character)
        .collect(Collectors.joining());
  }

  /**
   * The library would take an unknown character from a font of the machine; its code shows instead.
   */
  private static String character(int c) {
    String character = Character.toString(c);
    if ("%&#_$".contains(character)) {
      return "\\" + character;
    } else if (c == '^') {
      return "\\hat{\\ }";
    } else if (c == '–' || c == '−' || c == '—') {
      return "$-$";
    } else if (c >= ' ' && c < 0x7f) {
      return character;
    }
    return TexSymbols.printing(character)
        .map(symbol -> "$" + symbol.tex() + "$")
        .orElseGet(() -> Typesetter.knows(c) ? character : Span.code(c));
  }
}
