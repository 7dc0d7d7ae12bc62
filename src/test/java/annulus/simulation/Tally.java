package annulus.simulation;

import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.report.Interval;
import annulus.text.Language;
import annulus.text.Numbers;
import annulus.text.Text;
import annulus.text.TextTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What one measure came to over the samples of a design. */
final class Tally {
  /** An estimate that fewer of the samples give has that share beside its coverage. */
  private static final double NEARLY_ALL = 0.98;

  private final Design.Measure measure;
  private final List<Double> errors = new ArrayList<>();
  private final RandomStream random = new RandomStream(2);
  private int samples;
  private int limited;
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
      Interval interval =
          new Interval(number(values, limits.stem() + "lo"), number(values, limits.stem() + "hi"));
      add(new Design.Found(number(values, limits.key()), interval, limits.truth()));
    } else if (measure instanceof Design.Drawn drawn) {
      drawn.found().apply(results, random).ifPresent(this::add);
    }
  }

  private void add(Design.Found found) {
    double truth = found.truth();
    if (found.limits().exists()) {
      limited++;
      found.estimate().ifPresent(estimate -> errors.add((estimate - truth) / Math.abs(truth)));
      hits +=
          found.limits().lo().orElse(truth) <= truth && truth <= found.limits().hi().orElse(truth)
              ? 1
              : 0;
    }
  }

  private static OptionalDouble number(Map<String, Value> values, String key) {
    return Stream.ofNullable(values.get(key)).mapToDouble(Value::number).findFirst();
  }

  /**
   * Of the samples, those that drew the alarm; or of those that gave limits, those that held the
   * truth.
   */
  double share() {
    return (double) hits / (measure instanceof Design.Alarm ? samples : limited);
  }

  /** The share of alarms; or the median bias, then the coverage. */
  String cells() {
    if (measure instanceof Design.Alarm) {
      return percent(share(), 1);
    } else if (errors.isEmpty()) {
      return "– | –";
    }
    double given = (double) limited / samples;
    return percent(Sample.of(errors, error -> error).median(), 1)
        + " | "
        + percent(share(), 1)
        + (given < NEARLY_ALL ? " (given in " + percent(given, 0) + ")" : "");
  }

  private static String percent(double share, int decimals) {
    return Numbers.shown(100 * share, decimals, Language.EN) + "%";
  }
}
