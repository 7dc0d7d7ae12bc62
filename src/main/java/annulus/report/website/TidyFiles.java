package annulus.report.website;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.elefan.ElefanResult;
import annulus.analysis.growth.CurveEstimate;
import annulus.analysis.growth.CurveSource;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.maturity.MaturityResult;
import annulus.analysis.maturity.OgiveEstimate;
import annulus.document.Csv;
import annulus.report.Contribution.Attachment;
import annulus.report.DrawsCsv;
import annulus.report.Labels;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.science.growth.Parameter;
import annulus.science.maturity.Ogive;
import annulus.study.Group;
import annulus.study.Variant;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The results as files for the reader's own calculations. */
final class TidyFiles {
  private TidyFiles() {}

  static List<Attachment> of(Results results, List<FittedCurve> curves) {
    List<Attachment> files = new ArrayList<>();
    files.add(
        new Attachment(
            "data/estimates.csv",
            Text.msg("site.file.estimates"),
            () -> EstimatesFile.of(results)));
    if (!curves.isEmpty()) {
      files.add(
          new Attachment("data/curves.csv", Text.msg("site.file.curves"), () -> curves(curves)));
    }
    results.shown(GrowthResult.class).forEach(one -> growth(results, one).forEach(files::add));
    results.shown(ElefanResult.class).forEach(one -> elefan(results, one).forEach(files::add));
    results.shown(MaturityResult.class).forEach(one -> ogives(results, one).forEach(files::add));
    return files;
  }

  private static byte[] curves(List<FittedCurve> curves) {
    Csv csv =
        new Csv(
            List.of(
                "population",
                "scenario",
                "analysis",
                "group",
                "model",
                "preferred",
                "age",
                "length",
                "lower",
                "upper",
                "unit"));
    for (FittedCurve curve : curves) {
      Variant variant = curve.outcome().variant();
      double[] ages = curve.roundAges();
      FittedCurve.Lengths lengths = curve.lengths().apply(ages);
      for (int i = 0; i < ages.length; i++) {
        csv.text(variant.population().id())
            .text(variant.scenario().id())
            .text(curve.outcome().step());
        csv.text(curve.group().id()).text(curve.model()).number(curve.preferred() ? 1 : 0);
        csv.number(ages[i])
            .number(lengths.line()[i])
            .number(lengths.lo()[i])
            .number(lengths.hi()[i]);
        csv.text(variant.length().unit().symbol()).endRow();
      }
    }
    return csv.bytes();
  }

  private static Stream<Attachment> growth(Results results, Outcome<GrowthResult> outcome) {
    return outcome.result().settings().models().stream()
        .flatMap(model -> refits(results, outcome, outcome.result(), model.name(), model.label()));
  }

  private static Stream<Attachment> elefan(Results results, Outcome<ElefanResult> outcome) {
    return refits(results, outcome, outcome.result(), GrowthModel.VB.id(), Text.of("ELEFAN"));
  }

  /** One model's bootstrap, if any group has one. */
  private static Stream<Attachment> refits(
      Results results, Outcome<?> outcome, CurveSource source, String model, Text label) {
    Map<Group, List<Curve>> draws = new LinkedHashMap<>();
    for (Group group : source.curveGroups()) {
      source
          .curve(group.id(), Optional.of(model))
          .map(CurveEstimate::draws)
          .filter(all -> !all.isEmpty())
          .ifPresent(all -> draws.put(group, all));
    }
    if (draws.isEmpty()) {
      return Stream.empty();
    }
    List<Parameter> parameters = draws.values().iterator().next().get(0).model().quantities();
    Csv csv =
        new Csv(
            Stream.concat(Stream.of("group", "draw"), parameters.stream().map(Parameter::id))
                .toList());
    draws.forEach(
        (group, curves) ->
            DrawsCsv.append(
                csv,
                parameters.stream()
                    .map(p -> curves.stream().mapToDouble(c -> c.value(p)).toArray())
                    .toList(),
                row -> csv.text(group.id()).scaled(row + 1L, 0)));
    return Stream.of(bootstrap(results, outcome, outcome.step() + "-" + model, label, csv));
  }

  private static Stream<Attachment> ogives(Results results, Outcome<MaturityResult> outcome) {
    Csv csv = new Csv(List.of("group", "basis", "draw", "p50", "p95"));
    boolean any = false;
    for (MaturityResult.Staged staged : outcome.result().staged()) {
      List<Ogive> draws = staged.estimate().map(OgiveEstimate::draws).orElse(List.of());
      if (!draws.isEmpty()) {
        any = true;
        DrawsCsv.append(
            csv,
            List.of(
                draws.stream().mapToDouble(Ogive::p50).toArray(),
                draws.stream().mapToDouble(Ogive::p95).toArray()),
            row -> csv.text(staged.group().id()).text(staged.basis().id()).scaled(row + 1L, 0));
      }
    }
    return any
        ? Stream.of(bootstrap(results, outcome, "maturity", Text.msg("site.file.ogives"), csv))
        : Stream.empty();
  }

  private static Attachment bootstrap(
      Results results, Outcome<?> outcome, String name, Text label, Csv csv) {
    return new Attachment(
        "draws/" + Labels.id("bootstrap-" + name, outcome.variant()) + ".csv",
        Labels.about(results, outcome.variant(), Text.msg("site.file.bootstrap", label)),
        csv::bytes);
  }
}
