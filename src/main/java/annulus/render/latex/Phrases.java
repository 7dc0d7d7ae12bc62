package annulus.render.latex;

import annulus.document.Captioned;
import annulus.document.Document;
import annulus.document.Numbering;
import annulus.document.tex.TexParser;
import annulus.document.tex.TexWriter;
import annulus.text.Run;
import annulus.text.Style;
import annulus.text.Text;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes text as LaTeX. A formula is parsed and written afresh, so it holds only mathematics. */
record Phrases(Document document) {
  private static final Pattern LINE = Pattern.compile("(.{80}[^ ]*+) +(?=\\S)");

  /** The study's name in the characters that a label may hold. */
  String study() {
    String name =
        Normalizer.normalize(document.name(), Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean kept = c < 0x80 && (Character.isLetterOrDigit(c) || c == '_');
      out.append(kept ? String.valueOf(c) : c < 0x80 ? "-" : Integer.toHexString(c));
    }
    return out.toString();
  }

  /** It names us and the study, lest it clash with a label of the thesis or of another study. */
  private String label(String id) {
    return "annulus:" + study() + ":" + id;
  }

  /** The label without the study's name, which goes to the first study in a thesis that has it. */
  private static String shortLabel(String id) {
    String taken = "annulus@label@" + id;
    return ("%\n\\ifcsname " + taken + "\\endcsname\\else\\label{annulus:" + id + "}%\n")
        + ("  \\expandafter\\gdef\\csname " + taken + "\\endcsname{}\\fi");
  }

  /** The source in lines that an editor can show. */
  static String wrapped(String source) {
    return LINE.matcher(source).replaceAll("$1\n");
  }

  String of(Text text) {
    return document.wording().runs(text).stream().map(this::run).collect(Collectors.joining());
  }

  /** Without styles or formulas. */
  String plain(Text text) {
    return Characters.escape(document.wording().plain(text));
  }

  /** A heading or caption in braces, after a plain form for the contents if it has any command. */
  String moving(Text text) {
    boolean fragile =
        document.wording().runs(text).stream().anyMatch(run -> run.tex() || !run.link().isEmpty());
    return (fragile ? "[{" + plain(text) + "}]" : "") + "{" + wrapped(of(text)) + "}";
  }

  String caption(Captioned item) {
    return "\\caption"
        + moving(item.caption())
        + "\\label{"
        + label(item.id())
        + "}"
        + shortLabel(item.id());
  }

  String formula(String tex) {
    return new TexWriter(document.wording().language().decimalMark(), Characters::escape)
        .write(TexParser.parse(tex));
  }

  private String run(Run run) {
    String source = run.tex() ? "\\(" + formula(run.content()) + "\\)" : linked(run);
    for (Style style : run.styles()) {
      String command =
          switch (style) {
            case ITALIC -> "\\textit{";
            case BOLD -> "\\textbf{";
            case SUBSCRIPT -> "\\textsubscript{";
            case SUPERSCRIPT -> "\\textsuperscript{";
            case CODE -> "\\texttt{";
          };
      source = command + source + "}";
    }
    return source;
  }

  private String linked(Run run) {
    String words = Characters.escape(run.content());
    String link = run.link();
    if (link.isEmpty()) {
      return words;
    } else if (!link.startsWith("#")) {
      return "\\href{" + address(link) + "}{" + words.replace("/", "/\\allowbreak{}") + "}";
    }
    String id = link.substring(1);
    Numbering numbering = document.numbering();
    return numbering.ids().contains(id) && words.equals(plain(numbering.label(id)))
        ? words.substring(0, words.length() - numbering.number(id).length() - 1)
            + "~\\ref{"
            + label(id)
            + "}"
        : words;
  }

  private static String address(String link) {
    StringBuilder out = new StringBuilder();
    for (byte b : link.getBytes(StandardCharsets.UTF_8)) {
      if (b <= ' ' || "\\{}^$~".indexOf(b) >= 0) {
        out.append("\\%").append(HexFormat.of().withUpperCase().toHexDigits(b));
      } else {
        out.append("#%&".indexOf(b) >= 0 ? "\\" : "").append((char) b);
      }
    }
    return out.toString();
  }
}
