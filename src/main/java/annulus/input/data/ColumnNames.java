package annulus.input.data;

import annulus.input.table.TableSource.Name;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Role;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The headers that {@code columns} gives to each role.
 *
 * @param dateParts for each date that has several columns, the header of each part
 */
record ColumnNames(Map<Role, List<Name>> byRole, Map<Role, Map<DatePart, Name>> dateParts) {
  static final int MOST_LISTED = 200;
  static final ColumnNames NONE = new ColumnNames(Map.of(), Map.of());

  static final Setting<ColumnNames> COLUMNS =
      Setting.required(
          "columns",
          Type.map(Stream.of(Role.values()).<Setting<?>>map(RoleSettings::of).toList())
              .fields(ColumnNames::read),
          "{length: TL, age: Age}",
          "Each role and its header. A key or a wide table may need none.");

  private static ColumnNames read(Fields fields) {
    ColumnNames names = new ColumnNames(new EnumMap<>(Role.class), new EnumMap<>(Role.class));
    for (Role role : Role.values()) {
      fields
          .optional(RoleSettings.of(role), value -> names.headers(value, role))
          .ifPresent(headers -> names.byRole.put(role, headers));
    }
    if (names.byRole.isEmpty() && fields.sound()) {
      throw fields.problem(
          "columns names no column", "Give each role its header, as in {length: TL, age: Age}.");
    }
    return names;
  }

  List<Name> all() {
    return byRole.values().stream().flatMap(List::stream).toList();
  }

  /** None if the role has no column. */
  List<Name> of(Role role) {
    return byRole.getOrDefault(role, List.of());
  }

  boolean has(Role role) {
    return byRole.containsKey(role);
  }

  /** None unless the role is a date in several columns. */
  Map<DatePart, Name> parts(Role role) {
    return dateParts.getOrDefault(role, Map.of());
  }

  /** With this one column for the role. */
  ColumnNames with(Role role, Name name) {
    Map<Role, List<Name>> roles = new EnumMap<>(Role.class);
    roles.putAll(byRole);
    roles.put(role, List.of(name));
    return new ColumnNames(roles, dateParts);
  }

  /** With one more part of a date that has some. */
  ColumnNames with(DatePart part, Name name) {
    Map<DatePart, Name> parts = new EnumMap<>(parts(Role.DATE));
    parts.put(part, name);
    Map<Role, Map<DatePart, Name>> dates = new EnumMap<>(dateParts);
    dates.put(Role.DATE, parts);
    return new ColumnNames(byRole, dates);
  }

  private List<Name> headers(Node node, Role role) {
    if (role.isDate() && node.isMapping()) {
      Map<DatePart, Name> parts = node.fields(RoleSettings.DATE_PARTS, ColumnNames::dateParts);
      dateParts.put(role, parts);
      return List.copyOf(parts.values());
    } else if (role == Role.MATURE && node.isMapping()) {
      return node.fields(RoleSettings.BY_SEX, ColumnNames::bySex);
    } else if (!RoleSettings.takesList(role)) {
      return List.of(TableSettings.name(node));
    }
    List<Name> listed = node.list(TableSettings::name);
    if (listed.isEmpty() || listed.size() > MOST_LISTED) {
      throw node.problem(
          role.id() + " takes from 1 to " + MOST_LISTED + " headers",
          "List them as in [First, Second].");
    } else if (listed.stream().map(Name::text).distinct().count() < listed.size()) {
      throw node.problem(role.id() + " lists a column twice", "List each one once.");
    }
    return listed;
  }

  private static List<Name> bySex(Fields fields) {
    Name female = fields.get(RoleSettings.OF_FEMALES);
    Name male = fields.get(RoleSettings.OF_MALES);
    return female.text().equals(male.text()) ? List.of(female) : List.of(female, male);
  }

  private static Map<DatePart, Name> dateParts(Fields fields) {
    Map<DatePart, Name> parts = new EnumMap<>(DatePart.class);
    for (DatePart part : DatePart.values()) {
      fields.optional(part.setting()).ifPresent(name -> parts.put(part, name));
    }
    boolean whole = parts.containsKey(DatePart.MONTH) && parts.containsKey(DatePart.DAY);
    if (fields.sound() && (!parts.containsKey(DatePart.YEAR) || parts.size() > (whole ? 3 : 2))) {
      throw DateColumns.incomplete(fields.node().place());
    }
    return parts;
  }
}
