package annulus.render.html;

import annulus.document.Block;
import annulus.document.Captioned;
import annulus.document.Cover;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.PageLayout;
import annulus.document.Picture;
import annulus.document.Table;
import annulus.render.template.Html;
import annulus.render.template.LayoutVariables;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns a document into the variables of a page. */
public final class Pages {
  private final Document document;
  private final Medium medium;
  private final Inline inline;

  private Pages(Document document, Medium medium) {
    this.document = document;
    this.medium = medium;
    this.inline = new Inline(document.wording(), medium);
  }

  public static Page of(Document document, Medium medium) {
    return new Pages(document, medium).page();
  }

  private Page page() {
    SortedMap<String, Html> numbers = new TreeMap<>();
    document.numbers().forEach((key, number) -> numbers.put(key, inline.html(number)));
    return new Page(
        medium.print(),
        document.wording().language().code(),
        document.layout().paper() == PageLayout.Paper.A4 ? "A4" : "letter",
        inline.html(document.title()),
        inline.plain(document.title()),
        document.byline().stream().map(inline::html).toList(),
        inline.plain(document.stamp()),
        contents(document.blocks()),
        document.downloads().stream()
            .map(file -> new Page.Link(SiteFiles.address(file.path()), inline.plain(file.label())))
            .toList(),
        parts(document.blocks(), 2),
        numbers,
        Page.Words.in(document.wording()),
        new Html(medium.print() ? "" : WebFonts.rules("")),
        LayoutVariables.of(document),
        document.appendix().map(form -> inline.plain(form.label())).orElse(""),
        CoverVariables.of(medium.print() ? Cover.NONE : document.cover(), inline));
  }

  private List<Page.Heading> contents(List<Block> blocks) {
    List<Page.Heading> headings = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Section section) {
        Text title = section.title();
        headings.add(
            new Page.Heading(
                section.id(),
                inline.unlinked(title),
                inline.plain(title),
                contents(section.blocks())));
      }
    }
    return headings;
  }

  private List<Part> parts(List<Block> blocks, int level) {
    List<Part> parts = new ArrayList<>();
    for (Block block : blocks) {
      parts.addAll(
          block instanceof Table table
              ? new TableParts(document, inline).of(table)
              : List.of(part(block, level)));
    }
    return parts;
  }

  private Part part(Block block, int level) {
    if (block instanceof Block.Section section) {
      return new Part.Section(
          section.id(),
          Math.min(6, level),
          inline.html(section.title()),
          parts(section.blocks(), level + 1));
    } else if (block instanceof Block.Paragraph paragraph) {
      return new Part.Paragraph(inline.html(paragraph.text()));
    } else if (block instanceof Block.Notice notice) {
      return new Part.Notice(inline.html(notice.text()));
    } else if (block instanceof Block.Items list) {
      return new Part.Items(
          list.numbered(), list.items().stream().map(item -> parts(item, level)).toList());
    } else if (block instanceof Block.Quotation quotation) {
      return new Part.Quotation(parts(quotation.blocks(), level));
    } else if (block instanceof Block.Verbatim verbatim) {
      return new Part.Verbatim(verbatim.content().replaceAll("[\\p{Cntrl}&&[^\n\t]]", ""));
    } else if (block instanceof Block.Equation equation) {
      return new Part.Equation(equation.tex(), medium.equation(equation.tex(), true));
    } else if (block instanceof Block.Works works) {
      return new Part.Works(
          works.entries().stream()
              .map(work -> new Part.Work(work.id(), inline.html(work.text())))
              .toList());
    } else if (block instanceof Figure figure) {
      String alt = inline.plain(figure.alt());
      return figure(
          figure, alt, medium.figure(figure, alt), !figure.fillsWidth(), medium.downloads(figure));
    }
    Picture picture = (Picture) block;
    String alt = inline.plain(picture.alt());
    Page.Link file =
        new Page.Link(
            SiteFiles.figure(picture, picture.extension()),
            picture.extension().toUpperCase(Locale.ROOT));
    return figure(
        picture,
        alt,
        medium.picture(picture, alt),
        picture.printedWidth() < 0.6 * PageLayout.FULL_WIDTH,
        medium.print() ? List.of() : List.of(file));
  }

  private Part figure(
      Captioned item, String alt, Html image, boolean narrow, List<Page.Link> downloads) {
    String label = inline.plain(document.numbering().label(item.id()));
    return new Part.Figure(
        item.id(),
        label,
        inline.html(item.caption()),
        alt,
        image,
        narrow,
        downloads,
        document.notesUnder(item).stream().map(inline::html).toList());
  }
}
