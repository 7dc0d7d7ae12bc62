package annulus.report;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.numeric.RandomStream;
import annulus.text.Language;
import annulus.text.Numbers;
import java.nio.file.Path;
import java.util.List;

/**
 * A small random study: its groups, analyses, populations, scenarios, language and choice of
 * tables.
 */
final class GeneratedStudy {
  private static final List<String> TABLES = List.of("data-sample", "growth-estimates", "*");

  private final RandomStream random;
  private final StringBuilder yaml = new StringBuilder();

  private GeneratedStudy(RandomStream random) {
    this.random = random;
  }

  static Results run(Path folder, int seed) {
    GeneratedStudy study = new GeneratedStudy(new RandomStream(seed));
    return Studies.run(
        folder, study.yaml(List.of(Language.values()).get(seed % 3)), "fish.csv", study.animals());
  }

  private String yaml(Language language) {
    yaml.append(
        "title: Generated\nlength: {unit: cm}\nbirth_length: 18\nlanguage: "
            + language.code()
            + "\n");
    yaml.append(
        "specimens:\n  file: fish.csv\n  columns: {id: id, length: length, age: age, sex: sex, mature: mature, date: date}\n");
    maybe("  exclude: [{where: {id: A3}, from: [growth]}]");
    String groups = oneOf("", "groups: [all], ", "groups: [female, male], ", "by: site, ");
    line(
        "growth: {"
            + groups
            + oneOf(
                "", "models: [vb], ", "models: [vb, vb_l0, gompertz], ", "models: [vb, schnute], ")
            + oneOf("", "error: lognormal, ")
            + oneOf("bootstrap: 0}", "bootstrap: 100}"));
    maybe("maturity: {bootstrap: " + oneOf("0", "100") + "}");
    maybe("regressions: {weight: {y: weight, x: length, scale: log}}");
    maybe("age_key: {}");
    maybe("catch_curve: {}");
    if (random.nextInt(4) == 0) {
      line("lengths: {file: fish.csv, columns: {length: length, date: date}}");
      line(
          "elefan: {linf: {from: 70, to: 130, step: 10}, k: {from: 0.1, to: 0.5, step: 0.1}, bootstrap: 100}");
    }
    if (random.nextInt(6) == 0) {
      line(
          "bayes: {groups: [female, male], predict_ages: [1, 4], models: {"
              + oneOf("vb", "schnute")
              + ": {method: sir, draws: 2000, keep: 500}}}");
    }
    if (random.nextBoolean() && !groups.startsWith("by")) {
      line(
          "life_history: {max_age: "
              + oneOf("6", "14")
              + ", maturity: {age: "
              + oneOf("1", "4")
              + "}, litter: 6}");
      line("mortality: {estimators: [hoenig, jensen_k], use: hoenig}");
      maybe("demography: {}");
    }
    maybe("populations: {north: {seed: 2}, south: {specimens: {where: {age: {max: 6}}}}}");
    maybe(
        "scenarios: {twice: {title: Two bands, ageing: {bands_per_year: 2}}, other: {growth: {error: lognormal, bootstrap: 200}}}");
    line(
        "report: {"
            + oneOf("", "", "limits: wald, ")
            + oneOf(
                "",
                "",
                "omit: ['growth-*'], ",
                "figures: [], ",
                "figures: [], tables: ['" + TABLES.get(random.nextInt(TABLES.size())) + "'], ")
            + "paper: a4}");
    return yaml.toString();
  }

  /** From 24 to 120 animals, whose oldest may be too young to show an asymptote. */
  private String animals() {
    int oldest = 4 + random.nextInt(9);
    StringBuilder csv = new StringBuilder("id,length,age,sex,mature,weight,site,date\n");
    for (int i = 24 + random.nextInt(97); i > 0; i--) {
      int age = Math.min(random.nextInt(oldest + 1), random.nextInt(oldest + 4));
      double length =
          -(i % 2 == 0 ? 100 : 90)
              * StrictMath.expm1(-0.2 * (age + 1))
              * StrictMath.exp(0.1 * random.nextGaussian());
      double weight =
          0.01
              * length
              * length
              * length
              * StrictMath.exp(0.1 * random.nextGaussian() + (i == 7 ? 2 : 0));
      csv.append(
          String.join(
              ",",
              "A" + i,
              Numbers.fixed(length, 1),
              Integer.toString(age),
              i % 2 == 0 ? "F" : "M",
              length + 12 * random.nextGaussian() > 45 ? "yes" : "no",
              Numbers.fixed(weight, 1),
              "Bay " + i % 3,
              "2020-0" + (1 + i % 9) + "-15\n"));
    }
    return csv.toString();
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void line(String line) {
    yaml.append(line).append('\n');
  }

  private void maybe(String line) {
    if (random.nextBoolean()) {
      line(line);
    }
  }
}
