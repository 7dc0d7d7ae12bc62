package annulus.render.docx;

import annulus.document.Captioned;
import annulus.document.Document;
import annulus.document.tex.PlainMaths;
import annulus.document.tex.TexParser;
import annulus.render.figure.Drawings;
import annulus.text.Run;
import annulus.text.Style;
import annulus.text.Text;

/** Writes text as Word's runs, with live cross-references and editable formulas. */
record Runs(Document document, Drawings drawings, Parts parts) {

  String of(Text text) {
    return of(text, "");
  }

  /** The text at a size, given as its run property, or at its style's size if that is empty. */
  String of(Text text, String size) {
    StringBuilder out = new StringBuilder();
    for (Run run : document.wording().runs(text)) {
      out.append(run.tex() ? inline(run.content(), size) : linked(run, size));
    }
    return out.toString();
  }

  String plain(Text text) {
    return document.wording().plain(text);
  }

  /** Office Math, with a picture of it for programs that have no formula editor. */
  String formula(String tex, boolean display) {
    String maths = OfficeMath.of(TexParser.parse(tex), document.wording().language().decimalMark());
    return "<mc:AlternateContent><mc:Choice Requires=\"m\">"
        + (display ? "<m:oMathPara>" + maths + "</m:oMathPara>" : maths)
        + "</mc:Choice><mc:Fallback>"
        + new Images(parts).formula(drawings.equation(tex, display), tex)
        + "</mc:Fallback></mc:AlternateContent>";
  }

  /** "Table 3." with its number in a SEQ field, so that it renumbers when pasted elsewhere. */
  String caption(Captioned item, int number) {
    String label = plain(document.numbering().label(item.id()));
    String digits = Integer.toString(number);
    String strong = Ooxml.value("rStyle", "Strong");
    String numbered =
        Ooxml.run(label.substring(0, label.length() - digits.length()), strong)
            + Ooxml.field("SEQ " + label.split("[ \u00a0]", -1)[0] + " \\* ARABIC", digits, strong);
    return parts.bookmarked(item.id(), numbered) + Ooxml.run(". ", strong) + of(item.caption());
  }

  private String inline(String tex, String size) {
    return PlainMaths.of(TexParser.parse(tex))
        .map(text -> of(text, size))
        .orElseGet(() -> formula(tex, false));
  }

  private String linked(Run run, String size) {
    String text = run.content().replaceAll("[\n\t]", " ");
    String link = run.link();
    if (link.isEmpty()) {
      return Ooxml.run(text, properties(run, "", size));
    } else if (!link.startsWith("#")) {
      return hyperlink(
          "r:id", parts.hyperlink(link), Ooxml.run(text, properties(run, "Hyperlink", size)));
    }
    String id = link.substring(1);
    String bookmark = parts.bookmarkName(id);
    boolean label =
        document.numbering().ids().contains(id)
            && text.equals(plain(document.numbering().label(id)));
    return label
        ? Ooxml.field("REF " + bookmark + " \\h \\* MERGEFORMAT", text, properties(run, "", size))
        : hyperlink("w:anchor", bookmark, Ooxml.run(text, properties(run, "", size)));
  }

  private static String hyperlink(String attribute, String target, String content) {
    return "<w:hyperlink " + attribute + "=\"" + target + "\">" + content + "</w:hyperlink>";
  }

  private static String properties(Run run, String style, String size) {
    String named = run.has(Style.CODE) ? "Code" : style;
    String script =
        run.has(Style.SUBSCRIPT) ? "subscript" : run.has(Style.SUPERSCRIPT) ? "superscript" : "";
    return (named.isEmpty() ? "" : Ooxml.value("rStyle", named))
        + (run.has(Style.BOLD) ? "<w:b/>" : "")
        + (run.has(Style.ITALIC) ? "<w:i/>" : "")
        + size
        + (script.isEmpty() ? "" : Ooxml.value("vertAlign", script));
  }
}
