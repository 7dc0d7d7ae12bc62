package annulus.analysis.mortality;

import static annulus.Studies.assertContains;
import static annulus.Studies.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.analysis.demography.Mako;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortalityStepTest {
  @TempDir Path folder;

  private Results run(String... changes) {
    return Studies.run(folder, Mako.with(changes));
  }

  /** The published equations, worked in R for the North Atlantic mako at 18 °C. */
  @Test
  void everyEstimatorAgreesWithR() {
    Results results =
        run(
            "estimators: " + Mako.ESTIMATORS,
            "dry_weight_fraction: 0.2",
            "cycle_years: 3",
            "temperature: 18",
            Mako.MATURITY,
            "{age: 15}");
    Map.ofEntries(
            Map.entry("hoenig", 0.129977586),
            Map.entry("pauly", 0.105163007),
            Map.entry("jensen_age", 0.11),
            Map.entry("jensen_k", 0.081),
            Map.entry("hewitt_hoenig", 0.131875),
            Map.entry("then_tmax", 0.204828347),
            Map.entry("then_growth", 0.068105823),
            Map.entry("hamel_cope", 0.16875),
            Map.entry("peterson_wroblewski.age_5", 0.212691293),
            Map.entry("chen_watanabe.age_5", 0.144930878),
            Map.entry("chen_watanabe.age_32", 0.063248216),
            Map.entry("lorenzen.age_0", 0.291706733),
            Map.entry("gislason.age_20", 0.057416635),
            Map.entry("charnov.age_5", 0.237434873))
        .forEach((key, m) -> assertEquals(m, value(results, "mortality." + key), 1e-8, key));
  }

  /** At birth the five are 0.068, 0.081, 0.205, 0.254 and 0.292. */
  @ParameterizedTest
  @CsvSource({"min, 0.0681", "median, 0.2048", "mean, 0.1799"})
  void poolsAgeByAge(String rule, double expected) {
    assertEquals(expected, value(run("use: min", "use: " + rule), "mortality.used.age_0"), 1e-4);
  }

  @Test
  void anEstimateThatDoesNotExistIsAbsentAndExplained() {
    Results results =
        run("l0: 70", "t0: 0.5", "use: min", "use: lorenzen", Mako.MATURITY, "{age: 15}");
    assertFalse(results.values().containsKey("mortality.lorenzen.age_0"));
    assertFalse(results.values().containsKey("demography.r"));
    assertContains(Studies.warnings(results), "(lorenzen) gives no mortality at age 0");
  }

  @Test
  void warnsOfAGompertzK() {
    assertContains(
        Studies.warnings(run("{linf", "{model: gompertz, linf", "0.054", "0.087")),
        "Gompertz curve was used to estimate");
  }

  @Property(seed = "4", tries = 25)
  void theUnitOfLengthChangesNothing(
      @ForAll @IntRange(min = 20, max = 500) int linf, @ForAll @IntRange(min = 3, max = 90) int k)
      throws IOException {
    Map<String, Value> centimetres = rates("cm", 1, linf, k / 100.0);
    assertTrue(centimetres.containsKey("mortality.gislason.age_3"));
    for (Map<String, Value> other :
        List.of(rates("mm", 10, linf, k / 100.0), rates("m", 0.01, linf, k / 100.0))) {
      assertEquals(centimetres.keySet(), other.keySet());
      centimetres.forEach(
          (key, rate) ->
              assertEquals(
                  rate.number(), other.get(key).number(), 1e-9 * (1 + rate.number()), key));
    }
  }

  private static Map<String, Value> rates(String unit, double perCentimetre, int linf, double k)
      throws IOException {
    String study =
        """
        title: Units
        length: {unit: %s}
        curves: {female: {linf: %s, k: %s, t0: -1}}
        life_history:
          max_age: 12
          temperature: 20
          maturity_length: %s
          weight_kg: 1e-5 * (L / %s)^3
        mortality: {}
        """
            .formatted(unit, linf * perCentimetre, k, 0.7 * linf * perCentimetre, perCentimetre);
    Path own = Files.createTempDirectory("units");
    try {
      return Studies.run(own, study).values().subMap("mortality.", "mortality/");
    } finally {
      Files.delete(own.resolve("study.yaml"));
      Files.delete(own);
    }
  }

  @Test
  void anAnimalMayLiveLessThanAYear() {
    Results results =
        Studies.run(
            folder, "title: Squid\nlife_history: {max_age: 0.75}\nmortality: {use: hamel_cope}");
    assertEquals(7.2, value(results, "mortality.hamel_cope"), 1e-12);
  }
}
