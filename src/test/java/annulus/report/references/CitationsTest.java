package annulus.report.references;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.document.Appendix;
import annulus.document.Block;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Source;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationsTest {
  private static final Path RESOURCES = Path.of("src/main/resources/annulus");

  private final Problems problems = new Problems();

  private Bibliography bibliography(String bib) {
    return new Bibliography(Optional.of(new Source("my.bib", bib)), problems);
  }

  /** The bracketed citation of these keys, then their list. */
  private List<String> cited(Language language, String bib, String... typed) {
    Bibliography bibliography = bibliography(bib);
    List<String> keys =
        Stream.of(typed).map(key -> bibliography.cite(key, () -> Place.of("text"))).toList();
    problems.throwIfAny();
    Citations citations = new Citations(bibliography, new TreeSet<>(keys), Appendix.Style.JOURNAL);
    return Stream.concat(
            Stream.of(citations.text(new Text.Citation(keys, false))),
            citations.list().stream().map(Block.Work::text))
        .map(new Wording(language)::plain)
        .toList();
  }

  private String refusal(String bib, String key) {
    return assertThrows(InputException.class, () -> cited(Language.EN, bib, key)).getMessage();
  }

  @Test
  void readsWhatReferenceManagersExport() {
    String bib =
        """
        % Encoding: UTF-8, kept by someone@example.org
        @Comment{jabref-meta: databaseType:bibtex;}
        @String{jfb = "Journal of Fish " # "Biology"}
        @ARTICLE{Gonçalves_2006,
          Author = "Gon{\\c{c}}alves, Jos\\'{e}-Lu\\'\\i s and Ludwig von M{\\"u}ller",
          % a remark
          title = {{Age of {\\textless}i{\\textgreater}Raja{\\textless}/i{\\textgreater} by $^{14}$C: 95\\% \\& more?}},
          journal = jfb, volume = 68, number = {3}, pages = {1-12}, date = {2006-03-01}, month = June,
          doi = {https://doi.org/10.1/a\\_b}, file = {C:\\papers\\},
        }
        """;
    assertEquals(
        List.of(
            "(Gonçalves and von Müller, 2006)",
            "Gonçalves, J.-L. and von Müller, L. (2006). Age of Raja by ¹⁴C: 95% & more? Journal of Fish"
                + " Biology 68(3), 1–12. https://doi.org/10.1/a_b"),
        cited(Language.EN, bib, "Gonçalves_2006"));
  }

  /** Each file is laid out as that program writes it; the works are made up. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "zotero => alves_age_2006 => Alves, A. B. and Brito, C. (2006). Age of Raja clavata in the North Sea. Fish Notes 77(3), 367–383. https://doi.org/10.1/s1-z",
        "zotero => noauthor_red_nodate => The Red List (n.d.). https://example.org/~a_b--c",
        "zotero => silva_idade_2014 => da Silva Júnior, J. Á. (2014). Idade e crescimento. PhD thesis, UFRPE, Recife.",
        "mendeley => Araujo2009 => Araújo, R. and De Lima, Z. (2009). Growth of Raja (Müller & Henle) at 5°S. Fish Notes 7, 667–675. https://example.org/a_b",
        "scholar => alves2006age => Alves, A. B., Wang, X.-L. et al. (2006). Age and growth. Fish Notes 77, 211–228.",
        "jabref => Dias2001 => Dias, L. J. V. (2001). Sharks. No. 1, FAO.",
        "jabref => O'Neil2011 => O'Neil, P. (2011). Methods. Edition 2. Vol. 3, Hall & Sons.",
        "indexes => Alves2016955 => Alves, A. B. (2016). Models. Fish Notes.",
        "indexes => WOS:000245 => Cruz, E. and Van Der Berg, J. P. (1995). Demography of sharks. FISH NOTES, 57–66.",
        "indexes => 10.1/x145 => Reis, A. (2018). Old & older. Fish Notes, e1–e9. https://doi.org/10.1/(SICI)1<43::A>2-%23"
      })
  void readsTheExportsOfEachProgram(String program, String key, String expected)
      throws IOException {
    Path file = Path.of("src/test/resources/annulus/exports", program + ".bib");
    assertEquals(expected, cited(Language.EN, Files.readString(file), key).get(1));
  }

  @Test
  void aBrokenEntryThatIsNotCitedStopsNothing() {
    String bib = "@misc{a, title = {T\n@misc{no key}\n@misc{b, title = {U}, year = 2000}";
    assertEquals("(U, 2000)", cited(Language.EN, bib, "b").get(0));
  }

  @Test
  void setsBooksChaptersAndThesesInEachLanguage() {
    String bib =
        """
        @incollection{a, author = {Alves, AB and Brito, C.}, title = {Rays}, pages = {3--9}, crossref = {b}}
        @book{b, editor = {Dias, E.}, title = {Sharks}, year = 1990, publisher = {Press}, edition = 2}
        @phdthesis{c, author = {{Food and Agriculture Organization}}, title = {Skates}, school = {FURG}}
        """;
    assertEquals(
        List.of(
            "(Alves e Brito, 1990; Food and Agriculture Organization, s.d.)",
            "Alves, A. B. e Brito, C. (1990). Rays. In: Sharks (ed. Dias, E.), p. 3–9. 2.ª edição. Press.",
            "Food and Agriculture Organization (s.d.). Skates. Tese de doutorado, FURG."),
        cited(Language.PT, bib, "a", "c"));
    assertEquals("(Alves y Brito, 1990)", cited(Language.ES, bib, "a").get(0));
  }

  @Test
  void lettersPartWorksThatWouldBeCitedAlike() {
    String bib =
        """
        @misc{z, author = {Silva, A. and Cruz, B. and Reis, C.}, year = 2001, title = {Zeta}}
        @misc{a, author = {Silva, A. and Brito, B. and others}, year = 2001, title = {Alpha}}
        @misc{s, author = {Silva, A.}, year = 2001, title = {Alone}}
        @misc{uncited, author = {Silva, A.}, year = 2001, title = {Uncited}}
        """;
    List<String> lines = cited(Language.EN, bib, "a", "z", "s");
    assertEquals("(Silva et al., 2001a, 2001b; Silva, 2001)", lines.get(0));
    assertEquals("Silva, A. (2001). Alone.", lines.get(1));
    assertEquals("Silva, A., Brito, B. et al. (2001a). Alpha.", lines.get(2));
    assertEquals(4, lines.size());
  }

  @Test
  void listsOneWorkOnceUnderTwoKeys() {
    String bib =
        """
        @article{mine, author = {Cortes, E}, year = 2017, title = {Estimates of Maximum Population Growth
          Rate and Steepness for Shortfin Makos in the {N}orth and {S}outh Atlantic Ocean}}
        """;
    List<String> lines = cited(Language.EN, bib, "cortes2017", "mine");
    assertEquals("(Cortes, 2017)", lines.get(0));
    assertEquals(2, lines.size());
  }

  @Test
  void anAuthorsKeyDoesNotReplaceTheWorkThatAMethodCites() {
    Bibliography bibliography =
        bibliography("@misc{cortes2017, author = {Cortés, F.}, year = 2017, title = {Other}}");
    String own = bibliography.cite("cortes2017", () -> Place.of("text"));
    assertEquals(
        2,
        new Citations(
                bibliography, new TreeSet<>(List.of(own, "cortes2017")), Appendix.Style.JOURNAL)
            .list()
            .size());
  }

  @Test
  void locatesMistakes() {
    assertContains(
        refusal("@misc{a,\n title = {T}\n year = 2000}", "a"),
        "my.bib:3:1: this entry cannot be read");
    assertContains(
        refusal("\n@misc{a, title = {T\n@misc{b, title = {U}}", "a"),
        "my.bib:2:1: this entry is never closed");
    assertContains(
        refusal("@misc{a, title={T}}\n@misc{a, title={U}}", "a"),
        "my.bib:2:1: two works have the key");
    assertContains(refusal("", "dono2016"), "Did you mean \"dono201");
  }

  @Property(seed = "3", tries = 300)
  void aDamagedFileGivesAReferenceOrALocatedError(
      @ForAll @IntRange(max = 104) int at, @ForAll @IntRange(max = 13) int sign) {
    String sound =
        "@string{j={J}}\n@article{a, author={de Lu{\\'\\i}s, Jr, A. and B}, title=\"\\emph{T} $x_1$\", journal=j#{x}, year=1}";
    String damaged =
        sound.substring(0, at) + "{}\"\\,=@#$%( \n-".charAt(sign) + sound.substring(at + 1);
    try {
      assertEquals(2, new CitationsTest().cited(Language.EN, damaged, "a").size());
    } catch (InputException e) {
      assertTrue(e.getMessage().matches("(?s)(my\\.bib:\\d|text:).*"), e.getMessage());
    }
  }

  @Test
  void theListOfTopicsIsComplete() throws IOException {
    for (Path file : files("references")) {
      assertTrue(
          Bibliography.TOPICS.contains(file.getFileName().toString().replace(".bib", "")),
          file::toString);
    }
  }

  @Test
  void eachWorkOfTheMethodsIsStoredOnceAndWhole() throws IOException {
    Map<String, Publication> seen = new TreeMap<>();
    for (Path path : files("references")) {
      BibFile file = new BibFile(new Source(path.toString(), Files.readString(path)), problems);
      for (String key : file.keys()) {
        Publication work = file.read(key);
        assertFalse(
            seen.containsKey(key) || seen.values().stream().anyMatch(work::sameWorkAs), key);
        assertFalse(work.year().isEmpty() || work.field("title").isEmpty(), key);
        seen.put(key, work);
      }
    }
    problems.throwIfAny();
  }

  @Test
  void everyCitationInTheMessagesResolves() throws IOException {
    Bibliography bibliography = new Bibliography(Optional.empty(), problems);
    for (Path bundle : files("messages")) {
      Matcher citation =
          Pattern.compile("(?:\\[@|@\\[)([^\\]]+)\\]").matcher(Files.readString(bundle));
      while (citation.find()) {
        for (String key : citation.group(1).split(";\\s*@", -1)) {
          problems.attempt(() -> bibliography.cite(key, () -> Place.of(bundle.toString())));
        }
      }
    }
    assertEquals(List.of(), problems.all());
  }

  private static List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.list(RESOURCES.resolve(folder))) {
      return files.sorted().toList();
    }
  }
}
