package annulus.report;

import java.util.List;

/** Every chapter of results. */
final class Chapters {
  static final List<Chapter> ALL = Analyses.CHAPTERS;

  private Chapters() {}
}
