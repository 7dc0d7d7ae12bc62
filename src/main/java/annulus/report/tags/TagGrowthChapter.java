package annulus.report.tags;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.tags.GroupTags;
import annulus.analysis.tags.TagGrowthResult;
import annulus.document.Block;
import annulus.report.Chapter;
import annulus.report.Contribution;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.ProfiledText;
import annulus.study.settings.TagGrowthSettings;
import annulus.study.settings.TagGrowthSettings.Model;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Growth from tags, and what the tags say of the rate at which bands form. */
public final class TagGrowthChapter implements Chapter {
  @Override
  public Optional<Contribution> write(Results results) {
    List<Outcome<TagGrowthResult>> shown = results.shown(TagGrowthResult.class);
    if (shown.isEmpty()) {
      return Optional.empty();
    }
    List<Outcome<TagGrowthResult>> bases = results.bases(TagGrowthResult.class);
    Function<Function<Outcome<TagGrowthResult>, List<Text>>, List<Block>> paragraphs =
        sentences -> Block.paragraphs(Shown.findings(results, shown, sentences));
    TagTables tables = new TagTables(results, shown);
    List<Block> blocks = paragraphs.apply(TagFindings::growth);
    blocks.addAll(paragraphs.apply(TagFindings::rates));
    blocks.addAll(Labels.notices(results, "tag_growth"));
    tables.rates().ifPresent(blocks::add);
    tables.estimates().ifPresent(blocks::add);
    for (Outcome<TagGrowthResult> base : bases) {
      blocks.addAll(TagFigures.arrows(results, base));
      blocks.addAll(TagFigures.gains(results, base));
    }
    tables
        .selection()
        .ifPresent(
            table -> {
              blocks.addAll(paragraphs.apply(TagFindings::terms));
              blocks.add(table);
            });
    return Optional.of(
        new Contribution(
            new Block.Section("tag-growth", Text.msg("tag_growth.title"), blocks),
            Shown.findings(results, bases, TagFindings::summary),
            methods(shown.stream().map(Outcome::result).toList()),
            bases.stream().flatMap(base -> headlines(results, base)).toList()));
  }

  /** L∞ for each group, and the band rate of all animals or else of each group. */
  private static Stream<Contribution.Headline> headlines(
      Results results, Outcome<TagGrowthResult> base) {
    List<Contribution.Headline> headlines = new ArrayList<>();
    for (GroupTags group : TagFindings.groups(base)) {
      group.leading().stream()
          .flatMap(model -> headline(results, base, group, model, model.id(), "linf"))
          .forEach(headlines::add);
    }
    boolean pooled = TagFindings.tested(base).anyMatch(group -> group.group().isAll());
    TagFindings.tested(base)
        .filter(group -> !pooled || group.group().isAll())
        .flatMap(group -> headline(results, base, group, Model.JOINT, "rate_test", "band_rate"))
        .forEach(headlines::add);
    return headlines.stream();
  }

  private static Stream<Contribution.Headline> headline(
      Results results,
      Outcome<TagGrowthResult> base,
      GroupTags group,
      Model model,
      String part,
      String name) {
    Text about = Text.msg("tag_growth.headline." + model.id(), Labels.group(group.group()));
    return ProfiledText.of(base, group.group().id(), part)
        .headline(name, about)
        .map(headline -> headline.about(results, base));
  }

  private static List<Block> methods(List<TagGrowthResult> all) {
    List<TagGrowthSettings> settings = all.stream().map(TagGrowthResult::settings).toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Text.msg("tag_growth.methods.fabens")));
    blocks.add(
        new Block.Equation("l_2 - l_1 = (L_{\\infty} - l_1)\\left(1 - e^{-k\\,\\Delta t}\\right)"));
    if (settings.stream().anyMatch(one -> one.francis().isPresent())) {
      blocks.add(new Block.Paragraph(Text.msg("tag_growth.methods.francis")));
      blocks.add(
          new Block.Equation(
              "\\mu = \\left(\\frac{\\beta g_1 - \\alpha g_2}{g_1 - g_2} - l_1\\right)"
                  + "\\left(1 - \\left(1 + \\frac{g_1 - g_2}{\\alpha - \\beta}\\right)"
                  + "^{\\Delta t + \\phi_2 - \\phi_1}\\right), \\qquad"
                  + " \\phi = \\frac{u \\sin(2\\pi(t - w))}{2\\pi}"));
      blocks.add(new Block.Paragraph(Text.msg("tag_growth.methods.terms")));
    }
    if (settings.stream().anyMatch(one -> one.joint().isPresent())) {
      blocks.add(new Block.Paragraph(Text.msg("tag_growth.methods.joint")));
      blocks.add(
          new Block.Equation(
              "l_1 = L_i\\left(1 - e^{-kA}\\right), \\qquad"
                  + " l_2 = L_i\\left(1 - e^{-k(A + \\Delta t)}\\right), \\qquad"
                  + " l = L_i\\left(1 - e^{-k(c/b - t_0)}\\right)"));
      boolean staged = all.stream().anyMatch(TagGrowthResult::staged);
      blocks.add(
          new Block.Paragraph(
              Text.sentences(
                  List.of(
                      Text.msg("tag_growth.methods.rate"),
                      staged ? Text.msg("tag_growth.methods.staged") : Text.empty()))));
    }
    blocks.add(
        new Block.Paragraph(
            Text.sentences(
                List.of(
                    Text.msg("profiled.methods.limits"), Text.msg("tag_growth.methods.rows")))));
    return blocks;
  }
}
