package annulus.simulation;

import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.numeric.Sample;
import annulus.text.Language;
import annulus.text.Numbers;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What one measure came to over the samples of a design. */
final class Tally {
  /** An estimate that fewer of the samples give has that share beside its coverage. */
  private static final double NEARLY_ALL = 0.98;

  private final Design.Measure measure;
  private final List<Double> errors = new ArrayList<>();
  private int samples;
  private int hits;

  Tally(Design.Measure measure) {
    this.measure = measure;
  }

  void add(Results results, Map<String, Value> values) {
    samples++;
    if (measure instanceof Design.Alarm alarm) {
      hits +=
          results.warnings().stream()
                  .flatMap(warning -> TextTree.walk(warning.text()))
                  .anyMatch(
                      part ->
                          part instanceof Text.Message message
                              && message.key().startsWith(alarm.message()))
              ? 1
              : 0;
    } else if (measure instanceof Design.Limits limits) {
      Value estimate = values.get(limits.key());
      Value lo = values.get(limits.stem() + "lo");
      Value hi = values.get(limits.stem() + "hi");
      if (estimate != null && (lo != null || hi != null)) {
        errors.add((estimate.number() - limits.truth()) / Math.abs(limits.truth()));
        hits +=
            (lo == null || lo.number() <= limits.truth())
                    && (hi == null || hi.number() >= limits.truth())
                ? 1
                : 0;
      }
    }
  }

  /**
   * Of the samples, those that drew the alarm; or of those that gave limits, those that held the
   * truth.
   */
  double share() {
    return (double) hits / (measure instanceof Design.Alarm ? samples : errors.size());
  }

  /** The share of alarms; or the median bias, then the coverage. */
  String cells() {
    if (measure instanceof Design.Alarm) {
      return percent(share(), 1);
    } else if (errors.isEmpty()) {
      return "– | –";
    }
    double given = (double) errors.size() / samples;
    return percent(Sample.of(errors, error -> error).median(), 1)
        + " | "
        + percent(share(), 1)
        + (given < NEARLY_ALL ? " (given in " + percent(given, 0) + ")" : "");
  }

  private static String percent(double share, int decimals) {
    return Numbers.shown(100 * share, decimals, Language.EN) + "%";
  }
}
