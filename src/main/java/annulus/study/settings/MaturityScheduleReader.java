package annulus.study.settings;

import annulus.input.sections.Reading;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Type;
import annulus.science.demography.Input.Quantity;
import annulus.science.demography.Maturity;
import annulus.study.KeyPart;
import annulus.study.settings.LifeHistorySettings.OgiveBasis;
import java.util.List;

/** Reads the {@code maturity} of {@code life_history}: a share, a knife edge or a fitted ogive. */
final class MaturityScheduleReader {
  private static final Range MATURE =
      new Range(0, 1, "the share mature, from 0 to 1; for an age at maturity, write {age: 12}");

  private static final Setting<Quantity> AGE =
      Setting.required(
          "age",
          Range.POSITIVE.quantities().readBy(n -> Range.POSITIVE.read(n, "maturity.age")),
          "12",
          "The age at maturity, unless `from` is given.");
  private static final Setting<Quantity> FIRST_YEAR =
      Setting.of(
          "first_year",
          Range.SHARE.quantities().readBy(n -> Range.SHARE.read(n, "maturity.first_year")),
          "1",
          "The share that is mature at that age.");
  private static final Setting<String> FROM =
      Setting.optional(
          "from",
          Type.choice("source of maturity", List.of("maturity"), s -> s),
          "",
          "Takes the fitted ogive.");
  private static final Setting<OgiveBasis> BY =
      Setting.optional(
          "by",
          Type.choice(
              "ogive", List.of(OgiveBasis.AGE, OgiveBasis.LENGTH), b -> KeyPart.of(b.name())),
          "`age`, else `length`",
          "Which of the fitted ogives.");

  static final Type<Node> TYPE =
      Type.either(node -> node, FormulaReader.TYPE, Type.map(AGE, FIRST_YEAR, FROM, BY));

  private MaturityScheduleReader() {}

  static boolean isFitted(Node maturity) {
    return maturity.isMapping() && maturity.mapping().get(FROM.key()).isPresent();
  }

  static Maturity given(Node node, FormulaReader formulas) {
    if (!node.isMapping()) {
      return new Maturity.Share(formulas.read(node, "maturity", MATURE));
    }
    return node.fields(
        Type.map(AGE, FIRST_YEAR, FROM),
        fields -> new Maturity.KnifeEdge(fields.get(AGE), fields.get(FIRST_YEAR)));
  }

  static OgiveBasis ogive(Node node, Reading reading) {
    return node.fields(
        Type.map(FROM, BY),
        fields -> {
          fields.optional(FROM);
          if (fields.sound() && !reading.has("maturity")) {
            fields.report(
                FROM, "the study fits no maturity ogive", "Add the section \"maturity: {}\".");
          }
          return fields.optional(BY).orElse(OgiveBasis.EITHER);
        });
  }
}
