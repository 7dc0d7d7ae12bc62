package annulus.input.data;

import annulus.input.StudyFiles;
import annulus.input.table.DataTable;
import annulus.input.table.TableReader;
import annulus.input.table.TableSource;
import annulus.input.values.ColumnReader;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.study.Dataset;
import annulus.study.LengthScale;
import annulus.study.Remark;
import annulus.study.Role;
import annulus.study.TableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the settings of a table and the file that they name. */
public final class DataReader {
  private static final List<String> KEYS =
      List.of(
          "file",
          "sheet",
          "columns",
          "where",
          "exclude",
          "codes",
          "date_order",
          "decimal",
          "encoding",
          "header_row",
          "layout");

  private final TableName name;
  private final Fields fields;
  private final StudyFiles files;
  private final OpenTables tables;
  private final Optional<LengthScale> length;
  private final List<Remark> remarks = new ArrayList<>();

  private DataReader(
      TableName name,
      Fields fields,
      StudyFiles files,
      OpenTables tables,
      Optional<LengthScale> length) {
    this.name = name;
    this.tables = tables;
    this.fields = fields;
    this.files = files;
    this.length = length;
  }

  /**
   * Reads one table.
   *
   * @param sections the names that an exclusion's {@code from} may give
   */
  public static DataSource read(
      TableName name,
      Node node,
      StudyFiles files,
      OpenTables tables,
      Optional<LengthScale> length,
      List<String> sections) {
    return node.fields(
        KEYS, fields -> new DataReader(name, fields, files, tables, length).read(sections));
  }

  private DataSource read(List<String> sections) {
    boolean wide = fields.get("layout", this::isWide, false);
    Layout layout = wide ? wideLayout() : longLayout();
    DataTable table = layout.table();
    Selection selection = Selection.read(fields, layout, sections);
    ColumnReader reader = new ColumnReader(selection.rows(), selection.unused());
    int[] rows = IntStream.of(selection.rows()).map(table::rowNumber).toArray();
    Dataset.Columns columns = new RoleColumns(layout, reader, rows).read();
    Stream.of(table.remarks(), selection.remarks(), reader.remarks()).forEach(remarks::addAll);
    Dataset.Source source =
        new Dataset.Source(
            StudyFiles.name(fields.node("file").orElseThrow().text()),
            table.origin().sheet(),
            wide,
            table.size(),
            table.setAside(),
            selection.condition(),
            remarks.stream().distinct().toList());
    return new DataSource(
        new Dataset(name, source, rows, columns, selection.exclusions()), layout, reader);
  }

  private boolean isLengths() {
    return name == TableName.LENGTHS;
  }

  private boolean isWide(Node layout) {
    boolean wide = layout.choice("layout", List.of("long", "wide"), id -> id).equals("wide");
    if (wide && !isLengths()) {
      throw layout.problem(
          "only lengths can have a wide layout", "Give specimens one row an animal.");
    }
    return wide;
  }

  private Layout longLayout() {
    Supplier<TableSource> source = TableSettings.source(fields, files);
    Supplier<ColumnNames> names =
        fields.required(
            "columns",
            ColumnNames::read,
            isLengths() ? "{length: TL, date: Date}" : "{length: TL, age: Age}");
    Notation notation = Notation.read(fields);
    if (isLengths() && names.get().of(Role.LENGTH).isEmpty()) {
      fields.report("columns", "lengths needs a length column", "Add it, as in \"length: TL\".");
    }
    DataTable table = tables.read(source.get(), names.get().all());
    Problems.each(names.get().all(), table::column);
    return new Layout(table, names.get(), notation, length);
  }

  private Layout wideLayout() {
    Supplier<TableSource> source = TableSettings.source(fields, files);
    Notation notation = Notation.read(fields);
    if (fields.has("columns")) {
      fields.report("columns", "a wide table has no columns to name", "Remove \"columns\".");
    }
    DataTable matrix =
        TableReader.readBest(source.get(), headers -> Math.min(2, WideTable.dates(headers)));
    DataTable table = WideTable.stack(matrix, notation.dateOrder(), remarks);
    if (table.size() == 0) {
      throw new InputException(
          table.origin().place(),
          "the table holds no counts",
          "Check that this is the right file.");
    }
    return new Layout(
        table, ColumnNames.stacked(WideTable.ROLES, fields.place("layout")), notation, length);
  }
}
