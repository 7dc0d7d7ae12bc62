package annulus.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.numeric.RandomStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the recipes of docs/architecture.md to the letter, and runs the program that results. */
class RecipesTest {
  private static final Path SOURCE = Path.of("src/main/java/annulus/science/growth");
  private static final String MESSAGES = "annulus/messages/growth_en.properties";
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  @Test
  void aNewGrowthModelAndANewErrorModelEachTakeOneFile() throws Exception {
    Path classes = folder.resolve("classes");
    Files.createDirectories(classes.resolve(MESSAGES).getParent());
    Files.writeString(
        classes.resolve(MESSAGES),
        Files.readString(Path.of("src/main/resources", MESSAGES))
            + block("a growth model", "properties")
            + block("an error model", "properties"));
    String[] options = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      CLASS_PATH,
      "-d",
      classes.toString(),
      withEntry("GrowthModel", block("a growth model", "java")),
      withEntry("ErrorModel", block("an error model", "java"))
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));

    Path out = build(study(), classes);
    String results = Files.readString(find(out, "results.json"));
    assertEquals(2, number(results, "growth.all.drift.d"), 0.3);
    assertEquals(0.5, number(results, "growth.all.drift.k"), 0.05);
    assertEquals(0.1, number(results, "growth.all.drift.sigma"), 0.02);
    assertEquals(0, number(results, "growth.all.drift.boot_failed"));
    assertTrue(number(results, "growth.all.drift.d.boot_lo") > 1.5);
    assertEquals(
        number(results, "growth.all.drift.d"), number(results, "bayes.all.drift.d.median"), 0.05);
    String report = Files.readString(find(out, "results.json").resolveSibling("index.html"));
    assertTrue(report.contains("yearly rise of the asymptote"));
    assertTrue(report.contains("The square root of length is normal"));
  }

  private static String block(String recipe, String language) throws IOException {
    Matcher found =
        Pattern.compile("## Add " + recipe + "\n.*?```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("docs/architecture.md")));
    assertTrue(found.find(), recipe);
    return found.group(1);
  }

  private String withEntry(String type, String entry) throws IOException {
    String opening = "public enum " + type + " implements Keyword {";
    String source =
        Files.readString(SOURCE.resolve(type + ".java"))
            .replaceFirst(";", ";import annulus.numeric.likelihood.Unknown;")
            .replace(opening, opening + entry);
    return Files.writeString(folder.resolve(type + ".java"), source).toString();
  }

  private Path study() throws IOException {
    Path study = Files.createDirectories(folder.resolve("study"));
    RandomStream random = new RandomStream(1);
    StringBuilder table = new StringBuilder("age,length\n");
    for (int i = 0; i < 200; i++) {
      int age = i % 20;
      double root =
          Math.sqrt((80 + 2 * age) * -Math.expm1(-0.5 * (age + 1))) + 0.1 * random.nextGaussian();
      table.append(age).append(',').append(Math.round(10 * root * root) / 10.0).append('\n');
    }
    Files.writeString(study.resolve("fish.csv"), table);
    Files.writeString(
        study.resolve("study.yaml"),
        """
        title: Recipes
        simulated: true
        length: {unit: cm}
        specimens: {file: fish.csv, columns: {length: length, age: age}}
        growth: {models: [vb, drift], error: root, bootstrap: 100}
        bayes: {models: {drift: {iterations: 4000}}, error: root}
        curves: {all: {from: growth, model: drift}}
        """);
    return study;
  }

  private Path build(Path study, Path classes) throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    Path log = folder.resolve("log.txt");
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classes + File.pathSeparator + CLASS_PATH,
                "annulus.cli.Main",
                "build",
                study.toString(),
                "--formats",
                "html",
                "--out",
                out.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertEquals(0, run.waitFor(), Files.readString(log));
    return out;
  }

  private static Path find(Path out, String name) throws IOException {
    try (Stream<Path> files = Files.walk(out)) {
      return files.filter(file -> file.endsWith(name)).findFirst().orElseThrow();
    }
  }

  private static double number(String results, String key) {
    Matcher found =
        Pattern.compile('"' + Pattern.quote(key) + "\":[^-\\d]*([-\\d.eE]+)").matcher(results);
    assertTrue(found.find(), key);
    return Double.parseDouble(found.group(1));
  }
}
