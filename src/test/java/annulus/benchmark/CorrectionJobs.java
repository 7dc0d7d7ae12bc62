package annulus.benchmark;

import annulus.numeric.RandomStream;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.simulation.BiasedFish;
import annulus.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;

/** Times the corrected fits beside the same fits in R, and the bootstrap of many distinct ages. */
final class CorrectionJobs {
  private static final int MEGABYTES = 500;
  private static final BiasedFish FAIR = BiasedFish.FAIR;

  private CorrectionJobs() {}

  /** Samples of the size of a usual study. */
  static void usual() throws IOException, InterruptedException {
    job("Scatter that widens, 500 animals", "spread", FAIR.widening().csv(500, random()), 1.5);
    job(
        "A minimum length, 900 animals",
        "min-length",
        FAIR.between(50, 1000).csv(900, random()),
        1.5);
    job("A gillnet, 1,000 animals", "gillnet", FAIR.byGillnet().csv(1000, random()), 1.5);
    job("A longline, 900 animals", "longline", FAIR.byLongline().csv(900, random()), 1.5);
    job(
        "Ageing by length class, 6,000 measured",
        "stratified",
        FAIR.stratified().csv(1200, random()),
        1.5);
    job("Reading error, 1,200 animals", "reads", FAIR.misread(20).csv(1200, random()), 1.5);
    job("Seasonal growth, 400 animals", "seasonal", fractional(400, 6, 0.8), 1.5);
  }

  static void large() throws IOException, InterruptedException {
    job(
        "`spread` and a longline, 40,000 animals",
        "spread-longline",
        FAIR.widening().byLongline().csv(40_000, random()),
        3);
    job(
        "1,000 refits of the gillnet",
        "gillnet-bootstrap",
        FAIR.byGillnet().csv(1000, random()),
        3);
  }

  static void distinctAges() throws IOException, InterruptedException {
    job(
        "2,000 refits of 5,000 animals whose ages all differ",
        "distinct-ages",
        fractional(5000, 18, 0),
        2);
  }

  private static RandomStream random() {
    return new RandomStream(1);
  }

  /** Evenly spaced ages up to the oldest, on a curve with this seasonal swing. */
  private static String fractional(int animals, double oldest, double swing) {
    Curve curve = new Curve(GrowthModel.VB_SEASONAL, 100, 3.6 / oldest, -1, swing, 0.3);
    RandomStream random = random();
    StringBuilder table = new StringBuilder("length,first\n");
    for (int i = 0; i < animals; i++) {
      double age = oldest * i / animals;
      table.append(Numbers.fixed(curve.lengthAt(age) + 3 * random.nextGaussian(), 1));
      table.append(',').append(Numbers.fixed(age, 4)).append('\n');
    }
    return table.toString();
  }

  private static void job(String title, String fit, String table, double seconds)
      throws IOException, InterruptedException {
    Files.writeString(Timing.SCRATCH.resolve("corrected.csv"), table);
    Timing ours = Benchmark.build("corrected/" + fit, "json");
    Benchmark.row(
        title,
        ours,
        Benchmark.rival("R", Benchmark.r("benchmark/corrected.R", fit), ours),
        "under " + Numbers.stored(seconds) + " s and " + MEGABYTES + " MB",
        ours.seconds() < seconds && ours.megabytes() < MEGABYTES);
  }
}
