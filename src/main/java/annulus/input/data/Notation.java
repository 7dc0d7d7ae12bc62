package annulus.input.data;

import annulus.input.table.Cell;
import annulus.input.table.MissingValues;
import annulus.input.table.Words;
import annulus.input.values.CellValue;
import annulus.input.values.Codes;
import annulus.input.values.CountReader;
import annulus.input.values.DateOrder;
import annulus.input.values.DecimalMark;
import annulus.input.values.EdgeReader;
import annulus.input.values.MaturityReader;
import annulus.input.values.SexReader;
import annulus.input.values.ValueReader;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Group;
import annulus.study.Role;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How the values of a table are written, as far as the study says: its codes, marks and order.
 *
 * @param maturityBySex for each sex that has codes of its own, those with the ones that both share
 */
record Notation(
    Optional<DecimalMark> decimal,
    Optional<DateOrder> dateOrder,
    Codes missing,
    Map<Role, Codes> byRole,
    Map<Group, Codes> maturityBySex) {
  static final Setting<DateOrder> DATE_ORDER =
      Setting.optional(
          "date_order",
          Type.choice("order of dates", DateOrder.class).readBy(Notation::dateOrder),
          "The one that the whole column fits",
          "The order of day, month and year.");

  private static final Setting<List<String>> MISSING =
      Setting.optional("missing", Type.TEXT.list(), "", "The codes for no value, in any column.");
  private static final Type<Node> BY_ROLE =
      Type.map(
          Stream.<Setting<?>>concat(
                  Stream.of(MISSING), Stream.of(Role.values()).map(Notation::setting))
              .toList());
  static final Setting<Node> CODES =
      Setting.optional(
          "codes",
          BY_ROLE.described("codes by role"),
          "",
          "Your own codes, as in `{sex: {1: male, 2: female}, mature: {C: true}, missing: [-9]}`.");

  static Notation read(Fields fields) {
    Map<Role, Codes> byRole = new EnumMap<>(Role.class);
    Map<Group, Codes> bySex = new HashMap<>();
    Codes missing =
        fields
            .optional(CODES, node -> node.fields(BY_ROLE, own -> readCodes(own, byRole, bySex)))
            .orElse(Codes.NONE);
    return new Notation(
        fields.optional(TableSettings.DECIMAL),
        fields.optional(DATE_ORDER),
        missing,
        byRole,
        bySex);
  }

  private static Setting<Node> setting(Role role) {
    Type<?> meaning =
        role == Role.MATURE ? Type.either(node -> node, Type.TEXT, Type.TEXT.byName()) : Type.TEXT;
    return Setting.optional(role.id(), meaning.byName(), "", "What each code stands for.");
  }

  /** The codes of a role, which include those for a missing value anywhere. */
  Codes codes(Role role) {
    return byRole.getOrDefault(role, missing);
  }

  /** Takes dmy, d/m/y, DD/MM/YYYY and day-first alike. */
  private static DateOrder dateOrder(Node node) {
    String letters =
        Words.bare(node.text())
            .replaceAll("(d)ay|(m)onth|(y)ear| ", "$1$2$3")
            .replaceAll("(.)\\1+", "$1")
            .replace("dfirst", "dmy")
            .replace("mfirst", "mdy")
            .replace("yfirst", "ymd");
    return Stream.of(DateOrder.values())
        .filter(order -> order.name().equalsIgnoreCase(letters))
        .findFirst()
        .orElseGet(() -> node.choice("order of dates", DateOrder.class));
  }

  private static Codes readCodes(Fields fields, Map<Role, Codes> byRole, Map<Group, Codes> bySex) {
    Map<String, Cell> missing = new HashMap<>();
    fields.list(MISSING).forEach(code -> missing.put(Codes.key(code), Cell.BLANK));
    for (Role role : Role.values()) {
      Function<Node, Codes> read =
          own ->
              role == Role.MATURE
                  ? maturityCodes(own, missing, bySex)
                  : roleCodes(own, role, missing);
      fields.optional(setting(role), read).ifPresent(codes -> byRole.put(role, codes));
    }
    return new Codes(missing);
  }

  /** Returns the codes of both sexes, and puts those under "female" and "male" in their map. */
  private static Codes maturityCodes(
      Node node, Map<String, Cell> missing, Map<Group, Codes> bySex) {
    List<Node.Entry> scales =
        node.mapping().members().stream().filter(entry -> entry.value().isMapping()).toList();
    Node both = node.mapping().without(scales.stream().map(Node.Entry::key).toArray(String[]::new));
    Codes shared = roleCodes(both, Role.MATURE, missing);
    for (Node.Entry scale : scales) {
      bySex.put(
          scale.keyNode().choice("sex", MaturityBySex.SEXES, Group::id),
          roleCodes(scale.value(), Role.MATURE, shared.meanings()));
    }
    return shared;
  }

  private static Codes roleCodes(Node node, Role role, Map<String, Cell> missing) {
    Map<String, Cell> meanings = new HashMap<>(missing);
    node.entries(entry -> Map.entry(Codes.key(entry.key()), meaning(entry.value(), role)))
        .forEach(code -> meanings.put(code.getKey(), code.getValue()));
    return new Codes(meanings);
  }

  /** What a code stands for, as a cell that the role's reader understands in any column. */
  private static Cell meaning(Node node, Role role) {
    if (node instanceof Node.Nothing || MissingValues.includes(Cell.of(node.text()))) {
      return Cell.BLANK;
    }
    Cell cell = Cell.of(node.text());
    return switch (role) {
      case SEX ->
          checked(node, new SexReader(false), "female, male or unknown")
              .map(sex -> Cell.of(sex.id()))
              .orElse(Cell.BLANK);
      case MATURE ->
          checked(node, MaturityReader.of(List.of(cell), Codes.NONE), "true, false or unknown")
              .map(mature -> Cell.of(mature.toString()))
              .orElse(Cell.BLANK);
      case EDGE ->
          checked(node, new EdgeReader(), "opaque, translucent, NT, BT, NO, BO or unknown")
              .map(edge -> cell)
              .orElse(Cell.BLANK);
      case ID, DATE, MONTH, RELEASE_DATE, RECAPTURE_DATE, READER, BAND -> cell;
      default ->
          cell.text().equalsIgnoreCase("unreadable") || CountReader.hasPlus(cell)
              ? cell
              : Cell.of(node.number());
    };
  }

  private static <T> Optional<T> checked(Node node, ValueReader<T> reader, String choices) {
    CellValue<T> meaning = reader.read(Cell.of(node.text()));
    if (meaning instanceof CellValue.Refused) {
      throw node.problem(
          "a code cannot stand for \"" + node.text() + "\"",
          "Write the file's code first, and after the colon " + choices + ".");
    }
    return meaning.value();
  }
}
