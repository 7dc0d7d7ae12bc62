package annulus.science.growth;

import annulus.numeric.LeastSquares;
import annulus.numeric.NormalEquations;
import annulus.numeric.likelihood.Likelihood;
import annulus.numeric.likelihood.Maximum;
import annulus.numeric.likelihood.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The residual sum of squares of one curve for each of some groups, as a function of the free
 * parameters. Groups may share parameters. One problem serves one thread.
 */
final class CurveProblem implements Likelihood.SumOfSquares {
  /** Lengths are taken as known to ten digits, so that a perfect fit has a finite likelihood. */
  private static final double RESOLUTION = 1e-10;

  private final GrowthForm form;
  private final boolean powerHeld;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();

  private final double[] gradient;
  private final double[] slopes;
  private final int[] positive;
  private final int animals;
  private final CurveSpec spec;
  private final boolean bounded;

  /**
   * A group within the problem.
   *
   * @param values every value of its curve; the free ones are overwritten at each point
   * @param positions where its free parameters stand among the values, the shared ones first
   * @param slots where they stand among the unknowns
   * @param asymptote which of them is an L∞ of its own, or −1
   * @param centre its mean age
   * @param least the sum of squares that no curve can remove
   */
  private record Member(
      AgeSummary data,
      double[] values,
      int[] positions,
      int[] slots,
      int asymptote,
      double centre,
      double least) {}

  /** Every group follows the spec, whose constants are set. */
  CurveProblem(CurveSpec spec, List<AgeSummary> groups, List<Parameter> shared) {

    List<Parameter> order = new ArrayList<>(shared);
    spec.free().stream().filter(parameter -> !shared.contains(parameter)).forEach(order::add);
    this.spec = spec;
    bounded = order.stream().anyMatch(parameter -> Double.isFinite(parameter.unknown().upper()));
    form = spec.model().form();
    powerHeld = spec.fixed().containsKey(Parameter.B);
    shared.forEach(parameter -> unknowns.add(form.searched(parameter, groups.get(0))));
    gradient = new double[spec.model().quantities().size()];
    slopes = new double[order.size()];
    int own = order.size() - shared.size();
    for (AgeSummary data : groups) {
      int offset = members.size() * own;
      order.stream()
          .skip(shared.size())
          .map(parameter -> form.searched(parameter, data))
          .forEach(unknowns::add);
      members.add(
          new Member(
              data,
              spec.template(),
              spec.positions(order),
              IntStream.range(0, order.size())
                  .map(j -> j < shared.size() ? j : j + offset)
                  .toArray(),
              shared.contains(Parameter.LINF) ? -1 : order.indexOf(Parameter.LINF),
              data.meanAge(),
              data.within() + resolution(data)));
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
    double sum = 0;
    for (Member member : members) {
      sum += member.data.logJacobian();
    }
    return sum;
  }

  /** The unknowns at which the groups have these values. */
  double[] point(List<double[]> values) {
    double[] x = new double[unknowns.size()];
    for (int g = 0; g < members.size(); g++) {
      Member member = members.get(g);
      for (int j = 0; j < slopes.length; j++) {
        x[member.slots[j]] = values.get(g)[member.positions[j]];
      }
    }
    return x;
  }

  /** Every value of a group's curve at a point. */
  double[] values(int group, double[] x) {
    double[] values = load(members.get(group), x);
    return Arrays.copyOf(values, values.length);
  }

  /**
   * A descent ignores bounds that a parameter may rest on. This brings one that ended beyond them
   * to the best point within them.
   */
  LeastSquares.Optimum settle(double[] x, LeastSquares.Optimum end) {
    if (!bounded || !Double.isFinite(end.squares())) {
      return end;
    } else if (members.size() == 1) {
      System.arraycopy(point(List.of(form.canonical(values(0, x), spec))), 0, x, 0, x.length);
    }
    if (IntStream.range(0, x.length).noneMatch(j -> unknowns.get(j).isBound(x[j]))) {
      return end;
    }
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
      squares +=
          member.least + linearise(member, form.formula(load(member, x), powerHeld), equations);
    }
    return squares;
  }

  private double linearise(Member member, LengthAtAge curve, NormalEquations equations) {
    double[] ages = member.data.ages();
    double[] counts = member.data.counts();
    double[] means = member.data.means();
    ErrorModel error = member.data.error();
    double squares = 0;
    for (int i = 0; i < ages.length; i++) {
      if (counts[i] != 0) {
        double length = curve.at(ages[i], gradient);
        double residual = means[i] - error.scaled(length);
        double scale = error.slope(length);
        for (int j = 0; j < slopes.length; j++) {
          slopes[j] = gradient[member.positions[j]] * scale;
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
        double meant = form.formula(load(member, from), powerHeld).at(member.centre, gradient);
        for (int j = 0; j < slopes.length; j++) {
          meant += gradient[member.positions[j]] * (to[member.slots[j]] - from[member.slots[j]]);
        }
        double reached = form.formula(load(member, to), powerHeld).at(member.centre, gradient);
        double change = (meant - reached) / gradient[member.positions[member.asymptote]];
        to[member.slots[member.asymptote]] += Double.isFinite(change) ? change : 0;
      }
    }
  }

  private static double[] load(Member member, double[] x) {
    for (int j = 0; j < member.slots.length; j++) {
      member.values[member.positions[j]] = x[member.slots[j]];
    }
    return member.values;
  }
}
