package annulus.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * The schema that editors use must take what the reader takes, and catch what it can of the rest.
 */
class SchemaTest {
  private static final Path WARM_UP = Path.of("packaging/warm-up");

  private final ObjectMapper yaml = new YAMLMapper();
  private final JsonNode schema =
      new ObjectMapper().readTree(Files.readString(Path.of("docs/study.schema.json")));
  private final Schema validator =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(schema);

  SchemaTest() throws IOException {}

  @Test
  void acceptsEveryShippedStudy() throws IOException {
    try (Stream<Path> studies = Files.list(Path.of("studies"))) {
      for (Path study : studies.filter(Files::isDirectory).toList()) {
        assertEquals(
            List.of(), validator.validate(read(study.resolve("study.yaml"))), study.toString());
      }
    }
    assertEquals(List.of(), validator.validate(everySetting()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "scenarios: {a: {growth: {eror: additive}}}",
        "scenarios: {a: {language: pt}}",
        "growth: {models: [gompretz]}",
        "elefan: {moving_average: 1}",
        "condition: {bin: 0}",
        "curves: {female: {lnf: 393}}",
        "specimens: {columns: {lenght: TL}}"
      })
  void refusesASlip(String study) throws IOException {
    assertFalse(validator.validate(yaml.readTree(study)).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "curves: {from: growth, male: {linf: 72, k: 0.45, l0: 35}}",
        "growth: {models: [vb, {born: {model: vb_l0, l0: birth_length}}]}",
        "authors: [A, {name: B, affiliation: C}]",
        "scenarios: {a: {growth: null, elefan: {bin: null}}}"
      })
  void takesEachFormOfASetting(String study) throws IOException {
    assertEquals(List.of(), validator.validate(yaml.readTree(study)));
  }

  private JsonNode everySetting() throws IOException {
    return yaml.readerForUpdating(read(WARM_UP.resolve("study.yaml")))
        .readValue(Files.readString(Path.of("src/test/resources/annulus/every-setting.yaml")));
  }

  /** Jackson alone would not follow aliases. */
  private JsonNode read(Path file) throws IOException {
    return yaml.valueToTree(
        new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file)));
  }
}
