package annulus.render.docx;

import annulus.document.Appendix;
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
    StringBuilder out = new StringBuilder();
    for (Run run : document.wording().runs(text)) {
      out.append(run.tex() ? inline(run.content()) : linked(run));
    }
    return out.toString();
  }

  Images images() {
    return new Images(parts, document.layout().text(false));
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
        + images().formula(drawings.equation(tex, display), drawings.spoken(tex))
        + "</mc:Fallback></mc:AlternateContent>";
  }

  /** "Table 3." with its number in a SEQ field, so that it renumbers when pasted elsewhere. */
  String caption(Captioned item, int number) {
    String label = plain(document.numbering().label(item.id()));
    String digits = Integer.toString(number);
    Appendix.Style style = document.appendix().map(Appendix::style).orElse(Appendix.Style.JOURNAL);
    String strong = style == Appendix.Style.ABNT ? "" : Ooxml.value("rStyle", "Strong");
    // An appendix counts from 1, whatever the chapters before it hold.
    String restart = number == 1 && document.appendix().isPresent() ? " \\r 1" : "";
    String numbered =
        Ooxml.run(label.substring(0, label.length() - digits.length()), strong)
            + Ooxml.field(
                "SEQ " + label.split("[ \u00a0]", -1)[0] + " \\* ARABIC" + restart, digits, strong);
    String separator =
        switch (style) {
          case ABNT -> Ooxml.run(" – ", "");
          case APA -> Ooxml.NEW_LINE;
          case JOURNAL -> Ooxml.run(". ", strong);
        };
    return parts.bookmarked(item.id(), numbered) + separator + of(item.caption());
  }

  private String inline(String tex) {
    return PlainMaths.of(TexParser.parse(tex)).map(this::of).orElseGet(() -> formula(tex, false));
  }

  private String linked(Run run) {
    String text = run.content().replace('\n', ' ').replace('\t', ' ');
    String link = run.link();
    if (link.isEmpty()) {
      return Ooxml.run(text, properties(run, ""));
    } else if (!link.startsWith("#")) {
      return hyperlink(
          "r:id", parts.hyperlink(link), Ooxml.run(text, properties(run, "Hyperlink")));
    }
    String id = link.substring(1);
    String bookmark = parts.bookmarkName(id);
    boolean label =
        document.numbering().ids().contains(id)
            && text.equals(plain(document.numbering().label(id)));
    return label
        ? Ooxml.field("REF " + bookmark + " \\h \\* MERGEFORMAT", text, properties(run, ""))
        : hyperlink("w:anchor", bookmark, Ooxml.run(text, properties(run, "")));
  }

  private static String hyperlink(String attribute, String target, String content) {
    return "<w:hyperlink " + attribute + "=\"" + target + "\">" + content + "</w:hyperlink>";
  }

  private static String properties(Run run, String style) {
    String named = run.has(Style.CODE) ? "Code" : style;
    String script =
        run.has(Style.SUBSCRIPT) ? "subscript" : run.has(Style.SUPERSCRIPT) ? "superscript" : "";
    return (named.isEmpty() ? "" : Ooxml.value("rStyle", named))
        + (run.has(Style.BOLD) ? "<w:b/>" : "")
        + (run.has(Style.ITALIC) ? "<w:i/>" : "")
        + (script.isEmpty() ? "" : Ooxml.value("vertAlign", script));
  }
}
