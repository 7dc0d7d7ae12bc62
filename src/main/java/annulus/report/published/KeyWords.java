package annulus.report.published;

import annulus.analysis.Results;
import annulus.report.Labels;
import annulus.report.growth.GrowthNames;
import annulus.report.mortality.EstimatorNames;
import annulus.science.growth.GrowthModel;
import annulus.science.mortality.Estimator;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Language;
import annulus.text.Messages;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A result key in words, for readers who have no study file. A part takes the message {@code
 * SECTION.part.PART} or {@code published.part.PART}. One that is the user's own, or has no message,
 * stays as it is in the key.
 *
 * @param subject the population, the scenario and the analysis
 * @param quantity such as "Females, von Bertalanffy, L∞, lower limit"
 */
record KeyWords(Text subject, Text quantity) {
  private static final Messages MESSAGES = Messages.in(Language.EN);

  /** The messages of the parts that a table already has as a head. */
  private static final Map<String, String> HEADS =
      Map.ofEntries(
          Map.entry("female", "common.group.female"),
          Map.entry("male", "common.group.male"),
          Map.entry("n", "common.n"),
          Map.entry("sd", "common.sd"),
          Map.entry("se", "common.se"),
          Map.entry("df", "common.df"),
          Map.entry("p", "common.p"),
          Map.entry("phi_prime", "common.phi_prime"),
          Map.entry("sigma", "growth.symbol.sigma"),
          Map.entry("chi2", "growth.chi2"),
          Map.entry("aic", "growth.aic"),
          Map.entry("aicc", "growth.aicc"),
          Map.entry("delta", "growth.delta"),
          Map.entry("dic", "bayes.dic"),
          Map.entry("tau0", "bayes.symbol.tau0"),
          Map.entry("tau_star", "bayes.symbol.tau_star"),
          Map.entry("y_star", "bayes.symbol.y_star"),
          Map.entry("y_inf", "bayes.symbol.y_inf"),
          Map.entry("ape", "ageing.column.ape"),
          Map.entry("cv", "ageing.column.cv"),
          Map.entry("r2", "regressions.r2"),
          Map.entry("rn", "elefan.symbol.rn"),
          Map.entry("regression", "catch_curve.name.regression"),
          Map.entry("weighted_regression", "catch_curve.name.weighted_regression"),
          Map.entry("length_converted", "catch_curve.name.length_converted"),
          Map.entry("chapman_robson", "catch_curve.name.chapman_robson"),
          Map.entry("f_crit", "demography.head.f_crit"),
          Map.entry("fabens", "curves.longevity.fabens"),
          Map.entry("taylor", "curves.longevity.taylor"));

  static KeyWords of(String key, Results results) {
    Optional<Variant> variant =
        results.study().variants().stream()
            .filter(one -> key.startsWith(one.prefix()))
            .max(Comparator.comparingInt(one -> one.prefix().length()));
    List<String> parts =
        List.of(
            key.substring(variant.map(one -> one.prefix().length()).orElse(0)).split("\\.", -1));
    String section = parts.get(0);
    Text title = Labels.section(section);
    List<Text> words = new ArrayList<>();
    for (int i = 1; i < parts.size(); i++) {
      String part = parts.get(i);
      boolean number = part.matches("\\d+");
      if (number && (section.equals("age_key") || section.equals("condition"))) {
        words.add(Text.msg("published.class", Text.of(part)));
      } else if (number && !words.isEmpty()) {
        words.add(Text.join(words.remove(words.size() - 1), Text.of(" " + part)));
      } else if (part.equals(Group.ALL.id()) && i == 1 && !section.equals("ageing")) {
        words.add(Group.ALL.label());
      } else {
        words.add(word(section, part));
      }
    }
    return new KeyWords(
        variant.map(one -> Labels.about(results, one, title)).orElse(title),
        Text.capital(Text.join(Text.of(", "), words)));
  }

  private static Text word(String section, String part) {
    return message(section + ".part." + part)
        .or(() -> message("published.part." + part))
        .or(() -> Optional.ofNullable(HEADS.get(part)).flatMap(KeyWords::message))
        .orElseGet(() -> name(part));
  }

  private static Optional<Text> message(String key) {
    return MESSAGES.has(key) ? Optional.of(Text.msg(key)) : Optional.empty();
  }

  private static Text name(String part) {
    return Stream.of(
            Stream.of(GrowthModel.values())
                .filter(one -> one.id().equals(part))
                .map(GrowthNames::model),
            GrowthModel.allQuantities().stream()
                .filter(one -> one.id().equals(part))
                .map(GrowthNames::symbol),
            Stream.of(Estimator.values())
                .filter(one -> one.id().equals(part))
                .map(EstimatorNames::of))
        .flatMap(names -> names)
        .findFirst()
        .orElse(Text.code(part));
  }
}
