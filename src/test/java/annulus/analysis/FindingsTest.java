package annulus.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.study.Group;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FindingsTest {
  private static List<String> merged(Wording wording, Finding... findings) {
    return Findings.merged(List.of(findings)).stream()
        .map(one -> wording.plain(one.text()))
        .toList();
  }

  @Test
  void whatHoldsOfSeveralGroupsIsSaidOnce() {
    assertEquals(
        List.of("There are no measured lengths for females, Bay 2 and all animals."),
        merged(
            new Wording(Language.EN),
            Stream.of(Group.FEMALE, Group.named("Bay 2", 1), Group.ALL)
                .map(group -> Finding.note(Text.msg("lengths.empty_group", group.label())))
                .toArray(Finding[]::new)));
  }

  @Test
  void theWeightiestLeadsAndThoseOfOneCauseShareItsGuide() {
    Finding[] findings = {
      Finding.note(Text.of("A.")).because(Finding.Cause.NO_ASYMPTOTE),
      Finding.caution(Text.of("B.")),
      Finding.serious(Text.of("C.")).because(Finding.Cause.NO_ASYMPTOTE)
    };
    Wording english = new Wording(Language.EN);
    assertEquals(
        List.of("C. A. The manual has a guide: docs/guides/no-asymptote.md.", "B."),
        merged(english, findings));
    assertEquals(List.of("C. A.", "B."), merged(english.withoutAdvice(), findings));
  }
}
