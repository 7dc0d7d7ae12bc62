package annulus.report.elefan;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.elefan.ElefanResult;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Growth from length frequencies. */
public final class ElefanChapter implements Chapter {
  private static final String SOMERS =
      "L(t) = L_\\infty\\left(1 - e^{-k(t - t_a) - S(t) + S(t_a)}\\right),\\quad"
          + " S(t) = \\frac{Ck}{2\\pi}\\sin 2\\pi(t - t_s)";

  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<ElefanResult> shown = Shown.of(results, ElefanResult.class);
    List<Text> findings = shown.bases().findings(ElefanChapter::finding);
    chapter.summarise(findings).paragraphs(findings);
    ElefanTables tables = new ElefanTables(shown);
    Optional<Table> ranges = tables.ranges();
    if (ranges.isPresent()) {
      Text guide =
          Text.msg("elefan.guide", Text.ref(ElefanTables.ESTIMATES), Text.ref(ElefanTables.RANGES));
      chapter.paragraph(Text.tied(Text.tied(guide, ElefanTables.ESTIMATES), ElefanTables.RANGES));
    }
    chapter.warn().add(tables.estimates()).add(ranges).add(tables.scores());
    for (Shown<ElefanResult> drawn :
        shown.differing(key -> key.contains(".t0") || key.endsWith(".t_birth")).populations()) {
      drawn.forEach(outcome -> chapter.add(new FrequencyFigures(results, outcome).all()));
      chapter.add(SurfaceFigures.of(drawn));
    }
    shown.bases().forEach(base -> headline(base, chapter));
  }

  private static Text finding(Outcome<ElefanResult> outcome) {
    List<ElefanResult.GroupFit> fitted = outcome.result().fitted();
    boolean edge =
        fitted.stream()
            .anyMatch(fit -> outcome.values().under(fit.group()).get("edge").orElse(0) > 0);
    return fitted.isEmpty()
        ? Text.msg("elefan.finding.none")
        : Text.sentences(
            Text.msg("elefan.finding", estimates(outcome, fitted)),
            Text.msgIf(edge, "elefan.finding.edge"),
            Text.msgIf(
                fitted.stream().anyMatch(fit -> fit.rival().isPresent()),
                "elefan.finding.short_life"));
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
    Text linf = outcome.values().under(fit.group()).exact("linf");
    return Text.msg(
        "elefan.estimate", linf, Labels.unit(outcome), k(outcome, fit), fit.group().label());
  }

  private static Text k(Outcome<ElefanResult> outcome, ElefanResult.GroupFit fit) {
    int decimals = ElefanTables.decimalsOfK(List.of(outcome));
    return outcome.values().under(fit.group()).fixed("k", decimals);
  }

  private static void headline(Outcome<ElefanResult> base, ChapterDraft chapter) {
    for (ElefanResult.GroupFit fit : base.result().fitted()) {
      if (fit.rival().isEmpty() && !fit.surface().kOnEdge()) {
        Text label = Text.msg("elefan.headline", fit.group().label());
        chapter.headline(
            base, label, k(base, fit), GrowthNames.quantity(Parameter.K, GrowthModel.VB));
        return;
      }
    }
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<ElefanResult> shown = Shown.of(results, ElefanResult.class);
    methods
        .say("elefan.methods.scoring")
        .equation("R_n = \\frac{10^{\\mathrm{ESP}/\\mathrm{ASP}}}{10}");
    if (shown.any(one -> one.result().settings().seasonal())) {
      methods.say("elefan.methods.seasonal").equation(SOMERS);
    }
    shown
        .filter(one -> !one.result().groups().isEmpty())
        .distinct(ElefanChapter::run)
        .forEach(one -> methods.paragraph(Labels.about(results, one.variant(), run(one))));
    if (shown.any(one -> one.result().birthLength().isPresent())) {
      methods.say("elefan.methods.t0");
      methods.equation("t_0 = \\frac{1}{k}\\ln\\left(1 - \\frac{L_0}{L_\\infty}\\right)");
    }
  }

  private static Text run(Outcome<ElefanResult> outcome) {
    ElefanResult result = outcome.result();
    ElefanSettings settings = result.settings();
    Text unit = Labels.unit(outcome);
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
      Text bootstrap = Text.msg("elefan.methods.bootstrap", Text.count(settings.bootstrap()));
      sentences.add(Text.tied(bootstrap, ElefanTables.RANGES, "longevity"));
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
