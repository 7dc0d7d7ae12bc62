package annulus.render.docx;

import annulus.document.Appendix;
import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.PageLayout;
import annulus.document.Picture;
import annulus.document.Table;
import annulus.render.table.TableFit;
import annulus.render.table.TableRoom;
import annulus.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a document's blocks as Word's paragraphs and tables, turning the page for wide ones. */
final class Body {
  private static final int DEEPEST_LEVEL = 8;
  private static final int STEP = 360;

  /**
   * Where a block stands.
   *
   * @param heading the level that a heading here would have
   * @param depth how many lists and quotations hold it
   * @param style of its paragraphs
   */
  private record Setting(int heading, int depth, String style) {
    Setting inside(String style) {
      return new Setting(heading, Math.min(DEEPEST_LEVEL, depth + 1), style);
    }

    String indent() {
      return depth == 0 ? "" : "<w:ind w:left=\"" + STEP * depth + "\"/>";
    }
  }

  private final Document document;
  private final Runs runs;
  private final Parts parts;
  private final TableStyles tableStyles;
  private final Map<String, TableFit> fits = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private boolean landscape;
  private boolean firstSection = true;
  private int tables;
  private int figures;

  private Body(Runs runs, TableStyles tableStyles) {
    this.tableStyles = tableStyles;
    this.document = runs.document();
    this.runs = runs;
    this.parts = runs.parts();
  }

  static String write(Runs runs, TableStyles tableStyles) {
    Body body = new Body(runs, tableStyles);
    Document document = runs.document();
    document
        .appendix()
        .ifPresentOrElse(
            body::appendixTitle, () -> body.add("Title", "", runs.of(document.title())));
    document.byline().forEach(line -> body.add("Subtitle", "", runs.of(line)));
    Setting top = new Setting(document.appendix().isPresent() ? 2 : 1, 0, "BodyText");
    document.blocks().forEach(block -> body.block(block, top));
    return body.out + body.page();
  }

  /** A first-level heading, so that the thesis's table of contents lists it. */
  private void appendixTitle(Appendix form) {
    String separator =
        switch (form.style()) {
          case ABNT -> Ooxml.run(" – ", "");
          case APA -> Ooxml.NEW_LINE;
          case JOURNAL -> Ooxml.run(". ", "");
        };
    add("Heading1", "", runs.of(form.label()) + separator + runs.of(document.title()));
  }

  private void block(Block block, Setting setting) {
    turn(opensLandscape(block));
    if (block instanceof Block.Section section) {
      add(
          "Heading" + Math.min(6, setting.heading()),
          isCentred(section) ? Ooxml.value("jc", "center") : "",
          parts.bookmarked(section.id(), runs.of(section.title())));
      section
          .blocks()
          .forEach(
              inner ->
                  block(
                      inner, new Setting(setting.heading() + 1, setting.depth(), setting.style())));
    } else if (block instanceof Block.Paragraph paragraph) {
      add(setting.style(), setting.indent(), runs.of(paragraph.text()));
    } else if (block instanceof Block.Notice notice) {

      add("Notice", setting.indent(), runs.of(Text.join(document.noticeLead(), notice.text())));
    } else if (block instanceof Block.Items list) {
      list(list, setting);
    } else if (block instanceof Block.Quotation quotation) {
      quotation.blocks().forEach(inner -> block(inner, setting.inside("Quote")));
    } else if (block instanceof Block.Verbatim verbatim) {
      verbatim
          .content()
          .lines()
          .forEach(line -> add("SourceCode", setting.indent(), Ooxml.run(line, "")));
    } else if (block instanceof Block.Equation equation) {
      add("Equation", setting.indent(), runs.formula(equation.tex(), true));
    } else if (block instanceof Block.Works works) {
      works
          .entries()
          .forEach(
              work -> add("Bibliography", "", parts.bookmarked(work.id(), runs.of(work.text()))));
    } else if (block instanceof Table table) {
      table(table);
    } else {
      figure((Captioned) block);
    }
  }

  /** ABNT centres the heading of the references. */
  private boolean isCentred(Block.Section section) {
    return document.appendix().filter(form -> form.style() == Appendix.Style.ABNT).isPresent()
        && section.blocks().stream().anyMatch(Block.Works.class::isInstance);
  }

  private void list(Block.Items list, Setting setting) {
    int counter = list.numbered() ? parts.newCounter(setting.depth()) : Parts.BULLETS;
    String marker =
        "<w:numPr>"
            + Ooxml.value("ilvl", setting.depth())
            + Ooxml.value("numId", counter)
            + "</w:numPr>";
    for (List<Block> item : list.items()) {
      boolean opens = !item.isEmpty() && item.get(0) instanceof Block.Paragraph;
      add("ListParagraph", marker, opens ? runs.of(((Block.Paragraph) item.get(0)).text()) : "");
      item.stream()
          .skip(opens ? 1 : 0)
          .forEach(inner -> block(inner, setting.inside("ListParagraph")));
    }
  }

  private void table(Table table) {
    TableFit fit = fit(table);
    String caption = runs.caption(table, ++tables);
    for (TableFit.Part part : fit.parts()) {
      captionAbove(caption);
      out.append(new WordTable(runs, fit, part, tableStyles.of(fit.size())).write());
      Text label = new Text.Link("#" + table.id(), document.numbering().label(table.id()));
      caption =
          runs.of(Text.msg("common.with_unit", Text.bold(label), Text.msg("render.continued")));
    }
    notes(table.notes());
    if (table.notes().isEmpty()) {
      // Word cannot set space after a table, nor end a section with one.
      add("TableEnd", "", "");
    }
  }

  private void figure(Captioned item) {
    String caption = runs.caption(item, ++figures);
    List<Text> notes = document.notesUnder(item);
    if (document.captionsAbove()) {
      captionAbove(caption);
    }
    add(
        "Figure",
        document.captionsAbove() && notes.isEmpty() ? "<w:keepNext w:val=\"0\"/>" : "",
        item instanceof Figure figure
            ? runs.images().figure(runs.drawings().figure(figure), runs.plain(figure.alt()))
            : runs.images().picture((Picture) item, runs.plain(((Picture) item).alt())));
    if (!document.captionsAbove()) {
      add("Caption", notes.isEmpty() ? "" : Ooxml.KEEP_WITH_NEXT, caption);
    }
    notes(notes);
  }

  private void notes(List<Text> notes) {
    for (int i = 0; i < notes.size(); i++) {
      add("TableNote", i + 1 < notes.size() ? Ooxml.KEEP_WITH_NEXT : "", runs.of(notes.get(i)));
    }
  }

  private void captionAbove(String caption) {
    add("Caption", Ooxml.KEEP_WITH_NEXT + "<w:spacing w:before=\"240\" w:after=\"80\"/>", caption);
  }

  /** A heading goes on the page of what follows it. */
  private boolean opensLandscape(Block block) {
    if (block instanceof Block.Section section) {
      return !section.blocks().isEmpty() && opensLandscape(section.blocks().get(0));
    }
    return block instanceof Table table && fit(table).landscape();
  }

  /** Ends a section in its last paragraph, as a paragraph of its own could spill onto a page. */
  private void turn(boolean wanted) {
    if (wanted != landscape) {
      out.insert(out.lastIndexOf("</w:pPr>"), page());
      landscape = wanted;
    }
  }

  private String page() {
    PageLayout layout = document.layout();
    PageLayout.Area paper = layout.paper().size(landscape);
    PageLayout.Margins margins = layout.margins();
    String numbered =
        firstSection && layout.firstPage() != 1
            ? "<w:pgNumType w:start=\"" + layout.firstPage() + "\"/>"
            : "";
    firstSection = false;
    return "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/>"
        + "<w:footerReference w:type=\"default\" r:id=\"footer\"/>"
        + ("<w:pgSz" + length("w", paper.width()) + length("h", paper.height()))
        + (landscape ? " w:orient=\"landscape\"/>" : "/>")
        + ("<w:pgMar" + length("top", margins.top()) + length("right", margins.right()))
        + (length("bottom", margins.bottom()) + length("left", margins.left()))
        + length("header", Math.max(margins.top() - 10 * PageLayout.MILLIMETRE, margins.top() / 3))
        + (length("footer", margins.bottom() / 2) + length("gutter", 0) + "/>")
        + (numbered + "</w:sectPr>");
  }

  private static String length(String name, double points) {
    return " w:" + name + "=\"" + Ooxml.twips(points) + "\"";
  }

  private TableFit fit(Table table) {
    return fits.computeIfAbsent(
        table.id(), id -> TableFit.of(table, document.wording(), TableRoom.of(document.layout())));
  }

  private void add(String style, String properties, String content) {
    out.append(Ooxml.paragraph(style, properties, content));
  }
}
