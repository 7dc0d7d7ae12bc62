package annulus.input.sections;

import annulus.input.literature.LiteratureReader;

/** Reads {@code literature}. */
public final class LiteratureSection {
  public static final Section SECTION = LiteratureReader.SECTION;

  private LiteratureSection() {}
}
