package annulus.document;

import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A finished report, ready for any writer.
 *
 * @param name the study's, which keeps its labels apart from those of other studies
 * @param byline lines under the title: the species, the authors
 * @param stamp shown on every page, such as "Simulated data"; or empty
 * @param wording the language, with this document's citations and cross-references
 * @param fingerprint a hash of the inputs, for formats that need an identifier
 * @param downloads the other files of the study's site, relative to its folder
 * @param numbers the live numbers that the text cites, by result key
 * @param appendix absent for the working report
 */
public record Document(
    String name,
    Text title,
    List<Text> byline,
    Text stamp,
    List<Block> blocks,
    Numbering numbering,
    Wording wording,
    PageLayout layout,
    String fingerprint,
    List<Download> downloads,
    SortedMap<String, Text> numbers,
    Optional<Appendix> appendix,
    Cover cover) {

  /** The same with the first screen of its web page. */
  public Document with(Cover first) {
    return new Document(
        name,
        title,
        byline,
        stamp,
        blocks,
        numbering,
        wording,
        layout,
        fingerprint,
        downloads,
        numbers,
        appendix,
        first);
  }

  /** A file offered to the reader of the web page. */
  public record Download(String path, Text label) {}

  /** Whether a figure's caption stands above it. */
  public boolean captionsAbove() {
    return appendix.filter(form -> form.style().titlesAbove()).isPresent();
  }

  /** The word before a notice. In an appendix the notice is a note, and brings its own. */
  public Text noticeLead() {
    return appendix.isPresent()
        ? Text.empty()
        : Text.bold(Text.join(Text.msg("render.warning"), Text.of(". ")));
  }

  /** The lines under a figure or a picture. */
  public List<Text> notesUnder(Captioned figure) {
    return appendix.map(form -> form.figureNotes().get(figure.id())).orElse(List.of());
  }

  /** Every block of one kind, in reading order. */
  public <B extends Block> List<B> all(Class<B> kind) {
    return Block.all(blocks, kind);
  }
}
