package annulus.report.tags;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.tags.GroupTags;
import annulus.analysis.tags.TagGrowthResult;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.ProfiledText;
import annulus.study.settings.TagGrowthSettings.Model;
import annulus.text.Text;

/** Growth from tags, and what the tags say of the rate at which bands form. */
public final class TagGrowthChapter implements Chapter {
  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<TagGrowthResult> shown = Shown.of(results, TagGrowthResult.class);
    Shown<TagGrowthResult> bases = shown.bases();
    TagTables tables = new TagTables(shown);
    chapter.summarise(
        bases.findings(one -> Text.sentences(TagFindings.growth(one), TagFindings.rates(one))));
    chapter.paragraphs(shown.findings(TagFindings::growth));
    chapter.open(shown.findings(TagFindings::rates)).add(tables.rates()).add(tables.estimates());
    for (Outcome<TagGrowthResult> base : bases) {
      chapter.add(TagFigures.arrows(results, base)).add(TagFigures.gains(results, base));
      headlines(base, chapter);
    }
    tables
        .selection()
        .ifPresent(table -> chapter.paragraphs(shown.findings(TagFindings::terms)).add(table));
  }

  /** L∞ for each group, and the band rate of all animals or else of each group. */
  private static void headlines(Outcome<TagGrowthResult> base, ChapterDraft chapter) {
    for (GroupTags group : TagFindings.groups(base)) {
      for (Model model : group.leading().stream().toList()) {
        ProfiledText.of(base, group.group().id(), model.id())
            .headline(chapter, base, "linf", about(group, model));
      }
    }
    boolean pooled = TagFindings.tested(base).anyMatch(group -> group.group().isAll());
    for (GroupTags group : TagFindings.tested(base).toList()) {
      if (!pooled || group.group().isAll()) {
        ProfiledText.of(base, group.group().id(), "rate_test")
            .headline(chapter, base, "band_rate", about(group, Model.JOINT));
      }
    }
  }

  private static Text about(GroupTags group, Model model) {
    return Text.msg("tag_growth.headline." + model.id(), Labels.group(group.group()));
  }

  @Override
  public void methods(Results results, Passage methods) {
    Shown<TagGrowthResult> shown = Shown.of(results, TagGrowthResult.class);
    methods.say("tag_growth.methods.fabens");
    methods.equation("l_2 - l_1 = (L_{\\infty} - l_1)\\left(1 - e^{-k\\,\\Delta t}\\right)");
    if (shown.any(one -> one.result().settings().francis().isPresent())) {
      methods.say("tag_growth.methods.francis");
      methods.equation(
          "\\mu = \\left(\\frac{\\beta g_1 - \\alpha g_2}{g_1 - g_2} - l_1\\right)"
              + "\\left(1 - \\left(1 + \\frac{g_1 - g_2}{\\alpha - \\beta}\\right)"
              + "^{\\Delta t + \\phi_2 - \\phi_1}\\right), \\qquad"
              + " \\phi = \\frac{u \\sin(2\\pi(t - w))}{2\\pi}");
      methods.say("tag_growth.methods.terms");
    }
    if (shown.any(one -> one.result().settings().joint().isPresent())) {
      methods.say("tag_growth.methods.joint");
      methods.equation(
          "l_1 = L_i\\left(1 - e^{-kA}\\right), \\qquad"
              + " l_2 = L_i\\left(1 - e^{-k(A + \\Delta t)}\\right), \\qquad"
              + " l = L_i\\left(1 - e^{-k(c/b - t_0)}\\right)");
      methods.paragraph(
          Text.msg("tag_growth.methods.rate"),
          Text.msgIf(shown.any(one -> one.result().staged()), "tag_growth.methods.staged"));
    }
    methods.paragraph(Text.msg("profiled.methods.limits"), Text.msg("tag_growth.methods.rows"));
  }
}
