package annulus.input.literature;

import annulus.input.StudyFiles;
import annulus.input.data.ChosenRows;
import annulus.input.data.TableSettings;
import annulus.input.table.Cell;
import annulus.input.table.DataTable;
import annulus.input.table.TableColumn;
import annulus.input.table.TableSource;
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
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the table of other studies' growth parameters. */
public final class LiteratureReader {
  private static final int MOST_ROWS = 500;
  private static final List<Setting<?>> HEADINGS =
      Stream.of(Heading.values()).<Setting<?>>map(LiteratureReader::setting).toList();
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
      Type.map(
          TableSettings.FILE,
          TableSettings.SHEET,
          COLUMNS,
          UNIT,
          ChosenRows.WHERE,
          TableSettings.DECIMAL,
          TableSettings.ENCODING,
          TableSettings.HEADER_ROW);

  /** The name of a file, or a map of its settings. */
  public static final Type<Node> TYPE = Type.either(node -> node, Type.TEXT, MAP);

  private final LiteratureColumns columns;
  private final ChosenRows chosen;
  private final LiteratureNumbers numbers;

  private LiteratureReader(
      LiteratureColumns columns,
      ChosenRows chosen,
      Optional<DecimalMark> decimal,
      Optional<LengthScale.Unit> statedUnit,
      LengthScale scale) {
    this.columns = columns;
    this.chosen = chosen;
    this.numbers = new LiteratureNumbers(columns, chosen.rows(), decimal, statedUnit, scale.unit());
  }

  /** From the name of a file, or from a map of its settings. */
  public static LiteratureSettings read(Node node, StudyFiles files, LengthScale scale) {
    if (!node.isMapping()) {
      LiteratureColumns columns = LiteratureColumns.of(TableSettings.source(node, files), Map.of());
      return new LiteratureReader(
              columns, ChosenRows.all(columns.table()), Optional.empty(), Optional.empty(), scale)
          .read();
    }
    return node.fields(
        MAP,
        fields -> {
          Supplier<TableSource> source = TableSettings.source(fields, files);
          Map<Heading, TableSource.Name> named = fields.optional(COLUMNS).orElse(Map.of());
          Optional<DecimalMark> decimal = fields.optional(TableSettings.DECIMAL);
          Optional<LengthScale.Unit> unit = fields.optional(UNIT);
          LiteratureColumns columns = LiteratureColumns.of(source.get(), named);
          Optional<TableSource.Name> sex =
              columns
                  .get(Heading.SEX)
                  .map(column -> new TableSource.Name(column.header(), column.headerPlace()));
          ChosenRows chosen = ChosenRows.read(fields, columns.table(), sex, decimal);
          return new LiteratureReader(columns, chosen, decimal, unit, scale).read();
        });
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

  private LiteratureSettings read() {
    DataTable table = columns.table();
    int[] kept = chosen.rows();
    if (kept.length > MOST_ROWS) {
      throw new InputException(
          table.origin().place(),
          "the literature table has more than the limit of " + MOST_ROWS + " rows",
          "Keep the studies that are worth comparing with this one, as with \"where\".");
    }
    columns.others().forEach(column -> UnitColumn.requireYears(column, kept));
    List<Map<Quantity, Double>> rows = numbers.read();
    List<Remark> remarks = new ArrayList<>(table.remarks());
    remarks.addAll(chosen.remarks());
    remarks.addAll(numbers.remarks());
    List<Text> hidden = columns.hiddenOthers().stream().map(c -> Text.of(c.header())).toList();
    if (!hidden.isEmpty()) {
      remarks.add(Remark.warning(Text.msg("literature.warning.hidden", Text.list(hidden))));
    }
    return new LiteratureSettings(
        IntStream.range(0, kept.length).mapToObj(i -> entry(kept[i], rows.get(i))).toList(),
        columns.shownOthers().stream().map(TableColumn::header).toList(),
        chosen
            .condition()
            .map(
                where ->
                    Text.msg(
                        "literature.selected",
                        Text.count(kept.length),
                        Text.count(table.size()),
                        where)),
        remarks);
  }

  private LiteratureSettings.Entry entry(int row, Map<Quantity, Double> values) {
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
