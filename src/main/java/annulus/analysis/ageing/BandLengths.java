package annulus.analysis.ageing;

import annulus.analysis.Context;
import annulus.analysis.LeftOut;
import annulus.numeric.Summary;
import annulus.science.ageing.BackCalculation;
import annulus.science.ageing.BackCalculation.Size;
import annulus.study.Dataset;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each animal's radius at each band, and the length back-calculated from it. */
public final class BandLengths {
  private final Context context;
  private final List<Specimen> sound;
  private final int firstBand;
  private final SortedMap<Integer, Summary> radii;

  /** A radius, or a length, at one band of one animal. Band 0 is the birth band. */
  public record AtBand(int band, double value) {}

  /** An animal's lengths, from its first band. */
  public record Animal(Specimen specimen, List<AtBand> lengths) {}

  /** The animals of one group that a method gave any length, and the origin of its lines. */
  public record Calculated(Size origin, List<Animal> animals) {
    SortedMap<Integer, Summary> byBand() {
      return summarise(animals.stream().flatMap(one -> one.lengths().stream()).toList());
    }
  }

  /** The step is warned of the animals whose radii are out of order. */
  public BandLengths(Context context) {
    this.context = context;
    OptionalInt first = BandColumns.firstBand(context);
    if (first.isEmpty()) {
      context.warn(Text.msg("ageing.birth_band_assumed"));
    }
    firstBand = first.orElse(0);
    sound = LeftOut.unless(context, "ageing.disordered", context.specimens(), BandLengths::inOrder);
    radii = summarise(sound.stream().flatMap(animal -> radii(animal).stream()).toList());
  }

  /** Whether the radii grow outwards from above 0, and stay within the structure. */
  private static boolean inOrder(Specimen animal) {
    double inner = 0;
    for (double radius : animal.bandRadii().stream().flatMap(Optional::stream).toList()) {
      if (radius <= inner) {
        return false;
      }
      inner = radius;
    }
    return inner <= animal.number(Role.RADIUS).orElse(inner);
  }

  SortedMap<Integer, Summary> radii() {
    return radii;
  }

  private List<AtBand> radii(Specimen animal) {
    return numbered(animal.bandRadii(), firstBand);
  }

  /** The columns that have a value, of which the first is for this band. */
  public static List<AtBand> numbered(List<Optional<Double>> columns, int firstBand) {
    return IntStream.range(0, columns.size())
        .filter(i -> columns.get(i).isPresent())
        .mapToObj(i -> new AtBand(firstBand + i, columns.get(i).orElseThrow()))
        .toList();
  }

  /** Those that the study's columns and settings allow. */
  List<BackCalculation> possibleMethods() {
    Dataset data = context.specimenData().orElseThrow();
    return Stream.of(BackCalculation.values())
        .filter(method -> data.has(Role.LENGTH) && data.has(Role.RADIUS))
        .filter(method -> method != BackCalculation.FRASER_LEE_BIRTH || birth().isPresent())
        .toList();
  }

  private Optional<Size> birth() {
    OptionalDouble length = context.birthLength();
    return context
        .settings(AgeingSettings.class)
        .flatMap(settings -> settings.radii().birthRadius().stream().boxed().findFirst())
        .or(() -> Optional.ofNullable(radii.get(0)).map(Summary::mean))
        .filter(radius -> length.isPresent())
        .map(radius -> new Size(radius, length.orElseThrow()));
  }

  /** The animals that have a length and a radius at capture; the step is warned of the others. */
  public List<Specimen> sized() {
    LeftOut.warn(
        context,
        "ageing.unsized",
        sound.stream().filter(a -> size(a).isEmpty() && !radii(a).isEmpty()).toList());
    return sound.stream().filter(animal -> size(animal).isPresent()).toList();
  }

  /** Of a group of the {@link #sized} animals. Empty, with a warning, if it gives no length. */
  public Optional<Calculated> of(Grouping.Members<Specimen> members, BackCalculation method) {
    Optional<Size> origin =
        method.origin(members.items().stream().flatMap(a -> size(a).stream()).toList(), birth());
    if (origin.isEmpty()) {
      context.warn(Text.msg("ageing.no_origin." + method.id(), members.group().label()));
      return Optional.empty();
    }
    List<Animal> animals = new ArrayList<>();
    Set<Specimen> outside = new LinkedHashSet<>();
    for (Specimen animal : members.items()) {
      Size capture = size(animal).orElseThrow();
      List<AtBand> lengths = new ArrayList<>();
      for (AtBand band : radii(animal)) {
        // A line anchored at birth could only return the length at birth that it was given.
        if (band.band() > 0 || method != BackCalculation.FRASER_LEE_BIRTH) {
          BackCalculation.length(origin.get(), capture, band.value())
              .ifPresentOrElse(
                  length -> lengths.add(new AtBand(band.band(), length)),
                  () -> outside.add(animal));
        }
      }
      if (!lengths.isEmpty()) {
        animals.add(new Animal(animal, lengths));
      }
    }
    Text name = Text.msg("ageing.method." + method.id());
    LeftOut.warn(context, "ageing.outside", List.copyOf(outside), name, members.group().label());
    return animals.isEmpty()
        ? Optional.empty()
        : Optional.of(new Calculated(origin.get(), animals));
  }

  private static Optional<Size> size(Specimen animal) {
    OptionalDouble radius = animal.number(Role.RADIUS);
    return radius.isPresent() && animal.length().isPresent()
        ? Optional.of(new Size(radius.getAsDouble(), animal.length().orElseThrow()))
        : Optional.empty();
  }

  private static SortedMap<Integer, Summary> summarise(List<AtBand> values) {
    return Summary.byClass(values, AtBand::band, AtBand::value);
  }
}
