package annulus.simulation;

import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.OgiveEstimate;
import annulus.numeric.Distribution;
import annulus.study.Group;
import java.util.List;

/** Ogives, regressions and reads. */
final class MaturityDesigns {
  private MaturityDesigns() {}

  static List<Topic> topics() {
    return List.of(
        new Topic("maturity", 1000, ogive(400), ogive(50)),
        new Topic("ogive-band", 1000, band(400), band(50)),
        new Topic("reads", 1000, reads(400), reads(50)));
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

  private static Design band(int animals) {
    double length = Fish.L50 + Fish.SPREAD;
    return Design.of(
        "specimens: {file: fish.csv, columns: {length: length, mature: mature}}\nmaturity: {bootstrap: 0}",
        random -> Fish.USUAL.csv(animals, Fish.evenAges(12), random),
        List.of(
            new Design.Drawn(
                "The band of the ogive at 69 cm (default)",
                (results, random) ->
                    results
                        .bases(MaturityResult.class)
                        .get(0)
                        .result()
                        .ogive(Group.ALL, MaturityResult.Basis.LENGTH)
                        .map(OgiveEstimate::fit)
                        .map(
                            fit ->
                                new Design.Found(
                                    fit.shareAt(length, 0),
                                    fit.shareAt(length, -Distribution.Normal.Z95),
                                    fit.shareAt(length, Distribution.Normal.Z95),
                                    1 / (1 + StrictMath.exp(-1)))))));
  }

  /**
   * The second reader counts one band more in a fifth of the animals, and one less in another
   * fifth.
   */
  private static Design reads(int animals) {
    String mean = "ageing.all.bias.5.";
    return Design.of(
        "specimens: {file: fish.csv, columns: {reads: [first, second]}}\nageing: {}",
        random -> {
          StringBuilder csv = new StringBuilder("first,second\n");
          for (int i = 0; i < animals; i++) {
            int age = 1 + random.nextInt(10);
            int fifth = random.nextInt(5);
            csv.append(age + "," + (fifth == 0 ? age - 1 : fifth == 1 ? age + 1 : age) + "\n");
          }
          return csv.toString();
        },
        List.of(
            new Design.Limits(
                "The mean of the second read at 5 bands (default)", mean + "mean", mean, 5)));
  }
}
