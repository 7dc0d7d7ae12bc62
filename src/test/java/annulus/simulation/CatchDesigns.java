package annulus.simulation;

import annulus.numeric.RandomStream;
import annulus.science.lengths.CatchCurveMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Catch curves and ELEFAN. */
final class CatchDesigns {
  private static final double Z = 0.4;
  static final String LANDINGS =
      "lengths: {file: fish.csv, columns: {length: length, date: date}}\n";

  private CatchDesigns() {}

  static List<Topic> topics() {
    return List.of(
        new Topic("catch-curves", 1000, catchCurves(1000, 0), catchCurves(100, 0)),
        new Topic("uneven-recruitment", 1000, catchCurves(1000, 0.4), catchCurves(100, 0.4)),
        new Topic("elefan", 100, elefan(24, 200), elefan(6, 50)));
  }

  /** Each year class is stronger or weaker by a log-normal factor with this s.d. */
  private static Design catchCurves(int animals, double recruitment) {
    List<Design.Limits> limits = new ArrayList<>();
    for (CatchCurveMethod method : CatchCurveMethod.values()) {
      String key = "catch_curve.all." + method.id() + ".z";
      limits.add(new Design.Limits("Z, `" + method.id() + "`", key, key + ".", Z));
    }
    return Design.of(
        Fish.specimens("")
            + "curves: {all: {model: vb, linf: 100, k: 0.2, t0: -1}}\ncatch_curve: {bin: 4}",
        random -> {
          double[] strengths =
              IntStream.range(0, 60)
                  .mapToDouble(age -> StrictMath.exp(recruitment * (random.nextGaussian() - 3)))
                  .toArray();
          return Fish.USUAL.csv(animals, draws -> caughtAge(strengths, draws), random);
        },
        limits);
  }

  private static double caughtAge(double[] strengths, RandomStream random) {
    while (true) {
      double age = Fish.decliningAge(Z, random);
      if (age < strengths.length && random.nextDouble() < strengths[(int) age]) {
        return age;
      }
    }
  }

  private static Design elefan(int months, int animals) {
    Fish fish = new Fish(100, 0.5, 0, 0.06);
    return Design.of(
        LANDINGS
            + "elefan: {bin: 4, bootstrap: 100, linf: {from: 80, to: 130, step: 2}, k: {from: 0.2, to: 1, step: 0.025}}",
        random -> fish.landings(months, animals, 0.8, 1, 99, random),
        List.of(
            new Design.Limits(
                "L∞, bootstrap", "elefan.all.linf", "elefan.all.linf.boot_", fish.linf()),
            new Design.Limits("k, bootstrap", "elefan.all.k", "elefan.all.k.boot_", fish.k())));
  }
}
