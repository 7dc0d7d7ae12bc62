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
import annulus.science.ageing.BackCalculation;
import annulus.science.ageing.BandsPerYear;
import annulus.science.ageing.BirthCalendar;
import annulus.science.ageing.Consensus;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.Grouping;
import annulus.study.Read;
import annulus.study.Role;
import annulus.study.Settings;
import java.time.MonthDay;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The {@code ageing} section.
 *
 * @param grouping for the range of ages and the back-calculated lengths
 */
public record AgeingSettings(
    List<Comparison> comparisons, AgeRule rule, BandRadii radii, Grouping grouping)
    implements Settings {
  private static final Setting<Node> CONSENSUS =
      Setting.optional("consensus", ConsensusReader.MAP, "", "How several reads give one count.");
  private static final Setting<BandsPerYear> BANDS_PER_YEAR =
      Setting.of("bands_per_year", BandRateReader.TYPE, "1", "One rate, or stages by age.");
  private static final Setting<MonthDay> BIRTH_DATE =
      Setting.optional(
          "birth_date",
          DayOfYearReader.TYPE,
          "",
          "Gives fractional ages. Needs `date` or `month`, and at most four bands a year.");
  private static final Setting<MonthDay> BIRTH_MONTH =
      Setting.optional(
          "birth_month",
          DayOfYearReader.FIRST_OF_MONTH,
          "",
          "In place of `birth_date`: adds a twelfth of a year for each month since this one.");
  private static final Setting<MonthDay> BAND_DATE =
      Setting.optional(
          "band_date",
          DayOfYearReader.TYPE,
          "`birth_date`",
          "The day on which a band is complete. Needs one band a year.");
  private static final Setting<Boolean> BIRTH_BAND =
      Setting.optional(
          "birth_band", Type.FLAG, "From the counts", "Whether `band_radii` start at birth.");
  private static final Setting<Double> BIRTH_RADIUS =
      Setting.optional(
          "birth_radius", Type.POSITIVE, "The birth band's mean", "For `fraser_lee_birth`.");
  private static final Setting<List<BackCalculation>> BACK_CALCULATION =
      Setting.optional(
          "back_calculation",
          Type.choice("back-calculation method", BackCalculation.class).distinctList(),
          "All that the data allow",
          "The methods. `fraser_lee_birth` needs `birth_length`.");

  public static final Section SECTION =
      Section.of(
          "ageing",
          "Reader precision, and ages from band counts.",
          AgeingSettings::read,
          ComparisonsReader.COMPARE,
          CONSENSUS,
          BANDS_PER_YEAR,
          BIRTH_DATE,
          BIRTH_MONTH,
          BAND_DATE,
          BIRTH_BAND,
          BIRTH_RADIUS,
          BACK_CALCULATION,
          BY,
          GROUPS);

  /**
   * Reads to set against each other.
   *
   * @param id its part of a result key
   * @param name the user's name for it; empty when it comes from the {@code reads} columns
   * @param reads two or more; the first is the reference
   * @param implied whether it is a pair taken from a comparison of three or more
   */
  public record Comparison(String id, String name, List<Column<Read>> reads, boolean implied) {}

  /** How an animal's reads become its age. */
  public record AgeRule(
      Optional<ConsensusRule> consensus, BandsPerYear rate, Optional<BirthCalendar> calendar) {

    /** The age column, or else the first read, as it stands. */
    public static final AgeRule AS_GIVEN =
        new AgeRule(Optional.empty(), BandsPerYear.ANNUAL, Optional.empty());
  }

  /**
   * Which count stands for an animal that was read more than once.
   *
   * @param reads under {@link Consensus.Rule#CHECK}, the main read and its check
   * @param tolerance the most bands by which the check may differ from the main read
   * @param keepUnchecked whether a read stands when nobody else saw the animal
   */
  public record ConsensusRule(
      Consensus.Rule kind, List<Column<Read>> reads, double tolerance, boolean keepUnchecked) {}

  /**
   * What to make of the {@code band_radii} columns.
   *
   * @param birthBand whether the first is the birth band; absent to let the band counts decide
   * @param birthRadius absent to take the mean radius of the birth band
   * @param methods absent for every one that the data allow
   */
  public record BandRadii(
      Optional<Boolean> birthBand,
      OptionalDouble birthRadius,
      Optional<List<BackCalculation>> methods) {}

  private static Settings read(Fields fields, Reading reading) {
    DataSource data = reading.specimens(fields.node());
    boolean converts =
        fields.has(BANDS_PER_YEAR) || fields.has(BIRTH_DATE) || fields.has(BIRTH_MONTH);
    if (converts
        || !(fields.has(ComparisonsReader.COMPARE) || data.dataset().has(Role.BAND_RADII))) {
      reading.needSpecimens(fields.node(), Role.AGE);
    }
    return new AgeingSettings(
        ComparisonsReader.read(fields, data),
        rule(fields, data),
        radii(fields, data.dataset(), reading),
        reading.specimenGroups(fields));
  }

  private static AgeRule rule(Fields fields, DataSource data) {
    Optional<ConsensusRule> consensus =
        fields.optional(
            CONSENSUS, n -> n.fields(ConsensusReader.MAP, f -> ConsensusReader.read(f, data)));
    BandsPerYear rate = fields.get(BANDS_PER_YEAR);
    return new AgeRule(consensus, rate, calendar(fields, data.dataset(), rate));
  }

  private static Optional<BirthCalendar> calendar(Fields fields, Dataset data, BandsPerYear rate) {
    boolean byMonths = fields.has(BIRTH_MONTH);
    Setting<MonthDay> birthday = byMonths ? BIRTH_MONTH : BIRTH_DATE;
    Optional<MonthDay> birth = fields.optional(birthday);
    Optional<MonthDay> band = fields.optional(BAND_DATE);
    if (byMonths && fields.has(BIRTH_DATE)) {
      fields.report(
          BIRTH_MONTH,
          "birth_month and birth_date are two rules for the same thing",
          "Keep birth_date to count the days, or birth_month to count whole months.");
    }
    if (fields.has(birthday) && !data.has(Role.DATE) && !data.has(Role.MONTH)) {
      fields.report(
          birthday,
          birthday.key() + " needs the date or the month of capture",
          "Name it under specimens, as in \"columns: {date: Header}\".");
    }
    if (fields.has(BAND_DATE) && !(fields.has(birthday) && rate.equals(BandsPerYear.ANNUAL))) {
      fields.report(
          BAND_DATE,
          "band_date needs a birth_date, and one band a year",
          "Add birth_date and leave bands_per_year at 1, or remove band_date.");
    }
    if (birth.isPresent() && rate.stages().stream().anyMatch(stage -> stage.rate() > 4)) {
      fields.report(
          birthday,
          "with more than four bands a year, the count says more of the age than a birth date does",
          "Remove " + birthday.key() + ".");
    }
    return birth.map(day -> new BirthCalendar(day, band.orElse(day), byMonths));
  }

  private static BandRadii radii(Fields fields, Dataset data, Reading reading) {
    BandRadii radii =
        new BandRadii(
            fields.optional(BIRTH_BAND),
            fields.number(BIRTH_RADIUS),
            fields.optional(BACK_CALCULATION));
    for (Setting<?> setting : List.of(BIRTH_BAND, BIRTH_RADIUS, BACK_CALCULATION)) {
      if (fields.has(setting) && !data.has(Role.BAND_RADII)) {
        fields.report(
            setting,
            setting.key() + " needs the band_radii columns of specimens",
            "Name them under specimens, as in \"columns: {band_radii: [Birth, Band 1, Band 2]}\".");
      }
    }
    List<BackCalculation> methods = radii.methods().orElse(List.of());
    if (!methods.isEmpty()) {
      reading.needSpecimens(fields.node(BACK_CALCULATION).orElseThrow(), Role.LENGTH, Role.RADIUS);
    }
    if (methods.contains(BackCalculation.FRASER_LEE_BIRTH) && !reading.has("birth_length")) {
      fields.report(
          BACK_CALCULATION,
          "fraser_lee_birth needs the length at birth",
          "Add \"birth_length:\" at the top of the study.");
    }
    return radii;
  }
}
