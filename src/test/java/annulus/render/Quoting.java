package annulus.render;

import annulus.document.Block;
import annulus.document.Cover;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Numbering;
import annulus.document.PageLayout;
import annulus.document.Table;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** A document that has a user's words in every place that can hold them. */
public final class Quoting {
  /** How many times they are printed, outside the figure's drawing. */
  public static final int TIMES = 16;

  private Quoting() {}

  public static Document document(String typed) {
    Text words = Text.of(typed);
    Table table =
        new Table(
            "table",
            words,
            List.of(Table.Column.text(words).under(words)),
            List.of(new Table.PanelTitle(words), Table.row(words)),
            List.of(words));
    Figure drawn = Samples.curves();
    List<Block> blocks =
        List.of(
            new Block.Section(
                "section",
                words,
                List.of(
                    new Block.Paragraph(words),
                    new Block.Notice(words),
                    Block.Items.bullets(
                        List.of(new Text.Link("https://example.org/#a%20&b", words))),
                    new Block.Verbatim(typed),
                    new Block.Works(List.of(new Block.Work("ref-1", words))),
                    table,
                    Figure.of("figure", words, words, drawn.panels()),
                    new Block.Paragraph(Text.bold(words)))));
    return new Document(
        "sample",
        words,
        List.of(words),
        Text.empty(),
        blocks,
        new Numbering(blocks, ""),
        new Wording(Language.EN),
        PageLayout.report(PageLayout.Paper.A4),
        "",
        List.of(),
        new TreeMap<>(),
        Optional.empty(),
        Cover.NONE);
  }
}
