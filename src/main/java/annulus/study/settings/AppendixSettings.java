package annulus.study.settings;

import annulus.input.sections.Section;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.study.Located;
import annulus.study.Settings;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code appendix} section. What is absent follows the style. None of it moves a result.
 *
 * @param title in Markdown, as is each source
 * @param source of every table and figure that {@code sources} does not name
 */
public record AppendixSettings(
    Style style,
    String letter,
    Optional<Located<String>> title,
    int firstPage,
    Margins margins,
    Font font,
    OptionalDouble fontSize,
    OptionalDouble lineSpacing,
    Optional<Located<String>> source,
    List<ReportSettings.Caption> sources)
    implements Settings {
  private static final Pattern LENGTH = Pattern.compile("(\\d{1,3}(?:[.,]\\d+)?) ?(mm|cm|in)");
  private static final double LEAST_MARGIN = 10;
  private static final double MOST_MARGIN = 60;
  private static final String STYLED = "The style's";

  private static final Type<Located<String>> MARKDOWN = Type.TEXT.located();
  private static final Type<Double> MARGIN =
      Type.TEXT.described("1cm to 6cm, in mm, cm or in").then(AppendixSettings::millimetres);
  private static final Setting<Double> TOP = side("top");
  private static final Setting<Double> RIGHT = side("right");
  private static final Setting<Double> BOTTOM = side("bottom");
  private static final Setting<Double> LEFT = side("left");
  private static final Type<Margins> EACH_SIDE =
      Type.map(TOP, RIGHT, BOTTOM, LEFT).fields(AppendixSettings::margins);
  private static final Type<Margins> ALL_SIDES =
      MARGIN.then((node, width) -> Margins.all(OptionalDouble.of(width)));

  private static final Setting<Style> STYLE =
      Setting.of(
          "style",
          Type.choice("style", Style.class),
          "journal",
          "Whose rules the page, the captions and the references follow.");
  private static final Setting<String> LETTER =
      Setting.of(
          "letter",
          ReportSettings.matching("[A-Z0-9]{1,4}", "up to 4 capitals or digits, such as B"),
          "A",
          "As in \"Appendix B\" and \"Table B1\".");
  private static final Setting<Located<String>> TITLE =
      Setting.optional("title", MARKDOWN, "The study's", "The appendix's title, in Markdown.");
  private static final Setting<Integer> FIRST_PAGE =
      Setting.of("first_page", Type.whole(1, 9999), "1", "The number of its first page.");
  private static final Setting<Margins> MARGINS =
      Setting.optional(
          "margins",
          ALL_SIDES.or(EACH_SIDE),
          STYLED,
          "One width for all sides, such as `4cm`, or one for each side.");
  private static final Setting<Font> FONT =
      Setting.of("font", Type.choice("font", Font.class), "times", "The typeface.");
  private static final Setting<Double> FONT_SIZE =
      Setting.optional("font_size", Type.between(9, 14), STYLED, "Of the text, in points.");
  private static final Setting<Double> LINE_SPACING =
      Setting.optional("line_spacing", Type.between(1, 3), STYLED, "1 is single, and 2 is double.");
  private static final Setting<Located<String>> SOURCE =
      Setting.optional(
          "source",
          MARKDOWN,
          "Own work under ABNT; otherwise none",
          "The source under every table and figure, in Markdown.");
  private static final Setting<List<ReportSettings.Caption>> SOURCES =
      Setting.optional(
          "sources", ReportSettings.BY_ID, "", "Another source for each id, in Markdown.");

  public static final Section SECTION =
      Section.of(
          "appendix",
          "Also writes the report as the appendix of a thesis or a paper.",
          (fields, reading) -> read(fields),
          STYLE,
          LETTER,
          TITLE,
          FIRST_PAGE,
          MARGINS,
          FONT,
          FONT_SIZE,
          LINE_SPACING,
          SOURCE,
          SOURCES);

  /** A set of rules. */
  public enum Style {
    ABNT,
    APA,
    JOURNAL
  }

  /** The typeface. */
  public enum Font {
    TIMES,
    ARIAL
  }

  /** In millimetres. */
  public record Margins(
      OptionalDouble top, OptionalDouble right, OptionalDouble bottom, OptionalDouble left) {
    static Margins all(OptionalDouble width) {
      return new Margins(width, width, width, width);
    }
  }

  private static AppendixSettings read(Fields fields) {
    return new AppendixSettings(
        fields.get(STYLE),
        fields.get(LETTER),
        fields.optional(TITLE),
        fields.get(FIRST_PAGE),
        fields.optional(MARGINS).orElse(Margins.all(OptionalDouble.empty())),
        fields.get(FONT),
        fields.number(FONT_SIZE),
        fields.number(LINE_SPACING),
        fields.optional(SOURCE),
        fields.list(SOURCES));
  }

  private static Margins margins(Fields sides) {
    return new Margins(
        sides.number(TOP), sides.number(RIGHT), sides.number(BOTTOM), sides.number(LEFT));
  }

  private static Setting<Double> side(String name) {
    return Setting.optional(name, MARGIN, STYLED, "The " + name + " margin.");
  }

  private static double millimetres(Node node, String typed) {
    Matcher length = LENGTH.matcher(typed);
    double millimetres =
        length.matches()
            ? Double.parseDouble(length.group(1).replace(',', '.'))
                * Map.of("mm", 1.0, "cm", 10.0).getOrDefault(length.group(2), 25.4)
            : 0;
    if (millimetres < LEAST_MARGIN || millimetres > MOST_MARGIN) {
      throw node.problem(
          "a margin cannot be \"" + typed + "\"",
          "Write a width from 1cm to 6cm with its unit, such as 2.5cm, 25mm or 1in.");
    }
    return millimetres;
  }
}
