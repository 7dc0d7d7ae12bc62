package annulus.report;

import annulus.document.Block;
import annulus.text.Text;
import java.util.List;
import java.util.function.Supplier;

/**
 * What a chapter adds to the report.
 *
 * @param section the chapter itself
 * @param summary for each population, a sentence or two with the key estimates
 * @param methods paragraphs and equations on what actually ran, set under the chapter's title in
 *     the methods
 * @param headlines up to three or so numbers a population for the site's index
 * @param attachments further files, such as posterior draws
 * @param step the name of its analysis
 */
public record Contribution(
    Block.Section section,
    List<Text> summary,
    List<Block> methods,
    List<Headline> headlines,
    List<Attachment> attachments,
    String step) {

  /**
   * A number and what it is.
   *
   * @param quantity under which the index sets it beside other studies' numbers, such as a
   *     parameter with its model; empty if the first symbol of the label says all
   */
  public record Headline(Text label, Text value, Text quantity) {}

  Contribution saying(List<Text> summary, List<Block> methods) {
    return new Contribution(section, summary, methods, headlines, attachments, step);
  }

  /**
   * A file offered for download.
   *
   * @param path relative to the study's output folder
   * @param content made while the report is written, by a thread that is free
   */
  public record Attachment(String path, Text label, Supplier<byte[]> content) {}
}
