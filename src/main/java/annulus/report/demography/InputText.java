package annulus.report.demography;

import annulus.science.demography.Input;
import annulus.science.formula.Formula;
import annulus.science.formula.Formula.Operator;
import annulus.science.formula.Formula.Unary;
import annulus.text.Style;
import annulus.text.Text;
import java.util.List;

/** Sets an input as a paper would: a number, a distribution, or a formula with raised powers. */
final class InputText {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int SIGN = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  private InputText() {}

  static Text of(Input input) {
    if (input instanceof Input.Computed computed) {
      return formula(computed.formula(), SUM, false);
    } else if (input instanceof Input.Uncertain uncertain) {
      List<Text> numbers = uncertain.distribution().arguments().stream().map(Text::exact).toList();
      return Text.join(
          Text.of(uncertain.distribution().name()),
          bracketed(Text.join(Text.msg("demography.between_numbers"), numbers)));
    }
    return Text.exact(((Input.Quantity) input).point());
  }

  /**
   * With brackets only where the meaning needs them.
   *
   * @param least how tightly it must bind to stand bare
   * @param raised whether it is already an exponent, where a further one cannot be raised
   */
  private static Text formula(Formula formula, int least, boolean raised) {
    Text text;
    if (formula instanceof Formula.Constant constant) {
      text = Text.exact(constant.value());
    } else if (formula instanceof Formula.Name name) {
      text = Text.italic(Text.of(name.name()));
    } else if (formula instanceof Formula.Call call) {
      text =
          call.function() == Unary.MINUS
              ? Text.join(Text.of("−"), formula(call.argument(), POWER, raised))
              : Text.join(
                  Text.of(call.function().id()), bracketed(formula(call.argument(), SUM, raised)));
    } else {
      text = operation((Formula.Operation) formula, raised);
    }
    return precedence(formula) < least ? bracketed(text) : text;
  }

  private static Text operation(Formula.Operation operation, boolean raised) {
    boolean power = operation.operator() == Operator.POWER;
    int binding = precedence(operation);
    Text left = formula(operation.left(), power ? ATOM : binding, raised);
    if (power && !raised) {
      return Text.join(
          left, new Text.Styled(Style.SUPERSCRIPT, formula(operation.right(), SUM, true)));
    }
    String sign =
        switch (operation.operator()) {
          case PLUS -> " + ";
          case MINUS -> " − ";
          case TIMES -> " × ";
          case OVER -> " / ";
          case POWER -> "^";
        };
    return Text.join(left, Text.of(sign), formula(operation.right(), binding + 1, raised));
  }

  private static int precedence(Formula formula) {
    if (formula instanceof Formula.Operation operation) {
      return switch (operation.operator()) {
        case PLUS, MINUS -> SUM;
        case TIMES, OVER -> PRODUCT;
        case POWER -> POWER;
      };
    } else if (formula instanceof Formula.Constant constant) {
      // A very small or very large number is itself set as a product, with a power of ten.
      double value = constant.value();
      return (value > 0 && value < 1e-4) || value >= 1e12 ? PRODUCT : ATOM;
    }
    return formula instanceof Formula.Call call && call.function() == Unary.MINUS ? SIGN : ATOM;
  }

  private static Text bracketed(Text text) {
    return Text.join(Text.of("("), text, Text.of(")"));
  }
}
