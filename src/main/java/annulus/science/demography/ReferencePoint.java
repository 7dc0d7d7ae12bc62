package annulus.science.demography;

import java.util.function.ToDoubleFunction;

/**
 * What a manager reads from a life table. The spawning potential ratio (SPR) is R₀ with fishing
 * over R₀ without. A fishing mortality acts from the stock's own age at first capture, and is
 * infinite when the daughters born by that age already exceed its SPR.
 */
@SuppressWarnings("ImmutableEnumChecker") // The functions are pure.
public enum ReferencePoint {
  SPR("spr", basis -> basis.table.productivity().r0() / basis.unfished.r0()),
  F_30("f_spr.30", basis -> basis.fishingFor(0.3)),
  F_40("f_spr.40", basis -> basis.fishingFor(0.4)),
  F_60("f_spr.60", basis -> basis.fishingFor(0.6)),

  /** The SPR of maximum excess recruitment, 1/√α̂; 1 for a stock that has no excess to give. */
  SPR_MER("spr_mer", Basis::sprOfMostExcess),
  F_MER("f_mer", basis -> basis.fishingFor(basis.sprOfMostExcess())),
  R_MAX("r_max", basis -> MaximumIncrease.of(basis.schedules)),

  /** Without fishing, as is the next. */
  STEEPNESS_CORTES("steepness.cortes", basis -> Steepness.CORTES.of(basis.unfished)),
  STEEPNESS_R0("steepness.r0", basis -> Steepness.R0.of(basis.unfished));

  private final String key;
  private final ToDoubleFunction<Basis> value;

  ReferencePoint(String key, ToDoubleFunction<Basis> value) {
    this.key = key;
    this.value = value;
  }

  /** Its result key. */
  public String key() {
    return key;
  }

  /** NaN where it has no meaning. */
  public double in(Basis basis) {
    return value.applyAsDouble(basis);
  }

  /** What the reference points of one draw share. */
  public static final class Basis {
    private final LifeTable table;
    private final LifeTable unfishedTable;
    private final Productivity unfished;
    private final Schedules schedules;
    private final Steepness steepness;

    /** The table is the stock's own under those schedules. */
    public Basis(Stock stock, Schedules schedules, LifeTable table) {
      this.table = table;
      unfishedTable = table.unfished();
      unfished = unfishedTable.productivity();
      this.schedules = schedules;
      steepness = stock.steepness();
    }

    /** Whether α̂ exceeds 1, so that some recruits are to spare. */
    public boolean hasExcess() {
      return sprOfMostExcess() < 1;
    }

    private double sprOfMostExcess() {
      return Math.min(1, 1 / Math.sqrt(steepness.lifetimeRate(unfished)));
    }

    private double fishingFor(double spr) {
      return spr == 1 ? 0 : unfishedTable.fishingFor(spr, table.fishing().fromAge());
    }
  }
}
