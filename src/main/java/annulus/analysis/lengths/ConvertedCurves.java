package annulus.analysis.lengths;

import annulus.analysis.Context;
import annulus.analysis.curves.CurvesResult;
import annulus.analysis.curves.GroupCurve;
import annulus.numeric.Sum;
import annulus.science.growth.Curve;
import annulus.science.lengths.CatchCurveMethod;
import annulus.science.lengths.ConvertedCatch;
import annulus.science.lengths.LengthClasses;
import annulus.study.Group;
import annulus.study.Grouping;
import annulus.study.Specimen;
import annulus.study.settings.CatchCurveSettings;
import annulus.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Each group's length-converted catch curve. */
final class ConvertedCurves {
  private ConvertedCurves() {}

  /** The fits of the groups that have a growth curve, in their order. */
  static Map<Group, CatchCurveResult.Fit> of(
      CatchCurveSettings.Converted settings, Context context) {
    Map<Group, CatchCurveResult.Fit> fits = new LinkedHashMap<>();
    Measured measured = Measured.of(context);
    if (measured.rows().isEmpty()) {
      return fits;
    }
    LengthClasses classes =
        measured.classes(settings.bin(), settings.start(), settings.place(), context);
    CurvesResult curves = context.result(CurvesResult.class).orElseThrow();
    for (Grouping.Members<Specimen> members : measured.split(settings.grouping(), context)) {
      Optional<Curve> curve = curves.standingFor(members.group(), context).map(GroupCurve::curve);
      if (curve.isPresent()) {
        ConvertedCatch converted =
            ConvertedCatch.of(Measured.tally(members.items()), classes, curve.get());
        CatchCurveResult.Fit fit =
            fit(
                converted,
                settings
                    .lengths()
                    .map(span -> converted.between(span.from(), span.to()))
                    .orElseGet(() -> converted.descendingLimb(curve.get())));
        if (fit.mortality().isEmpty()) {
          context.warn(Text.msg("catch_curve.warning.no_converted", members.group().label()));
        }
        fits.put(members.group(), fit);
      }
    }
    return fits;
  }

  private static CatchCurveResult.Fit fit(
      ConvertedCatch converted, List<ConvertedCatch.Point> limb) {
    return new CatchCurveResult.Fit(
        CatchCurveMethod.LENGTH_CONVERTED,
        converted.points().stream()
            .map(
                point ->
                    new CatchCurveResult.Point(point.age(), point.logRate(), limb.contains(point)))
            .toList(),
        limb.isEmpty() ? 0 : limb.get(0).lower(),
        limb.isEmpty() ? 0 : limb.get(limb.size() - 1).upper(),
        Sum.of(limb, ConvertedCatch.Point::animals),
        ConvertedCatch.regression(limb),
        true);
  }
}
