package annulus.render.drawing;

import annulus.render.font.Span;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/** Paints a drawing into a PDF, as vectors and selectable text. */
public final class PdfPainter {
  private final PdfFile file;
  private final PDPageContentStream out;
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();
  private int alpha = 255;

  PdfPainter(PdfFile file, PDPageContentStream out) {
    this.file = file;
    this.out = out;
  }

  /** The drawing as an object that a page of this file can place. */
  public static PDFormXObject form(Drawing drawing, PdfFile file) {
    // Only this kind of form has a content stream that enrols its fonts for subsetting.
    PDAppearanceStream form = new PDAppearanceStream(file.document());
    form.setResources(new PDResources());
    form.setBBox(
        new PDRectangle(-2, -2, (float) drawing.width() + 4, (float) drawing.height() + 4));
    try (PDPageContentStream content =
        new PDPageContentStream(file.document(), form, form.getStream().createOutputStream())) {
      new PdfPainter(file, content).paint(drawing);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return form;
  }

  void paint(Drawing drawing) throws IOException {
    out.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
    out.setLineJoinStyle(BasicStroke.JOIN_ROUND);
    for (Mark mark : drawing.marks()) {
      paint(mark);
    }
  }

  private void paint(Mark mark) throws IOException {
    if (mark instanceof Mark.Fill fill) {
      fillWith(fill.colour());
      trace(fill.shape(), 0, 0);
      out.fill();
    } else if (mark instanceof Mark.Stroke stroke) {
      stroke(stroke);
    } else if (mark instanceof Mark.Stamps stamps) {
      fillWith(stamps.colour());
      for (int i = 0; i < stamps.x().length; i++) {
        trace(stamps.shape(), stamps.x()[i], stamps.y()[i]);
        out.fill();
      }
    } else if (mark instanceof Mark.Clipped clipped) {
      clipped(clipped);
    } else if (mark instanceof Mark.Lettering lettering) {
      letter(lettering);
    }
  }

  private void stroke(Mark.Stroke stroke) throws IOException {
    float[] rgb = stroke.colour().getRGBColorComponents(null);
    float[] dashes = stroke.line().getDashArray();
    opacity(stroke.colour().getAlpha());
    out.setStrokingColor(rgb[0], rgb[1], rgb[2]);
    out.setLineWidth(stroke.line().getLineWidth());
    out.setLineCapStyle(stroke.line().getEndCap());
    out.setLineDashPattern(dashes == null ? new float[0] : dashes, 0);
    trace(stroke.shape(), 0, 0);
    out.stroke();
  }

  private void clipped(Mark.Clipped clipped) throws IOException {
    int outside = alpha;
    out.saveGraphicsState();
    trace(clipped.window(), 0, 0);
    out.clip();
    for (Mark mark : clipped.marks()) {
      paint(mark);
    }
    out.restoreGraphicsState();
    alpha = outside;
  }

  private void letter(Mark.Lettering lettering) throws IOException {
    AffineTransform upright = lettering.placement();
    upright.scale(1, -1);
    fillWith(Color.BLACK);
    out.beginText();
    out.setTextMatrix(new Matrix(upright));
    for (Span span : lettering.phrase().spans()) {
      out.setFont(file.font(span.face()), (float) span.size());
      out.setTextRise((float) span.rise());
      out.showText(span.text());
    }
    out.endText();
  }

  private void fillWith(Color colour) throws IOException {
    float[] rgb = colour.getRGBColorComponents(null);
    opacity(colour.getAlpha());
    out.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
  }

  private void opacity(int wanted) throws IOException {
    if (wanted != alpha) {
      alpha = wanted;
      out.setGraphicsStateParameters(opacities.computeIfAbsent(wanted, PdfPainter::state));
    }
  }

  private static PDExtendedGraphicsState state(int alpha) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    float opacity = Math.round(alpha / 2.55f) / 100f;
    state.setStrokingAlphaConstant(opacity);
    state.setNonStrokingAlphaConstant(opacity);
    return state;
  }

  /** Paths are most of a figure, and PDFBox would write them a few bytes at a time. */
  @SuppressWarnings("deprecation")
  private void trace(Shape shape, double dx, double dy) throws IOException {
    StringBuilder path = new StringBuilder();
    double[] exact = new double[6];
    long[] p = new long[6];
    long x = 0;
    long y = 0;
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(exact);
      for (int i = 0; i < p.length; i += 2) {
        p[i] = Math.round((exact[i] + dx) * 100);
        p[i + 1] = Math.round((exact[i + 1] + dy) * 100);
      }
      switch (kind) {
        case PathIterator.SEG_MOVETO -> command(path, 'm', p[0], p[1]);
        case PathIterator.SEG_LINETO -> command(path, 'l', p[0], p[1]);
        case PathIterator.SEG_QUADTO ->
            command(
                path,
                'c',
                third(x, p[0]),
                third(y, p[1]),
                third(p[2], p[0]),
                third(p[3], p[1]),
                p[2],
                p[3]);
        case PathIterator.SEG_CUBICTO -> command(path, 'c', p);
        default -> command(path, 'h');
      }
      int end = kind == PathIterator.SEG_CUBICTO ? 4 : kind == PathIterator.SEG_QUADTO ? 2 : 0;
      x = p[end];
      y = p[end + 1];
    }
    out.appendRawCommands(path.toString());
  }

  private static void command(StringBuilder path, char operator, long... hundredths) {
    for (long operand : hundredths) {
      Xml.hundredths(path, operand).append(' ');
    }
    path.append(operator).append('\n');
  }

  /** PDF has only cubic curves: their controls lie two thirds of the way to a quadratic's. */
  private static long third(long end, long control) {
    return Math.round((end + 2 * control) / 3.0);
  }
}
