package annulus.render.docx;

import annulus.document.Table;
import annulus.render.table.Spanner;
import annulus.render.table.TableFit;
import annulus.text.Text;
import java.util.List;

/**
 * Writes one part of a table as a Word table with three rules.
 *
 * <p>Numbers line up through each cell's indent. A decimal tab would not do: Word takes its mark
 * from the reader's regional settings, not from the document's language.
 */
record WordTable(Runs runs, TableFit fit, TableFit.Part part, String style) {
  /** Rows that are kept on one page. More would leave over a quarter of the page before empty. */
  private static final int KEPT_WHOLE = 10;

  private static final int HEAVY = 8;
  private static final int LIGHT = 4;

  /**
   * The share of its width by which a number may overhang its cell. Word would rather break it
   * between two digits, as soon as the font is wider or the page narrower than those measured.
   */
  private static final double OVERHANG = 0.5;

  /** Word's 100%. Widths are shares, so a pasted table follows the margins of its new page. */
  private static final int WHOLE = 5000;

  /** Cells get less margin than the gap allows, as Word would wrap a number that just fits. */
  private static final double MARGIN = 0.25;

  String write() {
    Table table = part.table();
    StringBuilder out = new StringBuilder("<w:tbl>").append(properties()).append("<w:tblGrid>");
    for (double width : part.widths()) {
      out.append("<w:gridCol w:w=\"").append(Ooxml.twips(width)).append("\"/>");
    }
    out.append("</w:tblGrid>\n").append(heads());
    for (int r = 0; r < table.rows().size(); r++) {
      out.append(
          row(
              table.rows().get(r) instanceof Table.PanelTitle panel ? panel(panel) : cells(r),
              false));
    }
    return out.append("</w:tbl>\n").toString();
  }

  private String properties() {
    String margin = " w:w=\"" + Ooxml.twips(MARGIN * fit.gap()) + "\" w:type=\"dxa\"/>";
    return "<w:tblPr>"
        + Ooxml.value("tblStyle", "ThreeRules")
        + ("<w:tblW w:w=\""
            + Math.round(WHOLE * part.width() / textWidth())
            + "\" w:type=\"pct\"/>")
        + ("<w:tblBorders>" + rule("top", HEAVY) + rule("bottom", HEAVY) + "</w:tblBorders>")
        + "<w:tblLayout w:type=\"fixed\"/>"
        + ("<w:tblCellMar><w:left" + margin + "<w:right" + margin + "</w:tblCellMar>")
        + "</w:tblPr>";
  }

  private String heads() {
    List<Spanner> spanners = Spanner.of(part.table());
    StringBuilder upper = new StringBuilder();
    for (Spanner spanner : spanners) {
      String line = spanner.isBlank() ? "" : "<w:pBdr>" + rule("bottom", LIGHT) + "</w:pBdr>";
      String content =
          paragraph(spanner.head(), Ooxml.KEEP_WITH_NEXT + line + Ooxml.value("jc", "center"));
      upper.append(cell(spanner.first(), spanner.span(), rule("top", HEAVY), content));
    }
    StringBuilder lower = new StringBuilder();
    String rules = (spanners.isEmpty() ? rule("top", HEAVY) : "") + rule("bottom", LIGHT);
    for (int c = 0; c < part.widths().length; c++) {
      Table.Column column = part.table().columns().get(c);
      // A head of several words must still wrap within its cell.
      double overhang = runs.plain(column.head()).contains(" ") ? MARGIN * fit.gap() : overhang(c);
      lower.append(
          cell(
              c,
              1,
              rules,
              paragraph(column.head(), Ooxml.KEEP_WITH_NEXT + placed(c, 0, overhang))));
    }
    return (spanners.isEmpty() ? "" : row(upper.toString(), true)) + row(lower.toString(), true);
  }

  private String panel(Table.PanelTitle panel) {
    String content =
        paragraph(Text.bold(panel.title()), Ooxml.KEEP_WITH_NEXT + "<w:spacing w:before=\"100\"/>");
    return cell(0, part.widths().length, "", content);
  }

  private String cells(int index) {
    Table table = part.table();
    Table.Cells line = (Table.Cells) table.rows().get(index);
    int left = table.rows().size() - 1 - index;
    boolean kept =
        left == 0 ? !table.notes().isEmpty() : index < 2 || left < 3 || withNextInShortGroup(index);
    String shared =
        (kept ? Ooxml.KEEP_WITH_NEXT : "")
            + (line.opensGroup() && index > 0 ? "<w:spacing w:before=\"100\"/>" : "");
    StringBuilder out = new StringBuilder();
    for (int c = 0; c < part.widths().length; c++) {
      double shift = part.columns().get(c).indent(index) * fit.size();
      out.append(
          cell(c, 1, "", paragraph(line.cells().get(c), shared + placed(c, shift, overhang(c)))));
    }
    return out.toString();
  }

  private boolean withNextInShortGroup(int index) {
    int first = index;
    int end = index + 1;
    while (index - first < KEPT_WHOLE && !opensGroup(first)) {
      first--;
    }
    while (end - first <= KEPT_WHOLE && !opensGroup(end)) {
      end++;
    }
    return part.table().rows().size() <= KEPT_WHOLE
        || (end > index + 1 && end - first <= KEPT_WHOLE);
  }

  private boolean opensGroup(int index) {
    List<Table.Row> rows = part.table().rows();
    return index == 0
        || index == rows.size()
        || !(rows.get(index) instanceof Table.Cells line)
        || line.opensGroup();
  }

  private String paragraph(Text text, String properties) {
    return Ooxml.paragraph(style, properties, runs.of(text));
  }

  /** Only heads have rules of their own, and they stand on the bottom of their cells. */
  private String cell(int first, int span, String rules, String content) {
    return ("<w:tc><w:tcPr><w:tcW w:w=\"" + share(first, span) + "\" w:type=\"pct\"/>")
        + (span > 1 ? Ooxml.value("gridSpan", span) : "")
        + (rules.isEmpty()
            ? ""
            : "<w:tcBorders>" + rules + "</w:tcBorders>" + Ooxml.value("vAlign", "bottom"))
        + ("</w:tcPr>" + content + "</w:tc>");
  }

  private long share(int first, int span) {
    return WHOLE * width(first, span) / width(0, part.widths().length);
  }

  private long width(int first, int span) {
    long width = 0;
    for (int c = first; c < first + span; c++) {
      width += Ooxml.twips(part.widths()[c]);
    }
    return width;
  }

  private static String row(String cells, boolean repeated) {
    return "<w:tr><w:trPr><w:cantSplit/>"
        + (repeated ? "<w:tblHeader/>" : "")
        + "</w:trPr>"
        + cells
        + "</w:tr>\n";
  }

  private double textWidth() {
    return runs.document().layout().text(fit.landscape()).width();
  }

  private double overhang(int column) {
    return OVERHANG * part.widths()[column];
  }

  /** Text stands at the left. Anything else is centred, with a space before it or else after. */
  private String placed(int column, double shift, double overhang) {
    if (part.table().columns().get(column).align() == Table.Align.TEXT) {
      return "";
    }
    return ("<w:ind w:left=\"" + Ooxml.twips(Math.max(0, shift) - overhang))
        + ("\" w:right=\"" + Ooxml.twips(Math.max(0, -shift) - overhang) + "\"/>")
        + Ooxml.value("jc", "center");
  }

  /** The weight is in eighths of a point. */
  private static String rule(String edge, int weight) {
    return "<w:"
        + edge
        + " w:val=\"single\" w:sz=\""
        + weight
        + "\" w:space=\"0\" w:color=\"000000\"/>";
  }
}
