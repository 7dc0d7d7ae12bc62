package annulus.render.csv;

import annulus.document.Csv;
import annulus.document.Table;
import annulus.text.Language;
import annulus.text.Numbers;
import annulus.text.Text;
import annulus.text.Wording;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a table for a spreadsheet: one row of heads, full values, and a column for each limit of
 * an interval. Where the decimal mark is a comma, fields are parted by semicolons, as Excel
 * expects.
 */
public final class CsvTable {
  private final Table table;
  private final Wording wording;
  private final char separator;

  private CsvTable(Table table, Wording wording) {
    this.table = table;
    this.wording = wording;
    this.separator = wording.language().decimalMark() == ',' ? ';' : ',';
  }

  /** UTF-8 with a byte-order mark, without which Excel misreads every accent. */
  public static byte[] write(Table table, Wording wording) {
    return ("\ufeff" + new CsvTable(table, wording).lines()).getBytes(StandardCharsets.UTF_8);
  }

  private String lines() {
    boolean panels =
        table.rows().stream()
            .anyMatch(
                row -> row instanceof Table.PanelTitle title && !title.name().equals(Text.empty()));
    List<Layout> layouts =
        IntStream.range(0, table.columns().size()).mapToObj(this::layout).toList();
    StringBuilder out = new StringBuilder();
    List<Text> heads = new ArrayList<>(panels ? List.of(Text.msg("render.csv.panel")) : List.of());
    for (int c = 0; c < layouts.size(); c++) {
      Text head = head(table.columns().get(c));
      heads.addAll(
          layouts
              .get(c)
              .pick(
                  List.of(
                      head,
                      Text.msg("render.csv.lower", head),
                      Text.msg("render.csv.upper", head))));
    }
    append(heads, out);
    Text panel = Text.empty();
    for (Table.Row row : table.rows()) {
      if (row instanceof Table.PanelTitle title) {
        panel = title.name();
      } else if (row instanceof Table.Cells line) {
        List<Text> fields = new ArrayList<>(panels ? List.of(panel) : List.of());
        for (int c = 0; c < layouts.size(); c++) {
          fields.addAll(layouts.get(c).pick(parts(line.cells().get(c))));
        }
        append(fields, out);
      }
    }
    return out.toString();
  }

  /** Which of a value and its two limits a column holds. */
  private record Layout(boolean value, boolean limits) {
    List<Text> pick(List<Text> parts) {
      return parts.subList(value ? 0 : 1, limits ? 3 : 1);
    }
  }

  private Layout layout(int column) {
    boolean value = false;
    boolean limits = false;
    for (Table.Row row : table.rows()) {
      if (row instanceof Table.Cells line) {
        List<Text> parts = parts(line.cells().get(column));
        value |= !blank(parts.get(0));
        limits |= !blank(parts.get(1)) || !blank(parts.get(2));
      }
    }
    return new Layout(value || !limits, limits);
  }

  private static List<Text> parts(Text cell) {
    if (bare(cell) instanceof Text.Message message) {
      if (message.key().equals("common.interval")) {
        return message.arguments();
      } else if (message.key().equals("common.interval.or_more")) {
        return List.of(message.arguments().get(0), message.arguments().get(1), Text.empty());
      } else if (message.key().equals("common.interval.or_less")) {
        return List.of(message.arguments().get(0), Text.empty(), message.arguments().get(1));
      } else if (message.key().equals("common.limits")) {
        return List.of(Text.empty(), message.arguments().get(0), message.arguments().get(1));
      }
    }
    return List.of(cell, Text.empty(), Text.empty());
  }

  private static Text bare(Text text) {
    if (text instanceof Text.Joined joined && joined.parts().size() == 1) {
      return bare(joined.parts().get(0));
    }
    return text instanceof Text.Styled styled ? bare(styled.content()) : text;
  }

  private static boolean blank(Text text) {
    return text.equals(Text.empty()) || text.equals(Text.absent());
  }

  private static Text head(Table.Column column) {
    return column.spanner().equals(Text.empty())
        ? column.head()
        : Text.join(column.spanner(), Text.of(": "), column.head());
  }

  private void append(List<Text> fields, StringBuilder out) {
    out.append(
            fields.stream().map(this::field).collect(Collectors.joining(String.valueOf(separator))))
        .append("\r\n");
  }

  private String field(Text cell) {
    Text bare = bare(cell);
    if (bare instanceof Text.Figures number) {
      return stored(number.value());
    } else if (bare instanceof Text.Probability p) {
      return stored(p.value());
    }
    String text = blank(bare) ? "" : wording.plain(full(bare)).replace('\u00a0', ' ');
    return Csv.field(text);
  }

  /** The same words with every number in full. */
  private Text full(Text text) {
    if (text instanceof Text.Figures number) {
      return Text.of(stored(number.value()).replace('-', '−'));
    } else if (text instanceof Text.Message message) {
      return new Text.Message(message.key(), message.arguments().stream().map(this::full).toList());
    } else if (text instanceof Text.Joined joined) {
      return new Text.Joined(joined.parts().stream().map(this::full).toList());
    }
    return text instanceof Text.Styled styled
        ? new Text.Styled(styled.style(), full(styled.content()))
        : text;
  }

  private String stored(double value) {
    Language language = wording.language();
    return Numbers.stored(value).replace('.', language.decimalMark());
  }
}
