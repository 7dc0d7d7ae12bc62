package annulus.analysis.ageing;

import annulus.analysis.Context;
import annulus.analysis.Finding;
import annulus.analysis.LeftOut;
import annulus.analysis.SectionStep;
import annulus.numeric.Parallel;
import annulus.numeric.Sample;
import annulus.science.ageing.Consensus;
import annulus.science.ageing.Precision;
import annulus.study.Column;
import annulus.study.Dataset;
import annulus.study.Role;
import annulus.study.Specimen;
import annulus.study.settings.AgeingSettings;
import annulus.study.settings.AgeingSettings.AgeRule;
import annulus.study.settings.AgeingSettings.ConsensusRule;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the reads, and accounts for the ages that {@link FinalAges} makes from them. */
public final class AgeingStep extends SectionStep<AgeingSettings> {

  public AgeingStep() {
    super("ageing", AgeingSettings.class);
  }

  @Override
  protected AgeingResult run(AgeingSettings settings, Context context) {
    List<Specimen> animals = context.specimens();
    List<ComparedReads> comparisons =
        Parallel.map(settings.comparisons(), asked -> ComparedReads.of(asked, animals));
    warnOfComparisons(context, comparisons);
    AgeRule rule = settings.rule();
    Stream.concat(
            settings.comparisons().stream().filter(one -> !one.implied()).map(one -> one.reads()),
            rule.consensus().stream().map(ConsensusRule::reads))
        .flatMap(reads -> MixedFractions.warning(reads, animals).stream())
        .distinct()
        .forEach(context::warn);
    Dataset data = context.specimenData().orElseThrow();
    SortedMap<Consensus.Outcome, Integer> consensus =
        rule.consensus().map(given -> outcomes(context, given)).orElseGet(TreeMap::new);
    if (data.has(Role.AGREED) && rule.consensus().isEmpty()) {
      context.warn(Finding.advice(Text.msg("ageing.agreed_unused")));
    }
    if (rule.calendar().isPresent()) {
      warnOfCalendar(context, rule);
    }
    if (rule.consensus().isEmpty() && source(rule, data.columns()).isPresent()) {
      LeftOut.warn(
          context,
          "ageing.uncounted",
          animals.stream().filter(one -> FinalAges.bands(one, rule).isEmpty()).toList());
    }
    List<Aged> aged = FinalAges.withPlusGroup(context);
    FinalAges.plusAge(context)
        .ifPresent(
            age -> context.warn(Finding.note(Text.msg("plus_group.means", Text.exact(age)))));
    return new AgeingResult(
        comparisons,
        rule,
        source(rule, data.columns()),
        consensus,
        settings.grouping().split(aged, Aged::specimen).stream()
            .map(one -> new AgeingResult.GroupAges(one.group(), Sample.of(one.items(), Aged::age)))
            .toList(),
        animals.size() - aged.size(),
        data.has(Role.BAND_RADII) ? MeasuredBands.of(context, settings) : Optional.empty());
  }

  private static Optional<String> source(AgeRule rule, Dataset.Columns columns) {
    return rule.consensus()
        .map(consensus -> consensus.reads().get(0).header())
        .or(() -> Optional.ofNullable(columns.numbers().get(Role.AGE)).map(Column::header))
        .or(() -> columns.reads().stream().findFirst().map(Column::header));
  }

  private static void warnOfComparisons(Context context, List<ComparedReads> comparisons) {
    List<Text> incomplete = new ArrayList<>();
    for (ComparedReads compared : comparisons) {
      Optional<Precision> precision = compared.precision();
      if (precision.isEmpty()) {
        context.warn(Text.msg("ageing.no_complete", compared.headers()));
        continue;
      } else if (precision.get().apeNonzero().isEmpty()) {
        context.warn(Finding.note(Text.msg("ageing.only_zeros", compared.headers())));
      } else if (compared.agreement().filter(pair -> pair.symmetry().isEmpty()).isPresent()) {
        context.warn(Finding.note(Text.msg("ageing.perfect", compared.headers())));
      }
      if (compared.incomplete() > 0) {
        incomplete.add(
            Text.msg(
                "ageing.incomplete.item", Text.count(compared.incomplete()), compared.headers()));
      }
    }
    if (!incomplete.isEmpty()) {
      context.warn(
          Finding.note(Text.msg("ageing.incomplete", Text.join(Text.of("; "), incomplete))));
    }
  }

  private static SortedMap<Consensus.Outcome, Integer> outcomes(
      Context context, ConsensusRule rule) {
    Map<Consensus.Outcome, List<Specimen>> animals =
        context.specimens().stream()
            .collect(Collectors.groupingBy(animal -> FinalAges.consensus(animal, rule).outcome()));
    SortedMap<Consensus.Outcome, Integer> counts = new TreeMap<>();
    for (Consensus.Outcome outcome : Consensus.Outcome.values()) {
      counts.put(outcome, animals.getOrDefault(outcome, List.of()).size());
    }
    LeftOut.warn(
        context,
        rule.kind() == Consensus.Rule.MAJORITY ? "ageing.no_majority" : "ageing.unreadable",
        animals.getOrDefault(Consensus.Outcome.UNREADABLE, List.of()));
    LeftOut.warn(
        context, "ageing.unsettled", animals.getOrDefault(Consensus.Outcome.INCOMPLETE, List.of()));
    return counts;
  }

  private static void warnOfCalendar(Context context, AgeRule rule) {
    List<Specimen> undated = new ArrayList<>();
    List<Specimen> fractional = new ArrayList<>();
    for (Specimen animal : context.specimens()) {
      OptionalDouble bands = FinalAges.bands(animal, rule);
      if (bands.isPresent() && animal.month().isEmpty()) {
        undated.add(animal);
      } else if (bands.orElse(0) % 1 != 0) {
        fractional.add(animal);
      }
    }
    LeftOut.warn(context, "ageing.undated", undated);
    LeftOut.warn(context, "ageing.fractional", fractional);
  }
}
