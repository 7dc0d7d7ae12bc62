package annulus.render.latex;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Document;
import annulus.document.Exif;
import annulus.document.Figure;
import annulus.document.PageLayout;
import annulus.document.Picture;
import annulus.document.Table;
import annulus.render.archive.Zip;
import annulus.render.drawing.Graphic;
import annulus.render.drawing.Xml;
import annulus.render.figure.Drawings;
import annulus.render.template.LayoutVariables;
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
      SortedMap<String, String> numbers,
      String study,
      LayoutVariables layout,
      String appendixLabel) {}

  private final Document document;
  private final Drawings drawings;
  private final Phrases phrases;
  private final String folder;
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  private LatexReport(Document document, Drawings drawings) {
    this.document = document;
    this.drawings = drawings;
    this.phrases = new Phrases(document);
    this.folder = document.appendix().isPresent() ? "appendix-latex" : "latex";
  }

  /** The files of {@code latex/} or {@code appendix-latex/}, and a zip that holds them. */
  public static SortedMap<String, byte[]> write(
      Document document, Drawings drawings, Templates templates) {
    LatexReport report = new LatexReport(document, drawings);
    report.save("appendix.tex", report.blocks(document.blocks(), 0, 0));
    Variables variables = report.variables();
    for (String name : List.of("main.tex", "preamble.tex", "numbers.tex")) {
      boolean own = document.appendix().isPresent() && name.equals("main.tex");
      report.save(
          name, templates.fill((own ? "latex/appendix-" : "latex/") + name + ".ftl", variables));
    }
    report.files.put(report.folder + ".zip", Zip.of(report.files));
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
        document.layout().paper() == PageLayout.Paper.A4 ? "a4paper" : "letterpaper",
        phrases.of(Text.msg("common.table", Text.empty())).replaceAll("[ ~]+$", ""),
        phrases.of(Text.msg("common.figure", Text.empty())).replaceAll("[ ~]+$", ""),
        Characters.escape(first.substring(0, first.length() - 1)),
        numbers,
        phrases.study(),
        LayoutVariables.of(document),
        document.appendix().map(form -> phrases.of(form.label())).orElse(""));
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
      return environment("annulusnotice", text(Text.join(document.noticeLead(), notice.text())));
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
    String caption = phrases.caption(item) + "\n";
    StringBuilder notes = new StringBuilder();
    for (Text note : document.notesUnder(item)) {
      notes.append("\\par{\\footnotesize\\raggedright\n").append(text(note)).append("\\par}\n");
    }
    String image = item instanceof Picture picture ? picture(picture) : chart((Figure) item);
    return input(
        "figures/" + item.id(),
        "\\begin{figure}[!htbp]\n\\centering\n"
            + (document.captionsAbove() ? caption + image : image + caption)
            + (notes + "\\end{figure}\n"));
  }

  private String chart(Figure figure) {
    Graphic graphic = drawings.figure(figure);
    return included("figures/" + figure.id() + ".pdf", graphic.pdf(), graphic.drawing().width(), 0);
  }

  private String picture(Picture picture) {
    Exif.Turn turn = Exif.turn(picture.content());
    // Mirroring after a turn gives what mirroring before the opposite turn does.
    int quarters = turn.mirrored() ? turn.quarters() : (4 - turn.quarters()) % 4;
    String image =
        included(
            "figures/" + picture.id() + "." + picture.extension(),
            Exif.unturned(picture.content()),
            picture.printedWidth(),
            90 * quarters);
    return turn.mirrored() ? "\\reflectbox{" + image.strip() + "}\n" : image;
  }

  /** No wider than the line, with the angle anticlockwise. */
  private String included(String file, byte[] content, double width, int angle) {
    files.put(folder + "/" + file, content);
    String natural = Xml.length(Math.min(width, 2 * PageLayout.FULL_WIDTH)) + "bp";
    return ("\\includegraphics[" + (angle == 0 ? "" : "angle=" + angle + ","))
        + ("width=\\ifdim\\linewidth<" + natural + " \\linewidth\\else " + natural + "\\fi,\n")
        + ("  totalheight=" + (document.appendix().isPresent() ? "0.74" : "0.82"))
        + ("\\textheight,keepaspectratio]{" + file + "}\n");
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
    files.put(folder + "/" + name, content.getBytes(StandardCharsets.UTF_8));
  }
}
