package annulus.study.settings;

import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.problem.Place;
import annulus.study.Located;
import annulus.study.Settings;
import annulus.study.Study;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the report is laid out. None of it moves a result.
 *
 * @param tables the only tables to keep, in order; absent keeps them all
 * @param figures likewise
 * @param omit ids, in which * stands for any characters
 * @param prefix set before the number of each table and figure
 * @param year of publication, for "how to cite", or empty; as is its {@code url}
 * @param includeInputs whether the site offers the study's files for a rerun
 */
public record ReportSettings(
    Optional<List<Located<String>>> tables,
    Optional<List<Located<String>>> figures,
    List<Located<String>> omit,
    List<Caption> captions,
    List<Precision> precisions,
    Limits limits,
    Paper paper,
    String prefix,
    String year,
    String url,
    boolean includeInputs,
    Publishing publishing)
    implements Settings {
  static final String ADDRESS = "https?://[!-~&&[^\"<>\\\\^`{|}]]+";

  private static final int MOST_DIGITS = 10;
  private static final Type<Located<String>> LOCATED = Type.TEXT.located();
  private static final Type<List<Located<String>>> IDS =
      LOCATED.list().readBy(ReportSettings::ids).described("a list of ids");

  static final Type<List<Caption>> BY_ID =
      LOCATED.byName((entry, text) -> new Caption(LOCATED.read(entry.keyNode()), text));

  private static final Setting<List<Located<String>>> TABLES =
      Setting.optional("tables", IDS, "All", "The only tables to keep, in order.");
  private static final Setting<List<Located<String>>> FIGURES =
      Setting.optional("figures", IDS, "All", "The only figures to keep, in order.");
  private static final Setting<List<Located<String>>> OMIT =
      Setting.optional("omit", IDS, "", "The tables and figures to leave out.");
  private static final Setting<List<Caption>> CAPTIONS =
      Setting.optional("captions", BY_ID, "", "Your own caption for each id, in Markdown.");
  private static final Setting<List<Precision>> DIGITS =
      Setting.optional("digits", precisions(true), "", "Significant digits, for all or by table.");
  private static final Setting<List<Precision>> DECIMALS =
      Setting.optional("decimals", precisions(false), "", "Decimals, for all or by table.");
  private static final Setting<Limits> LIMITS =
      Setting.of(
          "limits",
          Type.choice("kind of limits", Limits.class),
          "profile",
          "Those printed for a growth curve. `wald` prints the keys `.lo` and `.hi` instead.");
  private static final Setting<Paper> PAPER =
      Setting.of("paper", Type.choice("paper size", Paper.class), "a4", "The size of the page.");
  private static final Setting<String> PREFIX =
      Setting.optional(
          "prefix",
          matching(
              "[A-Za-z0-9][A-Za-z0-9.-]{0,7}",
              "up to 8 letters, digits, points and hyphens, such as S or A2"),
          "",
          "Set before each number, as in \"Table S1\".");
  private static final Setting<Integer> YEAR =
      Setting.optional("year", Type.whole(1900, 2200), "", "The year of publication, to cite.");
  private static final Setting<String> URL =
      Setting.optional(
          "url",
          matching(ADDRESS, "an address that starts with https://"),
          "",
          "Where the report is published, to cite.");
  private static final Setting<Boolean> INCLUDE_INPUTS =
      Setting.of(
          "include_inputs", Type.FLAG, "false", "Offers the study's files and data for a rerun.");

  private static final Type<Node> MAP =
      Type.map(TABLES, FIGURES, OMIT, CAPTIONS, DIGITS, DECIMALS, LIMITS, PAPER, PREFIX)
          .and(List.of(YEAR, URL, INCLUDE_INPUTS))
          .and(Publishing.SETTINGS);

  public static final Section SECTION =
      Section.of(
          "report",
          "What the report shows, and how.",
          MAP,
          (node, reading) -> node.fields(MAP, ReportSettings::read));

  /** Those of a study without the section. */
  public static final ReportSettings DEFAULT =
      new Node.Mapping("report", List.of(), Place.of("report")).fields(MAP, ReportSettings::read);

  /** The 95% limits that are printed for a best fit. */
  public enum Limits {
    PROFILE,
    /** The estimate ± t standard errors. */
    WALD
  }

  /** The page size. */
  public enum Paper {
    A4,
    LETTER
  }

  /** The author's own caption or source, in Markdown, for a table or figure. */
  public record Caption(Located<String> id, Located<String> markdown) {}

  /** How many significant digits, or else decimals, the tables that match a pattern show. */
  public record Precision(Located<String> tables, int count, boolean significant) {}

  public static ReportSettings of(Study study) {
    return study.sections().find(ReportSettings.class).orElse(DEFAULT);
  }

  /** The ids are checked when the report is built, as only then do they exist. */
  private static ReportSettings read(Fields fields) {
    return new ReportSettings(
        fields.optional(TABLES),
        fields.optional(FIGURES),
        fields.list(OMIT),
        fields.list(CAPTIONS),
        Stream.concat(fields.list(DIGITS).stream(), fields.list(DECIMALS).stream()).toList(),
        fields.get(LIMITS),
        fields.get(PAPER),
        fields.optional(PREFIX).orElse(""),
        fields.optional(YEAR, String::valueOf).orElse(""),
        fields.optional(URL).orElse(""),
        fields.get(INCLUDE_INPUTS),
        Publishing.read(fields));
  }

  private static List<Located<String>> ids(Node list) {
    Set<String> seen = new HashSet<>();
    return list.list(
        id -> {
          if (!seen.add(id.text())) {
            throw id.problem("\"" + id.text() + "\" is listed twice", "Remove one.");
          }
          return LOCATED.read(id);
        });
  }

  /** One number for every table, or a map from ids to numbers. */
  private static Type<List<Precision>> precisions(boolean significant) {
    Type<Integer> count = Type.whole(significant ? 1 : 0, MOST_DIGITS);
    Type<List<Precision>> all =
        count.then(
            (node, n) -> List.of(new Precision(new Located<>("*", node.place()), n, significant)));
    Type<List<Precision>> each =
        count.byName((entry, n) -> new Precision(LOCATED.read(entry.keyNode()), n, significant));
    return all.or(each);
  }

  static Type<String> matching(String pattern, String wanted) {
    return Type.TEXT
        .described(wanted)
        .then(
            (node, text) -> {
              if (!text.matches(pattern)) {
                throw node.problem(
                    node.name() + " cannot be \"" + text + "\"", "Write " + wanted + ".");
              }
              return text;
            });
  }
}
