package annulus.render.html;

import annulus.document.Document;
import annulus.document.Table;
import annulus.render.drawing.Xml;
import annulus.render.font.Face;
import annulus.render.table.ColumnMeasure;
import annulus.render.table.Spanner;
import annulus.render.table.TableFit;
import annulus.render.template.Html;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Turns a table into what templates see, with its numbers lined up. */
record TableParts(Document document, Inline inline) {
  /** In ems, as is the gap: a column of text wider than this wraps. */
  private static final double PROSE = 15;

  private static final double WEB_GAP = 1.1;

  List<Part> of(Table table) {
    if (!inline.medium().print()) {
      List<ColumnMeasure> columns = ColumnMeasure.of(table, document.wording(), Face.Family.SANS);
      return List.of(
          part(
              table,
              columns,
              false,
              true,
              new Part.Fit(false, "", Xml.length(webWidth(table, columns)), List.of())));
    }
    TableFit fit = TableFit.of(table, document.wording(), inline.medium().tableRoom(document));

    List<Part> parts = new ArrayList<>();
    for (TableFit.Part piece : fit.parts()) {
      List<String> widths = Arrays.stream(piece.widths()).mapToObj(Xml::length).toList();
      Part.Fit setting =
          new Part.Fit(fit.landscape(), Xml.length(fit.size()), Xml.length(piece.width()), widths);
      parts.add(
          part(
              piece.table(),
              piece.columns(),
              !parts.isEmpty(),
              parts.size() + 1 == fit.parts().size(),
              setting));
    }
    return parts;
  }

  /** In ems, with only its prose wrapped. */
  private static double webWidth(Table table, List<ColumnMeasure> columns) {
    double width = 0;
    for (int c = 0; c < columns.size(); c++) {
      boolean text = table.columns().get(c).align() == Table.Align.TEXT;
      width +=
          WEB_GAP + (text ? Math.min(PROSE, columns.get(c).natural()) : columns.get(c).least());
    }
    return width;
  }

  private Part part(
      Table table, List<ColumnMeasure> columns, boolean continued, boolean last, Part.Fit fit) {
    return new Part.Table(
        table.id(),
        inline.plain(document.numbering().label(table.id())),
        inline.html(table.caption()),
        continued,
        Spanner.of(table).stream()
            .map(head -> new Part.Head(inline.html(head.head()), "centre", head.span()))
            .toList(),
        table.columns().stream()
            .map(column -> new Part.Head(inline.html(column.head()), align(column), 1))
            .toList(),
        IntStream.range(0, table.rows().size()).mapToObj(r -> row(table, r, columns)).toList(),
        last ? table.notes().stream().map(inline::html).toList() : List.of(),
        inline.medium().print() ? List.of() : List.of(new Page.Link(SiteFiles.table(table), "CSV")),
        fit);
  }

  private Part.Row row(Table table, int index, List<ColumnMeasure> columns) {
    if (table.rows().get(index) instanceof Table.PanelTitle panel) {
      return new Part.Row(List.of(new Part.Cell(inline.html(panel.title()), "text")), true, false);
    }
    Table.Cells line = (Table.Cells) table.rows().get(index);
    List<Part.Cell> cells = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      Table.Column column = table.columns().get(c);
      boolean prose = column.align() == Table.Align.TEXT && columns.get(c).natural() > PROSE;
      Html text = indented(inline.html(line.cells().get(c)), columns.get(c).indent(index));
      cells.add(new Part.Cell(text, prose ? "prose" : align(column)));
    }
    return new Part.Row(cells, false, line.opensGroup() && index > 0);
  }

  /** A margin, not padding characters, so that a copied cell is just its number. */
  private static Html indented(Html text, double ems) {
    return Math.abs(ems) < 0.01
        ? text
        : new Html(
            "<span style=\"margin-"
                + (ems > 0 ? "left:" : "right:")
                + Xml.length(Math.abs(ems))
                + "em\">"
                + text.markup()
                + "</span>");
  }

  private static String align(Table.Column column) {
    return column.align().name().toLowerCase(Locale.ROOT);
  }
}
