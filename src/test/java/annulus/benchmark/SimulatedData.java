package annulus.benchmark;

import annulus.numeric.RandomStream;
import annulus.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Simulated stand-ins, of the size and shape of data that the project may not carry. */
final class SimulatedData {
  private static final LocalDate START = LocalDate.of(2000, 1, 1);
  private static final double DAYS_A_YEAR = 365.25;

  private SimulatedData() {}

  /** Aged sharks of both sexes. */
  static void sharks(Path file, int animals) throws IOException {
    RandomStream random = new RandomStream(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("Age,Length,Sex\n");
      for (int i = 0; i < animals; i++) {
        int age = (int) age(random);
        out.write(age + "," + Numbers.fixed(length(age, random), 1) + sex(i));
      }
    }
  }

  /** Six years of the same sharks, born each new year, measured but not aged. */
  static void landings(Path file, int animals) throws IOException {
    RandomStream random = new RandomStream(2);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("date,length,sex\n");
      for (int i = 0; i < animals; i++) {
        LocalDate date = START.plusDays((long) (6 * DAYS_A_YEAR * i / animals));
        double age = Math.floor(age(random)) + date.getDayOfYear() / DAYS_A_YEAR;
        out.write(date + "," + Numbers.fixed(length(age, random), 0) + sex(i));
      }
    }
  }

  /** The same landings in two tables: dated hauls, and ten fish from each in no order. */
  static void hauls(Path haulFile, Path fishFile, int hauls) throws IOException {
    RandomStream random = new RandomStream(4);
    IntFunction<LocalDate> dates = haul -> START.plusDays((long) (6 * DAYS_A_YEAR * haul / hauls));
    try (Writer out = Files.newBufferedWriter(haulFile)) {
      out.write("haul,date\n");
      for (int haul = 0; haul < hauls; haul++) {
        out.write("H" + haul + "," + dates.apply(haul) + "\n");
      }
    }
    try (Writer out = Files.newBufferedWriter(fishFile)) {
      out.write("haul,length,sex\n");
      for (int i = 0; i < 10 * hauls; i++) {
        int haul = (int) (hauls * random.nextDouble());
        double age = Math.floor(age(random)) + dates.apply(haul).getDayOfYear() / DAYS_A_YEAR;
        out.write("H" + haul + "," + Numbers.fixed(length(age, random), 0) + sex(i));
      }
    }
  }

  /** Seven samples of a short-lived clam, in classes of 1 mm. */
  static void clams(Path file) throws IOException {
    RandomStream random = new RandomStream(3);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("date,length,count\n");
      for (int sample = 0; sample < 7; sample++) {
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (int i = 0; i < 300; i++) {
          double age = 0.3 + (sample / 6.0 + (i % 4 == 0 ? 1 : 0));
          double length =
              11 * (1 - StrictMath.exp(-1.5 * age)) * (1 + 0.12 * random.nextGaussian());
          counts.merge(Math.max(1, (int) length), 1, Integer::sum);
        }
        for (Map.Entry<Integer, Integer> count : counts.entrySet()) {
          out.write(
              START.plusMonths(2L * sample)
                  + ","
                  + count.getKey()
                  + ".5,"
                  + count.getValue()
                  + "\n");
        }
      }
    }
  }

  private static double age(RandomStream random) {
    return -6 * StrictMath.log(1 - random.nextDouble()) % 18;
  }

  private static double length(double age, RandomStream random) {
    return (2500 - 1800 * StrictMath.exp(-0.14 * age)) * (1 + 0.06 * random.nextGaussian());
  }

  private static String sex(int animal) {
    return animal % 2 == 0 ? ",F\n" : ",M\n";
  }
}
