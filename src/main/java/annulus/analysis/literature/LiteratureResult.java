package annulus.analysis.literature;

import annulus.analysis.Keys;
import annulus.analysis.Result;
import annulus.analysis.curves.GroupCurve;
import annulus.numeric.Sample;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Curve;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.settings.LiteratureSettings;
import annulus.study.settings.LiteratureSettings.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Other studies' growth curves beside this study's.
 *
 * @param published one for each row of the table, in order
 */
public record LiteratureResult(
    LiteratureSettings settings, List<Published> published, List<Own> own) implements Result {
  /** The key of the growth performance index φ′. */
  public static final String PHI_PRIME = "phi_prime";

  /** The key of a maximum age that means "this or older". */
  public static final String PLUS_GROUP = "plus_group";

  /**
   * A row of the table.
   *
   * @param number its place among the rows, from 1
   */
  public record Published(int number, LiteratureSettings.Entry entry, OptionalDouble phiPrime) {
    public String key() {
      return "row_" + number;
    }
  }

  /**
   * One of this study's curves.
   *
   * @param sample the aged animals behind it, if it was fitted to them
   * @param plusAge the age that stands for "this or older", if any of its group has it
   */
  public record Own(
      GroupCurve curve,
      Optional<AgedSample> sample,
      OptionalDouble plusAge,
      OptionalDouble phiPrime) {
    public Group group() {
      return curve.group();
    }

    public String key() {
      return "study." + group().id();
    }
  }

  @Override
  public void keys(Keys keys) {
    keys.put("n", published.size());
    for (Published row : published) {
      Keys line = keys.under(row.key());
      row.entry().numbers().forEach((quantity, number) -> line.put(quantity.id(), number));
      line.put(PHI_PRIME, row.phiPrime());
    }
    own.forEach(row -> keys(keys.under(row.key()), row));
    double[] indices = published.stream().flatMapToDouble(row -> row.phiPrime().stream()).toArray();
    Keys summary = keys.under(PHI_PRIME);
    summary.put("n", indices.length);
    if (indices.length > 0) {
      Sample sample = new Sample(indices);
      summary.put("mean", sample.mean());
      summary.put("min", sample.min());
      summary.put("max", sample.max());
    }
  }

  private static void keys(Keys keys, Own row) {
    Curve curve = row.curve().curve();
    keys.put(Quantity.LINF.id(), curve.linf());
    keys.put(Quantity.K.id(), curve.k());
    keys.put(
        Quantity.T0.id(),
        curve.model().parameters().contains(Parameter.T0)
            ? OptionalDouble.of(curve.value(Parameter.T0))
            : curve.ageAt(0));
    keys.put(Quantity.L0.id(), curve.l0());
    keys.put(PHI_PRIME, row.phiPrime());
    row.sample()
        .ifPresent(
            sample -> {
              keys.put(Quantity.N.id(), sample.size());
              keys.put(Quantity.MAX_AGE.id(), row.plusAge().orElse(sample.summary().oldest()));
              keys.put(PLUS_GROUP, row.plusAge());
              keys.put(Quantity.SHORTEST.id(), new Sample(sample.lengths()).min());
              keys.put(Quantity.LONGEST.id(), sample.longest());
            });
  }
}
