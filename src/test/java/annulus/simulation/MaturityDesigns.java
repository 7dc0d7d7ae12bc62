package annulus.simulation;

import java.util.List;

/** Ogives and regressions. */
final class MaturityDesigns {
  private MaturityDesigns() {}

  static List<Topic> topics() {
    return List.of(new Topic("maturity", 1000, ogive(400), ogive(50)));
  }

  private static Design ogive(int animals) {
    String at = "maturity.all.length.";
    double l95 = Fish.L50 + Fish.SPREAD * StrictMath.log(19);
    return Design.of(
        "specimens: {file: fish.csv, columns: {length: length, mature: mature}}\nmaturity: {}\nregressions: {weight: {y: weight, x: length, scale: log}}",
        random -> Fish.USUAL.csv(animals, Fish.evenAges(12), random),
        List.of(
            new Design.Limits("L50, bootstrap (default)", at + "p50", at + "p50.boot_", Fish.L50),
            new Design.Limits("L95, bootstrap (default)", at + "p95", at + "p95.boot_", l95),
            new Design.Limits("L50, delta method", at + "p50", at + "p50.", Fish.L50),
            new Design.Limits("L95, delta method", at + "p95", at + "p95.", l95),
            new Design.Limits(
                "Slope of a regression",
                "regressions.weight.all.slope",
                "regressions.weight.all.slope.",
                3)));
  }
}
