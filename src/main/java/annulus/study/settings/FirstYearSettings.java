package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.lengths.FirstYearGrowth;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import java.util.Optional;

/**
 * The {@code first_year} section.
 *
 * @param months absent leaves them to the data
 * @param maxLength of the young, in the first month and in the last; absent leaves it to the data
 */
public record FirstYearSettings(
    Optional<Months> months, Optional<Span> maxLength, Grouping grouping) implements Settings {
  private static final Type<Span> LENGTHS = Span.rising(Type.POSITIVE, "[430, 560]");

  private static final Setting<Months> MONTHS =
      Setting.optional(
          "months",
          Span.ends(Type.whole(1, 12), "[7, 3] for July to March").then(FirstYearSettings::months),
          "Nine, from the month whose lower decile of length is shortest",
          "`[7, 3]` is July to March.");
  private static final Setting<Span> MAX_LENGTH =
      Setting.optional(
          "max_length",
          Type.either(FirstYearSettings::maxLength, Type.POSITIVE, LENGTHS),
          "From the data",
          "The longest young of the year; two give a line from the first of `months` to the last.");

  public static final Section SECTION =
      Section.of(
          "first_year",
          "First-year growth by cohort.",
          FirstYearSettings::read,
          MONTHS,
          MAX_LENGTH,
          BY,
          GROUPS);

  /** A run of months from the {@code first}, which is from 1 to 12. */
  public record Months(int first, int count) {}

  private static Settings read(Fields fields, Reading reading) {
    reading.need(reading.measured(), fields.node(), Role.LENGTH, Role.DATE);
    if (fields.has(MAX_LENGTH) && !fields.has(MONTHS)) {
      fields.report(
          MAX_LENGTH,
          "max_length needs the months that it holds for",
          "Add the first and the last, as in \"months: [7, 3]\" for July to March.");
    }
    return new FirstYearSettings(
        fields.optional(MONTHS),
        fields.optional(MAX_LENGTH),
        reading.groups(reading.measured(), fields));
  }

  private static Months months(Node node, Span span) {
    int count = Math.floorMod((int) (span.to() - span.from()), 12) + 1;
    if (count < FirstYearGrowth.FEWEST_MONTHS) {
      throw node.problem(
          "a growth rate needs at least " + FirstYearGrowth.FEWEST_MONTHS + " months",
          "Give the first month and the last, as in [7, 3] for July to March.");
    }
    return new Months((int) span.from(), count);
  }

  private static Span maxLength(Node node) {
    return node.isSequence() || node.isMapping()
        ? LENGTHS.read(node)
        : new Span(node.positive(), node.positive());
  }
}
