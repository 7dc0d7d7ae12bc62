package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.text.Text;
import java.util.List;

/**
 * What a chapter adds to the report.
 *
 * @param section the chapter itself
 * @param summary for each population, a sentence or two with the key estimates
 * @param methods paragraphs and equations on what actually ran, set under the chapter's title in
 *     the methods
 * @param headlines up to three or so numbers a population for the site's index
 * @param attachments further files, such as posterior draws
 * @param step the name of its analysis, which the report fills in
 */
public record Contribution(
    Block.Section section,
    List<Text> summary,
    List<Block> methods,
    List<Headline> headlines,
    List<Attachment> attachments,
    String step) {

  public Contribution(
      Block.Section section,
      List<Text> summary,
      List<Block> methods,
      List<Headline> headlines,
      List<Attachment> attachments) {
    this(section, summary, methods, headlines, attachments, "");
  }

  public Contribution(
      Block.Section section, List<Text> summary, List<Block> methods, List<Headline> headlines) {
    this(section, summary, methods, headlines, List.of());
  }

  /**
   * A number and what it is.
   *
   * @param quantity under which the index sets it beside other studies' numbers, such as a
   *     parameter with its model; empty if the first symbol of the label says all
   */
  public record Headline(Text label, Text value, Text quantity) {
    public Headline(Text label, Text value) {
      this(label, value, Text.empty());
    }

    /** Led by its population, and by "base case" if a scenario gives another value. */
    public Headline about(Results results, Outcome<?> outcome) {
      return new Headline(Labels.ofValue(results, outcome, label, value), value, quantity);
    }
  }

  Contribution of(String step) {
    return new Contribution(section, summary, methods, headlines, attachments, step);
  }

  Contribution saying(List<Text> summary, List<Block> methods) {
    return new Contribution(section, summary, methods, headlines, attachments, step);
  }

  /**
   * A file offered for download.
   *
   * @param path relative to the study's output folder
   */
  public record Attachment(String path, Text label, byte[] content) {}
}
