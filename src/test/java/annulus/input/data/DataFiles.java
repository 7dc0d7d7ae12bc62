package annulus.input.data;

import static org.junit.jupiter.api.Assertions.assertThrows;

import annulus.Studies;
import annulus.problem.InputException;
import annulus.study.Dataset;
import annulus.study.Edge;
import annulus.study.Group;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.TableName;
import annulus.text.Language;
import annulus.text.Numbers;
import annulus.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Reads a data file as a study would. */
record DataFiles(Path folder) {
  Dataset specimens(byte[] file, String settings) {
    return read(TableName.SPECIMENS, file, settings);
  }

  Dataset specimens(String file, String settings) {
    return specimens(file.getBytes(StandardCharsets.UTF_8), settings);
  }

  Dataset lengths(byte[] file, String settings) {
    return read(TableName.LENGTHS, file, settings);
  }

  String refusal(byte[] file, String settings) {
    return assertThrows(InputException.class, () -> specimens(file, settings)).getMessage();
  }

  String refusal(String file, String settings) {
    return refusal(file.getBytes(StandardCharsets.UTF_8), settings);
  }

  /**
   * Each animal's values in the order of their roles, with "-" for none and ";" between animals.
   */
  static String shown(Dataset data) {
    return data.animals("any").stream()
        .map(
            animal ->
                data.columns().roles().stream()
                    .map(role -> shown(animal, role))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  /** The remarks in English, a line each, led by "!" where they are warnings. */
  static String remarks(Dataset data) {
    Wording english = new Wording(Language.EN);
    return data.remarks().stream()
        .map(remark -> (remark.warning() ? "!" : "") + english.plain(remark.text()))
        .collect(Collectors.joining("\n"));
  }

  Dataset read(TableName name, byte[] file, String settings) {
    try {
      Files.write(folder.resolve("fish"), file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Studies.load(
            folder, "length: {unit: cm}\n" + name.id() + ": {file: fish, " + settings + "}")
        .variants()
        .get(0)
        .table(name)
        .orElseThrow();
  }

  private static String shown(Specimen animal, Role role) {
    Optional<String> value =
        switch (role) {
          case ID -> animal.id();
          case SEX -> animal.sex().map(Group::id);
          case DATE -> animal.date().map(LocalDate::toString);
          case EDGE -> animal.edge().map(Edge::name);
          case MATURE -> animal.mature().map(String::valueOf);
          case READS -> animal.reads().get(0).map(read -> shown(read.count()).orElse("unreadable"));
          default -> shown(animal.number(role));
        };
    return value.orElse("-");
  }

  private static Optional<String> shown(OptionalDouble number) {
    return number.stream().mapToObj(Numbers::stored).findFirst();
  }
}
