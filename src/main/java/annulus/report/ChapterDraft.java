package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.document.Block;
import annulus.document.Passage;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;

/** A chapter as it is written: its blocks, and what it gives the summary and the website. */
public final class ChapterDraft extends Passage {
  private final Results results;
  private final String step;
  private final List<Text> summary = new ArrayList<>();
  private final List<Contribution.Headline> headlines = new ArrayList<>();
  private final List<Contribution.Attachment> attachments = new ArrayList<>();
  private String id;
  private Text title;

  /** It takes its id and its title from the name of its analysis, until it is {@link #titled}. */
  ChapterDraft(Results results, String step) {
    this.results = results;
    this.step = step;
    id = step.replace('_', '-');
    title = Text.msg(step + ".title");
  }

  public ChapterDraft titled(String id, String title) {
    this.id = id;
    this.title = Text.msg(title);
    return this;
  }

  /** For each population, a sentence or two with the key estimates. */
  public ChapterDraft summarise(List<Text> findings) {
    summary.addAll(findings);
    return this;
  }

  /** The findings as paragraphs, and then the warnings. */
  public ChapterDraft open(List<Text> findings) {
    paragraphs(findings);
    return warn();
  }

  /** The same, where those findings are also the chapter's summary. */
  public ChapterDraft openWithSummary(List<Text> findings) {
    return summarise(findings).open(findings);
  }

  /** Sets the warnings of its analysis here. */
  public ChapterDraft warn() {
    add(Warnings.notices(results, step));
    return this;
  }

  /**
   * A number for the site's index, led by its population, and by "base case" if a scenario gives
   * another value.
   */
  public void headline(Outcome<?> outcome, Text label, Text value, Text quantity) {
    headlines.add(
        new Contribution.Headline(Labels.ofValue(results, outcome, label, value), value, quantity));
  }

  public void headline(Outcome<?> outcome, Text label, Text value) {
    headline(outcome, label, value, Text.empty());
  }

  public void attach(Contribution.Attachment file) {
    attachments.add(file);
  }

  Contribution finished(List<Block> methods) {
    return new Contribution(
        new Block.Section(id, title, blocks()), summary, methods, headlines, attachments, step);
  }
}
