package annulus.render.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The headline results of one quantity, which two or more studies report.
 *
 * @param symbol such as the L∞ of one model, as a snippet. Units, groups and methods differ, so
 *     each label is shown.
 */
record Comparison(String symbol, List<Share> shares) {
  /** One letter in italics, and its subscript; anything longer is the name of a species. */
  private static final Pattern SYMBOL = Pattern.compile("<i>\\p{L}</i>(<sub>.*?</sub>)?");

  /** What one study reports of it. */
  record Share(IndexPage.Entry study, List<IndexPage.Headline> headlines) {}

  static List<Comparison> among(List<IndexPage.Entry> studies) {
    return studies.stream()
        .flatMap(study -> study.headlines().stream())
        .flatMap(headline -> symbol(headline).stream())
        .distinct()
        .map(symbol -> of(symbol, studies))
        .filter(comparison -> comparison.shares.size() > 1)
        .toList();
  }

  private static Comparison of(String symbol, List<IndexPage.Entry> studies) {
    List<Share> shares = new ArrayList<>();
    for (IndexPage.Entry study : studies) {
      List<IndexPage.Headline> headlines =
          study.headlines().stream()
              .filter(headline -> symbol(headline).equals(Optional.of(symbol)))
              .toList();
      if (!headlines.isEmpty()) {
        shares.add(new Share(study, headlines));
      }
    }
    return new Comparison(symbol, shares);
  }

  private static Optional<String> symbol(IndexPage.Headline headline) {
    if (!headline.quantity().isEmpty()) {
      return Optional.of(headline.quantity());
    }
    Matcher symbol = SYMBOL.matcher(headline.label());
    return symbol.find() ? Optional.of(symbol.group()) : Optional.empty();
  }
}
