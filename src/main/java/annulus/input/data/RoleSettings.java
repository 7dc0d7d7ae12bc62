package annulus.input.data;

import annulus.input.table.TableSource.Name;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Role;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** Declares the keys of {@code columns}. */
final class RoleSettings {
  static final Type<Node> DATE_PARTS =
      Type.map(Stream.of(DatePart.values()).<Setting<?>>map(DatePart::setting).toList());

  static final Setting<Name> OF_FEMALES =
      Setting.required("female", TableSettings.HEADER, "Ovary", "The column of the females.");
  static final Setting<Name> OF_MALES =
      Setting.required("male", TableSettings.HEADER, "Claspers", "The column of the males.");
  static final Type<Node> BY_SEX = Type.map(OF_FEMALES, OF_MALES);

  private static final Set<Role> LISTS =
      EnumSet.of(
          Role.ID,
          Role.COUNT,
          Role.READS,
          Role.BAND_RADII,
          Role.BAND_INCREMENTS,
          Role.BAND_LENGTHS,
          Role.READER);

  private RoleSettings() {}

  static boolean takesList(Role role) {
    return LISTS.contains(role);
  }

  static Setting<Node> of(Role role) {
    Type<Node> type = takesList(role) ? Type.HEADER.list().unread() : Type.HEADER;
    if (role.isDate()) {
      type = Type.either(node -> node, Type.HEADER, DATE_PARTS);
    } else if (role == Role.MATURE) {
      type = Type.either(node -> node, Type.HEADER, BY_SEX);
    }
    return Setting.optional(
        role.id(),
        role.isDate() && role != Role.DATE ? type.described("as `date`") : type,
        "",
        help(role));
  }

  private static String help(Role role) {
    return switch (role) {
      case ID -> "The animal's tag, which warnings quote. Several columns together make one id.";
      case LENGTH -> "In `length.unit`. Nothing is converted.";
      case AGE -> "Years, or bands.";
      case SEX -> "Female or male, in words or `codes`.";
      case DATE -> "The date of capture, in one column or in several.";
      case MONTH -> "The month of capture, where there is no date.";
      case COUNT ->
          "How many animals the row stands for. In a key or a wide table, a list names the columns of counts.";
      case READS -> "Band counts, the reference first.";
      case AGREED -> "The count settled on after a disagreement.";
      case RADIUS -> "The radius of the structure.";
      case LAST_BAND -> "The radius at the last band.";
      case PREVIOUS_BAND -> "The radius at the band before the last.";
      case BAND_RADII -> "The radius at each band, from the centre outwards.";
      case MIR -> "The marginal increment ratio, if it is worked out already.";
      case EDGE -> "Opaque or translucent, and narrow or broad.";
      case WEIGHT -> "The animal's weight.";
      case LIVER_WEIGHT -> "In the unit of `weight`.";
      case MATURE -> "Mature or not, in words or `codes`. Each sex may have its own column.";
      case LATITUDE -> "Decimal degrees with south negative, or `25°30'S`.";
      case LONGITUDE -> "Decimal degrees with west negative, or `48°10'W`.";
      case BAND_INCREMENTS ->
          "In place of `band_radii`: the distance from each band to the one before.";
      case BAND_LENGTHS -> "Lengths that are back-calculated already, from the first band on.";
      case BAND -> "With `layout: long`, the number of the row's band. The birth band is 0.";
      case BAND_RADIUS -> "With `layout: long`, the radius at the row's band.";
      case BAND_INCREMENT -> "With `layout: long`, the distance from the band before.";
      case BAND_LENGTH -> "With `layout: long`, the length that was back-calculated at the band.";
      case READER -> "With `layout: long`, who made the row's read, or in which round.";
      case READ -> "With `layout: long`, the row's count of bands.";
      case RELEASE_LENGTH -> "In `tags`, the length at release.";
      case RECAPTURE_LENGTH -> "In `tags`, the length at recapture.";
      case RELEASE_DATE -> "In `tags`, the date of release.";
      case RECAPTURE_DATE -> "In `tags`, the date of recapture.";
      case YEARS_AT_LIBERTY -> "In `tags`, in place of the two dates.";
      case DAYS_AT_LIBERTY -> "The same in days, of which a year has 365.25.";
      case RELEASE_TIME ->
          "In `tags` without dates, the years from any 1 January to the release, for the season.";
    };
  }
}
