package annulus.analysis.growth;

import annulus.study.Group;
import java.util.List;
import java.util.Optional;

/** The result of an analysis that estimates growth curves, as later steps see it. */
public interface CurveSource {

  /** The groups that were analysed, in the order of the report. */
  List<Group> curveGroups();

  /**
   * The curve of the named model, or without a name of the one that the analysis prefers for the
   * group. Empty if the group or the model is absent, or its fit failed.
   */
  Optional<CurveEstimate> curve(String group, Optional<String> model);
}
