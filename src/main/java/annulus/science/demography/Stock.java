package annulus.science.demography;

import annulus.numeric.Distribution;
import annulus.science.demography.Input.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Everything that a life table is built from.
 *
 * @param firstYearSurvival in place of the natural survival from age 0 to 1
 * @param mortalityError the s.d. of the error in ln M that draws carry; 0 for none
 */
public record Stock(
    Biology biology,
    NaturalMortality mortality,
    Fishery fishery,
    Optional<Quantity> firstYearSurvival,
    Steepness steepness,
    double mortalityError) {
  /** The name under which a draw without an M at some age is set aside. */
  public static final String MORTALITY = "mortality";

  /** The name of the error in M among the uncertain inputs. */
  public static final String MORTALITY_ERROR = "m_error";

  /** The s.d. of ln M about its prediction from maximum age (Hamel and Cope, 2022). */
  public static final double USUAL_MORTALITY_ERROR = 0.31;

  /**
   * Fishing from an age on.
   *
   * @param total whether the rate is the total mortality Z, from which the lowest M that does not
   *     vary with age is taken to give F; otherwise it is F
   */
  public record Fishery(Quantity rate, boolean total, int fromAge) {}

  /** The same stock with another natural mortality. */
  public Stock with(NaturalMortality other) {
    return new Stock(biology, other, fishery, firstYearSurvival, steepness, mortalityError);
  }

  /**
   * The life table of one draw.
   *
   * @throws ImpossibleValue when an input has a value that no animal can have
   */
  public LifeTable table(Draw draw) {
    return table(new Schedules(biology, draw));
  }

  LifeTable table(Schedules schedules) {
    Draw draw = schedules.draw();
    double[] daughters = schedules.daughters();
    double[] natural = mortality.byAge(schedules);
    double error = mortalityFactor(draw);
    for (int x = 0; x < natural.length; x++) {
      natural[x] *= error;
    }
    firstYearSurvival.ifPresent(survival -> natural[0] = -StrictMath.log(survival.in(draw)));
    for (int x = 0; x < schedules.lastAge(); x++) {
      if (Double.isNaN(natural[x])) {
        throw new ImpossibleValue(MORTALITY, x, natural[x]);
      }
    }
    double f = fishery.rate().in(draw);
    if (fishery.total()) {
      f -=
          error
              * mortality
                  .lowestConstant(schedules)
                  .orElseThrow(() -> new ImpossibleValue(MORTALITY, Double.NaN, Double.NaN));
    }
    return new LifeTable(natural, daughters, new Fishing(Math.max(0, f), fishery.fromAge()));
  }

  /** Whether M is predicted from other traits, and draws take that prediction as exact. */
  public boolean omitsMortalityError() {
    return mortalityError == 0 && !(mortality.use() instanceof NaturalMortality.Given);
  }

  /** One factor for every age, with a median of 1. */
  private double mortalityFactor(Draw draw) {
    OptionalDouble chance = draw.chance(MORTALITY_ERROR);
    return chance.isPresent()
        ? new Distribution.LogNormal(0, mortalityError).quantile(chance.getAsDouble())
        : 1;
  }

  /**
   * The inputs that a simulation draws.
   *
   * @param varyEstimator whether each draw takes one of the pooled estimators at random
   */
  public List<Draw.Source> sources(boolean varyEstimator) {
    List<Draw.Source> sources = new ArrayList<>(biology.sources().toList());
    if (varyEstimator && mortality.isChoice()) {
      sources.add(new Draw.Source(NaturalMortality.ESTIMATOR, false));
    }
    List<Input> own = new ArrayList<>(List.of(fishery.rate()));
    firstYearSurvival.ifPresent(own::add);
    if (mortality.use() instanceof NaturalMortality.Given given) {
      own.add(given.m());
    }
    Draw.Source.among(own.stream()).forEach(sources::add);
    if (mortalityError > 0) {
      sources.add(new Draw.Source(MORTALITY_ERROR, false));
    }
    return List.copyOf(sources);
  }
}
