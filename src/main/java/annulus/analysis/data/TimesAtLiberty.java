package annulus.analysis.data;

import annulus.analysis.Finding;
import annulus.analysis.Keys;
import annulus.numeric.Sample;
import annulus.study.Recapture;
import annulus.study.RowList;
import annulus.study.Specimen;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The recaptures that have both lengths and a time. None is left out for being odd: shrinkage is
 * the lower half of the error of measuring, and without it growth would seem faster.
 *
 * @param years at liberty, of each
 * @param shrunk those measured shorter at recapture
 * @param brief those at liberty for under {@link #BRIEF_DAYS}
 * @param remote the one, if any, whose time lies far past all the others
 */
public record TimesAtLiberty(Sample years, RowList shrunk, RowList brief, RowList remote) {
  static final int BRIEF_DAYS = 30;

  /** Few fish are recaptured after this long, so such a median is in days or months. */
  private static final double LONGEST_MEDIAN = 20;

  /** Times have a long tail, but among many it has no gap of this ratio. A misplaced point has. */
  private static final double GAP = 5;

  private static final int MANY = 20;

  /** Absent without any such recapture. */
  static Optional<TimesAtLiberty> of(List<Specimen> animals) {
    List<Recapture> all = animals.stream().flatMap(row -> Recapture.of(row).stream()).toList();
    RowList shrunk = new RowList();
    RowList brief = new RowList();
    for (Recapture one : all) {
      if (one.gain() < 0) {
        shrunk.add(one.animal());
      }
      if (one.years() < BRIEF_DAYS / Recapture.DAYS_A_YEAR) {
        brief.add(one.animal());
      }
    }
    return all.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TimesAtLiberty(Sample.of(all, Recapture::years), shrunk, brief, remote(all)));
  }

  private static RowList remote(List<Recapture> all) {
    RowList remote = new RowList();
    List<Recapture> longest =
        all.stream().sorted(Comparator.comparingDouble(one -> -one.years())).limit(2).toList();
    if (all.size() >= MANY && longest.get(0).years() > GAP * longest.get(1).years()) {
      remote.add(longest.get(0).animal());
    }
    return remote;
  }

  /** The warnings, each led by {@code inFile}. */
  List<Finding> findings(UnaryOperator<Text> inFile) {
    List<Finding> findings = new ArrayList<>();
    if (years.median() > LONGEST_MEDIAN) {
      Text text = Text.msg("data.check.long_liberty", Text.fixed(years.median(), 0));
      findings.add(Finding.serious(inFile.apply(text)));
    }
    if (remote.count() > 0) {
      Text text = Text.msg("data.check.remote", Text.fixed(years.max(), 1), remote.text());
      findings.add(Finding.caution(inFile.apply(text)));
    }
    if (shrunk.count() > 0) {
      Text text = inFile.apply(Text.plural("data.check.shrunk", shrunk.count(), shrunk.text()));
      findings.add(
          2 * shrunk.count() > years.size()
              ? Finding.serious(Text.sentences(List.of(text, Text.msg("data.check.mostly_shrunk"))))
              : Finding.note(text));
    }
    if (brief.count() > 0) {
      Text text =
          Text.plural("data.check.brief", brief.count(), Text.count(BRIEF_DAYS), brief.text());
      findings.add(Finding.note(inFile.apply(text)));
    }
    return findings;
  }

  void keys(Keys keys) {
    keys.put("recaptures", years.size());
    keys.put("years_at_liberty.min", years.min());
    keys.put("years_at_liberty.median", years.median());
    keys.put("years_at_liberty.max", years.max());
    keys.put("shrunk", shrunk.count());
    keys.put("brief", brief.count());
  }
}
