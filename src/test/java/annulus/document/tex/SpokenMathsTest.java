package annulus.document.tex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.text.Language;
import annulus.text.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpokenMathsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "EN => L_\\infty(1 - e^{-kt}) => L sub infinity open bracket 1 minus e to the power minus k t, end of power, close bracket",
        "PT => M = \\frac{1.5}{t^2} => M igual a a fração 1,5 sobre t elevado a 2, fim da fração,",
        "ES => \\sum_{i=1}^n \\sqrt{x} => el sumatorio en i igual a 1 hasta n de la raíz cuadrada de x, fin de la raíz,",
        "EN => \\hat{k} \\quad \\text{if } a \\le 0 => k hat if a is at most 0"
      })
  void readsAFormulaAloud(Language language, String tex, String expected) {
    assertEquals(expected, new Wording(language).plain(SpokenMaths.of(tex)));
  }

  @Test
  void hasWordsOrACharacterForEverySign() {
    for (Language language : Language.values()) {
      Wording wording = new Wording(language);
      TexSymbols.commands()
          .filter(command -> TexSymbols.named(command).isPresent())
          .map(command -> wording.plain(SpokenMaths.of("x \\" + command + " y")))
          .forEach(said -> assertTrue(said.matches("x ([^\\\\]* )?y"), said));
    }
  }
}
