package annulus.simulation;

import annulus.numeric.RandomStream;
import annulus.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;

/** Writes the data of {@code studies/tagged-simulated}, whose text states this truth. */
public final class TaggedSharks {
  private static final Path STUDY = Path.of("studies/tagged-simulated");
  private static final double BIRTH = 50;
  private static final int BANDS_A_YEAR = 2;
  private static final double ERROR = 1.5;

  /** Each animal has its own L∞ and k, and shares t0 with its sex. */
  private record Shark(boolean female, double linf, double k, double t0) {
    static Shark drawn(boolean female, RandomStream random) {
      double mean = female ? 180 : 155;
      double k = female ? 0.18 : 0.24;
      return new Shark(
          female,
          mean + 9 * random.nextGaussian(),
          k * StrictMath.exp(0.05 * random.nextGaussian()),
          StrictMath.log(1 - BIRTH / mean) / k);
    }

    double length(double age) {
      return linf * (1 - StrictMath.exp(-k * (age - t0)));
    }

    String measured(double age, RandomStream random) {
      return Numbers.fixed(length(age) + ERROR * random.nextGaussian(), 1);
    }

    String sex() {
      return female ? "F" : "M";
    }
  }

  private TaggedSharks() {}

  public static void main(String[] arguments) throws IOException {
    RandomStream random = new RandomStream(1988);
    Files.writeString(STUDY.resolve("simulated-tags.csv"), tags(random.branch("tags")));
    Files.writeString(STUDY.resolve("simulated-vertebrae.csv"), vertebrae(random.branch("bands")));
  }

  private static String tags(RandomStream random) {
    StringBuilder csv = new StringBuilder("tag,sex,released,release_tl,recaptured,recapture_tl\n");
    for (int i = 1; i <= 140; i++) {
      Shark shark = Shark.drawn(i % 2 == 1, random);
      double age = Math.max(0, shark.t0 + 4 * StrictMath.exp(0.35 * random.nextGaussian()));
      LocalDate out = LocalDate.of(2012, 1, 1).plusDays(random.nextInt(1500));
      int days = 60 + (int) (1700 * random.nextDouble() * random.nextDouble());
      csv.append(
          String.join(
              ",",
              "T" + i,
              shark.sex(),
              out.toString(),
              shark.measured(age, random),
              out.plusDays(days).toString(),
              shark.measured(age + days / 365.25, random) + "\n"));
    }
    return csv.toString();
  }

  /** A radius is a twentieth of a length. Its error is too small to put two bands out of order. */
  private static String vertebrae(RandomStream random) {
    StringBuilder csv = new StringBuilder("shark,sex,tl,mature,count,radius,band,band_radius\n");
    for (int i = 1; i <= 160; i++) {
      Shark shark = Shark.drawn(i % 2 == 1, random);
      int count = (int) (BANDS_A_YEAR * 14 * random.nextDouble() * Math.sqrt(random.nextDouble()));
      double age = (double) count / BANDS_A_YEAR;
      double odds = (shark.length(age) - (shark.female ? 130 : 115)) / 5;
      String animal =
          String.join(
              ",",
              "V" + i,
              shark.sex(),
              shark.measured(age, random),
              random.nextDouble() < 1 / (1 + StrictMath.exp(-odds)) ? "yes" : "no",
              Integer.toString(count),
              Numbers.fixed(shark.length(age) / 20, 3));
      for (int band = 0; band <= count; band++) {
        double exact = shark.length((double) band / BANDS_A_YEAR);
        double room = shark.length((band + 1.0) / BANDS_A_YEAR) - exact;
        double error = Math.max(-0.4 * room, Math.min(0.4 * room, 0.4 * random.nextGaussian()));
        double radius = (band == count ? exact : exact + error) / 20;
        csv.append(animal + "," + band + "," + Numbers.fixed(radius, 3) + "\n");
      }
    }
    return csv.toString();
  }
}
