package annulus.render.docx;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.document.Table;
import annulus.render.table.TableFit;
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
  private final Map<String, TableFit> fits = new HashMap<>();
  private final StringBuilder out = new StringBuilder();
  private boolean landscape;
  private int tables;
  private int figures;

  private Body(Runs runs) {
    this.document = runs.document();
    this.runs = runs;
    this.parts = runs.parts();
  }

  static String write(Runs runs) {
    Body body = new Body(runs);
    body.add("Title", "", runs.of(runs.document().title()));
    runs.document().byline().forEach(line -> body.add("Subtitle", "", runs.of(line)));
    runs.document().blocks().forEach(block -> body.block(block, new Setting(1, 0, "BodyText")));
    return body.out + body.page();
  }

  private void block(Block block, Setting setting) {
    turn(opensLandscape(block));
    if (block instanceof Block.Section section) {
      add(
          "Heading" + Math.min(6, setting.heading()),
          "",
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
      Text lead = Text.bold(Text.join(Text.msg("render.warning"), Text.of(". ")));
      add("Notice", setting.indent(), runs.of(Text.join(lead, notice.text())));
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
      add(
          "Caption",
          Ooxml.KEEP_WITH_NEXT + "<w:spacing w:before=\"240\" w:after=\"80\"/>",
          caption);
      out.append(new WordTable(runs, fit, part).write());
      Text label = new Text.Link("#" + table.id(), document.numbering().label(table.id()));
      caption =
          runs.of(Text.msg("common.with_unit", Text.bold(label), Text.msg("render.continued")));
    }
    table.notes().forEach(note -> add("TableNote", "", runs.of(note)));
    if (table.notes().isEmpty()) {
      // Word cannot set space after a table, nor end a section with one.
      add("TableEnd", "", "");
    }
  }

  private void figure(Captioned item) {
    Images images = new Images(parts);
    add(
        "Figure",
        "",
        item instanceof Figure figure
            ? images.figure(runs.drawings().figure(figure), runs.plain(figure.alt()))
            : images.picture((Picture) item, runs.plain(((Picture) item).alt())));
    add("Caption", "", runs.caption(item, ++figures));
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
    boolean a4 = document.paper() == Document.Paper.A4;
    long across = a4 ? 11_906 : 12_240;
    long down = a4 ? 16_838 : 15_840;
    long width = landscape ? down : across;
    double text = TableFit.textWidth(landscape, document.paper());
    long side = (width - Ooxml.twips(text)) / 2;
    return "<w:sectPr><w:headerReference w:type=\"default\" r:id=\"header\"/>"
        + "<w:footerReference w:type=\"default\" r:id=\"footer\"/>"
        + ("<w:pgSz w:w=\"" + width + "\" w:h=\"" + (landscape ? across : down) + "\"")
        + (landscape ? " w:orient=\"landscape\"/>" : "/>")
        + ("<w:pgMar w:top=\"1247\" w:right=\"" + side + "\" w:bottom=\"1247\" w:left=\"" + side)
        + "\" w:header=\"624\" w:footer=\"624\" w:gutter=\"0\"/></w:sectPr>";
  }

  private TableFit fit(Table table) {
    return fits.computeIfAbsent(
        table.id(), id -> TableFit.of(table, document.wording(), document.paper()));
  }

  private void add(String style, String properties, String content) {
    out.append(Ooxml.paragraph(style, properties, content));
  }
}
