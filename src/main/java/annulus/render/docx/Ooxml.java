package annulus.render.docx;

import annulus.render.drawing.Xml;

/** The small pieces of WordprocessingML that every part of the writer uses. */
final class Ooxml {
  static final String KEEP_WITH_NEXT = "<w:keepNext/>";

  static final String NEW_LINE = "<w:r><w:br/></w:r>";

  private Ooxml() {}

  /** The properties must come in the schema's order, which Word enforces. */
  static String paragraph(String style, String properties, String content) {
    return "<w:p><w:pPr>" + value("pStyle", style) + properties + "</w:pPr>" + content + "</w:p>\n";
  }

  static String run(String text, String properties) {
    return element(properties, "<w:t xml:space=\"preserve\">" + Xml.escape(text) + "</w:t>");
  }

  /** A field with the result that it shows until Word updates it. */
  static String field(String instruction, String result, String properties) {
    return element(properties, "<w:fldChar w:fldCharType=\"begin\"/>")
        + element(
            properties,
            "<w:instrText xml:space=\"preserve\"> " + Xml.escape(instruction) + " </w:instrText>")
        + element(properties, "<w:fldChar w:fldCharType=\"separate\"/>")
        + run(result, properties)
        + element(properties, "<w:fldChar w:fldCharType=\"end\"/>");
  }

  /** A run that holds something other than text. */
  static String element(String properties, String content) {
    return "<w:r>"
        + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
        + content
        + "</w:r>";
  }

  static String value(String name, Object value) {
    return "<w:" + name + " w:val=\"" + value + "\"/>";
  }

  /** Word measures in twentieths of a point. */
  static long twips(double points) {
    return Math.round(20 * points);
  }
}
