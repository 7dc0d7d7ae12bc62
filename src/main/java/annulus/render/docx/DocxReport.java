package annulus.render.docx;

import annulus.document.Document;
import annulus.document.Figure;
import annulus.numeric.Parallel;
import annulus.render.archive.Zip;
import annulus.render.figure.Drawings;
import annulus.render.template.LayoutVariables;
import annulus.render.template.Templates;
import annulus.text.Wording;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/** Writes the report as a Word document: the templates in {@code docx/}, filled and zipped. */
public final class DocxReport {

  /** Each part of the package, then the template that makes it. */
  private static final List<Map.Entry<String, String>> TEMPLATES =
      List.of(
          Map.entry("[Content_Types].xml", "content-types"),
          Map.entry("_rels/.rels", "package-relations"),
          Map.entry("docProps/core.xml", "properties"),
          Map.entry("word/_rels/document.xml.rels", "relations"),
          Map.entry("word/document.xml", "document"),
          Map.entry("word/footer.xml", "footer"),
          Map.entry("word/header.xml", "header"),
          Map.entry("word/numbering.xml", "numbering"),
          Map.entry("word/settings.xml", "settings"),
          Map.entry("word/styles.xml", "styles"));

  /** The parts that an appendix makes from templates of its own, which follow its settings. */
  private static final Set<String> RESTYLED = Set.of("styles", "header", "footer");

  /**
   * What the templates see.
   *
   * @param language a tag such as {@code pt-BR}, for the spelling checker
   * @param body WordprocessingML
   */
  record Variables(
      String title,
      String stamp,
      String language,
      String body,
      List<Parts.Relation> relations,
      List<Parts.Counter> counters,
      LayoutVariables layout) {}

  private DocxReport() {}

  public static byte[] write(Document document, Drawings drawings, Templates templates) {
    // The graphics keep their files, so the body finds them drawn.
    Parallel.map(
        document.all(Figure.class), figure -> drawings.figure(figure).png(Images.FIGURE_DPI));
    Wording wording = document.wording();
    Parts parts = new Parts(document.name() + "/" + wording.plain(document.title()));
    TableStyles tableStyles = new TableStyles(document.layout().tableSize());
    String body = Body.write(new Runs(document, drawings, parts), tableStyles);
    String language =
        switch (wording.language()) {
          case EN -> "en-GB";
          case PT -> "pt-BR";
          case ES -> "es-ES";
        };
    String title =
        wording.plain(document.title()).replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    Variables variables =
        new Variables(
            title,
            wording.plain(document.stamp()),
            language,
            body,
            parts.relations(),
            parts.counters(),
            LayoutVariables.of(document));
    SortedMap<String, byte[]> files = parts.media();
    for (Map.Entry<String, String> part : TEMPLATES) {
      String name = part.getValue();
      boolean own = document.appendix().isPresent() && RESTYLED.contains(name);
      String xml = templates.fill((own ? "docx/appendix-" : "docx/") + name + ".ftlx", variables);
      files.put(
          part.getKey(),
          (name.equals("styles") ? tableStyles.addedTo(xml) : xml)
              .getBytes(StandardCharsets.UTF_8));
    }
    return Zip.of(files);
  }
}
