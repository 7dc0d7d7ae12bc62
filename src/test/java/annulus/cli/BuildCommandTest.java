package annulus.cli;

import static annulus.SmallStudy.contents;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.SmallStudy;
import annulus.Studies;
import annulus.input.Sha256;
import annulus.render.manual.Manual;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuildCommandTest {
  @TempDir Path folder;
  private Path study;
  private Path out;

  @BeforeEach
  void writeTheStudy() {
    study = SmallStudy.in(folder.resolve("studies/small"), "");
    out = folder.resolve("site");
  }

  private Command build(Path path, String formats) {
    return Command.run("build", path, "--out", out, "--formats", formats);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "study.yaml | growth: | grwoth: | study.yaml:7:1",
        "study.yaml | length: tl | length: total | study.yaml:6:21",
        "fish.csv | ,3,M | x,3,M | fish.csv"
      })
  void badInputExitsWithItsPlaceAndLeavesTheSiteAlone(
      String file, String good, String bad, String place) throws IOException {
    build(study, "json").exits(0);
    SortedMap<String, String> before = contents(out);
    Studies.write(study, file, Files.readString(study.resolve(file)).replace(good, bad));

    Command failed = build(study, "json").exits(2).says(place);
    assertFalse(failed.err().contains("\tat "));
    assertEquals(before, contents(out));
  }

  @Test
  void oneBadStudyDoesNotStopTheOthers() {
    SmallStudy.in(folder.resolve("studies/broken"), "nonsense: 1\n");
    build(folder.resolve("studies"), "json").exits(2);
    assertTrue(Files.exists(out.resolve("small/results.json")));
    assertFalse(Files.exists(out.resolve("broken")));
  }

  @Test
  void studiesBuiltTogetherAreWrittenAsEachIsAlone() throws IOException {
    Path second = SmallStudy.in(folder.resolve("studies/tiny"), "seed: 2\n");
    build(folder.resolve("studies"), "html").exits(0);
    SortedMap<String, String> together = contents(out);
    out = folder.resolve("apart");
    build(study, "html").exits(0);
    build(second, "html").exits(0);
    assertEquals(together, contents(out));
  }

  @Test
  void holdsJustTheLastBuildsFormatsAndKeepsFilesThatItDidNotWrite() throws IOException {
    build(study, "html").exits(0);
    Studies.write(out, "small/tables/notes.txt", "mine");
    Studies.write(out, "CNAME", "mine");
    build(study, "json").exits(0);
    assertEquals(
        Set.of(
            "CNAME",
            "index.html",
            "small/.annulus.json",
            "small/results.json",
            "small/tables/notes.txt"),
        contents(out).keySet().stream()
            .filter(path -> !path.startsWith(Manual.FOLDER))
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"index.html", "small/results.json", "small"})
  void neverOverwritesSomeoneElsesFile(String path) throws IOException {
    Studies.write(out, path, "mine");
    build(study, "json").exits(3).says("annulus did not write");
    assertEquals(Map.of(path, Sha256.of("mine")), contents(out));
  }

  @Test
  void neverReplacesTheStudysOwnFolder() throws IOException {
    out = folder.resolve("studies");
    SortedMap<String, String> before = contents(out);
    build(study, "json").exits(2).says("the study's own folder");
    assertEquals(before, contents(out));
  }

  @Test
  void theIndexListsStudiesFromEarlierBuildsToo() throws IOException {
    build(study, "json").exits(0);
    Studies.write(study, "other.yaml", SmallStudy.YAML.replace("A small", "Another"));
    build(study.resolve("other.yaml"), "json").exits(0);
    String index = Files.readString(out.resolve("index.html"));
    Studies.assertContains(index, "A small study");
    Studies.assertContains(index, "other/results.json");
  }

  @Test
  void twoStudiesWithOneNameAreAnError() {
    Path twin = SmallStudy.in(folder.resolve("more/Small"), "");
    Command.run("build", study, twin, "--out", out).exits(2).says("the same name");
    assertFalse(Files.exists(out));
  }

  @Test
  void reusesOutputByContentAndNeverByTime() throws IOException {
    build(study, "html").exits(0).says("built");
    build(study, "html").exits(0).says("unchanged");

    Path data = study.resolve("fish.csv");
    var saved = Files.getLastModifiedTime(data);
    Files.writeString(data, SmallStudy.data().replaceFirst(",3,M", ",4,M"));
    Files.setLastModifiedTime(data, saved);
    build(study, "html").exits(0).says("built");

    Studies.write(study, "report.md", "New words.");
    build(study, "html").exits(0).says("built");

    Studies.write(out, "small/index.html", "damaged");
    build(study, "html").exits(0).says("built");
    Studies.assertContains(Files.readString(out.resolve("small/index.html")), "New words.");
  }

  @Test
  void putsBackAStudyThatAKilledBuildHadSetAside() throws IOException {
    build(study, "json").exits(0);
    SortedMap<String, String> before = contents(out);
    Files.move(out.resolve("small"), out.resolve(".annulus-old-999999999-small"));
    Studies.write(out, ".annulus-new-999999999-small/results.json", "{ half");
    Studies.write(study, "study.yaml", "nonsense: 1");

    build(study, "json").exits(2);
    assertEquals(before, contents(out));
  }

  @Test
  void publishesTheInputsOnlyWhenAskedAndOnlyFromTheStudysFolder() {
    build(study, "html").exits(0);
    assertFalse(Files.exists(out.resolve("small/inputs.zip")));

    SmallStudy.in(study, "report: {include_inputs: true}\n");
    build(study, "html").exits(0);
    assertTrue(Files.exists(out.resolve("small/inputs.zip")));

    Studies.write(folder, "private.csv", SmallStudy.data());
    Studies.write(
        study,
        "study.yaml",
        SmallStudy.YAML.replace("fish.csv", "../../private.csv")
            + "report: {include_inputs: true}\n");
    build(study, "html").exits(2).says("inside the study's folder");
  }

  @Test
  void badUsageExitsWithARemedy() {
    build(study, "htm").exits(2).says("Did you mean \"html\"?");
    Command.run("biuld").exits(2).says("build");
    Command.run("build", study, "--threads", "0").exits(2).says("--threads");
    Command.run().exits(2).says("Usage");
    Command.run("build", folder.resolve("nowhere")).exits(2).says("no such file or folder");
  }
}
