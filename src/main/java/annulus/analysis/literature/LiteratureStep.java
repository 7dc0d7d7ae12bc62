package annulus.analysis.literature;

import annulus.analysis.Context;
import annulus.analysis.SectionStep;
import annulus.analysis.ageing.FinalAges;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.curves.GroupCurve;
import annulus.analysis.growth.GroupGrowth;
import annulus.analysis.growth.GrowthResult;
import annulus.analysis.literature.LiteratureResult.Own;
import annulus.analysis.literature.LiteratureResult.Published;
import annulus.science.demography.Longevity;
import annulus.science.growth.AgedSample;
import annulus.science.growth.Curve;
import annulus.science.growth.GrowthModel;
import annulus.study.Remark;
import annulus.study.settings.CurvesSettings;
import annulus.study.settings.LiteratureSettings;
import annulus.study.settings.LiteratureSettings.Entry;
import annulus.study.settings.LiteratureSettings.Quantity;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Sets the study's growth curves against published ones, by the growth performance index φ′. */
public final class LiteratureStep extends SectionStep<LiteratureSettings> {
  /** Related species seldom differ this many times in size; a slip of unit makes it ten. */
  private static final double UNIT_SLIP = 5;

  private static final Pattern VON_BERTALANFFY =
      Pattern.compile("(?i)^$|bertalanff?y|(?<![a-z])vb(g[fm]?)?(?![a-z])");

  public LiteratureStep() {
    super("literature", LiteratureSettings.class);
  }

  @Override
  protected LiteratureResult run(LiteratureSettings settings, Context context) {
    double centimetres = context.length().unit().centimetres();
    List<Published> published = new ArrayList<>();
    for (Entry entry : settings.entries()) {
      published.add(new Published(published.size() + 1, entry, phiPrime(entry, centimetres)));
    }
    List<Own> own =
        context.result(CurvesResult.class).map(CurvesResult::curves).orElse(List.of()).stream()
            .map(
                c ->
                    new Own(
                        c,
                        sample(c, context),
                        plusAge(c, context),
                        Longevity.phiPrime(c.curve(), centimetres)))
            .toList();
    LiteratureResult result = new LiteratureResult(settings, List.copyOf(published), own);
    warn(result, context);
    return result;
  }

  /** A row that names no model is taken for von Bertalanffy's, as the methods say. */
  private static OptionalDouble phiPrime(Entry entry, double centimetres) {
    OptionalDouble linf = entry.get(Quantity.LINF);
    OptionalDouble k = entry.get(Quantity.K);
    return linf.isPresent() && k.isPresent() && VON_BERTALANFFY.matcher(entry.model()).find()
        ? Longevity.phiPrime(
            new Curve(GrowthModel.VB, linf.getAsDouble(), k.getAsDouble(), 0), centimetres)
        : OptionalDouble.empty();
  }

  private static OptionalDouble plusAge(GroupCurve curve, Context context) {
    return FinalAges.plusAge(context).stream()
        .filter(plus -> curve.oldestAge().orElse(0) >= plus)
        .findFirst();
  }

  private static Optional<AgedSample> sample(GroupCurve curve, Context context) {
    return curve
        .origin()
        .filter(origin -> origin == CurvesSettings.Origin.GROWTH)
        .flatMap(origin -> context.result(GrowthResult.class))
        .flatMap(growth -> growth.group(curve.group().id()))
        .map(GroupGrowth::sample);
  }

  private static void warn(LiteratureResult result, Context context) {
    result.settings().remarks().stream()
        .filter(Remark::warning)
        .forEach(remark -> context.warn(Text.msg("literature.warning.file", remark.text())));
    about(result, "literature.warning.no_index", row -> row.phiPrime().isEmpty(), context);
    String measure = context.length().measure();
    about(
        result,
        "literature.warning.measure",
        row ->
            !measure.isEmpty()
                && !row.entry().measure().isEmpty()
                && !row.entry().measure().equalsIgnoreCase(measure),
        context);
    double[] own =
        result.own().stream().flatMapToDouble(o -> o.curve().curve().linf().stream()).toArray();
    about(
        result,
        "literature.warning.unit",
        row -> row.entry().get(Quantity.LINF).stream().anyMatch(linf -> farFromAll(linf, own)),
        context);
    if (result.own().stream().allMatch(row -> row.phiPrime().isEmpty())) {
      context.warn(Text.msg("literature.warning.no_own"));
    }
  }

  private static boolean farFromAll(double linf, double[] own) {
    return own.length > 0
        && Arrays.stream(own).allMatch(one -> Math.max(linf / one, one / linf) > UNIT_SLIP);
  }

  private static void about(
      LiteratureResult result, String key, Predicate<Published> holds, Context context) {
    List<Text> rows =
        result.published().stream().filter(holds).map(r -> Text.count(r.entry().row())).toList();
    if (!rows.isEmpty()) {
      context.warn(Text.msg(key, Text.plural("literature.rows", rows.size(), Text.list(rows))));
    }
  }
}
