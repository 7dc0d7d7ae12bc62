package annulus.input.data;

import annulus.input.layout.Across;
import annulus.input.layout.Allowance;
import annulus.input.layout.Derivation;
import annulus.input.layout.Field;
import annulus.input.layout.Frame;
import annulus.input.layout.Unfold;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.study.Dataset;
import annulus.study.FileRow;
import annulus.study.LengthScale;
import annulus.study.Remark;
import annulus.study.TableName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Reads the settings of a table and its files, in this order: stack, join, unfold, derive, layout,
 * {@code where}, {@code exclude}, and last the values.
 */
public final class DataReader {
  private static final Setting<TableLayout> LAYOUT =
      Setting.optional(
          "layout",
          Type.choice("layout", TableLayout.all(), TableLayout::id),
          "One row an animal",
          "How the animals are [laid out](tables.md#layouts).");

  private final TableName name;
  private final Fields fields;
  private final TableLayout layout;
  private final Unfold unfold;
  private final DerivedColumns derived;

  private DataReader(TableName name, Fields fields) {
    this.name = name;
    this.fields = fields;
    layout = fields.optional(LAYOUT).orElse(TableLayout.PLAIN);
    unfold = fields.optional(UnfoldSetting.UNFOLD).orElse(Unfold.NONE);
    derived = fields.optional(DerivedColumns.DERIVE).orElse(new DerivedColumns(List.of()));
  }

  /**
   * The declaration of a table.
   *
   * @param sections the names that an exclusion's {@code from} may give
   */
  public static Setting<Node> setting(TableName name, List<String> sections) {
    String help =
        switch (name) {
          case SPECIMENS -> "The animals that were examined one by one.";
          case LENGTHS -> "Lengths of animals that were not aged.";
          case TAGS -> "Tagged animals, at their release and their recapture.";
        };
    Type<Node> type = type(sections);
    return Setting.optional(
        name.id(),
        name == TableName.SPECIMENS ? type : type.described("the settings of `specimens`"),
        "",
        help);
  }

  private static Type<Node> type(List<String> sections) {
    List<Setting<?>> all =
        new ArrayList<>(
            List.of(
                TableFiles.FILE,
                TableFiles.SHEET,
                ColumnNames.COLUMNS,
                Selection.WHERE,
                Selection.exclude(sections),
                Notation.CODES,
                Notation.DATE_ORDER,
                TableSettings.DECIMAL,
                TableSettings.ENCODING,
                TableSettings.HEADER_ROW,
                TableFiles.JOIN,
                UnfoldSetting.UNFOLD,
                DerivedColumns.DERIVE,
                LAYOUT));
    TableLayout.all().forEach(layout -> all.addAll(layout.settings()));
    all.add(PlusGroup.SETTING);
    return Type.map(all);
  }

  /**
   * Reads one table.
   *
   * @param sections as for its {@link #setting}
   */
  public static DataSource read(
      TableName name,
      Node node,
      OpenTables tables,
      Optional<LengthScale> length,
      List<String> sections) {
    return node.fields(
        type(sections),
        fields -> {
          DataReader reader = new DataReader(name, fields);
          return reader.read(reader.open(tables, length), sections);
        });
  }

  private RoleTable open(OpenTables tables, Optional<LengthScale> length) {
    Supplier<TableFiles> parts = TableFiles.read(fields);
    Supplier<ColumnNames> named =
        fields.has(ColumnNames.COLUMNS) || !layout.isMatrix()
            ? fields.required(ColumnNames.COLUMNS)
            : () -> ColumnNames.NONE;
    Notation notation = Notation.read(fields);
    requireLayoutOfSettings();
    if (Stream.of(LAYOUT, UnfoldSetting.UNFOLD, DerivedColumns.DERIVE)
        .anyMatch(setting -> fields.has(setting) && fields.optional(setting).isEmpty())) {
      throw InputException.alreadyReported();
    }
    Place columns = fields.place(ColumnNames.COLUMNS);
    Optional<ColumnNames> sound =
        fields.attempt(() -> RoleChecks.checked(name, layout, named.get(), columns));
    ColumnNames sought = fields.attempt(named).orElse(ColumnNames.NONE);
    Node settings = fields.node().without(Selection.WHERE.key(), "exclude");
    Frame frame = tables.frame(settings, () -> assemble(sought, parts.get(), notation, tables));
    Problems.each(named.get().all(), frame::field);
    ColumnNames names = sound.orElseThrow(InputException::alreadyReported);
    // Too many different values are refused before any of them is read.
    names.all().forEach(frame::column);
    RoleTable table = new RoleTable(frame, names, notation, length, OptionalDouble.empty());
    return layout.spread(table, name, fields.place(LAYOUT));
  }

  private Frame assemble(
      ColumnNames names, TableFiles parts, Notation notation, OpenTables tables) {
    Allowance allowance = new Allowance();
    List<Across> kinds =
        layout.across(names).stream().filter(kind -> kind != Across.SAMPLES).toList();
    Frame joined =
        parts.open(unfold.inFiles(derived.inFiles(names.all())), kinds, tables, allowance);
    Derivation.Writing writing =
        new Derivation.Writing(
            notation.missing(), notation.decimal(), notation.dateOrder(), allowance);
    return derived.addTo(unfold.of(joined, writing), writing);
  }

  private void requireLayoutOfSettings() {
    for (TableLayout other : TableLayout.all()) {
      for (Setting<?> setting : other.settings()) {
        if (fields.has(setting) && !other.id().equals(layout.id())) {
          fields.report(
              setting,
              setting.key() + " belongs to another layout",
              "Add \"layout: " + other.id() + "\", or remove it.");
        }
      }
    }
  }

  private DataSource read(RoleTable spread, List<String> sections) {
    Selection selection = Selection.read(fields, spread, sections);
    Frame frame = spread.frame();
    List<Remark> remarks = new ArrayList<>(frame.history().remarks());
    remarks.addAll(derived.notes());
    remarks.addAll(selection.remarks());
    Optional<OptionalDouble> plus = fields.optional(PlusGroup.SETTING);
    RoleTable table =
        spread.with(plus.orElseGet(() -> PlusGroup.find(spread, selection.used(), remarks)));
    AnimalReader reader =
        new AnimalReader(table, selection, layout.animals(table, name, selection.rows()));
    RoleColumns roles = new RoleColumns(reader, layout.rowRoles(name));
    layout.complete(roles, reader, name, fields);
    if (name == TableName.TAGS) {
      roles.attempt(() -> TimeAtLiberty.add(roles, reader));
    }
    Dataset.Columns columns = roles.columns();
    remarks.addAll(reader.cells().remarks());
    Set<Field> taken = new HashSet<>(table.fields(role -> true));
    unfold
        .inFiles(derived.inFiles(List.of()))
        .forEach(operand -> frame.find(operand).ifPresent(taken::add));
    List<Field> unused = frame.fields().stream().filter(one -> !taken.contains(one)).toList();
    Misreadings misreadings = new Misreadings(reader, table.names(), unused);
    boolean plain = !layout.isMatrix() && reader.animalCount() == reader.rowCount();
    remarks.addAll(plain ? misreadings.ofRows(name) : List.of());
    remarks.addAll(MixedLengths.find(reader, unused));
    Dataset.Source source =
        new Dataset.Source(
            frame.source().file(),
            frame.source().sheet(),
            layout.isMatrix(),
            frame.history().tallies(),
            frame.size(),
            reader.rowCount() - reader.animalCount(),
            frame.history().setAside(),
            selection.condition(),
            remarks.stream().distinct().toList());
    IntFunction<FileRow> rows = animal -> frame.spot(reader.row(reader.firstOf(animal))).row();
    Dataset dataset =
        new Dataset(name, source, reader.animalCount(), rows, columns, reader.exclusions());
    return new DataSource(dataset, table, reader, plain ? misreadings.hint() : "");
  }
}
