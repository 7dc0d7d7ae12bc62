package annulus.science.growth;

import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Limits;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The 95% {@link Profile} limits of a growth fit. */
public final class GrowthProfile {
  private static final int SLICES = 20;
  private static final int OTHER_PEAKS = 10;

  /** A fit whose L∞ runs off is followed back from this many times the longest animal. */
  private static final double FAR = 100;

  /** Where L∞ has no upper limit, the region is cut at this many times its estimate. */
  private static final double SHOWN = 4;

  /**
   * One L∞ in the region of L∞ and k whose extent gives the limits of both.
   *
   * @param k the best with that L∞
   * @param lo the least k in the region with that L∞; and {@code hi} the greatest
   */
  public record Slice(double linf, double k, double lo, double hi) {}

  private final CurveSpec spec;
  private final LengthModel lengths;
  private final Maximum maximum;
  private final Profile profile;
  private final Coordinates coordinates;

  /** From the best fit, and from any other peak that is within the limits. */
  private final List<Profile> peaks = new ArrayList<>();

  /** In the coordinates of the search, where those are not the model's own. */
  private final Optional<Profile> working;

  GrowthProfile(CurveSpec spec, LengthModel lengths, Maximum maximum) {
    this.spec = spec;
    this.lengths = lengths;
    this.maximum = maximum;
    profile = new Profile(maximum);
    coordinates = Coordinates.of(spec, lengths.sample().summary());
    peaks.add(profile);
    if (Double.isFinite(spec.model().form().detail())) {
      addOtherPeaks();
    }
    working =
        coordinates.direct() || spec.free().isEmpty()
            ? Optional.empty()
            : Optional.of(new Profile(coordinates.working(maximum, lengths)));
  }

  /** A model with fine detail may fit about as well with that detail at another age. */
  private void addOtherPeaks() {
    List<Double> heights = new ArrayList<>(List.of(maximum.logLikelihood()));
    for (double[] curve : CurveSearch.candidates(spec, lengths.sample().summary(), OTHER_PEAKS)) {
      Maximum.find(maximum.likelihood(), List.<double[]>of(spec.withCurve(maximum.values(), curve)))
          .filter(peak -> heights.stream().allMatch(h -> Math.abs(h - peak.logLikelihood()) > 1e-3))
          .ifPresent(
              peak -> {
                heights.add(peak.logLikelihood());
                profile.from(peak).ifPresent(peaks::add);
              });
    }
  }

  /** Of a parameter that is estimated. */
  public Limits of(Parameter parameter) {

    Limits limits = both(side -> end(parameter, side));
    // Schnute's lengths are searched without bounds.
    return limits.lo().orElse(1) > 0 || !parameter.positive()
        ? limits
        : new Limits(OptionalDouble.empty(), limits.hi());
  }

  private Optional<Profile.End> end(Parameter parameter, int side) {
    if (isOpen(parameter, side)) {
      return Optional.empty();
    } else if (!spec.free().contains(Parameter.B)
        || (parameter.kind() != Parameter.Kind.RATE && parameter != Parameter.B)) {
      return outermost(peak -> peak.end(parameter.id(), side), side);
    }
    // A rate or shape that reaches its limit only by sharpening a corner between two ages has none.
    Predicate<Curve> counts = curve -> !CurveFitter.isCornered(spec, curve);
    return inWorking(values -> coordinates.curve(values).value(parameter), side, counts)
        .or(
            () ->
                outermost(peak -> peak.end(parameter.id(), side), side)
                    .filter(end -> counts.test(spec.curve(end.values()))));
  }

  /**
   * Whether the limits take in curves that have no asymptote, so that L∞ has no upper limit, nor k
   * a lower one if they take in zero. That is far quicker to see than to follow L∞ towards
   * infinity.
   */
  private boolean isOpen(Parameter parameter, int side) {
    boolean asked =
        (parameter == Parameter.LINF && side > 0) || (parameter == Parameter.K && side < 0);
    return asked
        && spec.free().contains(Parameter.K)
        && working
            .flatMap(from -> from.end(Parameter.A.id(), -1))
            .filter(
                end ->
                    parameter == Parameter.K
                        ? end.value() <= 0
                        : coordinates.curve(end.values()).linf().isEmpty())
            .isPresent();
  }

  /** Of any smooth property of the curve, which is NaN for a curve that lacks it. */
  public Limits of(ToDoubleFunction<Curve> property) {
    return both(side -> inOwn(property, side));
  }

  public Limits lengthAt(double age) {
    CurveSpec searched = coordinates.working();
    return both(
        side ->
            inWorking(values -> searched.curve(values).lengthAt(age), side, curve -> true)
                .or(() -> inOwn(curve -> curve.lengthAt(age), side)));
  }

  /**
   * The search's coordinates have the straightest ridges, but they take in curves that the model
   * does not have; a limit that falls on one of those must be found again in the model's own.
   */
  private Optional<Profile.End> inWorking(
      ToDoubleFunction<double[]> quantity, int side, Predicate<Curve> counts) {
    Predicate<Curve> exists = curve -> Arrays.stream(curve.values()).allMatch(Double::isFinite);
    return working
        .flatMap(from -> from.end(quantity, side))
        .filter(end -> exists.and(counts).test(coordinates.curve(end.values())));
  }

  private Optional<Profile.End> inOwn(ToDoubleFunction<Curve> property, int side) {
    return spec.free().isEmpty()
        ? Optional.empty()
        : outermost(
            peak -> peak.end(values -> property.applyAsDouble(spec.curve(values)), side), side);
  }

  private Optional<Profile.End> outermost(Function<Profile, Optional<Profile.End>> end, int side) {
    List<Profile.End> ends = peaks.stream().flatMap(peak -> end.apply(peak).stream()).toList();
    return ends.stream()
        .filter(any -> ends.size() == peaks.size())
        .max(Comparator.comparingDouble(one -> side * one.value()));
  }

  private static Limits both(IntFunction<Optional<Profile.End>> end) {
    return new Limits(Profile.value(end.apply(-1)), Profile.value(end.apply(1)));
  }

  /** In order of L∞; empty unless both it and k are estimated, and it has a lower limit. */
  public List<Slice> region() {
    int linf = spec.free().indexOf(Parameter.LINF);
    Limits ends = linf < 0 || !spec.free().contains(Parameter.K) ? Limits.NONE : of(Parameter.LINF);
    if (ends.lo().isEmpty()) {
      return List.of();
    }
    double best = maximum.values()[linf];
    double top = Math.min(ends.hi().orElse(Double.POSITIVE_INFINITY), SHOWN * best);
    List<Slice> slices = new ArrayList<>();
    for (double end : new double[] {ends.lo().getAsDouble(), top}) {
      double[] last = maximum.values();
      double[] before = last;
      for (int i = slices.isEmpty() ? 0 : 1; i <= SLICES / 2; i++) {
        // The region's ends are round, so the slices crowd towards them.
        double held = best * StrictMath.pow(end / best, StrictMath.sin(Math.PI * i / SLICES));
        Optional<Maximum> fit =
            maximum.holding(Parameter.LINF.id(), onwards(before, last, linf, held));
        if (fit.isPresent()) {
          before = last;
          last = fit.get().values();
          double k = fit.get().value(Parameter.K.id());
          Limits range =
              profile
                  .from(fit.get())
                  .map(from -> from.limits(Parameter.K.id()))
                  .orElse(Limits.NONE);
          slices.add(new Slice(held, k, range.lo().orElse(k), range.hi().orElse(k)));
        }
      }
    }
    return slices.stream().sorted(Comparator.comparingDouble(Slice::linf)).toList();
  }

  /** The last fit moved to another L∞, with k following the ridge that the last two lie on. */
  private double[] onwards(double[] before, double[] last, int linf, double held) {
    int k = spec.free().indexOf(Parameter.K);
    double run = StrictMath.log(last[linf] / before[linf]);
    double[] start = last.clone();
    start[linf] = held;
    start[k] *=
        StrictMath.pow(
            held / last[linf],
            Math.abs(run) < 1e-9 ? -1 : StrictMath.log(last[k] / before[k]) / run);
    return start;
  }

  /**
   * What the data still say where L∞ runs off to infinity: the least L∞ that they allow, and the
   * greatest k. The fall is measured from the height that the likelihood nears on the way.
   */
  public static SortedMap<Parameter, Limits> ofRunaway(CurveSpec spec, LengthModel lengths) {
    double far = FAR * lengths.sample().longest();
    Likelihood likelihood = lengths.likelihood(spec);
    SortedMap<Parameter, Limits> limits = new TreeMap<>();
    Optional<GrowthFit> held = lengths.fit(spec.with(Parameter.LINF, far)).fit();
    if (held.isEmpty()) {
      return limits;
    }
    double[] start =
        Stream.concat(spec.free().stream(), lengths.parameters().stream())
            .limit(likelihood.unknowns().size())
            .mapToDouble(held.get()::value)
            .toArray();
    Optional<Profile> back =
        Maximum.find(likelihood, List.of(start))
            .flatMap(highest -> new Profile(highest).from(Maximum.at(likelihood, start)));
    if (back.isPresent()) {
      OptionalDouble none = OptionalDouble.empty();
      limits.put(Parameter.LINF, new Limits(Profile.value(back.get().end("linf", -1)), none));
      if (spec.free().contains(Parameter.K)) {
        limits.put(Parameter.K, new Limits(none, Profile.value(back.get().end("k", 1))));
      }
    }
    return limits;
  }
}
