package annulus.render.equation;

import annulus.render.drawing.Drawing;
import annulus.render.drawing.Mark;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A drawn formula, which is black glyphs and rules, as a row of numbers that loses nothing. */
final class FormulaFile {
  private static final int GLYPH = -1;
  private static final int RULE = -2;
  private static final int END_OF_SHAPE = -3;

  /** How many numbers follow each kind of segment of a {@link PathIterator}. */
  private static final int[] COORDINATES = {2, 2, 4, 6, 0};

  private FormulaFile() {}

  static byte[] of(Drawing drawing) {
    DoubleStream.Builder out = DoubleStream.builder();
    out.add(drawing.width()).add(drawing.height()).add(drawing.depth());
    for (Mark mark : drawing.marks()) {
      if (mark instanceof Mark.Stamps glyph) {
        write(glyph.shape(), out.add(GLYPH));
        out.add(glyph.x()[0]).add(glyph.y()[0]);
      } else {
        write(((Mark.Fill) mark).shape(), out.add(RULE));
      }
    }
    double[] numbers = out.build().toArray();
    ByteBuffer file = ByteBuffer.allocate(Double.BYTES * numbers.length);
    file.asDoubleBuffer().put(numbers);
    return file.array();
  }

  private static void write(Shape shape, DoubleStream.Builder out) {
    double[] point = new double[6];
    for (PathIterator step = shape.getPathIterator(null); !step.isDone(); step.next()) {
      int kind = step.currentSegment(point);
      out.add(kind);
      for (int i = 0; i < COORDINATES[kind]; i++) {
        out.add(point[i]);
      }
    }
    out.add(END_OF_SHAPE);
  }

  static Drawing read(byte[] file) {
    double[] numbers = new double[file.length / Double.BYTES];
    ByteBuffer.wrap(file).asDoubleBuffer().get(numbers);
    DoubleBuffer in = DoubleBuffer.wrap(numbers).position(3);
    List<Mark> marks = new ArrayList<>();
    while (in.hasRemaining()) {
      marks.add(
          in.get() == RULE
              ? new Mark.Fill(shape(in), Color.BLACK)
              : new Mark.Stamps(
                  shape(in), Color.BLACK, new double[] {in.get()}, new double[] {in.get()}));
    }
    return new Drawing(numbers[0], numbers[1], numbers[2], List.copyOf(marks));
  }

  private static Shape shape(DoubleBuffer in) {
    Path2D path = new Path2D.Double();
    for (int kind = (int) in.get(); kind != END_OF_SHAPE; kind = (int) in.get()) {
      switch (kind) {
        case PathIterator.SEG_MOVETO -> path.moveTo(in.get(), in.get());
        case PathIterator.SEG_LINETO -> path.lineTo(in.get(), in.get());
        case PathIterator.SEG_QUADTO -> path.quadTo(in.get(), in.get(), in.get(), in.get());
        case PathIterator.SEG_CUBICTO ->
            path.curveTo(in.get(), in.get(), in.get(), in.get(), in.get(), in.get());
        default -> path.closePath();
      }
    }
    return path;
  }
}
