package annulus.study.settings;

import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.ageing.BandsPerYear;
import java.util.List;

/** Reads how many bands form in a year: one rate, or stages by age. */
final class BandRateReader {
  private static final Setting<Double> RATE =
      Setting.required("rate", Type.between(0.1, 1000), "2", "Bands a year in this stage.");
  private static final Setting<Double> UNTIL =
      Setting.optional("until_age", Type.POSITIVE, "", "The stage's end. The last has none.");
  private static final Type<BandsPerYear.Stage> STAGE =
      Type.map(RATE, UNTIL).fields(BandRateReader::stage);

  static final Type<BandsPerYear> TYPE =
      Type.either(BandRateReader::rate, RATE.type(), STAGE.list());

  private BandRateReader() {}

  private static BandsPerYear rate(Node node) {
    if (!node.isSequence() && !node.isMapping()) {
      return BandsPerYear.constant(RATE.type().read(node));
    }
    List<BandsPerYear.Stage> stages = node.list(STAGE::read);
    double age = 0;
    for (BandsPerYear.Stage stage : stages) {
      if (stage.untilAge() <= age) {
        throw node.problem(
            "the stages of bands_per_year are not in order of age",
            "Give each but the last an until_age above that of the one before.");
      }
      age = stage.untilAge();
    }
    if (Double.isFinite(age)) {
      throw node.problem(
          "bands_per_year gives no rate for the oldest animals",
          "End with a stage that has no until_age, as in [{rate: 2, until_age: 5}, {rate: 1}].");
    }
    return new BandsPerYear(stages);
  }

  private static BandsPerYear.Stage stage(Fields fields) {
    return new BandsPerYear.Stage(
        fields.get(RATE), fields.number(UNTIL).orElse(Double.POSITIVE_INFINITY));
  }
}
