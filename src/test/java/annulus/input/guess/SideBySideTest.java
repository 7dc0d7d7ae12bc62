package annulus.input.guess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Annulus;
import annulus.site.Starter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Summary tables, simulated with L∞ 60 for females and 52 for males, or an L50 of 30. */
class SideBySideTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Age,Females,Males/1,18.8,16.3/2,27.9,24.2/3,35,30.3/5,44.8,38.9/8,52.8,45.8 | growth.male.vb.linf | 52 | 10
          Edad,LT machos,n machos,LT hembras,n hembras/1,16.3,9,18.8,7/2,24.2,4,27.9,8/3,30.3,6,35,3/5,38.9,2,44.8,5/8,45.8,3,52.8,2 | growth.female.vb.linf | 60 | 10
          Age,Females/1,18.8/2,27.9/3,35/4,40.5/5,44.8/6,48.2/7,50.8/8,52.8/9,54.4/10,55.7 | growth.all.vb.linf | 60 | 10
          Age,Females/1,19/2,28/3,35/4,41/5,45/6,48 | data.specimens.all.n | 6 | 6
          Talla,N,Maduros/20,10,0/25,10,2/30,10,5/35,10,8/40,10,10 | maturity.all.length.p50 | 30 | 50
          length,n_mature,n_total/20,0,12/25,2,10/30,3,6/35,8,10/40,12,12 | maturity.all.length.p50 | 30 | 50
          Age,Females,Males/1,64,32/2,32,16/3,16,8/4,8,4/5,4,2 | data.specimens.male.n | 62 | 186
          Year,age1,age2,age3,age4,age5/2001,80,0,21,0,0/2002,0,40,0,9,0/2003,0,0,0,0,5 | data.specimens.all.n | 155 | 155
          """)
  void buildsFromInit(String table, String key, double truth, int animals, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("f.csv"), table.replace('/', '\n'));
    Starter.start(folder.resolve("study"), List.of(file));
    Annulus.Findings found = Annulus.run(folder.resolve("study"));
    assertEquals(truth, found.value(key).orElseThrow(), 0.01 * truth);
    assertEquals(animals, found.value("data.specimens.all.n").orElseThrow());
    assertFalse(found.warnings().toString().contains("aged specimens alone"));
  }
}
