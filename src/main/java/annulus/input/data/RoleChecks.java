package annulus.input.data;

import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.study.Role;
import annulus.study.TableName;

/** Refuses roles that do not go with the table or its layout, before any file is read. */
record RoleChecks(TableName table, TableLayout layout, ColumnNames names, Problems problems) {

  /** Throws all the problems together; {@code columns} is blamed for a role that is lacking. */
  static ColumnNames checked(
      TableName table, TableLayout layout, ColumnNames names, Place columns) {
    RoleChecks checks = new RoleChecks(table, layout, names, new Problems());
    names.byRole().keySet().forEach(checks::check);
    if (table == TableName.TAGS && checks.problems.isEmpty()) {
      checks.checkTags(columns);
    } else if (table == TableName.LENGTHS && !layout.isMatrix() && !names.has(Role.LENGTH)) {
      checks.problems.add(
          columns, "lengths needs a length column", "Add it, as in \"length: TL\".");
    }
    checks.problems.throwIfAny();
    return names;
  }

  private void check(Role role) {
    Place place = names.of(role).get(0).place();
    boolean ofRows = layout.rowRoles(table).contains(role);
    if (role.isOfTags() && table != TableName.TAGS) {
      problems.add(place, role.id() + " is a column of tags", "Put this table under \"tags\".");
    } else if (table == TableName.TAGS && !ofRows && (role == Role.LENGTH || role == Role.DATE)) {
      problems.add(
          place,
          "a tagged animal has two of these",
          ("Name release_" + role.id() + " and recapture_" + role.id())
              + ". If each capture has its own row, add \"layout: long\".");
    } else if (role.isOfOneRow() && !ofRows) {
      problems.add(
          place,
          role.id() + " belongs to a table with several rows an animal",
          "Add \"layout: long\". With one row an animal, list the columns under reads or band_radii.");
    } else if (role == Role.COUNT && CountBlock.isListed(names) && !layout.isMatrix()) {
      problems.add(place, "count takes one header", "For several, add \"layout: wide\".");
    } else if (role == Role.BAND_INCREMENTS && names.has(Role.BAND_RADII)) {
      problems.add(place, "the bands have both radii and increments", "Name one or the other.");
    }
  }

  private void checkTags(Place columns) {
    boolean timed =
        names.has(Role.YEARS_AT_LIBERTY)
            || names.has(Role.DAYS_AT_LIBERTY)
            || (names.has(Role.RELEASE_DATE) && names.has(Role.RECAPTURE_DATE));
    if (names.has(Role.LENGTH) || names.has(Role.DATE)) {
      if (!names.has(Role.LENGTH) || !names.has(Role.DATE)) {
        problems.add(
            columns,
            "with a row for each capture, tags needs its length and its date",
            "Name them, as in {id: Tag, length: TL, date: Date}.");
      }
      return;
    }
    if (!names.has(Role.RELEASE_LENGTH) || !names.has(Role.RECAPTURE_LENGTH)) {
      problems.add(
          columns,
          "tags needs the length at release and at recapture",
          "Name both, as in {release_length: L1, recapture_length: L2}. If the file has the gain,"
              + " add \"derive: {L2: L1 + Gain}\".");
    }
    if (!timed) {
      problems.add(
          columns,
          "tags needs the time at liberty",
          "Name release_date and recapture_date, or years_at_liberty, or days_at_liberty.");
    }
  }
}
