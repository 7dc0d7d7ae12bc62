package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.data.DataSource;
import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Problems;
import annulus.study.Column;
import annulus.study.Grouping;
import annulus.study.KeyPart;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** The {@code regressions} section. */
public record RegressionsSettings(List<Regression> regressions) implements Settings {
  private static final int MOST_REGRESSIONS = 50;

  private static final Setting<Node> Y =
      Setting.required("y", Type.HEADER, "Radius", "The response. `age` is the final age.");
  private static final Setting<Node> X =
      Setting.required("x", Type.HEADER, "Length", "The predictor. `age` is the final age.");
  private static final Setting<Form> SCALE =
      Setting.of(
          "scale",
          Type.choice("scale", List.of(Form.LINEAR, Form.LOG), form -> KeyPart.of(form.name())),
          "linear",
          "`log` fits the natural logarithms of both.");
  private static final Setting<Boolean> YEARLY =
      Setting.of(
          "increments",
          Type.FLAG,
          "false",
          "Fits the yearly increments of mean length; needs no `y` or `x`.");
  private static final Setting<String> Y_LABEL =
      Setting.optional("y_label", Type.TEXT, "The header", "Wording for axes and captions.");
  private static final Setting<String> X_LABEL =
      Setting.optional("x_label", Type.TEXT, "The header", "Wording for axes and captions.");
  private static final Type<Node> ONE = Type.map(Y, X, SCALE, YEARLY, Y_LABEL, X_LABEL, BY, GROUPS);

  public static final Section SECTION =
      Section.of(
          "regressions",
          "Regressions by name, with ANCOVA between groups.",
          ONE.byName(),
          RegressionsSettings::read);

  /** What the line is drawn through. */
  public enum Form {
    /** The animals' values. */
    LINEAR,
    /** The natural logarithms of both. */
    LOG,
    /** The yearly increments of the mean of y, against that mean; x is the age. */
    INCREMENTS
  }

  /**
   * One regression, fitted to each group.
   *
   * @param id its part of a result key
   */
  public record Regression(
      String id, String name, Variable y, Variable x, Form form, Grouping grouping) {}

  /**
   * One side of a regression.
   *
   * @param column absent for the final age
   * @param isLength whether it is the study's {@code length} column
   * @param label the user's wording for axes and captions, or empty
   */
  public record Variable(Optional<Column<Double>> column, boolean isLength, String label) {}

  private static Settings read(Node node, Reading reading) {
    int count = node.mapping().members().size();
    if (count == 0 || count > MOST_REGRESSIONS || isUnnamed(node.mapping())) {
      throw node.problem(
          "regressions takes from 1 to " + MOST_REGRESSIONS + " regressions, each under its name",
          "Write each as in \"radius: {y: Radius, x: Length}\".");
    }
    Set<String> ids = new HashSet<>();
    return new RegressionsSettings(node.entries(entry -> regression(entry, ids, reading)));
  }

  private static Regression regression(Node.Entry entry, Set<String> ids, Reading reading) {
    String id = KeyPart.of(entry.key());
    if (!ids.add(id)) {
      throw entry.problem("another regression has the result key " + id, "Rename one.");
    }
    return entry.value().fields(ONE, fields -> regression(entry.key(), fields, reading));
  }

  private static boolean isUnnamed(Node.Mapping section) {
    return section.get("y").filter(y -> !y.isMapping()).isPresent();
  }

  private static Regression regression(String name, Fields fields, Reading reading) {
    DataSource data = reading.specimens(fields.node());
    Form form = form(fields);
    Supplier<Optional<Column<Double>>> y;
    Supplier<Optional<Column<Double>>> x;
    if (form == Form.INCREMENTS && !fields.has(Y)) {
      reading.needSpecimens(fields.node(), Role.LENGTH);
      y = () -> column(data, Role.LENGTH);
    } else {
      y = fields.required(Y, header -> column(header, data, reading));
    }
    if (form == Form.INCREMENTS && !fields.has(X)) {
      reading.needSpecimens(fields.node(), Role.AGE);
      x = Optional::empty;
    } else {
      x = fields.required(X, header -> column(header, data, reading));
    }
    String yLabel = fields.optional(Y_LABEL).orElse("");
    String xLabel = fields.optional(X_LABEL).orElse("");
    Grouping grouping = reading.specimenGroups(fields);
    return new Regression(
        KeyPart.of(name),
        name,
        new Variable(y.get(), plays(y.get(), Role.LENGTH, data), yLabel),
        new Variable(x.get(), plays(x.get(), Role.LENGTH, data), xLabel),
        form,
        grouping);
  }

  private static Form form(Fields fields) {
    Form scale = fields.get(SCALE);
    if (!fields.get(YEARLY)) {
      return scale;
    } else if (scale == Form.LOG) {
      fields.report(SCALE, "increments can be negative, and have no logarithm", "Remove scale.");
    }
    return Form.INCREMENTS;
  }

  /** The age column, or the word "age" where no column has it, stands for the final age. */
  private static Optional<Column<Double>> column(Node header, DataSource data, Reading reading) {
    if (header.text().equalsIgnoreCase(Role.AGE.id())
        && new Problems().attempt(() -> data.labels(header)).isEmpty()) {
      reading.needSpecimens(header, Role.AGE);
      return Optional.empty();
    }
    Optional<Column<Double>> column = Optional.of(data.numbers(header));
    return plays(column, Role.AGE, data) ? Optional.empty() : column;
  }

  private static Optional<Column<Double>> column(DataSource data, Role role) {
    return Optional.ofNullable(data.dataset().columns().numbers().get(role));
  }

  private static boolean plays(Optional<Column<Double>> column, Role role, DataSource data) {
    return column.isPresent()
        && column.map(Column::header).equals(column(data, role).map(Column::header));
  }
}
