package annulus.report;

import annulus.analysis.Values;
import annulus.text.Text;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * The 95% limits that are printed beside an estimate. Where the data give no limit on one side, the
 * other is followed by "or more" or "or less".
 */
public record Interval(OptionalDouble lo, OptionalDouble hi) {
  /** The values under two keys, which are this stem and then {@code lo} and {@code hi}. */
  public static Interval of(Values values, String stem) {
    return new Interval(values.get(stem + "lo"), values.get(stem + "hi"));
  }

  /** For a quantity that cannot be negative, a limit below zero is no limit. */
  public Interval nonNegative() {
    return new Interval(
        lo.stream().filter(limit -> limit >= 0).findFirst(),
        hi.stream().filter(limit -> limit >= 0).findFirst());
  }

  /** An estimate that rests on a bound of its range has that bound for a limit, which is none. */
  public Interval apartFrom(OptionalDouble estimate) {
    return new Interval(
        lo.equals(estimate) ? OptionalDouble.empty() : lo,
        hi.equals(estimate) ? OptionalDouble.empty() : hi);
  }

  public boolean isClosed() {
    return lo.isPresent() && hi.isPresent();
  }

  /** Whether it has a limit on either side. */
  public boolean exists() {
    return lo.isPresent() || hi.isPresent();
  }

  /** "12.3 (10.1, 15.0)", "12.3 (10.1 or more)", or the estimate alone when there is no limit. */
  public Text after(Text estimate, DoubleFunction<Text> format) {
    if (isClosed()) {
      return Text.msg("common.interval", estimate, lower(format), upper(format));
    } else if (lo.isPresent()) {
      return Text.msg("common.interval.or_more", estimate, lower(format));
    }
    return hi.isPresent() ? Text.msg("common.interval.or_less", estimate, upper(format)) : estimate;
  }

  /** The same with one number of decimals throughout; a dash without the estimate. */
  public Text after(Values values, String key, int decimals) {
    return values.shown(
        key, x -> after(Text.fixed(x, decimals), limit -> Text.fixed(limit, decimals)));
  }

  /** "(10.1, 15.0)" or "(10.1 or more)", for a column of its own. */
  public Text alone(DoubleFunction<Text> format) {
    if (isClosed()) {
      return Text.msg("common.limits", lower(format), upper(format));
    }
    return exists() ? Text.join(Text.of("("), inWords(format), Text.of(")")) : Text.absent();
  }

  /** "10.1 to 15.0", "10.1 or more" or "not limited", for a sentence. */
  public Text inWords(DoubleFunction<Text> format) {
    if (isClosed()) {
      return Text.msg("report.through", lower(format), upper(format));
    } else if (lo.isPresent()) {
      return Text.msg("common.or_more", lower(format));
    }
    return hi.isPresent()
        ? Text.msg("common.or_less", upper(format))
        : Text.msg("common.unlimited");
  }

  /** For a column of lower limits: a dash where there is none. */
  public Text lower(DoubleFunction<Text> format) {
    return lo.isPresent() ? format.apply(lo.getAsDouble()) : Text.absent();
  }

  public Text upper(DoubleFunction<Text> format) {
    return hi.isPresent() ? format.apply(hi.getAsDouble()) : Text.absent();
  }
}
