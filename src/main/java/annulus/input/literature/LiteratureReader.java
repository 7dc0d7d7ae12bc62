package annulus.input.literature;

import static annulus.input.data.TableSettings.DECIMAL;
import static annulus.input.data.TableSettings.ENCODING;
import static annulus.input.data.TableSettings.HEADER_ROW;

import annulus.input.data.Selection;
import annulus.input.data.TableSettings;
import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.TableColumn;
import annulus.input.table.TableSource;
import annulus.input.values.ColumnReader;
import annulus.input.values.DecimalMark;
import annulus.input.values.SexReader;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.study.Group;
import annulus.study.KeyPart;
import annulus.study.LengthScale;
import annulus.study.Remark;
import annulus.study.settings.LiteratureSettings;
import annulus.study.settings.LiteratureSettings.Quantity;
import annulus.text.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the table of other studies' growth parameters. */
public final class LiteratureReader {
  private static final int MOST_ROWS = 500;
  private static final List<Setting<?>> HEADINGS =
      Stream.of(Heading.values()).<Setting<?>>map(LiteratureReader::setting).toList();
  private static final Setting<Node> FILE =
      Setting.required("file", Type.TEXT.unread(), "fish.csv", "The path from the study file.");
  private static final Setting<TableSource.Name> SHEET =
      Setting.optional(
          "sheet",
          Type.TEXT.readBy(TableSettings::name),
          "The first that has all the columns",
          "The sheet of a workbook.");
  private static final Setting<Map<Heading, TableSource.Name>> COLUMNS =
      Setting.optional(
          "columns",
          Type.map(HEADINGS)
              .fields(LiteratureReader::names)
              .described("a header for each quantity"),
          "Told from the headers",
          "The headers of "
              + HEADINGS.stream()
                  .map(one -> "`" + one.key() + "`")
                  .collect(Collectors.joining(", "))
              + ".");
  private static final Setting<LengthScale.Unit> UNIT =
      Setting.optional(
          "unit",
          Type.choice("unit of length", LengthScale.Unit.class),
          "The table's own, or else the study's",
          "The unit of the table's lengths.");
  private static final Type<Node> MAP =
      Type.map(FILE, SHEET, COLUMNS, UNIT, Selection.WHERE, DECIMAL, ENCODING, HEADER_ROW);

  public static final Section SECTION =
      Section.of(
          "literature",
          "Other studies' growth parameters.",
          Type.either(node -> node, Type.TEXT, MAP),
          LiteratureReader::read);

  private LiteratureReader() {}

  /** From the name of a file, or from a map of its settings. */
  private static LiteratureSettings read(Node node, Reading reading) {
    if (!reading.has("length")) {
      throw node.problem(
          "literature needs the study's unit of length",
          "Add \"length: {unit: cm}\" at the top, with mm, cm or m.");
    }
    List<Node.Entry> file = List.of(new Node.Entry(FILE.key(), node.place(), node));
    Node settings = node.isMapping() ? node : new Node.Mapping(node.name(), file, node.place());
    return settings.fields(MAP, fields -> open(fields, reading));
  }

  private static LiteratureSettings open(Fields fields, Reading reading) {
    Supplier<TableSource> file =
        fields.required(FILE, node -> TableSettings.source(node, reading.files()));
    Optional<TableSource.Name> sheet = fields.optional(SHEET);
    Optional<Charset> encoding = fields.optional(ENCODING);
    OptionalInt headerRow = fields.whole(HEADER_ROW);
    Map<Heading, TableSource.Name> named = fields.optional(COLUMNS).orElse(Map.of());
    Optional<DecimalMark> decimal = fields.optional(DECIMAL);
    Optional<LengthScale.Unit> unit = fields.optional(UNIT);
    TableSource source = file.get().with(sheet, encoding, headerRow);
    LiteratureColumns columns = LiteratureColumns.of(source, named);
    Optional<TableSource.Name> sex =
        columns.get(Heading.SEX).map(one -> new TableSource.Name(one.header(), one.headerPlace()));
    Selection chosen = Selection.kept(fields, columns.table(), sex, decimal);
    return entries(
        columns,
        chosen,
        new LiteratureNumbers(columns, chosen.rows(), decimal, unit, reading.length().unit()));
  }

  private static Setting<TableSource.Name> setting(Heading heading) {
    return Setting.optional(heading.id(), TableSettings.HEADER, "", "Its column.");
  }

  private static Map<Heading, TableSource.Name> names(Fields fields) {
    Map<Heading, TableSource.Name> names = new EnumMap<>(Heading.class);
    for (Heading heading : Heading.values()) {
      fields.optional(setting(heading)).ifPresent(name -> names.put(heading, name));
    }
    return names;
  }

  private static LiteratureSettings entries(
      LiteratureColumns columns, Selection chosen, LiteratureNumbers numbers) {
    DataTable table = columns.table();
    int[] kept = chosen.rows();
    if (kept.length > MOST_ROWS) {
      throw new InputException(
          table.origin().place(),
          "the literature table has more than the limit of " + MOST_ROWS + " rows",
          "Keep the studies that are worth comparing with this one, as with \"where\".");
    }
    columns.others().forEach(column -> UnitColumn.requireYears(column, kept));
    ColumnReader reader = new ColumnReader(kept, new BitSet());
    List<Map<Quantity, Double>> rows = numbers.read(reader);
    List<Remark> remarks = new ArrayList<>(table.remarks());
    remarks.addAll(chosen.remarks());
    remarks.addAll(reader.remarks());
    List<Text> hidden = columns.hiddenOthers().stream().map(c -> Text.of(c.header())).toList();
    if (!hidden.isEmpty()) {
      remarks.add(Remark.warning("literature.warning.hidden", Text.list(hidden)));
    }
    Text size = Text.count(table.size());
    return new LiteratureSettings(
        IntStream.range(0, kept.length)
            .mapToObj(i -> entry(columns, kept[i], rows.get(i)))
            .toList(),
        columns.shownOthers().stream().map(TableColumn::header).toList(),
        chosen
            .condition()
            .map(where -> Text.msg("literature.selected", Text.count(kept.length), size, where)),
        remarks);
  }

  private static LiteratureSettings.Entry entry(
      LiteratureColumns columns, int row, Map<Quantity, Double> values) {
    return new LiteratureSettings.Entry(
        columns.table().rowNumber(row),
        columns.text(Heading.REFERENCE, row),
        columns.text(Heading.SPECIES, row),
        sex(columns.text(Heading.SEX, row)),
        columns.text(Heading.MODEL, row),
        columns.text(Heading.MEASURE, row),
        values,
        columns.shownOthers().stream().map(column -> LiteratureColumns.text(column, row)).toList());
  }

  /** Whatever is neither female nor male, such as "both", stays as it was typed. */
  private static Optional<Group> sex(String typed) {
    return typed.isEmpty()
        ? Optional.empty()
        : new SexReader(false)
            .read(Cell.of(typed))
            .value()
            .or(() -> Optional.of(new Group(KeyPart.of(typed), typed, Group.ALL.series())));
  }
}
