package annulus.report.elefan;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.elefan.ElefanResult;
import annulus.document.Block;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.GroupFigures;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.elefan.SearchGrid;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.study.Group;
import annulus.study.settings.ElefanSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/** Growth from length frequencies. */
public final class ElefanChapter implements Chapter {
  private static final String SOMERS =
      "L(t) = L_\\infty\\left(1 - e^{-k(t - t_a) - S(t) + S(t_a)}\\right),\\quad"
          + " S(t) = \\frac{Ck}{2\\pi}\\sin 2\\pi(t - t_s)";

  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<ElefanResult>> outcomes = results.shown(ElefanResult.class);
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    List<Text> summary =
        Shown.findings(results, results.bases(ElefanResult.class), one -> List.of(finding(one)));
    List<Block> blocks = Block.paragraphs(summary);
    List<Table> tables = new ElefanTables(results, outcomes).all();
    if (tables.stream().anyMatch(table -> table.id().equals(ElefanTables.RANGES))) {
      blocks.add(
          new Block.Paragraph(
              Text.tied(
                  Text.tied(
                      Text.msg(
                          "elefan.guide",
                          Text.ref(ElefanTables.ESTIMATES),
                          Text.ref(ElefanTables.RANGES)),
                      ElefanTables.ESTIMATES),
                  ElefanTables.RANGES)));
    }
    blocks.addAll(Labels.notices(results, "elefan"));
    blocks.addAll(tables);
    for (List<Outcome<ElefanResult>> population : results.byPopulation(ElefanResult.class)) {
      List<Outcome<ElefanResult>> drawn =
          GroupFigures.differing(
              population, key -> key.contains(".t0") || key.endsWith(".t_birth"));
      drawn.forEach(outcome -> blocks.addAll(new FrequencyFigures(results, outcome).all()));
      blocks.addAll(SurfaceFigures.of(results, drawn));
    }
    return Optional.of(
        new Contribution(
            new Block.Section("elefan", Text.msg("elefan.title"), blocks),
            summary,
            methods(results, outcomes),
            results.bases(ElefanResult.class).stream()
                .flatMap(outcome -> headlines(results, outcome))
                .toList()));
  }

  private static Text finding(Outcome<ElefanResult> outcome) {
    List<ElefanResult.GroupFit> fitted = outcome.result().fitted();
    boolean edge =
        fitted.stream()
            .anyMatch(fit -> outcome.values().under(fit.group()).get("edge").orElse(0) > 0);
    return fitted.isEmpty()
        ? Text.msg("elefan.finding.none")
        : Text.sentences(
            List.of(
                Text.msg("elefan.finding", estimates(outcome, fitted)),
                edge ? Text.msg("elefan.finding.edge") : Text.empty(),
                fitted.stream().anyMatch(fit -> fit.rival().isPresent())
                    ? Text.msg("elefan.finding.short_life")
                    : Text.empty()));
  }

  /** "L∞ = 780 mm and k = 0.6 a year for females; …". */
  static Text estimates(Outcome<ElefanResult> outcome, List<ElefanResult.GroupFit> fits) {
    List<Group> groups = fits.stream().map(ElefanResult.GroupFit::group).toList();
    return Text.join(
        Text.of("; "),
        fits.stream()
            .filter(fit -> !Shown.repeats(outcome, fit.group(), groups, "n"))
            .map(fit -> estimate(outcome, fit))
            .toList());
  }

  private static Text estimate(Outcome<ElefanResult> outcome, ElefanResult.GroupFit fit) {
    Values values = outcome.values().under(fit.group());
    return Text.msg(
        "elefan.estimate",
        values.exact("linf"),
        Labels.unit(outcome.variant().length()),
        k(outcome, fit),
        fit.group().label());
  }

  private static Text k(Outcome<ElefanResult> outcome, ElefanResult.GroupFit fit) {
    return outcome
        .values()
        .under(fit.group())
        .fixed("k", ElefanTables.decimalsOfK(List.of(outcome)));
  }

  private static Stream<Contribution.Headline> headlines(
      Results results, Outcome<ElefanResult> outcome) {
    return outcome.result().fitted().stream()
        .filter(fit -> fit.rival().isEmpty() && !fit.surface().kOnEdge())
        .limit(1)
        .map(
            fit ->
                new Contribution.Headline(
                        Text.msg("elefan.headline", fit.group().label()),
                        k(outcome, fit),
                        GrowthNames.quantity(Parameter.K, GrowthModel.VB))
                    .about(results, outcome));
  }

  private static List<Block> methods(Results results, List<Outcome<ElefanResult>> outcomes) {
    List<ElefanResult> all = outcomes.stream().map(Outcome::result).toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Text.msg("elefan.methods.scoring")));
    blocks.add(new Block.Equation("R_n = \\frac{10^{\\mathrm{ESP}/\\mathrm{ASP}}}{10}"));
    if (all.stream().anyMatch(result -> result.settings().seasonal())) {
      blocks.add(new Block.Paragraph(Text.msg("elefan.methods.seasonal")));
      blocks.add(new Block.Equation(SOMERS));
    }
    for (List<Outcome<ElefanResult>> population : results.byPopulation(ElefanResult.class)) {
      Set<Text> said = new HashSet<>();
      for (Outcome<ElefanResult> outcome : population) {
        if (!outcome.result().groups().isEmpty() && said.add(run(outcome))) {
          blocks.add(new Block.Paragraph(Labels.about(results, outcome.variant(), run(outcome))));
        }
      }
    }
    if (all.stream().anyMatch(result -> result.birthLength().isPresent())) {
      blocks.add(new Block.Paragraph(Text.msg("elefan.methods.t0")));
      blocks.add(
          new Block.Equation("t_0 = \\frac{1}{k}\\ln\\left(1 - \\frac{L_0}{L_\\infty}\\right)"));
    }
    return blocks;
  }

  private static Text run(Outcome<ElefanResult> outcome) {
    ElefanResult result = outcome.result();
    ElefanSettings settings = result.settings();
    Text unit = Labels.unit(outcome.variant().length());
    List<Text> sentences = new ArrayList<>();
    sentences.add(
        Text.msg(
            settings.pool() == ElefanSettings.Pool.MONTH
                ? "elefan.methods.by_month"
                : "elefan.methods.by_date",
            Text.exact(result.bin()),
            unit,
            Text.exact(result.groups().get(0).series().limits()[0]),
            Text.count(settings.window())));
    OptionalDouble life = settings.cohorts().maxAge();
    sentences.add(
        Text.plural(
            "elefan.methods.cohorts",
            settings.cohorts().perYear(),
            life.isPresent()
                ? Text.msg("elefan.methods.life", Text.exact(life.getAsDouble()))
                : Text.msg("elefan.methods.life.usual")));
    Map<Text, List<Text>> groupsByGrid = new LinkedHashMap<>();
    for (ElefanResult.GroupFit fit : result.fitted()) {
      groupsByGrid
          .computeIfAbsent(grid(fit.surface().grid(), unit), grid -> new ArrayList<>())
          .add(fit.group().label());
    }
    groupsByGrid.forEach(
        (grid, groups) ->
            sentences.add(Text.msg("elefan.methods.search", Text.list(groups), grid)));
    if (!settings.cycles().equals(ElefanSettings.Cycles.NONE)) {
      sentences.add(Text.msg("elefan.methods.cycles"));
    }
    if (result.groups().stream().anyMatch(fit -> !fit.draws().isEmpty())) {
      sentences.add(
          Text.tied(
              Text.msg("elefan.methods.bootstrap", Text.count(settings.bootstrap())),
              ElefanTables.RANGES,
              "longevity"));
    }
    return Text.sentences(sentences);
  }

  private static Text grid(SearchGrid grid, Text unit) {
    return Text.msg("elefan.methods.grid", tried(grid.linfs()), unit, tried(grid.ks()));
  }

  private static Text tried(double[] values) {
    return values.length == 1
        ? Text.msg("elefan.methods.fixed", Text.exact(values[0]))
        : Text.msg(
            "elefan.methods.range",
            Text.count(values.length),
            Text.exact(values[0]),
            Text.exact(values[values.length - 1]));
  }
}
