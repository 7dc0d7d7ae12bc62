package annulus.science.growth;

import annulus.numeric.LeastSquares;
import annulus.numeric.NormalEquations;
import annulus.numeric.Sum;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Unknown;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The residual sum of squares of one curve for each of some groups, as a function of the free
 * parameters. Groups may share parameters. It serves any thread.
 */
final class CurveProblem implements Likelihood.SumOfSquares {
  /** Lengths are taken as known to ten digits, so that a perfect fit has a finite likelihood. */
  private static final double RESOLUTION = 1e-10;

  private final GrowthForm form;
  private final boolean powerHeld;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();

  /** Where the free parameters stand among a curve's values, the shared ones first. */
  private final int[] positions;

  private final int[] positive;
  private final int animals;
  private final CurveSpec spec;
  private final boolean bounded;

  /**
   * A group within the problem.
   *
   * @param slots where its free parameters stand among the unknowns
   * @param asymptote which of them is an L∞ of its own, or −1
   * @param centre its mean age
   * @param least the sum of squares that no curve can remove
   */
  private record Member(AgeSummary data, int[] slots, int asymptote, double centre, double least) {}

  /** Every group follows the spec, whose constants are set. */
  CurveProblem(CurveSpec spec, List<AgeSummary> groups, List<Parameter> shared) {
    List<Parameter> order = new ArrayList<>(shared);
    spec.free().stream().filter(parameter -> !shared.contains(parameter)).forEach(order::add);
    this.spec = spec;
    bounded = order.stream().anyMatch(parameter -> Double.isFinite(parameter.unknown().upper()));
    form = spec.model().form();
    powerHeld = spec.fixed().containsKey(Parameter.B);
    for (Parameter one : shared) {
      unknowns.add(
          groups.stream().map(data -> form.searched(one, data)).reduce(Unknown::or).orElseThrow());
    }
    positions = spec.positions(order);
    int asymptote = shared.contains(Parameter.LINF) ? -1 : order.indexOf(Parameter.LINF);
    for (AgeSummary data : groups) {
      int[] slots = new int[order.size()];
      for (int j = 0; j < slots.length; j++) {
        slots[j] = j < shared.size() ? j : unknowns.size();
        if (j >= shared.size()) {
          unknowns.add(form.searched(order.get(j), data));
        }
      }
      members.add(
          new Member(data, slots, asymptote, data.meanAge(), data.within() + resolution(data)));
    }
    animals = groups.stream().mapToInt(AgeSummary::animals).sum();
    positive =
        IntStream.range(0, unknowns.size())
            .filter(j -> unknowns.get(j).scale() == Unknown.Scale.LOG)
            .toArray();
  }

  CurveProblem(CurveSpec spec, AgeSummary data) {
    this(spec, List.of(data), List.of());
  }

  static double resolution(AgeSummary data) {
    double typical = data.error().length(data.meanResponse());
    double scale = typical * data.error().slope(typical);
    return data.animals() * RESOLUTION * RESOLUTION * scale * scale;
  }

  @Override
  public List<Unknown> unknowns() {
    return unknowns;
  }

  @Override
  public int observations() {
    return animals;
  }

  @Override
  public double logJacobian() {
    return Sum.of(members, member -> member.data.logJacobian());
  }

  /** The unknowns at which the groups have these values. */
  double[] point(List<double[]> values) {
    double[] x = new double[unknowns.size()];
    for (int g = 0; g < members.size(); g++) {
      Member member = members.get(g);
      for (int j = 0; j < positions.length; j++) {
        x[member.slots[j]] = values.get(g)[positions[j]];
      }
    }
    return x;
  }

  /** Every value of a group's curve at a point. */
  double[] values(int group, double[] x) {
    double[] values = spec.template();
    int[] slots = members.get(group).slots;
    for (int j = 0; j < slots.length; j++) {
      values[positions[j]] = x[slots[j]];
    }
    return values;
  }

  /**
   * Moves x downhill, as {@link LeastSquares#minimise} does. That ignores the bounds that a
   * parameter may rest on, so a descent that ends beyond them is brought to the best point within.
   */
  LeastSquares.Optimum descend(double[] x, double tolerance, int mostSteps) {
    LeastSquares.Optimum end = new LeastSquares(this, x.length).minimise(x, tolerance, mostSteps);
    if (!bounded || !Double.isFinite(end.squares())) {
      return end;
    } else if (members.size() == 1) {
      System.arraycopy(point(List.of(form.canonical(values(0, x), spec))), 0, x, 0, x.length);
    }
    return isInside(x) ? end : descendWithin(x);
  }

  boolean isInside(double[] x) {
    return IntStream.range(0, x.length).noneMatch(j -> unknowns.get(j).isBound(x[j]));
  }

  /** A slower descent, which keeps to the bounds and may end on them. */
  LeastSquares.Optimum descendWithin(double[] x) {
    Optional<Maximum> best = Maximum.find(this, List.<double[]>of(x));
    best.ifPresent(found -> System.arraycopy(found.values(), 0, x, 0, x.length));
    return new LeastSquares.Optimum(
        best.isPresent() ? linearise(x, new NormalEquations(x.length)) : Double.POSITIVE_INFINITY,
        best.filter(Maximum::isPeak).isPresent());
  }

  @Override
  public double linearise(double[] x, NormalEquations equations) {
    for (int j : positive) {
      if (!(x[j] > 0)) {
        return Double.NaN;
      }
    }
    double squares = 0;
    for (int g = 0; g < members.size(); g++) {
      Member member = members.get(g);
      squares += member.least + linearise(member, form.formula(values(g, x), powerHeld), equations);
    }
    return squares;
  }

  private double linearise(Member member, LengthAtAge curve, NormalEquations equations) {
    double[] ages = member.data.ages();
    double[] counts = member.data.counts();
    double[] means = member.data.means();
    ErrorModel error = member.data.error();
    double[] gradient = new double[spec.model().quantities().size()];
    double[] slopes = new double[positions.length];
    double squares = 0;
    for (int i = 0; i < ages.length; i++) {
      if (counts[i] != 0) {
        double length = curve.at(ages[i], gradient);
        double residual = means[i] - error.scaled(length);
        double scale = error.slope(length);
        for (int j = 0; j < positions.length; j++) {
          slopes[j] = gradient[positions[j]] * scale;
        }
        equations.add(member.slots, slopes, residual, counts[i]);
        squares += counts[i] * residual * residual;
      }
    }
    return squares;
  }

  /**
   * L∞ and k lie along a curved ridge that straight steps fall off. A length is linear in L∞, so L∞
   * can be reset exactly to give the length that the step meant at the group's mean age.
   */
  @Override
  public void correctStep(double[] from, double[] to) {
    for (int g = 0; g < members.size(); g++) {
      Member member = members.get(g);
      if (member.asymptote >= 0) {
        double[] gradient = new double[spec.model().quantities().size()];
        double meant = form.formula(values(g, from), powerHeld).at(member.centre, gradient);
        for (int j = 0; j < positions.length; j++) {
          meant += gradient[positions[j]] * (to[member.slots[j]] - from[member.slots[j]]);
        }
        double reached = form.formula(values(g, to), powerHeld).at(member.centre, gradient);
        double change = (meant - reached) / gradient[positions[member.asymptote]];
        to[member.slots[member.asymptote]] += Double.isFinite(change) ? change : 0;
      }
    }
  }
}
