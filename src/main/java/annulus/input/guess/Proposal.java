package annulus.input.guess;

import annulus.text.Text;
import java.util.List;

/**
 * An analysis that a first study may have.
 *
 * @param name its section of the study file
 * @param possible whether the data allow it
 * @param on whether it is to run
 * @param lines its settings, from the section's name on
 */
public record Proposal(String name, boolean possible, boolean on, List<String> lines) {
  /** What it gives. */
  public Text title() {
    return Text.msg("init.analysis." + name);
  }

  /** What the data must have. */
  public Text needs() {
    return Text.msg("init.needs." + name);
  }
}
