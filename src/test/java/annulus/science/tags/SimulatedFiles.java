package annulus.science.tags;

import annulus.science.individual.Trajectory;
import annulus.text.Numbers;
import java.time.LocalDate;
import java.util.List;

/** Simulated animals as the files that a study reads, and the settings that name them. */
public final class SimulatedFiles {
  public static final String TAGS =
      """
      tags:
        file: tags.csv
        columns: {id: tag, release_length: l1, recapture_length: l2, release_date: out, recapture_date: in}
      """;
  public static final String COUNTED =
      "specimens: {file: counted.csv, columns: {length: length, age: count}}\n";
  public static final String BANDS =
      """
      specimens:
        file: bands.csv
        layout: long
        columns: {id: fish, length: length, age: age, radius: radius, band: band, band_radius: at}
      """;

  private SimulatedFiles() {}

  /** A length that an outlier would make negative is written as 1. */
  public static String tags(List<Increment> tags) {
    StringBuilder csv = new StringBuilder("tag,l1,l2,out,in\n");
    for (int i = 0; i < tags.size(); i++) {
      Increment tag = tags.get(i);
      LocalDate out = LocalDate.of(2015, 1, 1).plusDays((long) (365 * tag.season()));
      LocalDate in = out.plusDays(Math.round(365.25 * tag.years()));
      csv.append("T" + (i + 1) + "," + length(tag.release()) + "," + length(tag.recapture()));
      csv.append("," + out + "," + in + "\n");
    }
    return csv.toString();
  }

  public static String counted(List<Joint.Counted> animals) {
    StringBuilder csv = new StringBuilder("count,length\n");
    animals.forEach(one -> csv.append((int) one.bands() + "," + length(one.length()) + "\n"));
    return csv.toString();
  }

  /** The radius is a twentieth of the length, so Dahl and Lea's method gives the lengths back. */
  public static String bands(List<Trajectory> animals) {
    StringBuilder csv = new StringBuilder("fish,length,age,radius,band,at\n");
    for (int i = 0; i < animals.size(); i++) {
      double[] lengths = animals.get(i).lengths();
      double last = Math.ceil(lengths[lengths.length - 1]) + 1;
      String animal =
          "F" + (i + 1) + "," + length(last) + "," + lengths.length + "," + radius(last);
      for (int band = 0; band < lengths.length; band++) {
        csv.append(animal + "," + (band + 1) + "," + radius(lengths[band]) + "\n");
      }
    }
    return csv.toString();
  }

  private static String length(double length) {
    return Numbers.fixed(Math.max(1, length), 1);
  }

  private static String radius(double length) {
    return Numbers.fixed(length / 20, 4);
  }
}
