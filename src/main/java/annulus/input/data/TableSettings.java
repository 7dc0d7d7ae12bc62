package annulus.input.data;

import annulus.input.StudyFiles;
import annulus.input.table.TableSource;
import annulus.input.values.DecimalMark;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import java.nio.charset.Charset;
import java.util.Locale;

/** The settings that open any file of a study's tables. */
public final class TableSettings {
  private static final int LOWEST_HEADER = 10_000;

  public static final Type<TableSource.Name> HEADER = Type.HEADER.readBy(TableSettings::name);

  public static final Setting<Charset> ENCODING =
      Setting.optional(
          "encoding",
          Type.TEXT.readBy(TableSettings::encoding),
          "Told from the bytes",
          "Such as `windows-1251`.");
  public static final Setting<Integer> HEADER_ROW =
      Setting.optional(
          "header_row",
          Type.whole(1, LOWEST_HEADER),
          "Searched for in the first 100 rows",
          "Counted from 1, blank rows included.");
  public static final Setting<DecimalMark> DECIMAL =
      Setting.optional(
          "decimal",
          Type.choice("decimal mark", DecimalMark.class).readBy(TableSettings::decimal),
          "Told from the numbers",
          "The sign before the decimals.");

  private TableSettings() {}

  /** The file that a node names, with every choice left to the file. */
  public static TableSource source(Node file, StudyFiles files) {
    return TableSource.of(
        files.label(file.text()), files.read(file.text(), file.place(), TableSource.MOST_BYTES));
  }

  /** The name of a sheet or a column. */
  public static TableSource.Name name(Node node) {
    return new TableSource.Name(node.text(), node.place());
  }

  private static DecimalMark decimal(Node node) {
    return switch (node.text().toLowerCase(Locale.ROOT)) {
      case ".", "dot", "period" -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> node.choice("decimal mark", DecimalMark.class);
    };
  }

  private static Charset encoding(Node node) {
    String name = node.text().toLowerCase(Locale.ROOT);
    try {
      return Charset.forName(
          switch (name.replaceAll("[-_ ]", "")) {
            case "ansi", "windows", "latin1" -> "windows-1252";
            case "mac", "macroman", "macintosh" -> "x-MacRoman";
            case "utf8bom", "utf8sig" -> "UTF-8";
            default -> name;
          });
    } catch (IllegalArgumentException e) {
      throw node.problem(
          "no encoding is called \"" + node.text() + "\"",
          "Usual ones are utf-8, utf-16, windows-1252, windows-1251, macroman, gbk and shift_jis.");
    }
  }
}
