package annulus.render;

import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Cover;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Numbering;
import annulus.document.PageLayout;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;

/** A tiny document with one of everything, whose rendering loads the fonts and the libraries. */
final class WarmUpDocument {
  private WarmUpDocument() {}

  static Document document() {
    Text words = Text.join(Text.of("a "), Text.italic(Text.of("b")), Text.bold(Text.of("c")));
    double[] values = {0, 1};
    Pen pen = Pen.of(1).named(words);
    List<Layer> layers =
        List.of(
            Layer.Bars.upright(values, 1, values, pen),
            new Layer.Points(values, values, pen),
            new Layer.Line(values, values, pen));
    List<Block> inside =
        List.of(
            new Block.Paragraph(words),
            // One of the prepared formulas: a report that has no others needs no typesetter.
            new Block.Equation("\\chi^2 = N\\,\\ln(\\mathrm{RSS}_0/\\mathrm{RSS}_1)"),
            new Table(
                "t",
                words,
                List.of(Table.Column.number(words)),
                List.of(Table.row(Text.count(1))),
                List.of()),
            Figure.of(
                "f",
                words,
                words,
                List.of(new Figure.Panel(words, Axis.of(words), Axis.of(words), layers))));
    List<Block> blocks = List.of(new Block.Section("s", words, inside));
    return new Document(
        "sample",
        words,
        List.of(),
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
