package annulus.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "EN; 1; 0; 1 year", "EN; 1; 1; 1.0 years", "EN; 21; 0; 21 years", "EN; 0.1; 1; 0.1 years",
            "EN; 0; 0; 0 years",
        "PT; 1; 0; 1 ano", "PT; 1.5; 1; 1,5 ano", "PT; 2.1; 1; 2,1 anos", "PT; 0; 0; 0 anos",
            "PT; 11; 0; 11 anos",
        "ES; 1; 0; 1 año", "ES; 1.5; 1; 1,5 años"
      })
  void aNounAgreesWithItsNumber(Language language, double years, int decimals, String expected) {
    Wording wording = new Wording(language);
    Text number = Text.fixed(years, decimals);
    assertEquals(expected, wording.plain(Text.msg("periodicity.ages.many", number)));
    assertEquals(
        expected, wording.plain(Text.join(number, Text.of(" "), Text.msg("common.years"))));
  }

  @Test
  void aSentenceLosesItsCapitalAfterALabelUnlessThatIsANames() {
    Wording english = new Wording(Language.EN);
    Text north = Text.of("North");
    assertEquals(
        "North: no ogive could be fitted.",
        english.plain(Text.labelled(north, Text.msg("maturity.finding.none"))));
    assertEquals(
        "North: Twelve years",
        english.plain(Text.labelled(north, Text.msg("periodicity.ages.many", Text.of("Twelve")))));
    for (String kept : List.of("Kimura’s test", "ELEFAN found", "*L* is", "Z is")) {
      assertEquals(kept, Grammar.continued(kept));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PT, vb, o modelo de von Bertalanffy",
    "ES, gompertz, el modelo de Gompertz",
    "PT, logistic, o modelo logístico",
    "EN, gompertz, the Gompertz model"
  })
  void aModelNamedAfterSomeoneTakesItsPreposition(Language language, String id, String expected) {
    Text name = Text.list(List.of(Text.msg("growth.model." + id)));
    assertEquals(expected, new Wording(language).plain(Text.plural("growth.the_models", 1, name)));
  }

  @Test
  void aNounAgreesWithTheEstimateAndNotWithItsLimits() {
    Text age =
        Text.msg("common.interval", Text.fixed(1.5, 1), Text.fixed(1.2, 1), Text.fixed(2.4, 1));
    assertEquals(
        "1,5 (1,2; 2,4) ano",
        new Wording(Language.PT).plain(Text.msg("periodicity.ages.many", age)));
  }

  @Test
  void theUsersOwnWordsAreLeftAlone() {
    assertEquals(
        "«“1 años”»", new Wording(Language.ES).plain(Text.msg("data.quoted", Text.of("“1 años”"))));
  }

  @Test
  void quotationMarksAreThoseOfTheLanguageWhicheverWereTyped() {
    assertEquals("«a» «b»", new Grammar(Language.ES, "año/años").marked("“a” «b»"));
    assertEquals("“a” “b”", new Grammar(Language.PT, "ano/anos").marked("“a” «b»"));
  }

  @Test
  void adviceIsLeftOutOfWhatTheAuthorSigns() {
    Text warning = Text.msg("maturity.not_rising", Text.of("by age"));
    Wording english = new Wording(Language.EN);
    String caveat = "No ogive by age was fitted, because the share mature does not rise.";
    assertEquals(caveat + " Check which codes mean mature.", english.plain(warning));
    assertEquals(caveat, english.withoutAdvice().plain(warning));
  }
}
