package annulus.science.growth;

import annulus.numeric.likelihood.Unknown;

/**
 * A named quantity of a growth model, or of the scatter about it. Its id is the name in study files
 * and result keys. Those here are shared; a model declares any that only it has.
 */
public final class Parameter implements Comparable<Parameter> {
  /** Where a model's own parameters stand in tables, by their ids, among the shared ones. */
  private static final int OWN = 8;

  public static final Parameter LINF = shared(0, Unknown.positive("linf"), Kind.LENGTH);
  public static final Parameter K = shared(1, Unknown.positive("k"), Kind.RATE);
  public static final Parameter T0 = shared(2, Unknown.free("t0"), Kind.AGE);
  public static final Parameter L0 = shared(3, Unknown.free("l0"), Kind.LENGTH);
  public static final Parameter A = shared(4, Unknown.free("a"), Kind.RATE);
  public static final Parameter B = shared(5, Unknown.free("b"), Kind.SHAPE);
  public static final Parameter Y1 = shared(6, Unknown.positive("y1"), Kind.LENGTH);
  public static final Parameter Y2 = shared(7, Unknown.positive("y2"), Kind.LENGTH);
  public static final Parameter TAU1 = shared(9, Unknown.free("tau1"), Kind.AGE);
  public static final Parameter TAU2 = shared(10, Unknown.free("tau2"), Kind.AGE);
  public static final Parameter SIGMA = shared(11, Unknown.positive("sigma"), Kind.SCATTER);
  public static final Parameter SIGMA_SHORT =
      shared(12, Unknown.between("sigma_short", 0, Double.POSITIVE_INFINITY), Kind.SCATTER);
  public static final Parameter SIGMA_LONG =
      shared(13, Unknown.between("sigma_long", 0, Double.POSITIVE_INFINITY), Kind.SCATTER);
  public static final Parameter READING_CV =
      shared(14, Unknown.positive("reading_cv"), Kind.PERCENT);

  /** What a parameter measures, which gives its unit and its default prior. */
  public enum Kind {
    LENGTH,
    /** Per year. */
    RATE,
    AGE,
    /** A pure number. */
    SHAPE,
    /** A standard deviation, on the scale of the error model. */
    SCATTER,
    PERCENT
  }

  private final int rank;
  private final Unknown unknown;
  private final Kind kind;

  private Parameter(int rank, Unknown unknown, Kind kind) {
    this.rank = rank;
    this.unknown = unknown;
    this.kind = kind;
  }

  private static Parameter shared(int rank, Unknown unknown, Kind kind) {
    return new Parameter(rank, unknown, kind);
  }

  /** One of a model's own. Make it once: parameters compare by identity. */
  static Parameter of(Unknown unknown, Kind kind) {
    return new Parameter(OWN, unknown, kind);
  }

  public String id() {
    return unknown.name();
  }

  /** Its name and bounds. */
  public Unknown unknown() {
    return unknown;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether only values above zero have a meaning. */
  public boolean positive() {
    return unknown.scale() == Unknown.Scale.LOG;
  }

  @Override
  public int compareTo(Parameter other) {
    return rank == other.rank ? id().compareTo(other.id()) : rank - other.rank;
  }

  @Override
  public String toString() {
    return id();
  }
}
