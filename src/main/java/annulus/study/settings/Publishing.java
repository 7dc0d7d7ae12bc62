package annulus.study.settings;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings of {@code report} that describe a published study, and say how much of its data the
 * site may show. Text that the study does not give is empty.
 *
 * @param doi bare, as in {@code 10.5281/zenodo.123}
 * @param pointLabels absent leaves it to whether the data are offered
 */
public record Publishing(
    String doi,
    Optional<Licence> licence,
    String place,
    String years,
    boolean includeData,
    Optional<PointLabels> pointLabels) {
  private static final Pattern DOI_TEXT =
      Pattern.compile(
          "(?i)(?:doi: ?|https?://(?:dx\\.)?doi\\.org/)?(10\\.\\d{4,9}(?:\\.\\d{1,9}){0,3}/[!-~]{1,200})");

  private static final Setting<String> DOI =
      Setting.optional(
          "doi",
          Type.TEXT.then(Publishing::doi),
          "",
          "The study's DOI, such as `10.5281/zenodo.123`.");
  private static final Setting<Licence> LICENCE =
      Setting.optional(
          "licence",
          Type.TEXT.then((node, name) -> new Licence(name)),
          "",
          "The terms of reuse: a name, such as `CC BY 4.0`, or an address.");
  private static final Setting<String> PLACE =
      Setting.optional("place", Type.TEXT, "", "Where the animals came from, for the web page.");
  private static final Setting<String> YEARS =
      Setting.optional("years", Type.TEXT, "From the dates of capture", "When they were caught.");
  private static final Setting<Boolean> INCLUDE_DATA =
      Setting.of(
          "include_data",
          Type.FLAG,
          "false",
          "Offers the cleaned data, with any ids and positions.");
  private static final Setting<PointLabels> POINT_LABELS =
      Setting.optional(
          "point_labels",
          Type.choice("label of points", PointLabels.class),
          "`id` if the data are offered, else `row`",
          "How the web page names the animal under the pointer.");

  static final List<Setting<?>> SETTINGS =
      List.of(DOI, LICENCE, PLACE, YEARS, INCLUDE_DATA, POINT_LABELS);

  /** What the web page says of a point in a figure. */
  public enum PointLabels {
    ROW,
    ID,
    NONE
  }

  /** Terms of reuse, as the author names them. */
  public record Licence(String name) {
    private static final Pattern COMMONS =
        Pattern.compile("cc[ -](by(?:[ -]nc)?(?:[ -](?:sa|nd))?)[ -]([234]\\.0|2\\.5)");

    /** Where the terms can be read: known for Creative Commons, or given in place of a name. */
    public Optional<String> address() {
      String lower = name.toLowerCase(Locale.ROOT);
      Matcher commons = COMMONS.matcher(lower);
      if (commons.matches()) {
        return Optional.of(
            "https://creativecommons.org/licenses/"
                + commons.group(1).replace(' ', '-')
                + "/"
                + commons.group(2)
                + "/");
      } else if (lower.matches("cc0(?:[ -]1\\.0)?")) {
        return Optional.of("https://creativecommons.org/publicdomain/zero/1.0/");
      }
      return Optional.of(name).filter(text -> text.matches(ReportSettings.ADDRESS));
    }
  }

  /** The DOI as a link. A DOI may hold signs that an address may not. */
  public Optional<String> doiAddress() {
    StringBuilder address = new StringBuilder("https://doi.org/");
    for (int i = 0; i < doi.length(); i++) {
      char c = doi.charAt(i);
      boolean safe = "\"#%<>?[\\]^`{|}".indexOf(c) < 0;
      address.append(
          safe ? String.valueOf(c) : "%" + Integer.toHexString(c).toUpperCase(Locale.ROOT));
    }
    return doi.isEmpty() ? Optional.empty() : Optional.of(address.toString());
  }

  static Publishing read(Fields fields) {
    return new Publishing(
        fields.optional(DOI).orElse(""),
        fields.optional(LICENCE),
        fields.optional(PLACE).orElse(""),
        fields.optional(YEARS).orElse(""),
        fields.get(INCLUDE_DATA),
        fields.optional(POINT_LABELS));
  }

  private static String doi(Node node, String typed) {
    Matcher doi = DOI_TEXT.matcher(typed);
    if (!doi.matches()) {
      throw node.problem(
          "\"" + typed + "\" is not a DOI", "A DOI starts with 10., as in 10.5281/zenodo.123.");
    }
    return doi.group(1);
  }
}
