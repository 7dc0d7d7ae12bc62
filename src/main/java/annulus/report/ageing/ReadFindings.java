package annulus.report.ageing;

import annulus.analysis.Outcome;
import annulus.analysis.Values;
import annulus.analysis.ageing.AgeingResult;
import annulus.analysis.ageing.ComparedReads;
import annulus.report.Labels;
import annulus.report.Statistics;
import annulus.science.ageing.Symmetry;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the comparisons of reads found, in sentences. */
final class ReadFindings {
  /** Further comparisons are left to the tables. */
  private static final int MOST_TOLD = 4;

  private ReadFindings() {}

  /** The first comparison's precision, and whether any pair is biased. */
  static Text inBrief(Outcome<AgeingResult> outcome) {
    List<Text> biased = biased(outcome).stream().map(ComparedReads::headers).toList();
    return Text.sentences(
        measured(outcome).findFirst().map(first -> precision(outcome, first)).orElse(Text.empty()),
        Text.msgIf(
            !biased.isEmpty(), "ageing.finding.biased_pairs", Text.join(Text.of("; "), biased)));
  }

  static Text inFull(Outcome<AgeingResult> outcome) {
    List<Text> sentences = new ArrayList<>();
    measured(outcome)
        .filter(compared -> !compared.comparison().implied())
        .limit(MOST_TOLD)
        .forEach(compared -> sentences.add(precision(outcome, compared)));
    if (!sentences.isEmpty()) {
      sentences.add(Text.msg("ageing.finding.convention", Text.ref(ReadTables.PRECISION)));
    }
    List<ComparedReads> biased = biased(outcome);
    biased.stream().limit(MOST_TOLD).forEach(pair -> sentences.add(bias(outcome, pair)));
    if (ReadTables.tested(outcome).findAny().isPresent()) {
      sentences.add(
          Text.msg(
              biased.isEmpty() ? "ageing.finding.unbiased" : "ageing.finding.tests",
              Text.ref(ReadTables.SYMMETRY),
              Text.ref(Labels.id(BiasFigures.ID, outcome.variant()))));
    }
    return Text.sentences(sentences);
  }

  private static Stream<ComparedReads> measured(Outcome<AgeingResult> outcome) {
    return outcome.result().comparisons().stream().filter(one -> one.precision().isPresent());
  }

  private static Text precision(Outcome<AgeingResult> outcome, ComparedReads compared) {
    Values values = outcome.values().under(compared.id());
    return Text.msg(
        "ageing.finding.precision",
        compared.headers(),
        values.count("n"),
        values.fixed("agreement", 1),
        values.fixed("ape", 2),
        values.fixed("cv", 2));
  }

  private static List<ComparedReads> biased(Outcome<AgeingResult> outcome) {
    return ReadTables.tested(outcome).filter(pair -> rejecting(outcome, pair).isPresent()).toList();
  }

  /** The first of the tests that finds the pair asymmetric. */
  private static Optional<Symmetry> rejecting(Outcome<AgeingResult> outcome, ComparedReads pair) {
    return Stream.of(Symmetry.values())
        .filter(test -> Statistics.differs(outcome.values().under(pair.id(), test.id())))
        .findFirst();
  }

  private static Text bias(Outcome<AgeingResult> outcome, ComparedReads pair) {
    Values values = outcome.values().under(pair.id());
    Symmetry test = rejecting(outcome, pair).orElseThrow();
    return Text.msg(
        "ageing.finding.biased",
        pair.other(),
        pair.reference(),
        values.count("higher"),
        values.count("lower"),
        Text.msg("ageing.symmetry." + test.id()),
        Statistics.chiSquare(values.under(test.id())));
  }
}
