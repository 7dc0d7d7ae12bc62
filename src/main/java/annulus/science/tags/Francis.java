package annulus.science.tags;

import static annulus.science.tags.FrancisLikelihood.G1;
import static annulus.science.tags.FrancisLikelihood.G2;

import annulus.numeric.Parallel;
import annulus.numeric.likelihood.Akaike;
import annulus.numeric.likelihood.Limits;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Profile;
import annulus.numeric.likelihood.Unknown;
import annulus.science.growth.Profiled;
import annulus.science.growth.ProfiledFit;
import annulus.science.growth.ProfiledFit.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Francis's (1988) model of one set of tags. The yearly gains stand even where they do not fall
 * with length, and there is then no L∞ or k.
 *
 * @param terms those of the fit; none when no model could be fitted
 * @param candidates the models that could be fitted, from the best
 */
public record Francis(ProfiledFit fit, Set<FrancisTerm> terms, List<Candidate> candidates) {

  /**
   * What to fit.
   *
   * @param alpha the shorter of the two lengths at which the yearly gain is given
   * @param select whether to adopt the best subset of the terms, rather than all of them
   */
  public record Design(double alpha, double beta, List<FrancisTerm> terms, boolean select) {
    /** 1/L∞, which passes smoothly through 0 where growth ceases to slow. */
    private double reciprocal(double[] v) {
      return (v[G1] - v[G2]) / (beta * v[G1] - alpha * v[G2]);
    }

    private double linf(double[] v) {
      return 1 / reciprocal(v);
    }

    private double k(double[] v) {
      return -StrictMath.log1p((v[G2] - v[G1]) / (beta - alpha));
    }
  }

  /** A choice of terms that could be fitted. */
  public record Candidate(Set<FrancisTerm> terms, Maximum maximum) {
    double aicc() {
      return maximum.aicc().orElseThrow();
    }

    /** Its part of a result key, such as {@code nu_s_p}. */
    public String id() {
      return terms.stream().map(FrancisTerm::id).collect(Collectors.joining("_"));
    }
  }

  public static Francis fit(List<Increment> tags, Design design) {
    if (Increment.informative(tags) == 0) {
      return failed(Status.TOO_FEW, List.of());
    } else if (!Increment.grew(tags)) {
      return failed(Status.NO_GROWTH, List.of());
    }
    FrancisSearch search = new FrancisSearch(tags, design.alpha, design.beta);
    List<Candidate> candidates = ranked(search.among(design.terms));
    Set<FrancisTerm> wanted = design.select ? Set.of(FrancisTerm.S) : Set.copyOf(design.terms);
    return candidates.stream()
        .filter(one -> design.select || one.terms.equals(wanted))
        .findFirst()
        .map(one -> new Francis(profiled(one.maximum, design, tags), one.terms, candidates))
        .orElseGet(
            () ->
                failed(search.hasEnoughFor(wanted) ? Status.NO_PEAK : Status.TOO_FEW, candidates));
  }

  private static Francis failed(Status status, List<Candidate> candidates) {
    return new Francis(ProfiledFit.failed(status), Set.of(), candidates);
  }

  private static List<Candidate> ranked(Map<Set<FrancisTerm>, Optional<Maximum>> fits) {
    List<Candidate> peaks = new ArrayList<>();
    fits.forEach(
        (terms, found) ->
            found.filter(Maximum::isPeak).ifPresent(peak -> peaks.add(new Candidate(terms, peak))));
    return peaks.stream().sorted(Comparator.comparingDouble(Candidate::aicc)).toList();
  }

  /** Of the candidates, by AICc. */
  public List<Akaike<Candidate>> standings() {
    return Akaike.of(candidates, Candidate::aicc);
  }

  private static ProfiledFit profiled(Maximum best, Design design, List<Increment> tags) {
    double[] values = best.values();
    boolean slows =
        design.k(values) > 0
            && ProfiledFit.isAsymptote(design.linf(values), Increment.longest(tags));
    List<Supplier<Profiled>> estimates = new ArrayList<>();
    if (slows) {
      estimates.add(() -> asymptote(best, design));
      estimates.add(() -> rate(best, design));
    }
    for (Unknown unknown : best.likelihood().unknowns()) {
      if (!unknown.isHeld()) {
        estimates.add(() -> own(best, unknown.name()));
      }
    }
    List<ToDoubleFunction<double[]>> shape = List.of(design::linf, design::k);
    return new ProfiledFit(
        slows ? Status.IDENTIFIED : Status.NO_ASYMPTOTE,
        Parallel.map(estimates, Supplier::get),
        Optional.of(best),
        slows ? shape : List.of());
  }

  private static Profiled own(Maximum best, String name) {
    Profiled found = Profiled.of(best, name);
    return switch (name) {
      case "nu2" -> found.root("nu");
      case "s2" -> found.root("s");
      case "w" ->
          new Profiled(name, inYear(found.value()), found.se(), found.limits())
              .withLimits(Francis::inYear);
      default -> found;
    };
  }

  private static double inYear(double time) {
    return time - Math.floor(time);
  }

  private static Profiled asymptote(Maximum best, Design design) {
    Limits limits = new Profile(best).limits(design::reciprocal);
    return derived(best, "linf", design::linf, new Limits(limits.hi(), limits.lo()))
        .withLimits(reciprocal -> reciprocal > 0 ? 1 / reciprocal : Double.NaN);
  }

  private static Profiled rate(Maximum best, Design design) {
    Limits limits = new Profile(best).limits(design::k);
    OptionalDouble lo = limits.lo().stream().filter(k -> k > 0).findFirst();
    return derived(best, "k", design::k, new Limits(lo, limits.hi()));
  }

  private static Profiled derived(
      Maximum best, String name, ToDoubleFunction<double[]> quantity, Limits limits) {
    return new Profiled(
        name, quantity.applyAsDouble(best.values()), best.estimate(quantity).se(), limits);
  }
}
