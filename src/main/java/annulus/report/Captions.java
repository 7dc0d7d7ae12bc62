package annulus.report;

import annulus.document.Block;
import annulus.study.Study;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.List;
import java.util.Optional;

/** Adds to each caption what it needs when it is pasted into another work. */
final class Captions {
  private Captions() {}

  /**
   * The chapters with the species before each caption, if the study has only one, and a word after
   * it if the data are simulated. Other studies' parameters may be of any species, and are real.
   */
  static List<Block> standingAlone(List<Block> chapters, Study study) {
    List<String> species = study.variants().stream().map(Variant::species).distinct().toList();
    Text before =
        species.size() == 1 && !species.get(0).isEmpty()
            ? Text.join(
                Text.italic(Text.of(species.get(0))),
                Text.of(species.get(0).endsWith(".") ? "" : "."))
            : Text.empty();
    Text after = Text.msgIf(study.front().simulated(), "report.simulated_caption");
    return Arrangement.replace(
        chapters,
        item ->
            Optional.of(
                item.id().startsWith("literature")
                    ? item
                    : item.renamed(item.id(), Text.sentences(before, item.caption(), after))));
  }
}
