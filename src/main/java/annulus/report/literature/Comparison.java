package annulus.report.literature;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.literature.LiteratureResult;
import annulus.analysis.literature.LiteratureResult.Published;
import annulus.report.Labels;
import annulus.report.Shown;
import annulus.report.growth.GrowthNames;
import annulus.science.growth.GrowthModel;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.study.Variant;
import annulus.study.settings.LiteratureSettings;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One literature table, with the curves of every population that shares it.
 *
 * @param lines the published rows and then the study's own, numbered from 1 in this order
 */
record Comparison(List<Outcome<LiteratureResult>> outcomes, List<Line> lines) {
  /**
   * A curve as the table and the figure show it. Text that is unknown is empty.
   *
   * @param own the group, if the curve is this study's
   */
  record Line(
      Optional<Group> own,
      Text species,
      Text sex,
      Text model,
      Text measure,
      List<String> others,
      Text reference,
      Values values) {}

  /** Populations in another unit of length have other numbers, and so a table of their own. */
  static List<Comparison> all(Results results) {
    return Shown.of(results, LiteratureResult.class)
        .bases()
        .sharing(one -> one.result().settings())
        .stream()
        .map(sharing -> of(results, sharing.outcomes()))
        .toList();
  }

  private static Comparison of(Results results, List<Outcome<LiteratureResult>> outcomes) {
    Outcome<LiteratureResult> first = outcomes.get(0);
    List<Line> lines = new ArrayList<>();
    first.result().published().forEach(row -> lines.add(published(row, first.values())));
    for (Outcome<LiteratureResult> outcome : outcomes) {
      outcome.result().own().forEach(row -> lines.add(own(row, outcome, results)));
    }
    return new Comparison(outcomes, lines);
  }

  Outcome<LiteratureResult> first() {
    return outcomes.get(0);
  }

  LengthScale scale() {
    return first().variant().length();
  }

  private static Line published(Published row, Values values) {
    LiteratureSettings.Entry entry = row.entry();
    return new Line(
        Optional.empty(),
        species(entry.species()),
        entry.sex().map(Labels::group).orElse(Text.empty()),
        Text.of(entry.model()),
        Text.of(entry.measure()),
        entry.others(),
        Text.of(entry.reference()),
        values.under(row.key()));
  }

  private static Line own(
      LiteratureResult.Own row, Outcome<LiteratureResult> outcome, Results results) {
    Variant variant = outcome.variant();
    Values values = outcome.values().under(row.key());
    GrowthModel model = row.curve().curve().model();
    Text study = Text.msg("literature.this_study");
    Text which = Labels.variant(results, variant);
    Text species = species(variant.species());

    return new Line(
        Optional.of(row.group()),
        species,
        Labels.group(row.group()),
        GrowthNames.heading(model.id(), model),
        Text.of(variant.length().measure()),
        Collections.nCopies(outcome.result().settings().otherHeads().size(), ""),
        variant.prefix().isEmpty()
                || (variant.isBase() && Labels.population(results, variant).equals(species))
            ? study
            : Labels.withUnit(study, which),
        values);
  }

  private static Text species(String name) {
    return name.isEmpty() ? Text.empty() : Text.italic(Text.of(name));
  }
}
