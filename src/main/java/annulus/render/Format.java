package annulus.render;

import annulus.naming.Keyword;

/** What a study can be built as. */
public enum Format implements Keyword {
  HTML,
  PDF,
  DOCX,
  LATEX,
  JSON
}
