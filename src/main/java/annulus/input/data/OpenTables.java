package annulus.input.data;

import annulus.input.StudyFiles;
import annulus.input.layout.Across;
import annulus.input.layout.Allowance;
import annulus.input.layout.Frame;
import annulus.input.table.DataTable;
import annulus.input.table.TableReader;
import annulus.input.table.TableSource;
import annulus.input.yaml.Node;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problem;
import annulus.problem.Problems;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * The tables of one study. Populations that select different rows of a file share one copy of it.
 */
public final class OpenTables {
  private record Request(
      String file,
      Optional<String> sheet,
      Optional<Charset> encoding,
      OptionalInt headerRow,
      List<String> headers,
      boolean needsAll,
      List<Across> across) {}

  private final StudyFiles files;
  private final Map<Request, DataTable> tables = new HashMap<>();
  private final Map<Node, Frame> frames = new HashMap<>();

  public OpenTables(StudyFiles files) {
    this.files = files;
  }

  /** The file that a node names, counted against the limits of its table. */
  TableSource source(Node file, Allowance allowance) {
    TableSource source = TableSettings.source(file, files);
    allowance.add(source, file.place());
    return source;
  }

  DataTable read(
      TableSource source, List<TableSource.Name> wanted, boolean needsAll, List<Across> across) {
    Map<String, TableSource.Name> once = new LinkedHashMap<>();
    wanted.forEach(name -> once.putIfAbsent(name.text(), name));
    Request request =
        new Request(
            source.name(),
            source.sheet().map(TableSource.Name::text),
            source.encoding(),
            source.headerRow(),
            List.copyOf(once.keySet()),
            needsAll,
            across);
    return tables.computeIfAbsent(
        request, unused -> open(source, List.copyOf(once.values()), needsAll, across));
  }

  /** A column that is lacking may be the one that runs across the header. */
  private static DataTable open(
      TableSource source, List<TableSource.Name> wanted, boolean needsAll, List<Across> across) {
    // No more for many than for two, since a row of counts also looks like ages.
    ToIntFunction<List<String>> score =
        row ->
            across.stream().mapToInt(kind -> Math.min(2, kind.values(row).size())).max().orElse(0);
    try {
      return TableReader.read(source, wanted, needsAll, score);
    } catch (InputException e) {
      List<Place> names = wanted.stream().map(TableSource.Name::place).toList();
      if (!across.isEmpty()
          || !e.problems().stream().allMatch(one -> names.contains(one.place()))) {
        throw e;
      }
      Optional<Problem> hint =
          new Problems()
              .attempt(() -> TableReader.read(source, wanted, false, score))
              .flatMap(Misreadings::ofHeader);
      throw new InputException(Stream.concat(e.problems().stream(), hint.stream()).toList());
    }
  }

  /** The table that these settings stack, join and derive, which is put together only once. */
  Frame frame(Node settings, Supplier<Frame> assembly) {
    return frames.computeIfAbsent(settings, unused -> assembly.get());
  }
}
