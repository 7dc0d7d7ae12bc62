package annulus.study.settings;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.elefan.CohortGrowth;
import annulus.science.elefan.Oscillation;
import annulus.study.settings.ElefanSettings.ScoredCurve;
import java.util.List;

/** Reads the curves that {@code elefan} scores as they are given. */
final class ScoredCurvesReader {
  private static final int MOST_SCORES = 100;
  private static final Type<Double> SHARE = Type.between(0, 1);

  static final Type<Double> RATE = Type.between(0.001, 100);

  private static final Setting<Double> LINF =
      Setting.required("linf", Type.POSITIVE, "750", "The asymptotic length.");
  private static final Setting<Double> K =
      Setting.required("k", RATE, "0.7", "The growth coefficient, a year.");
  private static final Setting<Double> ANCHOR =
      Setting.required("t_anchor", SHARE, "0.6", "The time of year at length zero.");
  private static final Setting<Double> C = Setting.of("c", SHARE, "0", "The seasonal amplitude.");
  private static final Setting<Double> TS =
      Setting.required("ts", SHARE, "0.1", "The summer point; needed only when `c` is above 0.");
  private static final Type<List<ScoredCurve>> NAMED =
      Type.map(LINF, K, ANCHOR, C, TS)
          .fields(ScoredCurvesReader::growth)
          .byName((entry, growth) -> new ScoredCurve(entry.key(), growth));

  static final Type<List<ScoredCurve>> TYPE = NAMED.readBy(ScoredCurvesReader::trials);

  private ScoredCurvesReader() {}

  private static List<ScoredCurve> trials(Node node) {
    if (node.mapping().members().size() > MOST_SCORES) {
      throw node.problem("there are more than " + MOST_SCORES + " curves to score", "List fewer.");
    }
    if (node.mapping().get("linf").filter(Node::isNumber).isPresent()) {
      throw node.problem(
          "each curve to score needs a name",
          "Write it as in \"score: {published: {linf: 750, k: 0.7, t_anchor: 0.6}}\".");
    }
    return NAMED.read(node);
  }

  private static CohortGrowth growth(Fields fields) {
    double linf = fields.get(LINF);
    double k = fields.get(K);
    double anchor = fields.get(ANCHOR);
    double amplitude = fields.get(C);
    double summer = amplitude > 0 ? fields.get(TS) : fields.number(TS).orElse(0);
    return new CohortGrowth(linf, k, anchor % 1, new Oscillation(amplitude, summer));
  }
}
