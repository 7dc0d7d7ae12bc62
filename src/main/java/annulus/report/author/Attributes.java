package annulus.report.author;

import annulus.document.PageLayout;
import annulus.problem.InputException;
import annulus.problem.Place;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads pandoc's <code>{#id width=50%}</code>. Its other attributes have no meaning here. */
final class Attributes {
  private static final Pattern WIDTH =
      Pattern.compile("\"?([1-9]\\d{0,3}(?:\\.\\d+)?)(%|mm|cm|in|px|)\"?");

  private static final double TEXT_MILLIMETRES = 170;

  private Attributes() {}

  /** In points. */
  static Optional<Double> width(Mark mark, Place place) {
    return after(mark, "width=").map(typed -> points(typed, place));
  }

  private static double points(String typed, Place place) {
    Matcher width = WIDTH.matcher(typed);
    if (!width.matches()) {
      throw new InputException(
          place,
          "an image cannot be \"" + typed + "\" wide",
          "Write width=85mm, or a share: width=50%.");
    }
    double unit =
        switch (width.group(2)) {
          case "%" -> TEXT_MILLIMETRES / 100;
          case "mm" -> 1;
          case "cm" -> 10;
          case "in" -> 25.4;
          default -> 25.4 / 96;
        };
    return Double.parseDouble(width.group(1)) * unit * PageLayout.MILLIMETRE;
  }

  static Optional<String> id(Mark mark) {
    return after(mark, "#");
  }

  private static Optional<String> after(Mark mark, String opening) {
    return Stream.of(mark.content.toString().split("\\s+", -1))
        .filter(word -> word.startsWith(opening))
        .map(word -> word.substring(opening.length()))
        .findFirst();
  }
}
