package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.bayes.SideBySide.Line;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.PosteriorFit;
import annulus.science.bayes.Prior;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The posteriors of the parameters, laid out as Table 3 of Doño et al. (2015), and their priors.
 */
final class ParameterTables {
  static final String ESTIMATES = "bayes-estimates";
  static final String PRIORS = "bayes-priors";

  static final Text POOR = Text.of("‡");
  private static final Text PRIOR_BOUND = Text.of("†");

  private record Given(Variant.Name population, Group group, String model, List<Prior> priors) {}

  private static final List<Table.Column> STUB =
      List.of(Table.Column.text(Text.msg("common.parameter")));

  private ParameterTables() {}

  static List<Table> estimates(Shown<BayesResult> shown) {
    List<Fit> fits = Fit.all(shown);
    List<Text> notes = new ArrayList<>();
    notes.add(GrowthNames.glossary(fits.stream().map(Fit::kind)));
    notes.add(Text.msg("bayes.estimates.note", Text.ref(PRIORS)));
    notes.addAll(shown.findings(one -> BayesProse.corrections(one).scatter()));
    if (fits.stream()
        .flatMap(fit -> fit.posterior().fit().marginals().stream())
        .anyMatch(marginal -> !marginal.pressedBounds().isEmpty())) {
      notes.add(Text.msg("bayes.note.bound", PRIOR_BOUND));
    }
    if (fits.stream().anyMatch(Fit::isPoor)) {
      notes.add(Text.msg("bayes.note.poor", POOR));
    }
    return new SideBySide(
            shown,
            STUB,
            Table.Column.number(Text.msg("common.mean")),
            Table.Column.number(Text.msg("common.median")),
            Table.Column.centred(Text.msg("bayes.cri")),
            Table.Column.number(Text.msg("bayes.dic")))
        .under(group -> spanner(fits, group))
        .tables(ESTIMATES, Text.msg("bayes.estimates.caption"), notes, model -> lines(fits, model));
  }

  /** A scenario has a panel if it changes any prior, as it may a default. */
  static List<Table> priors(Shown<BayesResult> all) {
    Set<Given> seen = new HashSet<>();
    Shown<BayesResult> shown = all.filter(outcome -> seen.addAll(priorsOf(outcome)));
    List<Text> notes = new ArrayList<>(List.of(Text.msg("bayes.priors.note")));
    if (Fit.all(shown).stream().flatMap(ParameterTables::priors).anyMatch(Prior::isDefault)) {
      notes.add(Text.msg("bayes.priors.default"));
    }
    return new SideBySide(shown, STUB, Table.Column.text(Text.empty()))
        .tables(PRIORS, Text.msg("bayes.priors.caption"), notes, ParameterTables::priorLines);
  }

  private static List<Given> priorsOf(Outcome<BayesResult> outcome) {
    Variant.Name population = outcome.variant().population();
    return Fit.all(outcome).stream()
        .map(
            fit ->
                new Given(
                    population, fit.group().group(), fit.posterior().name(), priors(fit).toList()))
        .toList();
  }

  private static Stream<Prior> priors(Fit fit) {
    return fit.posterior().fit().marginals().stream().map(PosteriorFit.Marginal::prior);
  }

  private static List<Line> priorLines(List<Fit> model) {
    List<Line> lines = new ArrayList<>();
    for (Parameter unknown : Fit.unknowns(model)) {
      Function<Fit, Text> prior =
          fit -> fit.marginal(unknown).map(one -> written(one.prior())).orElse(Text.absent());
      lines.add(new Line(model.get(0).head(unknown), prior.andThen(List::of)));
    }
    return lines;
  }

  /** A decimal comma would be lost among commas, so the messages hold the separator. */
  private static Text written(Prior prior) {
    Text arguments =
        prior.distribution().arguments().stream()
            .map(Text::exact)
            .reduce((one, next) -> Text.msg("bayes.arguments", one, next))
            .orElseThrow();
    Text written = Text.msg("bayes.distribution." + prior.distribution().name(), arguments);
    return prior.isDefault() ? Text.msg("bayes.default", written) : written;
  }

  private static List<Line> lines(List<Fit> all, List<Fit> model) {
    Fit any = model.get(0);
    Set<Parameter> shown = new LinkedHashSet<>(any.kind().parameters());
    model.forEach(fit -> shown.addAll(fit.posterior().estimated()));
    if (model.stream().anyMatch(fit -> referenceAges(all, fit.group().group()).size() > 1)) {
      shown.addAll(any.kind().constants());
    }
    shown.addAll(any.posterior().scatter());
    List<Line> lines = new ArrayList<>();
    for (Parameter unknown : shown) {
      boolean first = lines.isEmpty();
      lines.add(new Line(any.head(unknown), fit -> cells(fit, unknown, first)));
    }
    return lines;
  }

  private static List<Text> cells(Fit fit, Parameter unknown, boolean first) {
    Text dic = first ? fit.values().fixed("dic", 1) : Text.empty();
    String id = unknown.id();
    if (fit.values().has(id)) {
      return List.of(Text.empty(), fit.values().exact(id), Text.msg("growth.fixed"), dic);
    }
    Text marks =
        Text.join(
            fit.restsOnBound(unknown) ? PRIOR_BOUND : Text.empty(),
            fit.isPoor() ? POOR : Text.empty());
    return List.of(
        fit.number(id, "mean"), fit.number(id, "median"), Text.join(fit.limits(id), marks), dic);
  }

  /** With Schnute's reference ages, if they are the same wherever the group has them. */
  private static Text spanner(List<Fit> fits, Group group) {
    List<Text> ages = referenceAges(fits, group);
    return ages.size() == 1
        ? Labels.withUnit(Labels.group(group), ages.get(0))
        : Labels.group(group);
  }

  private static List<Text> referenceAges(List<Fit> fits, Group group) {
    return fits.stream()
        .filter(fit -> fit.group().group().equals(group) && fit.values().has("tau1"))
        .map(fit -> Text.msg("bayes.reference_ages", rounded(fit, "tau1"), rounded(fit, "tau2")))
        .distinct()
        .toList();
  }

  /** An age from a birth date has more decimals than a reader wants. */
  private static Text rounded(Fit fit, String key) {
    return fit.values().shown(key, age -> Text.upTo(age, 2));
  }
}
