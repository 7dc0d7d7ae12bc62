package annulus.analysis.ageing;

import annulus.analysis.Context;
import annulus.analysis.Keys;
import annulus.analysis.StatisticKeys;
import annulus.numeric.Summary;
import annulus.science.ageing.BackCalculation;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

  /** Of the {@code band_radii} columns; empty, with a warning, if they hold nothing. */
  static Optional<MeasuredBands> of(Context context, AgeingSettings settings) {
    BandLengths bands = new BandLengths(context);
    if (bands.radii().isEmpty()) {
      context.warn(Text.msg("ageing.no_radii"));
      return Optional.empty();
    }
    List<BackCalculation> methods = settings.radii().methods().orElseGet(bands::possibleMethods);
    List<Specimen> sized = methods.isEmpty() ? List.of() : bands.sized();
    List<GroupLengths> groups = new ArrayList<>();
    for (Grouping.Members<Specimen> members : settings.grouping().split(sized)) {
      List<MethodLengths> lengths = new ArrayList<>();
      for (BackCalculation method : methods) {
        bands
            .of(members, method)
            .ifPresent(
                found -> lengths.add(new MethodLengths(method, found.origin(), found.byBand())));
      }
      if (!lengths.isEmpty()) {
        groups.add(
            new GroupLengths(
                members.group(), observed(members.items(), settings.rule()), List.copyOf(lengths)));
      }
    }
    return Optional.of(new MeasuredBands(bands.radii(), List.copyOf(groups)));
  }

  private static SortedMap<Integer, Summary> observed(
      List<Specimen> animals, AgeingSettings.AgeRule rule) {
    return Summary.byClass(
        animals.stream()
            .filter(
                one -> FinalAges.bands(one, rule).isPresent() && !FinalAges.inPlusGroup(one, rule))
            .toList(),
        one -> (int) FinalAges.bands(one, rule).orElseThrow(),
        one -> one.length().orElseThrow());
  }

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
