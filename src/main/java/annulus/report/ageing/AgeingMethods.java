package annulus.report.ageing;

import annulus.analysis.ageing.AgeingResult;
import annulus.document.Passage;
import annulus.report.Calendar;
import annulus.science.ageing.BirthCalendar;
import annulus.science.ageing.Consensus;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.study.settings.AgeingSettings.ConsensusRule;
import annulus.text.Text;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.List;

/** The methods of whatever part of {@code ageing} ran. */
final class AgeingMethods {
  private static final String PRECISION =
      "\\mathrm{APE} = \\frac{100}{N} \\sum_{j=1}^{N} \\frac{1}{R} \\sum_{i=1}^{R}"
          + " \\frac{|x_{ij} - \\bar{x}_j|}{\\bar{x}_j} \\qquad"
          + " \\mathrm{CV} = \\frac{100}{N} \\sum_{j=1}^{N} \\frac{s_j}{\\bar{x}_j}";
  private static final String BACK_CALCULATION =
      "L_i = L_c + (R_i - R_c) \\frac{L_c - L_0}{R_c - R_0}";

  private AgeingMethods() {}

  static void write(List<AgeingResult> all, Passage methods) {
    if (all.stream().anyMatch(result -> !result.comparisons().isEmpty())) {
      methods.say("ageing.methods.precision").equation(PRECISION).say("ageing.methods.bias");
    }
    methods.paragraph(ages(all.stream().filter(result -> result.source().isPresent()).toList()));
    List<Text> origins =
        all.stream()
            .flatMap(result -> result.bands().stream())
            .flatMap(bands -> bands.methods().stream())
            .distinct()
            .sorted()
            .map(method -> Text.msg("ageing.methods.origin." + method.id()))
            .toList();
    if (!origins.isEmpty()) {
      methods.say("ageing.methods.back_calculation").equation(BACK_CALCULATION);
      methods.paragraph(Text.sentences(origins));
    }
  }

  private static Text ages(List<AgeingResult> results) {
    List<AgeRule> rules = results.stream().map(AgeingResult::rule).toList();
    List<Text> sentences = new ArrayList<>();
    for (ConsensusRule rule : rules.stream().flatMap(one -> one.consensus().stream()).toList()) {
      boolean checked = rule.kind() == Consensus.Rule.CHECK;
      sentences.add(Text.msg("ageing.methods." + (checked ? "consensus" : rule.kind().id())));
      if (rule.keepUnchecked()) {
        sentences.add(Text.msg(checked ? "ageing.methods.unchecked" : "ageing.methods.read_once"));
      }
    }
    if (results.stream()
        .filter(
            one -> one.rule().consensus().filter(r -> r.kind() != Consensus.Rule.CHECK).isPresent())
        .anyMatch(one -> one.consensus().getOrDefault(Consensus.Outcome.AGREED, 0) > 0)) {
      sentences.add(Text.msg("ageing.methods.else_agreed"));
    }
    List<Text> rates = rules.stream().map(rule -> AgeAccount.rate(rule.rate())).distinct().toList();
    if (!rates.isEmpty()) {
      sentences.add(
          Text.msg(
              rates.size() == 1 ? "ageing.methods.rate" : "ageing.methods.rates",
              Text.join(Text.of("; "), rates)));
    }
    rules.stream()
        .flatMap(rule -> rule.calendar().stream())
        .map(AgeingMethods::calendar)
        .forEach(sentences::add);
    return Text.sentences(sentences.stream().distinct().toList());
  }

  private static Text calendar(BirthCalendar days) {
    return days.byMonths()
        ? Text.msg(
            "ageing.methods.months",
            Calendar.month(days.birth().getMonthValue()),
            Calendar.month(days.band().getMonthValue()))
        : Text.msg("ageing.methods.calendar", day(days.birth()), day(days.band()));
  }

  private static Text day(MonthDay day) {
    return Text.msg(
        "ageing.day", Text.count(day.getDayOfMonth()), Calendar.month(day.getMonthValue()));
  }
}
