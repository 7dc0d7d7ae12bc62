package annulus.site;

import annulus.document.Block;
import annulus.render.equation.Equations;
import annulus.render.html.WebFonts;
import annulus.report.ReportBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Makes, when the program is built, what every run would otherwise make alike: the web page's fonts
 * and the formulas of the methods. A run makes for itself whatever it does not find.
 */
public final class PreparedFiles {
  private PreparedFiles() {}

  /** The arguments are a study whose report has the usual formulas, and the folder of classes. */
  public static void main(String[] paths) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Computed study = Computed.of(StudyLocation.single(Path.of(paths[0])), (step, share) -> {});
    List<String> formulas =
        ReportBuilder.build(study.results(), study.files(), List.of())
            .document()
            .all(Block.Equation.class)
            .stream()
            .map(Block.Equation::tex)
            .toList();
    Map<String, byte[]> files = new TreeMap<>(Equations.prepared(formulas));
    files.putAll(WebFonts.prepared());
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = Path.of(paths[1], file.getKey());
      Files.createDirectories(path.resolveSibling(""));
      Files.write(path, file.getValue());
    }
  }
}
