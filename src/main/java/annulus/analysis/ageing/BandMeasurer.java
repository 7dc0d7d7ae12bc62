package annulus.analysis.ageing;

import annulus.analysis.Context;
import annulus.analysis.ageing.BandLengths.AtBand;
import annulus.analysis.ageing.MeasuredBands.GroupLengths;
import annulus.analysis.ageing.MeasuredBands.MethodLengths;
import annulus.numeric.Summary;
import annulus.science.ageing.BackCalculation;
import annulus.study.Dataset;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** Summarises the {@code band_radii} columns, and the lengths back-calculated from them. */
final class BandMeasurer {
  private final Context context;
  private final AgeingSettings settings;
  private final BandLengths bands;

  BandMeasurer(Context context, AgeingSettings settings) {
    this.context = context;
    this.settings = settings;
    bands = new BandLengths(context);
  }

  Optional<MeasuredBands> measure() {
    if (bands.radii().isEmpty()) {
      context.warn(Text.msg("ageing.no_radii"));
      return Optional.empty();
    }
    return Optional.of(new MeasuredBands(bands.radii(), backCalculate()));
  }

  private List<GroupLengths> backCalculate() {
    List<BackCalculation> methods = settings.radii().methods().orElseGet(this::possibleMethods);
    if (methods.isEmpty()) {
      return List.of();
    }
    List<GroupLengths> groups = new ArrayList<>();
    for (Grouping.Members<Specimen> members : settings.grouping().split(bands.sized())) {
      List<MethodLengths> lengths =
          methods.stream().flatMap(method -> lengths(members, method).stream()).toList();
      if (!lengths.isEmpty()) {
        groups.add(new GroupLengths(members.group(), observed(members.items()), lengths));
      }
    }
    return List.copyOf(groups);
  }

  private List<BackCalculation> possibleMethods() {
    Dataset data = context.specimenData().orElseThrow();
    return Stream.of(BackCalculation.values())
        .filter(method -> data.has(Role.LENGTH) && data.has(Role.RADIUS))
        .filter(method -> method != BackCalculation.FRASER_LEE_BIRTH || bands.birth().isPresent())
        .toList();
  }

  private Optional<MethodLengths> lengths(
      Grouping.Members<Specimen> members, BackCalculation method) {
    return bands
        .of(members, method)
        .map(
            found ->
                new MethodLengths(
                    method,
                    found.origin(),
                    BandLengths.summarise(
                        found.animals().stream().flatMap(one -> one.lengths().stream()).toList())));
  }

  private SortedMap<Integer, Summary> observed(List<Specimen> animals) {
    List<AtBand> lengths = new ArrayList<>();
    for (Specimen animal : animals) {
      FinalAges.bands(animal, settings.rule()).stream()
          .filter(count -> !FinalAges.inPlusGroup(animal, settings.rule()))
          .forEach(count -> lengths.add(new AtBand((int) count, animal.length().orElseThrow())));
    }
    return BandLengths.summarise(lengths);
  }
}
