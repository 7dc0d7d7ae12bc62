package annulus.analysis.ageing;

import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.Summary;
import annulus.science.ageing.BackCalculation;
import annulus.study.Group;
import java.util.List;
import java.util.SortedMap;

/**
 * The radii of the bands, and the lengths back-calculated from them. Band 0 is the birth band.
 *
 * @param lengths none when the specimens have no length or no radius
 */
public record MeasuredBands(SortedMap<Integer, Summary> radii, List<GroupLengths> lengths) {

  /**
   * One group's lengths, band by band.
   *
   * @param observed the lengths at capture of the animals whose count ends at that band
   */
  public record GroupLengths(
      Group group, SortedMap<Integer, Summary> observed, List<MethodLengths> methods) {
    /** The bands at which any method gave a length, ascending. */
    public List<Integer> bands() {
      return methods.stream()
          .flatMap(one -> one.bands().keySet().stream())
          .distinct()
          .sorted()
          .toList();
    }
  }

  /** One method's origin, and its length at each band. */
  public record MethodLengths(
      BackCalculation method, BackCalculation.Size origin, SortedMap<Integer, Summary> bands) {}

  /** The methods that gave lengths in any group. */
  public List<BackCalculation> methods() {
    return lengths.stream()
        .flatMap(group -> group.methods().stream())
        .map(MethodLengths::method)
        .distinct()
        .sorted()
        .toList();
  }

  void keys(Keys keys) {
    StatisticKeys.put(keys.under("band"), radii);
    for (GroupLengths group : lengths) {
      Keys own = keys.under("back_calculation").under(group.group());
      StatisticKeys.put(own.under("observed"), group.observed());
      for (MethodLengths one : group.methods()) {
        Keys method = own.under(one.method().id());
        method.put("origin.radius", one.origin().radius());
        method.put("origin.length", one.origin().length());
        StatisticKeys.put(method, one.bands());
      }
    }
  }
}
