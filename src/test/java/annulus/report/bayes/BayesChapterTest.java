package annulus.report.bayes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.Studies;
import annulus.numeric.RandomStream;
import annulus.numeric.Sample;
import annulus.report.Contribution;
import annulus.report.ageing.Reported;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BayesChapterTest {
  private static final String COLUMNS = "length: tl, age: age, sex: sex";

  @TempDir Path folder;

  /** Both sexes about L∞ = 100 and k = 0.3, but the females 10% longer. */
  private static String fish() {
    RandomStream random = new RandomStream(2);
    Curve curve = new Curve(GrowthModel.VB, 100, 0.3, -1);
    StringBuilder csv = new StringBuilder("tl,age,sex\n");
    for (int n = 0; n < 36; n++) {
      double length = (n < 18 ? 1.1 : 1) * curve.lengthAt(1 + n % 9) + 2 * random.nextGaussian();
      csv.append(Math.round(length)).append(',').append(1 + n % 9).append(n < 18 ? ",F\n" : ",M\n");
    }
    return csv.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "en, excluded zero at age 5",
    "pt, excluiu zero na idade 5",
    "es, excluyó el cero a la edad 5"
  })
  void setsEveryPartInEachLanguage(String language, String difference) {
    Reported report =
        Reported.of(
            folder,
            COLUMNS,
            """
            language: %s
            birth_length: 25
            bayes:
              groups: [female, male]
              predict_ages: [5, 12]
              models:
                vb: {iterations: 400, chains: 2}
                schnute: {method: sir, proposal: published, draws: 500, keep: 200}
            scenarios:
              fixed: {bayes: {groups: [male], models: {schnute: null, vb: {t0: -1}}}}
            """
                .formatted(language),
            fish());
    assertEquals(
        Stream.of(
                "estimates curves criteria regions landmarks plane lengths differences predicted",
                "scenarios-vb scenario-curves priors weights chains marginals-vb marginals-schnute")
            .flatMap(ids -> Stream.of(ids.split(" ", -1)))
            .map(id -> "bayes-" + id)
            .toList(),
        report.ids().stream().filter(id -> id.startsWith("bayes")).toList());
    report.says(difference);
    report.says(")‡");
    report.says(")†");
  }

  @Test
  void theExportedDrawsGiveBackTheEstimates() {
    Reported report =
        Reported.of(
            folder, COLUMNS, "bayes: {groups: [male], models: {vb: {iterations: 1000}}}", fish());
    Contribution.Attachment file = Studies.chapter(report.results(), "bayes").attachments().get(0);
    List<String> lines = new String(file.content().get(), StandardCharsets.UTF_8).lines().toList();
    assertEquals("draws/vb.csv", file.path());
    assertEquals("group,chain,draw,linf,k,t0,sigma", lines.get(0));
    Sample k =
        Sample.of(
            lines.subList(1, lines.size()), line -> Double.parseDouble(line.split(",", -1)[4]));
    assertEquals(report.value("bayes.male.vb.run.kept"), k.size());
    assertEquals(report.value("bayes.male.vb.k.hi"), k.quantile(0.975), 1e-6);
  }

  @Test
  void tooFewAnimalsAreAFindingAndTheRestIsBuilt() {
    Reported report =
        Reported.of(
            folder, COLUMNS, "bayes: {models: [vb]}", "tl,age,sex\n40,1,F\n60,2,M\n70,3,M\n");
    report.says("no posterior could be sampled");
    report.says("A fit needs more animals than parameters");
    assertFalse(report.has("bayes.all.vb.linf.median"));
  }
}
