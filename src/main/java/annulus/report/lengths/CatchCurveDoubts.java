package annulus.report.lengths;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.lengths.AgeCompositionResult;
import annulus.analysis.lengths.CatchCurveResult;
import annulus.analysis.lengths.CatchCurveResult.GroupCatch;
import annulus.text.Text;
import java.util.List;

/** What stands beside the leading Z when another method contradicts it. */
final class CatchCurveDoubts {
  private CatchCurveDoubts() {}

  /** The other method's Z, and the likeliest cause where ages were not read from the catch. */
  static Text of(Results results, Outcome<CatchCurveResult> outcome) {
    if (outcome.result().groups().stream().allMatch(group -> group.dissenting().isEmpty())) {
      return Text.empty();
    }
    boolean keyed =
        results
            .of(outcome.variant(), AgeCompositionResult.class)
            .filter(composition -> composition.result().keyBin().isPresent())
            .isPresent();
    return Text.sentences(
        List.of(
            CatchCurveChapter.finding(outcome, GroupCatch::dissenting),
            Text.msg("catch_curve.finding.disagree"),
            keyed ? Text.msg("catch_curve.finding.keyed") : Text.empty()));
  }
}
