package annulus.report;

import static org.junit.jupiter.api.Assertions.assertThrows;

import annulus.Studies;
import annulus.analysis.GivenResults;
import annulus.analysis.Results;
import annulus.document.Axis;
import annulus.document.Block;
import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Layer;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.input.StudyFiles;
import annulus.problem.InputException;
import annulus.text.Text;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** A report of two made-up chapters, around whatever text and settings a test gives. */
public final class SampleReport {
  private SampleReport() {}

  /** Builds it from a study file with these further lines, and this {@code report.md}. */
  public static Document build(Path folder, String yaml, String markdown) {
    Studies.write(folder, "report.md", markdown);
    return build(folder, yaml);
  }

  public static Document build(Path folder, String yaml) {
    Results results =
        GivenResults.of(
            Studies.load(folder, "title: Skates\nlength: {unit: cm}\n" + yaml),
            "growth",
            keys -> {
              keys.put("all.n", 20);
              keys.put("all.vb.linf", 100.0012);
              keys.put("all.vb.k", 0.25031);
              keys.put("lrt.vb.all.p", 0.0002);
            });
    return ReportBuilder.build(
            results, chapters(), new StudyFiles(folder.resolve("study.yaml")), List.of())
        .document();
  }

  public static String refusal(Path folder, String yaml, String markdown) {
    return assertThrows(InputException.class, () -> build(folder, yaml, markdown)).getMessage();
  }

  /** Writes a plain image; the format is {@code png} or {@code jpg}. */
  public static void image(Path file, String format) throws IOException {
    ImageIO.write(new BufferedImage(60, 40, BufferedImage.TYPE_INT_RGB), format, file.toFile());
  }

  private static List<Contribution> chapters() {
    Figure.Panel panel =
        new Figure.Panel(
            Text.empty(),
            Axis.of(Text.of("Age")),
            Axis.of(Text.of("Length")),
            List.of(new Layer.Line(new double[] {0, 5}, new double[] {20, 80}, Pen.of(1))));
    Figure figure =
        Figure.of("curve", Text.of("The curve."), Text.of("Length rises."), List.of(panel));
    Block opening = new Block.Paragraph(Text.join(Text.of("See "), Text.ref("fits")));
    List<Block> methods =
        List.of(
            new Block.Paragraph(new Text.Citation(List.of("dono2015"), true)),
            new Block.Equation("M = \\frac{1.65}{\\alpha}"));
    return List.of(
        new Contribution(
            new Block.Section(
                "first",
                Text.of("First"),
                List.of(opening, table("fits"), figure, table("fits-more"))),
            List.of(Text.of("It grew.")),
            methods,
            List.of(),
            List.of(),
            ""),
        new Contribution(
            new Block.Section("second", Text.of("Second"), List.of(table("key"))),
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            ""));
  }

  private static Table table(String id) {
    Text spanner = Text.of("Estimates");
    return new Table(
        id,
        Text.of("About " + id + "."),
        List.of(
            Table.Column.text(Text.of("Class")),
            Table.Column.number(Text.of("n")).under(spanner),
            Table.Column.number(Text.of("Mean")).under(spanner)),
        List.of(
            new Table.PanelTitle(Text.of("(a) North")),
            Table.row(Text.exact(2.5), Text.count(120), Text.fixed(-3.14159, 1)),
            Table.row(Text.of("[all]"), Text.count(7), Text.fixed(250, 2))),
        List.of(Text.of("A note.")));
  }
}
