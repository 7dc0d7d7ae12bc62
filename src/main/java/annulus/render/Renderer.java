package annulus.render;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.document.Picture;
import annulus.document.Table;
import annulus.numeric.Parallel;
import annulus.render.csv.CsvTable;
import annulus.render.docx.DocxReport;
import annulus.render.drawing.Graphic;
import annulus.render.figure.DrawingCache;
import annulus.render.figure.Drawings;
import annulus.render.html.SiteFiles;
import annulus.render.html.WebPage;
import annulus.render.latex.LatexReport;
import annulus.render.pdf.PdfReport;
import annulus.render.template.Templates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Turns a document into the files of a study's folder. It reads only templates and writes nothing.
 */
public final class Renderer {
  private static final int PNG_DPI = 600;

  static {
    System.setProperty("java.awt.headless", "true");
  }

  private final Document document;
  private final Drawings drawings;
  private final Templates templates;
  private final Set<FigureFormat> figures = EnumSet.of(FigureFormat.SVG);

  private Renderer(
      Document document,
      Set<FigureFormat> figures,
      Optional<Path> templates,
      DrawingCache drawingCache) {
    this.document = document;
    this.drawings = new Drawings(document, drawingCache);
    this.templates = Templates.of(templates);
    this.figures.addAll(figures);
  }

  /**
   * The files, by their paths within the study's folder. Any figure format, or any format but JSON
   * (which is not written here), brings a CSV of each table and an SVG of each figure.
   *
   * @param figures what else to save each figure as
   * @param templates the study's own templates folder, which need not exist
   * @throws InputException if one of the study's templates is at fault
   */
  public static SortedMap<String, byte[]> render(
      Document document, Set<Format> formats, Set<FigureFormat> figures, Optional<Path> templates) {
    return render(document, formats, figures, templates, DrawingCache.NONE);
  }

  /** The same, reusing the drawings of the document that was last given this cache. */
  public static SortedMap<String, byte[]> render(
      Document document,
      Set<Format> formats,
      Set<FigureFormat> figures,
      Optional<Path> templates,
      DrawingCache drawingCache) {
    NavigableMap<String, byte[]> files = new TreeMap<>();
    if (draws(formats) || !figures.isEmpty()) {
      List<Supplier<Map<String, byte[]>>> jobs =
          new Renderer(document, figures, templates, drawingCache).jobs(formats);
      Parallel.map(jobs, Supplier::get).forEach(files::putAll);
    }
    return files;
  }

  /** The files of an appendix, in those of the formats that go on paper. */
  public static SortedMap<String, byte[]> appendix(
      Document appendix, Set<Format> formats, Optional<Path> templates) {
    NavigableMap<String, byte[]> files = new TreeMap<>();
    List<Format> paged =
        Stream.of(Format.PDF, Format.DOCX, Format.LATEX).filter(formats::contains).toList();
    if (!paged.isEmpty()) {
      Renderer renderer = new Renderer(appendix, Set.of(), templates, DrawingCache.NONE);
      Parallel.map(paged, renderer::write).forEach(files::putAll);
    }
    return files;
  }

  /** Loads the fonts and classes that these formats need, for a thread with time to spare. */
  public static void warmUp(Set<Format> formats) {
    if (draws(formats)) {
      formats.forEach(
          new Renderer(WarmUpDocument.document(), Set.of(), Optional.empty(), DrawingCache.NONE)
              ::write);
    }
  }

  private static boolean draws(Set<Format> formats) {
    return formats.stream().anyMatch(format -> format != Format.JSON);
  }

  private List<Supplier<Map<String, byte[]>>> jobs(Set<Format> formats) {
    List<Supplier<Map<String, byte[]>>> jobs = new ArrayList<>();
    // The PDF takes longest, so it starts first.
    formats.stream()
        .sorted(Comparator.comparing(format -> format != Format.PDF))
        .forEach(format -> jobs.add(() -> write(format)));
    for (Figure figure : document.all(Figure.class)) {
      for (FigureFormat format : figures) {
        jobs.add(() -> Map.of(SiteFiles.figure(figure, format.id()), write(figure, format)));
      }
    }
    for (Picture picture : document.all(Picture.class)) {
      jobs.add(() -> Map.of(SiteFiles.figure(picture, picture.extension()), picture.content()));
    }
    for (Table table : document.all(Table.class)) {
      jobs.add(() -> Map.of(SiteFiles.table(table), CsvTable.write(table, document.wording())));
    }
    return jobs;
  }

  private Map<String, byte[]> write(Format format) {
    String name = document.appendix().isPresent() ? "appendix" : "report";
    return switch (format) {
      case HTML ->
          WebPage.write(
              document, drawings, templates, figures.stream().map(FigureFormat::id).toList());
      case PDF -> Map.of(name + ".pdf", PdfReport.write(document, drawings, templates));
      case DOCX -> Map.of(name + ".docx", DocxReport.write(document, drawings, templates));
      case LATEX -> LatexReport.write(document, drawings, templates);
      case JSON -> Map.of();
    };
  }

  private byte[] write(Figure figure, FigureFormat format) {
    Graphic graphic = drawings.figure(figure);
    return switch (format) {
      case SVG -> graphic.svg();
      case PDF -> graphic.pdf();
      case PNG -> graphic.png(PNG_DPI);
    };
  }
}
