package annulus.report.growth;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.analysis.Results;
import annulus.analysis.growth.GrowthResult;
import annulus.document.Block;
import annulus.document.Figure;
import annulus.document.Passage;
import annulus.document.Table;
import annulus.numeric.RandomStream;
import annulus.report.Shown;
import annulus.simulation.BiasedFish;
import annulus.text.Language;
import annulus.text.Numbers;
import annulus.text.Wording;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorrectionSectionTest {
  @TempDir Path folder;

  @Test
  void aCorrectedScenarioIsSetBesideItsPlainFitInEveryLanguage() {
    Results results =
        Studies.run(
            folder,
            "title: T\nlength: {unit: cm}\n"
                + BiasedFish.SPECIMENS
                + """
                growth: {models: [vb], groups: [all], predict_ages: [5]}
                scenarios:
                  fair:
                    growth:
                      spread: linear
                      sampling: {min_length: 40, max_length: 140, selectivity: {l50: 50, l95: 65}, stratified: {bin: 5}}
                      reading_error: reads
                """,
            "fish.csv",
            BiasedFish.FAIR
                .widening()
                .between(40, 140)
                .byLongline()
                .stratified()
                .misread(10)
                .csv(150, new RandomStream(1)));
    Passage section = new Passage();
    CorrectionSection.write(Shown.of(results, GrowthResult.class), section);
    List<Block> blocks = section.blocks();
    assertEquals(
        List.of(
            "fair-growth-corrected-curves",
            "fair-growth-sampling",
            "fair-growth-reading-error",
            "fair-growth-residuals"),
        blocks.stream()
            .filter(Figure.class::isInstance)
            .map(block -> ((Figure) block).id())
            .toList());
    Wording english = new Wording(Language.EN);
    List<String> k =
        ((Table.Cells) ((Table) blocks.get(1)).rows().get(2))
            .cells().stream().map(english::plain).toList();
    String fit = "fair.growth.all.vb.";
    assertEquals(Numbers.fixed(Studies.value(results, "growth.all.vb.k"), 3), k.get(3));
    assertContains(k.get(4), Numbers.fixed(Studies.value(results, fit + "k"), 3) + " (");
    assertEquals(
        100 * (Studies.value(results, fit + "k") / Studies.value(results, "growth.all.vb.k") - 1),
        Studies.value(results, fit + "k.change_percent"),
        1e-6);
    assertContains(
        english.plain(((Block.Paragraph) blocks.get(0)).text()), "a minimum length of 40");
    List<Block> methods =
        CorrectionProse.methods(
            results.shown(GrowthResult.class).stream().map(CorrectionProse::of));
    assertEquals(3, methods.stream().filter(Block.Equation.class::isInstance).count());
    for (Language language : Language.values()) {
      assertContains(new Wording(language).plain(((Block.Paragraph) methods.get(2)).text()), "140");
    }
  }

  @Test
  void aFigureWithoutAFindingIsDescribedByItsCaption() {
    Results results =
        Studies.run(
            folder,
            "title: T\nlength: {unit: cm}\n"
                + BiasedFish.SPECIMENS
                + "growth: {models: {vb: {linf: 100, k: 0.2}}, groups: [all], spread: linear}",
            "fish.csv",
            BiasedFish.FAIR.widening().csv(150, new RandomStream(1)));
    Passage section = new Passage();
    CorrectionSection.write(Shown.of(results, GrowthResult.class), section);
    Figure curves = Block.all(section.blocks(), Figure.class).get(0);
    Wording english = new Wording(Language.EN);
    assertEquals(english.plain(curves.caption()), english.plain(curves.alt()));
  }
}
