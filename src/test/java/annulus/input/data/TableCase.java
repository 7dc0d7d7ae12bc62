package annulus.input.data;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.study.Dataset;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.TableName;
import annulus.text.Numbers;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table written on one line for a parameterised test: "/" parts the rows, and "&amp;" the files,
 * which are called a, b and so on.
 */
record TableCase(Path folder, TableName name, String files, String settings) {
  static TableCase specimens(Path folder, String files, String settings) {
    return new TableCase(folder, TableName.SPECIMENS, files, settings);
  }

  Dataset data() {
    return Studies.load(folder, study(), contents()).variants().get(0).table(name).orElseThrow();
  }

  Results results() {
    return Studies.run(folder, study(), contents());
  }

  String refusal() {
    return Studies.refusal(folder, study(), contents()).replace(folder + File.separator, "");
  }

  /** What a rule shows of each row, with ";" between them. */
  String shown(Function<Specimen, String> rule) {
    return data().rows("any").stream().map(rule).collect(Collectors.joining("; "));
  }

  /** The numbers with a space between them, and "-" for none. */
  static String numbers(Stream<Optional<Double>> values) {
    return values.map(one -> one.map(Numbers::stored).orElse("-")).collect(Collectors.joining(" "));
  }

  static String numbers(Specimen row, Role... roles) {
    return numbers(Stream.of(roles).map(role -> row.number(role).stream().boxed().findFirst()));
  }

  private String study() {
    String file = settings.startsWith("file:") ? "" : "file: a, ";
    return "length: {unit: cm, measure: TL}\n" + name.id() + ": {" + file + settings + "}";
  }

  private String[] contents() {
    String[] each = files.split(" & ", -1);
    return IntStream.range(0, each.length)
        .boxed()
        .flatMap(i -> Stream.of(Character.toString('a' + i), each[i].replace('/', '\n')))
        .toArray(String[]::new);
  }
}
