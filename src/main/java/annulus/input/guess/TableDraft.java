package annulus.input.guess;

import annulus.input.table.Words;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A guessed table as one of a study's, with its lines of the study file.
 *
 * @param name {@code specimens}, {@code lengths} or {@code tags}
 * @param unit that its lengths are put in
 */
public record TableDraft(
    String name, TableGuess guess, Optional<LengthUnit> unit, Derived derived) {
  private static final int MOST_HEADERS = 40;
  private static final List<Use> DATE_PARTS =
      List.of(Use.YEAR, Use.QUARTER, Use.MONTH, Use.WEEK, Use.DAY);
  private static final Set<Use> NO_ROLE =
      Set.of(Use.UNUSED, Use.SPECIES, Use.MEASURE, Use.UNIT, Use.CLASS, Use.CLASS_END, Use.GAIN);
  private static final Set<Use> LISTED =
      Set.of(Use.READS, Use.BAND_RADII, Use.BAND_INCREMENTS, Use.BAND_LENGTHS);

  /** What it holds, in a biologist's terms. */
  public Text tally() {
    return guess.isReadable() ? Tally.of(guess, unit) : Text.msg("init.tally.nothing");
  }

  /** The columns that nothing reads, in a sentence. */
  public Optional<Text> unused() {
    List<String> others = guess.unused();
    String listed = others.stream().limit(MOST_HEADERS).collect(Collectors.joining(", "));
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.msg("init.unused", Text.of(listed + (others.size() > MOST_HEADERS ? ", …" : ""))));
  }

  /** How the study file names the column of a use. */
  String column(Use use) {
    return YamlText.quoted(derived.names(use).get(0));
  }

  /** Each role and what follows it under {@code columns}. */
  Map<String, String> roles() {
    Map<String, String> roles = new LinkedHashMap<>();
    boolean inParts =
        guess.isDated() && guess.choices().has(Use.YEAR) && !guess.choices().has(Use.DATE);
    for (Use use : Use.values()) {
      List<String> names = derived.names(use);
      if (use == Use.DATE && inParts) {
        roles.put(
            "date",
            DATE_PARTS.stream()
                .filter(guess.choices()::has)
                .map(part -> part.id() + ": " + column(part))
                .collect(Collectors.joining(", ", "{", "}")));
      } else if (use == Use.MATURE && names.size() == 2) {
        roles.put(use.id(), bySex(names.stream().map(YamlText::quoted).toList()));
      } else if (!names.isEmpty()
          && !NO_ROLE.contains(use)
          && (!DATE_PARTS.contains(use) || (use == Use.MONTH && !inParts))) {
        roles.put(
            use.id(), LISTED.contains(use) ? YamlText.list(names) : YamlText.oneOrList(names));
      }
    }
    List<Profile> times = guess.choices().all(Use.YEARS_AT_LIBERTY);
    if (times.size() == 2 && !times.get(0).isWhole()) {
      roles.put("release_time", YamlText.quoted(times.get(0).name()));
    }
    return roles;
  }

  /** Its settings, without the comments that head them. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(name + ":"));
    lines.addAll(guess.assembly().lines());
    if (!derived.formulas().isEmpty()) {
      lines.add("  derive:  # new columns, computed from the others");
      for (Map.Entry<String, String> one : derived.formulas().entrySet()) {
        lines.add("    " + YamlText.quoted(one.getKey()) + ": " + YamlText.quoted(one.getValue()));
      }
    }
    if (!guess.shape().layout().isEmpty()) {
      lines.add("  layout: " + guess.shape().layout() + "  # see docs/guides/table-layouts.md");
    }
    columns(lines);
    guess.dateOrder().ifPresent(order -> lines.add("  date_order: " + Words.fold(order.name())));
    codes(lines);
    List<String> excluded = guess.exclusions().entries();
    lines.add(
        excluded.isEmpty()
            ? "  # exclude: [{where: {Tag: A17}, reason: Deformed spine}]"
            : "  exclude:  # the report counts these rows, and gives the reason");
    excluded.forEach(entry -> lines.add("    - " + entry));
    if (!guess.measure().others().isEmpty()) {
      lines.add("  # To convert the other lengths instead, see derive in docs/tables.md.");
    }
    List<String> kept = guess.exclusions().conditions();
    lines.add(
        (kept.isEmpty()
                ? "  # where: {Region: North}"
                : "  where: {" + String.join(", ", kept) + "}")
            + "  # keeps only these rows");
    return guess.isReadable() ? lines : lines.stream().map(line -> "# " + line).toList();
  }

  private void columns(List<String> lines) {
    Map<String, String> roles = roles();
    if (!roles.isEmpty() || !guess.isReadable()) {
      lines.add("  columns:  # each role, and the header of its column");
    }
    roles.forEach((role, headers) -> lines.add("    " + role + ": " + headers));
    if (!guess.isReadable() && !guess.isMeasured() && !guess.shape().isTags()) {
      lines.add("    length: Header");
    }
    for (Map.Entry<Use, List<Profile>> role : leftOut().entrySet()) {
      List<String> names =
          role.getValue().stream().map(one -> YamlText.quoted(one.name())).toList();
      Use use = role.getKey();
      lines.add("    # " + use.id() + ": " + (use == Use.MATURE ? bySex(names) : names.get(0)));
    }
  }

  private Map<Use, List<Profile>> leftOut() {
    Map<Use, List<Profile>> columns = new LinkedHashMap<>();
    for (Map.Entry<Profile, Use> left : guess.codebook().leftOut().entrySet()) {
      columns.computeIfAbsent(left.getValue(), use -> new ArrayList<>()).add(left.getKey());
    }
    return columns;
  }

  /** The one value, or the females' and the males'. */
  private static String bySex(List<String> values) {
    return values.size() == 2
        ? "{female: " + values.get(0) + ", male: " + values.get(1) + "}"
        : values.get(0);
  }

  private String asked(List<Profile> columns) {
    return bySex(columns.stream().map(one -> meanings(guess.codebook().asked(one))).toList());
  }

  private void codes(List<String> lines) {
    List<String> settled = new ArrayList<>();
    for (Map.Entry<Use, Map<String, String>> role : guess.codebook().codes().entrySet()) {
      Use use = role.getKey();
      if (roles().containsKey(use.id()) || use == Use.MONTH) {
        String codes =
            use == Use.MATURE ? asked(guess.choices().all(use)) : meanings(role.getValue());
        settled.add("    " + use.id() + ": " + codes);
      }
    }
    List<String> open = new ArrayList<>();
    for (Map.Entry<Use, List<Profile>> role : leftOut().entrySet()) {
      if (role.getValue().stream().anyMatch(one -> !guess.codebook().asked(one).isEmpty())) {
        String choices =
            String.join(" or ", Codebook.MEANINGS.getOrDefault(role.getKey(), List.of()));
        open.add(
            ("    # " + role.getKey().id() + ": " + asked(role.getValue()))
                + ("  # for each … write " + choices));
      }
    }
    if (!settled.isEmpty() || !open.isEmpty()) {
      lines.add(
          (settled.isEmpty() ? "  # " : "  ") + "codes:  # what the file's own codes stand for");
      Stream.concat(settled.stream(), open.stream()).forEach(lines::add);
    }
  }

  private static String meanings(Map<String, String> codes) {
    return YamlText.map(codes, meaning -> meaning.isEmpty() ? "…" : meaning);
  }
}
