package annulus.render;

import annulus.naming.Keyword;

/** What each figure can be saved as. PNG is at 600 dots an inch. */
public enum FigureFormat implements Keyword {
  SVG,
  PDF,
  PNG
}
