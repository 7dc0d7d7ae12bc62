package annulus.report;

import annulus.document.Appendix;
import annulus.document.Block;
import annulus.document.Numbering;
import annulus.report.references.Bibliography;
import annulus.report.references.Citations;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Blocks with their tables and figures numbered and their citations resolved. The working report
 * and the appendix are two editions of the same chapters.
 */
final class Edition {
  /**
   * What the editions share.
   *
   * @param body the author's text, the chapters and the methods
   */
  record Draft(
      List<Block> body,
      List<Contribution> chapters,
      Bibliography bibliography,
      Arrangement arrangement) {}

  private final Draft draft;
  private final Wording unresolved;
  private final Citations citations;
  private final Numbering numbering;

  /**
   * Of these blocks, which hold the draft's body.
   *
   * @param besides other phrases, whose citations must be listed too
   */
  Edition(
      Draft draft,
      List<Block> blocks,
      List<Text> besides,
      String prefix,
      Appendix.Style style,
      Wording unresolved) {
    this.draft = draft;
    this.unresolved = unresolved;
    citations = new Citations(draft.bibliography, CitedKeys.in(blocks, besides, unresolved), style);
    numbering = new Numbering(blocks, prefix);
  }

  Numbering numbering() {
    return numbering;
  }

  /** The section that lists the works, if any is cited. */
  Optional<Block> references() {
    return BackMatter.references(citations.list());
  }

  Wording wording() {
    return resolving(draft.arrangement::leftOut);
  }

  /** The blocks, pointing to every table and figure that is shown and to none that is not. */
  List<Block> finished(List<Block> blocks) {
    Wording marking = resolving(id -> new Text.Link(Omissions.GONE, draft.arrangement.leftOut(id)));
    return Remaining.withoutEmptySections(
        AddedReferences.added(new Omissions(marking).tidied(blocks), draft.chapters, wording()),
        draft.chapters);
  }

  private Wording resolving(Function<String, Text> leftOut) {
    return unresolved.resolving(
        citations::text,
        reference ->
            numbering.ids().contains(reference.id())
                ? new Text.Link("#" + reference.id(), numbering.label(reference.id()))
                : leftOut.apply(reference.id()));
  }
}
