package annulus.report.growth;

import annulus.document.Axis;
import annulus.report.Labels;
import annulus.report.Spaced;
import annulus.science.growth.AgedSample;
import annulus.science.growth.GrowthModel;
import annulus.study.LengthScale;
import annulus.text.Text;
import java.util.List;

/** The axes of any figure of length against age. */
public final class GrowthAxes {
  private static final int STEPS = 60;
  private static final int MOST_STEPS = 480;

  private GrowthAxes() {}

  /** The same for every panel, with room for a marker at the youngest and oldest ages. */
  public static Axis ageAxis(List<AgedSample> samples) {
    double from = samples.stream().mapToDouble(s -> s.summary().youngest()).reduce(0, Math::min);
    double to = samples.stream().mapToDouble(s -> s.summary().oldest()).reduce(from + 1, Math::max);
    double margin = 0.04 * (to - from);
    return Axis.of(Text.msg("common.age")).between(from - margin, to + margin);
  }

  public static Axis lengthAxis(List<AgedSample> samples, LengthScale scale) {
    double longest = samples.stream().mapToDouble(AgedSample::longest).max().orElse(1);
    return Axis.of(Labels.length(scale)).between(0, 1.1 * longest);
  }

  /** Evenly over the ages that the sample covers: a curve is not drawn beyond its data. */
  public static double[] ages(AgedSample sample, GrowthModel model) {
    double from = sample.summary().youngest();
    double span = sample.summary().oldest() - from;
    int steps = (int) Math.min(MOST_STEPS, Math.max(STEPS, 3 * span / model.form().detail()));
    return Spaced.between(from, sample.summary().oldest(), steps);
  }
}
