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
import annulus.text.Style;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Made-up documents with every kind of block and layer. */
public final class Samples {
  public static final String HOSTILE = "<script>alert(\"x\")</script> & ]]> ${1+1} \u0007";
  public static final Text LINF =
      Text.join(Text.italic(Text.of("L")), new Text.Styled(Style.SUBSCRIPT, Text.of("∞")));

  private Samples() {}

  public static Document document(Language language, Block... blocks) {
    List<Block> all = List.of(blocks);
    return new Document(
        "sample",
        Text.join(
            Text.of("Growth of the shortfin mako "), Text.italic(Text.of("Isurus oxyrinchus"))),
        List.of(Text.italic(Text.of("Isurus oxyrinchus"))),
        Text.of("Simulated data"),
        all,
        new Numbering(all, ""),
        new Wording(language),
        PageLayout.report(PageLayout.Paper.A4),
        "fingerprint",
        List.of(),
        new TreeMap<>(),
        Optional.empty(),
        Cover.NONE);
  }

  public static Document everything() {
    Text prose =
        Text.join(
            Text.of("Females (♀, t₀ ⩽ 鯊) reached "),
            LINF,
            Text.of(" where "),
            new Text.Tex("k_f = \\frac{1}{2} g"),
            Text.of(" and " + HOSTILE + " the text goes on".repeat(12) + ". "),
            Text.code("study.yaml"));
    return document(
        Language.EN,
        new Block.Section(
            "summary",
            Text.of("Summary"),
            List.of(
                new Block.Paragraph(prose),
                new Block.Notice(Text.of("The data cannot identify the model.")),
                Block.Items.bullets(
                    List.of(Text.of("One"), new Text.Link("#estimates", Text.of("Two")))),
                new Block.Equation(
                    "L_t = L_\\infty\\left(1 - e^{-k(t - t_0)}\\right) + 0.5 σ \\sqrt{\\sum_{i=1}^n x_i}"),
                estimates())),
        new Block.Section(
            "figures",
            Text.of("Figures"),
            List.of(
                curves(), new Block.Section("layers", Text.of("Every layer"), List.of(layers())))),
        new Block.Section(
            "tables",
            Text.of("Tables"),
            List.of(grid("long", 70, 4), grid("wide", 12, 30), grid("vast", 5, 70))),
        new Block.Section(
            "references",
            Text.of("References"),
            List.of(
                new Block.Verbatim("a: 1\n  b: ≤ 2"),
                new Block.Quotation(List.of(new Block.Paragraph(Text.of("Quoted.")))),
                new Block.Works(
                    List.of(
                        new Block.Work("ref-a", Text.of("A work of reference. ".repeat(9))))))));
  }

  public static Table estimates() {
    Text females = Text.of("Females");
    return new Table(
        "estimates",
        Text.of("Estimates of the growth parameters."),
        List.of(
            Table.Column.text(Text.of("Parameter")),
            Table.Column.number(Text.of("Estimate")).under(females),
            Table.Column.number(Text.of("s.e.")).under(females),
            Table.Column.number(Text.of("P"))),
        List.of(
            new Table.PanelTitle(Text.of("(a) South")),
            Table.row(
                LINF,
                Text.msg(
                    "common.interval",
                    Text.fixed(416.04321, 1),
                    Text.fixed(293, 0),
                    Text.fixed(1199, 0)),
                Text.fixed(12.5, 1),
                new Text.Probability(0.00002, false)),
            Table.row(
                Text.of("k"),
                Text.fixed(0.0351, 3),
                Text.fixed(-0.004, 3),
                new Text.Probability(0.25, false)),
            new Table.Cells(
                List.of(Text.of("=1+1"), Text.count(7), Text.absent(), Text.empty()), true)),
        List.of(Text.of("Intervals are in brackets.")));
  }

  /** Each cell holds 1000 × its row + its column, so that a lost cell can be noticed. */
  public static Table grid(String id, int rows, int columns) {
    return new Table(
        id,
        Text.of("The " + id + " table."),
        IntStream.range(0, columns).mapToObj(c -> Table.Column.number(Text.of("H" + c))).toList(),
        IntStream.rangeClosed(1, rows)
            .mapToObj(
                r ->
                    Table.row(
                        IntStream.range(0, columns)
                            .mapToObj(c -> Text.count(1000L * r + c))
                            .toList()))
            .toList(),
        List.of());
  }

  public static Figure figure(String id, Layer... layers) {
    return Figure.of(id, Text.of("A figure."), Text.of("It rises."), List.of(panel("", layers)));
  }

  private static Figure.Panel panel(String title, Layer... layers) {
    return new Figure.Panel(
        Text.of(title),
        Axis.of(Text.of("Age (years)")),
        Axis.of(Text.join(LINF, Text.of(" (cm)"))),
        List.of(layers));
  }

  public static double[] series(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private static double[] curve(double asymptote) {
    return series(31, t -> asymptote * (1 - StrictMath.exp(-0.1 * (t + 2))));
  }

  public static Figure curves() {
    double[] ages = series(31, t -> t);
    Random random = new Random(1);
    Pen females = Pen.of(2).named(Text.of("Females"));
    return figure(
        "curves",
        new Layer.Band(ages, curve(280), curve(320), Pen.of(2).named(Text.of("95%"))),
        new Layer.Band(ages, curve(290), curve(310), Pen.of(2).named(Text.of("80%"))),
        new Layer.Points(
            series(120, i -> i % 30),
            series(120, i -> curve(300)[i % 30] + 40 * random.nextDouble() - 20),
            females),
        new Layer.Line(ages, curve(300), females),
        new Layer.Line(ages, curve(250), Pen.of(1).named(Text.of("Males"))));
  }

  public static Figure layers() {
    double[] x = series(12, i -> i + 1);
    double[] y = series(12, i -> 5 + 4 * StrictMath.sin(i / 2.0));
    Random random = new Random(2);
    double[] cloud = series(5000, i -> random.nextDouble() + random.nextDouble());
    double[][] z = new double[12][];
    Arrays.setAll(z, i -> series(12, j -> i * j / 121.0));
    List<Axis.Tick> months =
        IntStream.rangeClosed(1, 12)
            .mapToObj(m -> new Axis.Tick(m, Text.msg("common.month." + m)))
            .toList();
    Figure.Panel twoAxes =
        new Figure.Panel(
            Text.of(HOSTILE),
            Axis.of(Text.of("Month")).withTicks(months),
            Axis.of(Text.of("Percent")),
            List.of(
                Layer.Bars.upright(
                    series(12, i -> i + 0.5), 1, y, Pen.of(1).named(Text.of("Opaque"))),
                new Layer.OnRight(
                    new Layer.Line(
                        x, series(12, i -> i == 5 ? Double.NaN : i / 1000.0), Pen.of(0)))),
            Optional.of(Axis.of(Text.of("Ratio"))));
    return Figure.of(
        "every-layer",
        Text.of("Every kind of layer."),
        Text.of(HOSTILE),
        List.of(
            panel(
                "Intervals",
                new Layer.Guide(0, 1),
                new Layer.Area(new double[] {-5, 6, -5}, new double[] {-5, -5, 8}, Pen.grey()),
                new Layer.Whiskers(
                    x, series(12, i -> y[i] - 1), series(12, i -> y[i] + 1), Pen.of(0)),
                new Layer.Points(x, y, Pen.of(0)),
                new Layer.Labels(
                    x, series(12, i -> y[i] + 1), Collections.nCopies(12, Text.count(25)), true),
                new Layer.Marker(4.5, Pen.of(3).named(Text.of("Maturity")))),
            twoAxes,
            panel(
                "Cloud",
                new Layer.Points(
                    cloud, series(5000, i -> cloud[i] + random.nextDouble()), Pen.of(1))),
            panel("Surface", new Layer.Surface(x, x, z, Text.of("Score")))));
  }
}
