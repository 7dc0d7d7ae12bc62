package annulus.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.input.sections.Section;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Shape;
import annulus.input.yaml.Type;
import annulus.problem.Place;
import annulus.report.Analyses;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratedFilesTest {

  @Test
  void theCommittedFilesFollowTheDeclarations() throws IOException {
    if (System.getProperty("regenerate") != null) {
      GeneratedFiles.main();
    }
    for (Map.Entry<Path, String> file : GeneratedFiles.all().entrySet()) {
      assertTrue(
          Files.readString(file.getKey()).equals(file.getValue()),
          file.getKey() + " is stale. " + GeneratedFiles.NOTICE);
    }
  }

  @Test
  void everySectionHasItsPage() throws IOException {
    for (Section.Listed section : Analyses.FORMAT.analyses()) {
      assertEquals(section.name(), section.section().get().name(), "a step has its section's name");
      assertTrue(
          GeneratedFiles.pages().containsKey(section.name()),
          "list " + section.name() + " under Sections in docs/study-file.md");
    }
  }

  @Test
  void everySettingHasOneLineOfHelpAndADefaultThatItAccepts() {
    check(Analyses.FORMAT.map().shape());
  }

  private static void check(Shape shape) {
    if (shape instanceof Shape.Items list) {
      check(list.item());
    } else if (shape instanceof Shape.Names names) {
      check(names.value());
    } else if (shape instanceof Shape.Described described) {
      check(described.shape());
    } else if (shape instanceof Shape.Either either) {
      either.shapes().forEach(GeneratedFilesTest::check);
    } else if (shape instanceof Shape.Keys keys) {
      assertEquals(
          keys.settings().size(), keys.settings().stream().map(Setting::key).distinct().count());
      for (Setting<?> setting : keys.settings()) {
        assertFalse(
            setting.help().isBlank() || setting.help().matches("(?s).*[|\n].*"), setting.key());
        if (setting.presence() == Setting.Presence.DEFAULTED) {
          new Node.Mapping("empty", List.of(), Place.of("empty"))
              .fields(Type.map(setting), fields -> fields.get(setting));
        }
        check(setting.type().shape());
      }
    }
  }
}
