package annulus.render.latex;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.document.Table;
import annulus.render.archive.Zip;
import annulus.render.drawing.Graphic;
import annulus.render.drawing.Xml;
import annulus.render.figure.Drawings;
import annulus.render.table.TableFit;
import annulus.render.template.Templates;
import annulus.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes the report as LaTeX, with a file for each table and figure that a thesis can input. */
public final class LatexReport {
  private static final List<String> HEADINGS =
      List.of("section", "subsection", "subsubsection", "paragraph");

  /** LaTeX refuses lists that are nested deeper. */
  private static final int DEEPEST_LIST = 4;

  /** What the templates see. All of it is LaTeX already. */
  record Variables(
      String title,
      List<String> byline,
      String stamp,
      String language,
      String paper,
      String tableName,
      String figureName,
      String prefix,
      SortedMap<String, String> numbers) {}

  private final Document document;
  private final Drawings drawings;
  private final Phrases phrases;
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private LatexReport(Document document, Drawings drawings) {
    this.document = document;
    this.drawings = drawings;
    this.phrases = new Phrases(document);
  }

  /** The files of {@code latex/}, and {@code latex.zip}, which holds them. */
  public static SortedMap<String, byte[]> write(
      Document document, Drawings drawings, Templates templates) {
    LatexReport report = new LatexReport(document, drawings);
    report.save("appendix.tex", report.blocks(document.blocks(), 0, 0));
    Variables variables = report.variables();
    for (String name : List.of("main.tex", "preamble.tex", "numbers.tex")) {
      report.save(name, templates.fill("latex/" + name + ".ftl", variables));
    }
    report.files.put("latex.zip", Zip.of(report.files));
    return report.files;
  }

  private Variables variables() {
    SortedMap<String, String> numbers = new TreeMap<>();
    document.numbers().forEach((key, number) -> numbers.put(key, phrases.of(number)));
    // The first number is the prefix and a 1.
    String first =
        document.numbering().ids().stream()
            .findFirst()
            .map(document.numbering()::number)
            .orElse("1");
    return new Variables(
        phrases.of(document.title()),
        document.byline().stream().map(phrases::of).toList(),
        phrases.of(document.stamp()),
        document.wording().language().code(),
        document.paper() == Document.Paper.A4 ? "a4paper" : "letterpaper",
        phrases.of(Text.msg("common.table", Text.empty())).replaceAll("[ ~]+$", ""),
        phrases.of(Text.msg("common.figure", Text.empty())).replaceAll("[ ~]+$", ""),
        Characters.escape(first.substring(0, first.length() - 1)),
        numbers);
  }

  private String blocks(List<Block> blocks, int level, int depth) {
    StringBuilder out = new StringBuilder();
    for (Block block : blocks) {
      // A blank line would leave a gap above a displayed equation.
      out.append(out.isEmpty() || block instanceof Block.Equation ? "" : "\n");
      out.append(block(block, level, depth));
    }
    return out.toString();
  }

  private String block(Block block, int level, int depth) {
    if (block instanceof Block.Section section) {
      String command = "\\FloatBarrier\n\\" + HEADINGS.get(Math.min(level, HEADINGS.size() - 1));
      return command
          + phrases.moving(section.title())
          + "\n\n"
          + blocks(section.blocks(), level + 1, depth);
    } else if (block instanceof Block.Paragraph paragraph) {
      return text(paragraph.text());
    } else if (block instanceof Block.Notice notice) {
      return environment(
          "annulusnotice",
          text(
              Text.join(
                  Text.bold(Text.join(Text.msg("render.warning"), Text.of(". "))), notice.text())));
    } else if (block instanceof Block.Items list) {
      return list(list, level, depth);
    } else if (block instanceof Block.Quotation quotation) {
      String content = blocks(quotation.blocks(), level, depth + 1);
      return depth < DEEPEST_LIST ? environment("quote", content) : content;
    } else if (block instanceof Block.Verbatim verbatim) {
      return code(verbatim.content());
    } else if (block instanceof Block.Equation equation) {
      return "\\annulusequation{" + Phrases.wrapped(phrases.formula(equation.tex())) + "}\n";
    } else if (block instanceof Block.Works works) {
      return environment(
          "annulusworks",
          works.entries().stream()
              .map(work -> "\\item " + text(work.text()))
              .collect(Collectors.joining()));
    } else if (block instanceof Table table) {
      LatexTable set = LatexTable.of(phrases, table);
      return (set.floats() ? "" : "\\FloatBarrier\n") + input("tables/" + table.id(), set.write());
    }
    return figure((Captioned) block);
  }

  private String list(Block.Items list, int level, int depth) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < list.items().size(); i++) {
      String marker = list.numbered() ? (i + 1) + ".~" : "\\textbullet~";
      out.append(depth < DEEPEST_LIST ? "\\item " : "\\par " + marker);
      out.append(blocks(list.items().get(i), level, depth + 1));
    }
    return depth < DEEPEST_LIST && !out.isEmpty()
        ? environment(list.numbered() ? "enumerate" : "itemize", "\\raggedright\n" + out)
        : out.toString();
  }

  /** Not verbatim, which the code itself could end. */
  private static String code(String content) {
    return environment(
        "annuluscode",
        content
            .lines()
            .map(line -> "\\mbox{}" + Characters.escape(line).replace(" ", "\\ ") + "\\par\n")
            .collect(Collectors.joining()));
  }

  private String figure(Captioned item) {
    String name = "figures/" + item.id();
    String file;
    double width;
    if (item instanceof Picture picture) {
      file = name + "." + picture.extension();
      width = picture.printedWidth();
      files.put("latex/" + file, picture.content());
    } else {
      Graphic graphic = drawings.figure((Figure) item);
      file = name + ".pdf";
      width = graphic.drawing().width();
      files.put("latex/" + file, graphic.pdf());
    }
    String natural = Xml.length(Math.min(width, 2 * TableFit.UPRIGHT_WIDTH)) + "bp";
    return input(
        name,
        "\\begin{figure}[!htbp]\n\\centering\n"
            + ("\\includegraphics[width=\\ifdim\\linewidth<"
                + natural
                + " \\linewidth\\else "
                + natural)
            + "\\fi,\n  height=0.82\\textheight,keepaspectratio]"
            + ("{" + file + "}\n" + phrases.caption(item) + "\n\\end{figure}\n"));
  }

  private String text(Text text) {
    return Phrases.wrapped(phrases.of(text)) + "\n";
  }

  private static String environment(String name, String content) {
    return "\\begin{" + name + "}\n" + content + "\\end{" + name + "}\n";
  }

  private String input(String name, String content) {
    save(name + ".tex", content);
    return "\\input{" + name + "}\n";
  }

  private void save(String name, String content) {
    files.put("latex/" + name, content.getBytes(StandardCharsets.UTF_8));
  }
}
