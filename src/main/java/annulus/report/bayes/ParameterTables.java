package annulus.report.bayes;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.bayes.BayesResult;
import annulus.document.Table;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.bayes.SideBySide.Frame;
import annulus.report.bayes.SideBySide.Line;
import annulus.report.growth.GrowthNames;
import annulus.science.bayes.PosteriorFit;
import annulus.science.bayes.Prior;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.text.Numbers;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The posteriors of the parameters, laid out as Table 3 of Doño et al. (2015), and their priors.
 */
final class ParameterTables {
  static final String ESTIMATES = "bayes-estimates";
  static final String PRIORS = "bayes-priors";

  static final Text POOR = Text.of("‡");
  private static final Text PRIOR_BOUND = Text.of("†");

  private record Given(Group group, String model, List<Prior> priors) {}

  private final Results results;
  private final List<Outcome<BayesResult>> outcomes;
  private final List<Fit> fits;

  ParameterTables(Results results, List<Outcome<BayesResult>> outcomes) {
    this.results = results;
    this.outcomes = outcomes;
    fits = outcomes.stream().flatMap(outcome -> Fit.all(outcome).stream()).toList();
  }

  List<Table> estimates() {
    List<Text> notes = new ArrayList<>(List.of(Text.msg("bayes.estimates.note", Text.ref(PRIORS))));
    notes.addAll(
        Shown.findings(results, outcomes, one -> List.of(BayesProse.corrections(one).scatter())));
    if (!fits.isEmpty()) {
      notes.add(
          0,
          GrowthNames.glossary(fits.stream().map(fit -> fit.posterior().model().kind()).toList()));
    }
    if (fits.stream()
        .flatMap(fit -> fit.posterior().fit().marginals().stream())
        .anyMatch(ParameterTables::liesAgainstBound)) {
      notes.add(Text.msg("bayes.note.bound", PRIOR_BOUND));
    }
    if (fits.stream().anyMatch(Fit::isPoor)) {
      notes.add(Text.msg("bayes.note.poor", POOR));
    }
    List<Table.Column> each =
        List.of(
            Table.Column.number(Text.msg("common.mean")),
            Table.Column.number(Text.msg("common.median")),
            Table.Column.centred(Text.msg("bayes.cri")),
            Table.Column.number(Text.msg("bayes.dic")));
    return new SideBySide(results, outcomes, leadingColumns(), each)
        .tables(
            new Frame(ESTIMATES, Text.msg("bayes.estimates.caption"), notes, this::spanner),
            this::estimates);
  }

  /** A scenario has a panel if it changes any prior, as it may a default. */
  List<Table> priors() {
    List<Outcome<BayesResult>> shown = new ArrayList<>();
    for (List<Outcome<BayesResult>> population : results.byPopulation(BayesResult.class)) {
      Set<Given> seen = new HashSet<>();
      population.stream().filter(outcome -> seen.addAll(priorsOf(outcome))).forEach(shown::add);
    }
    List<Text> notes = new ArrayList<>(List.of(Text.msg("bayes.priors.note")));
    if (shown.stream()
        .flatMap(o -> Fit.all(o).stream())
        .flatMap(ParameterTables::priors)
        .anyMatch(Prior::isDefault)) {
      notes.add(Text.msg("bayes.priors.default"));
    }
    return new SideBySide(
            results, shown, leadingColumns(), List.of(Table.Column.text(Text.empty())))
        .tables(
            new Frame(PRIORS, Text.msg("bayes.priors.caption"), notes),
            ParameterTables::priorLines);
  }

  private static List<Given> priorsOf(Outcome<BayesResult> outcome) {
    return Fit.all(outcome).stream()
        .map(fit -> new Given(fit.group().group(), fit.posterior().name(), priors(fit).toList()))
        .toList();
  }

  private static Stream<Prior> priors(Fit fit) {
    return fit.posterior().fit().marginals().stream().map(PosteriorFit.Marginal::prior);
  }

  private static List<Table.Column> leadingColumns() {
    return List.of(Table.Column.text(Text.msg("common.parameter")));
  }

  private static List<Line> priorLines(List<Fit> model) {
    return Fit.unknowns(model).stream()
        .map(
            unknown ->
                new Line(
                    model.get(0).head(unknown),
                    fit ->
                        List.of(
                            fit.marginal(unknown)
                                .map(m -> written(m.prior()))
                                .orElse(Text.absent()))))
        .toList();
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

  private List<Line> estimates(List<Fit> model) {
    Fit any = model.get(0);
    Set<Parameter> shown = new LinkedHashSet<>(any.posterior().model().kind().parameters());
    model.forEach(fit -> shown.addAll(fit.posterior().estimated()));
    if (model.stream().anyMatch(fit -> referenceAges(fit.group().group()).size() > 1)) {
      shown.addAll(any.posterior().model().kind().constants());
    }
    List<Line> lines = new ArrayList<>();
    shown.addAll(any.posterior().scatter());
    for (Parameter unknown : shown) {
      boolean first = lines.isEmpty();
      lines.add(
          new Line(any.head(unknown), fit -> cells(fit, unknown, first ? dic(fit) : Text.empty())));
    }
    return lines;
  }

  private static Text dic(Fit fit) {
    return fit.values().fixed("dic", 1);
  }

  private static List<Text> cells(Fit fit, Parameter unknown, Text dic) {
    String id = unknown.id();
    if (fit.values().has(id)) {
      return List.of(Text.empty(), fit.values().exact(id), Text.msg("growth.fixed"), dic);
    }
    Text marks =
        Text.join(
            fit.marginal(unknown).filter(ParameterTables::liesAgainstBound).isPresent()
                ? PRIOR_BOUND
                : Text.empty(),
            fit.isPoor() ? POOR : Text.empty());
    return List.of(
        fit.number(id, "mean"), fit.number(id, "median"), Text.join(fit.limits(id), marks), dic);
  }

  private static boolean liesAgainstBound(PosteriorFit.Marginal marginal) {
    return !marginal.pressedBounds().isEmpty();
  }

  /** With Schnute's reference ages, if they are the same wherever the group has them. */
  private Text spanner(Group group) {
    List<Text> ages = referenceAges(group);
    return ages.size() == 1
        ? Labels.withUnit(Labels.group(group), ages.get(0))
        : Labels.group(group);
  }

  private List<Text> referenceAges(Group group) {
    return fits.stream()
        .filter(fit -> fit.group().group().equals(group) && fit.values().has("tau1"))
        .map(fit -> Text.msg("bayes.reference_ages", rounded(fit, "tau1"), rounded(fit, "tau2")))
        .distinct()
        .toList();
  }

  /** An age from a birth date has more decimals than a reader wants. */
  private static Text rounded(Fit fit, String key) {
    return fit.values().shown(key, age -> Text.fixed(age, Math.min(2, Numbers.decimalsOf(age))));
  }
}
