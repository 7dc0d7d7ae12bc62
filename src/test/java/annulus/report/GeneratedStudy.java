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

  /** The same for a corrected curve, growth from tags and each animal's own curve. */
  static Results runBeyondLeastSquares(Path folder, int seed) {
    GeneratedStudy study = new GeneratedStudy(new RandomStream(seed));
    return Studies.run(
        folder,
        study.yamlBeyondLeastSquares(seed),
        "fish.csv",
        study.banded(),
        "tags.csv",
        study.tags());
  }

  private String yamlBeyondLeastSquares(int seed) {
    line("title: Generated\nlength: {unit: cm}");
    line("language: " + List.of(Language.values()).get(seed % 3).code());
    line(
        "specimens: {file: fish.csv, columns: {length: length, age: age, sex: sex, reads: [age, again], radius: radius, band_radii: [r1, r2, r3, r4, r5, r6, r7, r8]}}");
    line("ageing: {birth_band: false}");
    String groups = oneOf("groups: [all]", "groups: [female, male]");
    switch (seed / 3 % 3) {
      case 0 ->
          line(
              "growth: {models: [vb], "
                  + List.of(
                          "spread: linear",
                          "sampling: {min_length: 20}",
                          "reading_error: reads",
                          "sampling: {stratified: 10}",
                          "reading_error: {cv: 8}")
                      .get(seed % 5)
                  + ", "
                  + groups
                  + "}");
      case 1 -> {
        line(
            "tags: {file: tags.csv, columns: {sex: sex, release_length: out, recapture_length: back, years_at_liberty: years}}");
        line(
            "tag_growth: {"
                + oneOf("", "francis: {estimate: [s]}, ")
                + (seed % 2 == 0 ? "joint: {band_rate: estimate}, groups: [all]" : groups)
                + "}");
        line("curves: {from: tag_growth}");
      }
      default -> {
        line("individual_growth: {from: dahl_lea, " + groups + "}");
        line("curves: {from: individual_growth}");
      }
    }
    if (random.nextBoolean()) {
      line("life_history: {max_age: 14, maturity: {age: 4}, litter: 'uniform(4, 8)'}");
      line("mortality: {estimators: [hoenig]}");
      line("demography: {draws: 200" + oneOf("}", ", fishing: {f: 0.1, from_age: 2}}"));
    }
    maybe("scenarios: {young: {specimens: {where: {age: {max: 6}}}}}");
    line("report: {" + oneOf("", "", "limits: wald, ", "figures: [], ") + "paper: a4}");
    return yaml.toString();
  }

  /** Animals with their own asymptotes, two reads and a radius at each band. */
  private String banded() {
    StringBuilder csv = new StringBuilder("sex,length,age,again,radius,r1,r2,r3,r4,r5,r6,r7,r8\n");
    for (int i = 0; i < 48; i++) {
      int age = 1 + i / 2 % 8;
      double linf = 100 + 6 * random.nextGaussian();
      double k = 0.25 + 0.02 * random.nextGaussian();
      double length = -linf * StrictMath.expm1(-k * (age + 1.1));
      csv.append(i % 2 == 0 ? "F," : "M,").append(Numbers.fixed(length, 1)).append(',').append(age);
      csv.append(',')
          .append(i % 5 == 0 ? age + 1 : age)
          .append(',')
          .append(Numbers.fixed(length / 20, 3));
      for (int band = 1; band <= 8; band++) {
        double then = -linf * StrictMath.expm1(-k * (band + 1)) + 0.1 * random.nextGaussian();
        csv.append(',').append(band > age ? "" : Numbers.fixed(then / 20, 3));
      }
      csv.append('\n');
    }
    return csv.toString();
  }

  private String tags() {
    StringBuilder csv = new StringBuilder("sex,out,back,years\n");
    for (int i = 0; i < 40; i++) {
      double linf = 100 + 6 * random.nextGaussian();
      double age = 1.5 + i % 5;
      double years = 0.5 + i % 7 / 2.0;
      csv.append(i % 2 == 0 ? "F" : "M");
      for (double time : List.of(age, age + years)) {
        csv.append(',')
            .append(
                Numbers.fixed(-linf * StrictMath.expm1(-0.25 * time) + random.nextGaussian(), 1));
      }
      csv.append(',').append(Numbers.fixed(years, 1)).append('\n');
    }
    return csv.toString();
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
