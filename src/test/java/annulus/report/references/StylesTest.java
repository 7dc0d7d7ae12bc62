package annulus.report.references;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.document.Appendix;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Source;
import annulus.text.Language;
import annulus.text.Run;
import annulus.text.Style;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The patterns are those of NBR 6023:2018, NBR 10520:2023 and the APA's seventh edition. */
class StylesTest {
  private static final String BIB =
      """
      @article{two, author = {Silva, Ana Maria and Costa, B.}, title = {Age of skates}, year = 2015,
        journal = {Fish Biology}, volume = 12, number = 3, pages = {45--67}, doi = {10.1/x}}
      @article{three, author = {Alves, A. and Braga, B. and Cunha, C.}, title = {Do bands form yearly?},
        year = 2001, journal = {Fish Biology}, volume = 2, pages = {7}}
      @book{four, author = {Dias, D. and Eça, E. and Faria, F. and Gil, G.}, title = {Sharks: a guide},
        year = 1999, edition = 2, publisher = {Mar}, address = {Lisboa}}
      @incollection{part, author = {Horta, H.}, title = {Vertebrae}, booktitle = {Ageing}, year = 2004,
        editor = {Ivo, I. and Justo, J.}, pages = {10--20}, publisher = {Mar}}
      @phdthesis{thesis, author = {Lima, L.}, title = {Raias}, school = {Universidade do Sul},
        address = {Rio Grande}, year = 2014, url = {https://example.org/t}, urldate = {2024-05-03}}
      @techreport{body, author = {{FAO}}, title = {Catches}, institution = {FAO}, number = 7, year = 2020}
      """;

  private final Bibliography bibliography =
      new Bibliography(Optional.of(new Source("my.bib", BIB)), new Problems());

  private List<String> keys(String typed) {
    return Stream.of(typed.split(" "))
        .map(key -> bibliography.cite(key, () -> Place.of("text")))
        .toList();
  }

  /** With asterisks for italics and bold, as in Markdown. */
  private static String marked(Appendix.Style style, Text text) {
    StringBuilder out = new StringBuilder();
    for (Run run :
        new Wording(style == Appendix.Style.ABNT ? Language.PT : Language.EN).runs(text)) {
      String mark = run.has(Style.BOLD) ? "**" : run.has(Style.ITALIC) ? "*" : "";
      out.append(mark).append(run.content()).append(mark);
    }
    return out.toString().replace('\u00a0', ' ');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "ABNT => two => SILVA, A. M.; COSTA, B. Age of skates. **Fish Biology**, v. 12, n. 3, p. 45-67, 2015. DOI: https://doi.org/10.1/x.",
        "ABNT => three => ALVES, A.; BRAGA, B.; CUNHA, C. Do bands form yearly? **Fish Biology**, v. 2, p. 7, 2001.",
        "ABNT => four => DIAS, D.; EÇA, E.; FARIA, F.; GIL, G. **Sharks**: a guide. 2. ed. Lisboa: Mar, 1999.",
        "ABNT => part => HORTA, H. Vertebrae. *In*: IVO, I.; JUSTO, J. (ed.). **Ageing**. [*S. l.*]: Mar, 2004. p. 10-20.",
        "ABNT => thesis => LIMA, L. **Raias**. 2014. Tese (Doutorado) – Universidade do Sul, Rio Grande, 2014. Disponível em: https://example.org/t. Acesso em: 3 maio 2024.",
        "APA => two => Silva, A. M., & Costa, B. (2015). Age of skates. *Fish Biology*, *12*(3), 45–67. https://doi.org/10.1/x",
        "APA => four => Dias, D., Eça, E., Faria, F., & Gil, G. (1999). *Sharks: a guide* (2nd ed.). Mar.",
        "APA => part => Horta, H. (2004). Vertebrae. In I. Ivo & J. Justo (Eds.), *Ageing* (pp. 10–20). Mar.",
        "APA => thesis => Lima, L. (2014). *Raias* [Doctoral dissertation, Universidade do Sul]. https://example.org/t",
        "APA => body => FAO. (2020). *Catches* (No. 7)."
      })
  void listsAWork(Appendix.Style style, String key, String expected) {
    Citations citations = new Citations(bibliography, new TreeSet<>(keys(key)), style);
    assertEquals(expected, marked(style, citations.list().get(0).text()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "ABNT => false => (Alves; Braga; Cunha, 2001; Dias *et al.*, 1999; Silva; Costa, 2015)",
        "ABNT => true => Silva e Costa (2015), Dias *et al.* (1999) e Alves, Braga e Cunha (2001)",
        "APA => false => (Alves et al., 2001; Dias et al., 1999; Silva & Costa, 2015)",
        "APA => true => Silva and Costa (2015), Dias et al. (1999) and Alves et al. (2001)",
        "JOURNAL => false => (Silva and Costa, 2015; Dias et al., 1999; Alves et al., 2001)"
      })
  void cites(Appendix.Style style, boolean inSentence, String expected) {
    List<String> keys = keys("two four three");
    Citations citations = new Citations(bibliography, new TreeSet<>(keys), style);
    assertEquals(expected, marked(style, citations.text(new Text.Citation(keys, inSentence))));
  }
}
