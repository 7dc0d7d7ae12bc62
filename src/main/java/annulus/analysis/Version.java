package annulus.analysis;

/** The program's version, as reports and result files state it. */
public final class Version {
  public static final String NUMBER = "0.2.0";

  private Version() {}
}
