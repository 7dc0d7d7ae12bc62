package annulus.render.html;

import annulus.render.template.Html;
import java.util.List;

/** A block as templates see it. Each kind has a macro of its name in {@code blocks.ftlh}. */
public sealed interface Part {

  /** The level is that of its HTML heading, from 2 to 6. */
  record Section(String id, int level, Html title, List<Part> blocks) implements Part {}

  record Paragraph(Html text) implements Part {}

  record Notice(Html text) implements Part {}

  record Items(boolean numbered, List<List<Part>> items) implements Part {}

  record Quotation(List<Part> blocks) implements Part {}

  record Verbatim(String content) implements Part {}

  record Equation(String tex, Html image) implements Part {}

  record Works(List<Work> entries) implements Part {}

  /** One reference. */
  record Work(String id, Html text) {}

  /** A chart or an author's picture, which is {@code narrow} if it takes about half the page. */
  record Figure(
      String id,
      String label,
      Html caption,
      String alt,
      Html image,
      boolean narrow,
      List<Page.Link> downloads,
      List<Html> notes)
      implements Part {}

  /**
   * A table. On paper a very wide one comes as several, all but the first {@code continued}.
   *
   * @param spanners the upper row of heads, if it has one
   */
  record Table(
      String id,
      String label,
      Html caption,
      boolean continued,
      List<Head> spanners,
      List<Head> heads,
      List<Row> rows,
      List<Html> notes,
      List<Page.Link> downloads,
      Fit fit)
      implements Part {}

  /** A head over {@code span} columns. */
  record Head(Html text, String align, int span) {}

  /** A line of a table; a {@code panel} title is one cell across all columns. */
  record Row(List<Cell> cells, boolean panel, boolean opensGroup) {}

  /** A {@code text} cell is {@code prose} if it is long enough to wrap. */
  record Cell(Html text, String align) {}

  /** How a table goes on paper. Lengths are in points; a web page has only the width, in ems. */
  record Fit(boolean landscape, String size, String width, List<String> widths) {}
}
