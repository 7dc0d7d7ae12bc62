package annulus.report.tags;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Annulus;
import annulus.Studies;
import annulus.cli.Command;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated tags under the headers of public files, from {@code init} to the estimates. */
class TagFilesTest {
  private static final double LINF = 60;
  private static final double K = 0.4;
  private static final double AMPLITUDE = 0.7;
  private static final double PEAK = 0.6;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Lr,Lm,dt | {l2},{l1},{years} | false",
        "tag,tlM,tlR,deltat | {id},{l1},{l2},{years} | false",
        "T1,T2,L1,L2 | {t1},{t2},{l1},{l2} | true",
        "Age1,Age2,Liberty,Length1,Length2,Date0,Date1,Date2"
            + " | {t1},{t2},{years},{l1},{l2},1999-01-25,{d1},{d2} | true"
      })
  void initFindsTheGrowthAndItsSeason(String header, String row, boolean seasonal) {
    Studies.write(folder, "tags.csv", header + "\n" + rows(row));
    Command.run("init", folder.resolve("study"), folder.resolve("tags.csv"))
        .exits(0)
        .says("150 recaptures", "The file does not say what unit");
    Annulus.Findings found = Annulus.run(folder.resolve("study"));
    assertEquals(LINF, found.value("tag_growth.all.francis.linf").orElseThrow(), 3);
    assertEquals(seasonal, found.value("tag_growth.all.francis.u").isPresent());
    if (seasonal) {
      assertEquals(AMPLITUDE, found.value("tag_growth.all.francis.u").orElseThrow(), 0.1);
      assertEquals(PEAK, found.value("tag_growth.all.francis.w").orElseThrow(), 0.03);
    }
  }

  private static String rows(String template) {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder();
    for (int id = 1; id <= 150; id++) {
      double from = 2 * random.nextDouble();
      double to = from + 0.1 + 2 * random.nextDouble();
      double before = 20 + 30 * random.nextDouble();
      double after = LINF - (LINF - before) * StrictMath.exp(-K * (growing(to) - growing(from)));
      rows.append(
              template
                  .replace("{id}", "A" + id)
                  .replace("{l1}", rounded(before))
                  .replace("{l2}", rounded(after + 0.4 * random.nextGaussian()))
                  .replace("{t1}", rounded(from))
                  .replace("{t2}", rounded(to))
                  .replace("{years}", rounded(to - from))
                  .replace("{d1}", date(from))
                  .replace("{d2}", date(to)))
          .append('\n');
    }
    return rows.toString();
  }

  private static double growing(double time) {
    return time + AMPLITUDE * StrictMath.sin(2 * Math.PI * (time - PEAK)) / (2 * Math.PI);
  }

  private static String rounded(double value) {
    return Double.toString(Math.round(100 * value) / 100.0);
  }

  private static String date(double time) {
    return LocalDate.of(2001, 1, 1).plusDays(Math.round(365 * time)).toString();
  }
}
