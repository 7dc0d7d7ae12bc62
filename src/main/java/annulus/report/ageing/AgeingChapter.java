package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.ageing.AgeingResult;
import annulus.document.Passage;
import annulus.report.Chapter;
import annulus.report.ChapterDraft;
import annulus.report.Shown;

/** The precision and bias of the reads, the ages made from them, and the radii of the bands. */
public final class AgeingChapter implements Chapter {
  @Override
  public void write(Results results, ChapterDraft chapter) {
    Shown<AgeingResult> shown = Shown.of(results, AgeingResult.class);
    Shown<AgeingResult> compared =
        shown.where(
            one -> one.result().comparisons().stream().map(each -> one.values().under(each.id())));
    ReadTables tables = new ReadTables(compared);
    AgeAccount ages = new AgeAccount(shown);
    chapter.summarise(shown.bases().findings(ReadFindings::inBrief));
    chapter.paragraphs(compared.findings(ReadFindings::inFull));
    chapter.open(ages.findings()).add(tables.precision()).add(tables.symmetry());
    compared.forEach(outcome -> chapter.add(BiasFigures.of(results, outcome)));
    chapter.add(ages.table());
    tables.agreement(chapter);
    chapter.section("bands", "ageing.bands.title", new BandSection(shown)::write);
  }

  @Override
  public void methods(Results results, Passage methods) {
    AgeingMethods.write(
        results.shown(AgeingResult.class).stream().map(Outcome::result).toList(), methods);
  }
}
