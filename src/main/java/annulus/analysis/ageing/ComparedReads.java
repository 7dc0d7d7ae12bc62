package annulus.analysis.ageing;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.Summary;
import annulus.science.ageing.Agreement;
import annulus.science.ageing.Precision;
import annulus.science.ageing.ReadPair;
import annulus.study.KeyPart;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings.Comparison;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One comparison of reads.
 *
 * @param incomplete how many animals lack one of its reads
 * @param precision absent when no animal has every read
 * @param agreement absent too unless there are exactly two reads
 */
public record ComparedReads(
    Comparison comparison,
    int incomplete,
    Optional<Precision> precision,
    Optional<Agreement> agreement) {

  static ComparedReads of(Comparison comparison, List<Specimen> animals) {
    List<double[]> complete = new ArrayList<>();
    for (Specimen animal : animals) {
      double[] counts =
          comparison.reads().stream()
              .map(column -> FinalAges.count(column.of(animal)))
              .filter(OptionalDouble::isPresent)
              .mapToDouble(OptionalDouble::getAsDouble)
              .toArray();
      if (counts.length == comparison.reads().size()) {
        complete.add(counts);
      }
    }
    Optional<List<double[]>> some = Optional.of(complete).filter(reads -> !reads.isEmpty());
    return new ComparedReads(
        comparison,
        animals.size() - complete.size(),
        some.map(Precision::of),
        some.filter(reads -> comparison.reads().size() == 2)
            .map(reads -> reads.stream().map(two -> new ReadPair(two[0], two[1])).toList())
            .map(Agreement::of));
  }

  public String id() {
    return comparison.id();
  }

  /** The user's name for it, or empty. */
  public Text name() {
    return Text.of(comparison.name().replace('_', ' '));
  }

  /** The header of the first read. */
  public Text reference() {
    return Text.of(comparison.reads().get(0).header());
  }

  /** The header of the second read. */
  public Text other() {
    return Text.of(comparison.reads().get(1).header());
  }

  /** Its headers, after the user's name for it if there is one. */
  public Text label() {
    return comparison.name().isEmpty()
        ? headers()
        : Text.join(Text.capital(name()), Text.of(": "), headers());
  }

  /** "Read 1 and Read 2". */
  public Text headers() {
    return Text.list(comparison.reads().stream().map(read -> Text.of(read.header())).toList());
  }

  void keys(Keys keys) {
    keys.put("n", precision.map(Precision::n).orElse(0));
    keys.put("incomplete", incomplete);
    precision.ifPresent(found -> keys(keys, found));
    agreement.ifPresent(found -> keys(keys, found));
  }

  private static void keys(Keys keys, Precision precision) {
    keys.put("all_zero", precision.allZero());
    keys.put("ape", precision.ape());
    keys.put("cv", precision.cv());
    keys.put("ape_nonzero", precision.apeNonzero());
    keys.put("cv_nonzero", precision.cvNonzero());
    keys.put("agreement", precision.agreement());
    keys.put("within_one", precision.withinOne());
    keys.put("within_two", precision.withinTwo());
  }

  private static void keys(Keys keys, Agreement agreement) {
    keys.put("higher", agreement.higher());
    keys.put("lower", agreement.lower());
    agreement.symmetry().forEach((kind, test) -> StatisticKeys.put(keys.under(kind.id()), test));
    agreement
        .table()
        .forEach(
            (cell, animals) ->
                keys.under("table", KeyPart.of(cell.reference()))
                    .put(KeyPart.of(cell.other()), animals));
    agreement.bias().forEach((age, other) -> keys(keys.under("bias", KeyPart.of(age)), other));
  }

  private static void keys(Keys keys, Summary other) {
    keys.put("n", other.n());
    keys.put("mean", other.mean());
    double margin = other.margin().orElse(Double.NaN);
    keys.put("lo", other.mean() - margin);
    keys.put("hi", other.mean() + margin);
  }
}
