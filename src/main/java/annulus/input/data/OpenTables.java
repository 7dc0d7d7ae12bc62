package annulus.input.data;

import annulus.input.layout.Frame;
import annulus.input.table.DataTable;
import annulus.input.table.TableReader;
import annulus.input.table.TableSource;
import annulus.input.yaml.Node;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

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
      HeaderScore score) {}

  private final Map<Request, DataTable> tables = new HashMap<>();
  private final Map<Node, Frame> frames = new HashMap<>();

  DataTable read(
      TableSource source, List<TableSource.Name> wanted, boolean needsAll, HeaderScore score) {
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
            score);
    return tables.computeIfAbsent(
        request, unused -> TableReader.read(source, List.copyOf(once.values()), needsAll, score));
  }

  /** The table that these settings stack, join and derive, which is put together only once. */
  Frame frame(Node settings, Supplier<Frame> assembly) {
    return frames.computeIfAbsent(settings, unused -> assembly.get());
  }
}
