package annulus.render.equation;

import annulus.render.drawing.Drawing;
import annulus.render.drawing.Recorder;
import java.awt.Color;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** All use of JLaTeXMath, which reads the tables of its fonts when this class is first used. */
final class Typesetter {
  static {
    TexFonts.nameAll();
  }

  private Typesetter() {}

  /** JLaTeXMath keeps its state in static fields. */
  static synchronized Drawing set(String source, boolean display) {
    int style = display ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT;
    Box box = new TeXFormula(source).createTeXIcon(style, (float) Equations.SIZE, true).getBox();
    Recorder recorder = new Recorder();
    recorder.setColor(Color.BLACK);
    recorder.scale(Equations.SIZE, Equations.SIZE);
    float above = Math.max(0.1f, box.getHeight());
    double below = Math.max(0, box.getDepth());
    box.draw(recorder, 0, above);
    return new Drawing(
        Math.max(0.1, box.getWidth()) * Equations.SIZE,
        (above + below) * Equations.SIZE,
        below * Equations.SIZE,
        recorder.marks());
  }

  static boolean knows(int c) {
    return c < 0x250
        && (TeXFormula.symbolMappings[c] != null || TeXFormula.symbolFormulaMappings[c] != null);
  }
}
