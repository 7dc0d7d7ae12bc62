package annulus.report;

import annulus.analysis.Results;
import annulus.document.Passage;

/**
 * Turns one analysis's results into its part of the report. It is asked only if the analysis ran.
 */
public interface Chapter {
  void write(Results results, ChapterDraft chapter);

  /** Paragraphs and equations on what actually ran. */
  default void methods(Results results, Passage methods) {}

  /** Whether the results are worth a chapter. */
  default boolean isDue(Results results) {
    return true;
  }
}
