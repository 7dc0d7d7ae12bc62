package annulus.render.latex;

import annulus.document.Table;
import annulus.render.drawing.Xml;
import annulus.render.font.Face;
import annulus.render.font.Phrase;
import annulus.render.table.Spanner;
import annulus.render.table.TableFit;
import annulus.render.table.TableRoom;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a table with booktabs: a float if it fits a page, otherwise a longtable. Its columns are
 * shares of the line, so it follows the margins of whatever document inputs it; where that line is
 * too short for the numbers, the type shrinks.
 */
record LatexTable(Phrases phrases, Table table, TableFit fit) {
  /** As a share of the text's height. */
  private static final double TALLEST_FLOAT = 0.59;

  /** A longtable's caption would take the table's type, unless the caption package sets it. */
  private static final String CAPTION_TYPE =
      """
      \\makeatletter\\ifdefined\\captionsetup\\else\\let\\annulus@caption\\LT@makecaption
        \\def\\LT@makecaption#1#2#3{\\annulus@caption{#1}%
          {\\normalfont\\normalsize#2}{\\normalfont\\normalsize#3}}\\fi\\makeatother
      """;

  static LatexTable of(Phrases phrases, Table table) {
    return new LatexTable(
        phrases,
        table,
        TableFit.of(
            table, phrases.document().wording(), TableRoom.of(phrases.document().layout())));
  }

  boolean floats() {
    if (fit.landscape()) {
      return false;
    }
    TableFit.Part part = fit.parts().get(0);
    double lines = 0;
    for (Table.Row row : table.rows()) {
      lines +=
          row instanceof Table.Cells line
              ? IntStream.range(0, line.cells().size())
                  .map(
                      c ->
                          table.columns().get(c).align() == Table.Align.TEXT
                              ? lines(line.cells().get(c), part.widths()[c])
                              : 1)
                  .max()
                  .orElse(1)
              : 1.5;
    }
    return lines * fit.size() * 1.35
        < TALLEST_FLOAT * phrases.document().layout().text(false).height();
  }

  String write() {
    String type = type();
    if (floats()) {
      TableFit.Part part = fit.parts().get(0);
      return ("\\begin{table}[!htbp]\n" + phrases.caption(table) + "\n" + type)
          + ("\\begin{tabular}" + columns(part) + heads(part) + rows(part))
          + ("\\bottomrule\n\\end{tabular}\n" + notes() + "\\end{table}\n");
    }
    StringBuilder out =
        new StringBuilder(fit.landscape() ? "\\begin{landscape}\n" : "\\begingroup\n");
    out.append(type)
        .append(CAPTION_TYPE)
        .append("\\setlength{\\LTcapwidth}{\\linewidth}\\setlength{\\LTpost}{0pt}\n");
    for (int i = 0; i < fit.parts().size(); i++) {
      out.append(longTable(fit.parts().get(i), i == 0));
    }
    return out.append(notes())
        .append(fit.landscape() ? "\\end{landscape}\n" : "\\endgroup\\bigskip\n")
        .toString();
  }

  /** In the font for which the columns were measured. */
  private String type() {
    double ems = 0;
    for (TableFit.Part part : fit.parts()) {
      for (int c = 0; c < part.widths().length; c++) {
        double least = part.columns().get(c).least() + fit.gap() / fit.size();
        ems = Math.max(ems, least * textWidth() / part.widths()[c]);
      }
    }
    String largest = Numbers.fixed(1 / ems, 5) + "\\linewidth";
    return ("\\dimen0=" + Xml.length(fit.size()) + "pt")
        + (" \\ifdim\\dimen0>" + largest + " \\dimen0=" + largest + "\\fi\n")
        + "\\linespread{1}\\fontfamily{"
        + (family() == Face.Family.SANS ? "phv" : "ptm")
        + "}\\fontsize{\\dimen0}{1.2\\dimen0}\\selectfont\n"
        + ("\\setlength{\\tabcolsep}{" + Xml.length(fit.gap() / fit.size() / 5) + "em}")
        + "\\renewcommand{\\arraystretch}{1.12}\n";
  }

  /** Each longtable takes a number, which a further part of the same table gives back. */
  private String longTable(TableFit.Part part, boolean first) {
    String continued = "\\caption[]{(" + phrases.of(Text.msg("render.continued")) + ")}";
    return (first ? "" : "\\addtocounter{table}{-1}\\bigskip\n")
        + ("\\begin{longtable}[l]" + columns(part))
        + ((first ? phrases.caption(table) : continued)
            + "\\\\\n"
            + heads(part)
            + "\\endfirsthead\n")
        + (continued + "\\\\\n" + heads(part) + "\\endhead\n\\bottomrule\n\\endfoot\n")
        + (rows(part) + "\\end{longtable}\n");
  }

  private String columns(TableFit.Part part) {
    StringBuilder out = new StringBuilder("{\n");
    for (int c = 0; c < part.widths().length; c++) {
      out.append("  ")
          .append(column(part, c, 1, part.table().columns().get(c).align() == Table.Align.TEXT))
          .append('\n');
    }
    return out.append("}\n").toString();
  }

  private String column(TableFit.Part part, int first, int span, boolean left) {
    double share = Math.floor(1e4 * width(part, first, span) / textWidth()) / 1e4;
    return ">{"
        + side(left)
        + "\\arraybackslash}p{\\dimexpr"
        + Numbers.fixed(share, 4)
        + "\\linewidth-2\\tabcolsep}";
  }

  private String heads(TableFit.Part part) {
    StringBuilder out = new StringBuilder("\\toprule\n");
    List<String> upper = new ArrayList<>();
    StringBuilder rules = new StringBuilder();
    for (Spanner spanner : Spanner.of(part.table())) {
      int first = spanner.first();
      String head = head(spanner.head(), width(part, first, spanner.span()), false);
      upper.add(
          "\\multicolumn{"
              + spanner.span()
              + "}{"
              + column(part, first, spanner.span(), false)
              + "}{"
              + head
              + "}");
      rules.append(
          spanner.isBlank()
              ? ""
              : "\\cmidrule(lr){" + (first + 1) + "-" + (first + spanner.span()) + "}");
    }
    out.append(upper.isEmpty() ? "" : String.join(" &\n", upper) + " \\\\\n" + rules + "\n");
    List<String> lower = new ArrayList<>();
    for (Table.Column column : part.table().columns()) {
      lower.add(
          head(column.head(), part.widths()[lower.size()], column.align() == Table.Align.TEXT));
    }
    return out.append(String.join(" & ", lower)).append(" \\\\\n\\midrule\n").toString();
  }

  /** A head that may wrap stands on its last line. */
  private String head(Text head, double width, boolean left) {
    return lines(head, 0.7 * width) > 1
        ? "\\parbox[b]{\\linewidth}{" + side(left) + "\\strut " + phrases.of(head) + "\\strut}"
        : phrases.of(head);
  }

  private String rows(TableFit.Part part) {
    boolean floats = floats();
    StringBuilder out = new StringBuilder();
    for (int r = 0; r < part.table().rows().size(); r++) {
      Table.Row row = part.table().rows().get(r);
      if (row instanceof Table.PanelTitle panel) {
        int span = part.widths().length;
        out.append(r > 0 ? "\\addlinespace\n" : "");
        out.append("\\multicolumn{" + span + "}{" + column(part, 0, span, true) + "}{");
        out.append(phrases.of(Text.bold(panel.title()))).append("} \\\\*\n");
      } else {
        Table.Cells line = (Table.Cells) row;
        boolean parted =
            r > 0 && line.opensGroup() && part.table().rows().get(r - 1) instanceof Table.Cells;
        out.append(parted ? "\\addlinespace\n" : "").append(cells(part, line, r));
        out.append(!floats && wouldStrand(r) ? " \\\\*\n" : " \\\\\n");
      }
    }
    return out.toString();
  }

  /** Whether a page break after this row would leave the first or last row of a panel alone. */
  private boolean wouldStrand(int row) {
    return !isEdge(row + 1) && (isEdge(row - 1) || isEdge(row + 2));
  }

  private boolean isEdge(int row) {
    return row < 0
        || row >= table.rows().size()
        || table.rows().get(row) instanceof Table.PanelTitle;
  }

  /** An invisible rule beside a centred number brings its decimal mark into line. */
  private String cells(TableFit.Part part, Table.Cells line, int row) {
    List<String> cells = new ArrayList<>();
    for (int c = 0; c < line.cells().size(); c++) {
      String cell = phrases.of(line.cells().get(c));
      if (part.table().columns().get(c).align() != Table.Align.TEXT && cell.contains(" ")) {
        cell = "\\mbox{" + cell + "}";
      }
      double indent = part.columns().get(c).indent(row);
      String pad =
          Math.abs(indent) < 0.01 ? "" : "\\rule{" + Xml.length(Math.abs(indent)) + "em}{0pt}";
      cells.add(indent > 0 ? pad + cell : cell + pad);
    }
    return String.join(" & ", cells);
  }

  private String notes() {
    return table.notes().stream()
        .map(note -> "\\noindent " + Phrases.wrapped(phrases.of(note)) + "\\par\n")
        .collect(
            Collectors.joining(
                "", "\\par\\nopagebreak\\smallskip\\setlength{\\parskip}{0pt}\n", ""));
  }

  private double textWidth() {
    return phrases.document().layout().text(fit.landscape()).width();
  }

  private Face.Family family() {
    return TableRoom.of(phrases.document().layout()).family();
  }

  private int lines(Text text, double width) {
    return Phrase.of(phrases.document().wording().runs(text), family(), fit.size())
        .wrapped(width - fit.gap() / 2)
        .size();
  }

  private static double width(TableFit.Part part, int first, int span) {
    return Arrays.stream(part.widths(), first, first + span).reduce(0, Double::sum);
  }

  private static String side(boolean left) {
    return left ? "\\raggedright" : "\\centering";
  }
}
