package annulus.study.settings;

import static annulus.input.sections.GroupingReader.BY;
import static annulus.input.sections.GroupingReader.GROUPS;
import static annulus.study.settings.CommonSettings.BIN;
import static annulus.study.settings.CommonSettings.START;

import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Place;
import annulus.science.elefan.CohortGrowth;
import annulus.science.elefan.Cohorts;
import annulus.science.elefan.Oscillation;
import annulus.study.Grouping;
import annulus.study.Role;
import annulus.study.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The {@code elefan} section.
 *
 * @param window the classes in the moving average; odd
 * @param linfs the values to try; none leaves them to the data, as no {@code ks} does
 * @param scores curves to score as they are given
 * @param place of the section, for a search too large to run
 */
public record ElefanSettings(
    OptionalDouble bin,
    OptionalDouble start,
    Pool pool,
    int window,
    List<Double> linfs,
    List<Double> ks,
    List<Oscillation> seasons,
    Cohorts cohorts,
    Cycles cycles,
    int bootstrap,
    List<ScoredCurve> scores,
    Grouping grouping,
    Place place)
    implements Settings {
  private static final int MOST_CYCLES = 100;
  private static final int CORSSOS_CYCLE = 2;
  private static final Type<Integer> CYCLE_YEARS = Type.whole(1, 100);
  private static final Type<List<Years>> LISTED_CYCLES =
      Span.rising(Type.whole(1, 9999), "[[1997, 1998], [1999, 2000]]")
          .then((node, span) -> new Years((int) span.from(), (int) span.to()))
          .distinctList();

  private static final Setting<Pool> POOL =
      Setting.of(
          "pool",
          Type.choice("way of pooling", Pool.class),
          "month",
          "`month` dates each month's animals on the 15th; `none` keeps one sample a date.");
  private static final Setting<Integer> WINDOW =
      Setting.of(
          "moving_average",
          Type.whole(3, 99).then(ElefanSettings::odd),
          "5",
          "Classes in it; odd.");
  private static final Setting<List<Double>> LINF =
      Setting.optional(
          "linf",
          SearchValues.of(Type.POSITIVE),
          "0.7 to 1.5 times the 99.9th percentile of length",
          "The asymptotic lengths to try.");
  private static final Setting<List<Double>> K =
      Setting.optional(
          "k",
          SearchValues.of(ScoredCurvesReader.RATE),
          "145 values from 0.02 to 15.1, in equal ratios",
          "The growth coefficients to try, a year.");
  private static final Setting<List<Oscillation>> SEASONAL =
      Setting.of("seasonal", SearchValues.SEASONS, "false", "Also searches for seasonal growth.");
  private static final Setting<Double> MAX_AGE =
      Setting.optional(
          "max_age",
          Type.between(0.02, 1000),
          "The whole years needed to reach 95% of L∞",
          "The years that a cohort lives, such as 0.5 for a squid.");
  private static final Setting<Integer> COHORTS =
      Setting.of(
          "cohorts_per_year",
          Type.whole(1, 12),
          "1",
          "Cohorts that start each year, evenly spaced.");
  private static final Setting<Cycles> CYCLES =
      Setting.of(
          "cycles",
          Type.either(ElefanSettings::cycles, Type.FLAG, CYCLE_YEARS, LISTED_CYCLES),
          "false",
          "Fits each growth cycle: its length in years (`true` is 2), or the years of each.");
  private static final Setting<Integer> BOOTSTRAP =
      Setting.of("bootstrap", CommonSettings.noneOr(20, 10_000, "replicates"), "0", "Replicates.");
  private static final Setting<List<ScoredCurve>> SCORE =
      Setting.optional("score", ScoredCurvesReader.TYPE, "", "Curves to score as they are given.");

  public static final Section SECTION =
      Section.of(
          "elefan",
          "Growth from length frequencies.",
          ElefanSettings::read,
          BIN,
          START,
          POOL,
          WINDOW,
          LINF,
          K,
          SEASONAL,
          MAX_AGE,
          COHORTS,
          CYCLES,
          BOOTSTRAP,
          SCORE,
          BY,
          GROUPS);

  /** What makes one sample. */
  public enum Pool {
    MONTH,
    NONE;

    /** The date of the sample that a day belongs to. */
    public LocalDate sampleOf(LocalDate day) {
      return this == MONTH ? day.withDayOfMonth(15) : day;
    }
  }

  /** A curve that the user wants scored, and the name of its keys. */
  public record ScoredCurve(String name, CohortGrowth growth) {}

  /** Calendar years, both included. */
  public record Years(int first, int last) {}

  /**
   * The growth cycles to fit.
   *
   * @param every cuts the series into cycles of this many years; 0 takes those {@code listed}
   */
  public record Cycles(int every, List<Years> listed) {
    public static final Cycles NONE = new Cycles(0, List.of());

    /** The cycles of a series that runs through these years. */
    public List<Years> within(int firstYear, int lastYear) {
      return every == 0
          ? listed
          : IntStream.iterate(firstYear, year -> year <= lastYear, year -> year + every)
              .mapToObj(year -> new Years(year, Math.min(lastYear, year + every - 1)))
              .toList();
    }
  }

  public boolean seasonal() {
    return seasons.stream().anyMatch(season -> season.amplitude() > 0);
  }

  private static Settings read(Fields fields, Reading reading) {
    reading.need(reading.measured(), fields.node(), Role.LENGTH, Role.DATE);
    Cohorts cohorts = new Cohorts(fields.get(COHORTS), fields.number(MAX_AGE));
    return new ElefanSettings(
        fields.number(BIN),
        fields.number(START),
        fields.get(POOL),
        fields.get(WINDOW),
        fields.list(LINF),
        fields.list(K),
        fields.get(SEASONAL),
        cohorts,
        fields.get(CYCLES),
        fields.get(BOOTSTRAP),
        fields.list(SCORE).stream()
            .map(trial -> new ScoredCurve(trial.name(), trial.growth().of(cohorts)))
            .toList(),
        reading.groups(reading.measured(), fields),
        fields.node().place());
  }

  private static int odd(Node node, int window) {
    if (window % 2 == 0) {
      throw node.problem(
          "a moving average of " + window + " classes has no middle class",
          "Give an odd number, such as " + (window - 1) + " or " + (window + 1) + ".");
    }
    return window;
  }

  private static Cycles cycles(Node node) {
    if (node.isNumber()) {
      return new Cycles(CYCLE_YEARS.read(node), List.of());
    } else if (!node.isSequence() && !node.isMapping()) {
      return new Cycles(node.flag() ? CORSSOS_CYCLE : 0, List.of());
    }
    List<Years> listed = LISTED_CYCLES.read(node);
    if (listed.size() > MOST_CYCLES) {
      throw node.problem("there are more than " + MOST_CYCLES + " cycles", "List fewer.");
    }
    return new Cycles(0, listed);
  }
}
