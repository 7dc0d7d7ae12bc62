package annulus.site;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.SmallStudy;
import annulus.Studies;
import annulus.cli.Command;
import annulus.numeric.Sample;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a study's website offers beyond its report. */
class WebsiteTest {
  private static final String CITED =
      """
      species: Raja clavata
      authors:
        - {name: "Author, A.", affiliation: [Lab one, Lab two], orcid: 0000-0002-1825-0097}
        - Sharks and Rays Group
      report:
        year: 2026
        url: https://example.org/site/small
        doi: https://doi.org/10.1234/abc<1>
        licence: CC BY-NC 4.0
        place: The bay
        years: 2001-2003
      """;

  @TempDir Path folder;

  private void build(String yaml, String data) {
    Studies.write(folder, "small/study.yaml", yaml);
    Studies.write(folder, "small/fish.csv", data);
    Command.run(
            "build", folder.resolve("small"), "--formats", "html", "--out", folder.resolve("out"))
        .exits(0);
  }

  private void build(String more) {
    build(SmallStudy.YAML + more, SmallStudy.data());
  }

  private String read(String path) throws IOException {
    return Files.readString(folder.resolve("out").resolve(path));
  }

  private JsonNode dataset() throws IOException {
    String page = read("small/index.html");
    return new ObjectMapper().readTree(page.split("application/ld\\+json\">|</script>", -1)[1]);
  }

  private List<Map<String, String>> rows(String path) throws IOException {
    List<String[]> lines = read(path).lines().map(line -> line.split(",", -1)).toList();
    List<Map<String, String>> rows = new ArrayList<>();
    for (String[] line : lines.subList(1, lines.size())) {
      assertEquals(lines.get(0).length, line.length);
      rows.add(
          IntStream.range(0, line.length)
              .boxed()
              .collect(Collectors.toMap(i -> lines.get(0)[i], i -> line[i])));
    }
    return rows;
  }

  @Test
  void saysHowToCiteTheStudyToPeopleAndToPrograms() throws Exception {
    build(CITED);
    String page = read("small/index.html");
    assertContains(
        page,
        "<meta name=\"citation_author\" content=\"Author, A.\">\n<meta name=\"citation_author_institution\" content=\"Lab one\">");
    assertContains(page, "<meta name=\"citation_doi\" content=\"10.1234/abc&lt;1&gt;\">");
    assertContains(
        page, "<a href=\"https://orcid.org/0000-0002-1825-0097\">Author, A.</a><sup>1,2</sup>");
    JsonNode dataset = dataset();
    assertEquals("https://doi.org/10.1234/abc%3C1%3E", dataset.get("identifier").asText());
    assertEquals(
        "https://creativecommons.org/licenses/by-nc/4.0/", dataset.get("license").asText());
    assertEquals("2001/2003", dataset.get("temporalCoverage").asText());
    assertEquals(
        "https://example.org/site/small/results.json",
        dataset.at("/distribution/0/contentUrl").asText());
    assertContains(dataset.get("description").asText(), "Simulated data");
    assertEquals(
        "{Author, A. and {Sharks and Rays Group}}",
        "{" + bibtex().getField(BibTeXEntry.KEY_AUTHOR).toUserString() + "}");
  }

  private BibTeXEntry bibtex() throws Exception {
    return new BibTeXParser()
        .parse(new StringReader(read("small/citation.bib")))
        .getEntries()
        .values()
        .iterator()
        .next();
  }

  @Test
  void theAuthorsTextStaysText() throws Exception {
    String hostile = "</script><b onx=\"1\">} & \\input{x} 5% <!--";
    build(
        SmallStudy.YAML
                .replace("A small study", "'" + hostile + "'")
                .replace("sex: sex", "sex: sex, id: site")
            + "authors: [{name: 'N', affiliation: 'N'}]\nreport: {place: 'N', licence: 'N', include_data: true}\n"
                .replace("N", hostile),
        SmallStudy.data().replace("Bay 2", "=1+1").replace("Bay 10", "<b onx='1'>"));
    assertEquals(hostile, dataset().get("name").asText());
    assertEquals(hostile, dataset().at("/creator/0/affiliation/0/name").asText());
    for (String page : List.of("index.html", "small/index.html")) {
      assertFalse(read(page).contains("<b onx"), page);
    }
    assertContains(
        bibtex().getField(BibTeXEntry.KEY_TITLE).toUserString(),
        "\\textbraceright{} \\& \\textbackslash{}input");
    assertEquals("'=1+1", rows("small/data/specimens.csv").get(0).get("id"));
  }

  @Test
  void theSitemapComesWithTheAddressAndGoesWithItAndSparesTheUsersOwn() throws IOException {
    build(CITED);
    assertContains(
        read("sitemap.xml"),
        "<loc>https://example.org/site/</loc></url>\n<url><loc>https://example.org/site/small/</loc>");
    build("report: {url: \"https://doi.org/10.1234/abc\"}\n");
    assertFalse(Files.exists(folder.resolve("out/sitemap.xml")));
    Studies.write(folder, "out/sitemap.xml", "mine");
    build(CITED);
    assertEquals("mine", read("sitemap.xml"));
  }

  @Test
  void idsAndDataStayPrivateUntilTheAuthorOffersThem() throws IOException {
    String yaml = SmallStudy.YAML.replace("sex: sex", "sex: sex, id: site");
    StringBuilder data = new StringBuilder();
    SmallStudy.data()
        .lines()
        .forEach(
            line ->
                data.append(line.replaceAll("Bay \\d+", "secret" + data.length())).append('\n'));
    build(yaml, data.toString());
    for (String file : SmallStudy.contents(folder.resolve("out/small")).keySet()) {
      assertFalse(
          Files.readString(folder.resolve("out/small/" + file), StandardCharsets.ISO_8859_1)
              .contains("secret"),
          file);
    }
    assertContains(read("small/index.html"), "data-name=\"row 2\"");

    build(yaml + "report: {include_data: true}\n", data.toString());
    assertContains(read("small/index.html"), "data-name=\"secret16 (row 2)\"");
    Map<String, String> first = rows("small/data/specimens.csv").get(0);
    assertEquals(
        List.of("2", "secret16", "female", "0"),
        Stream.of("row", "id", "sex", "final_age").map(first::get).toList());

    build(yaml + "report: {point_labels: none}\n", data.toString());
    assertFalse(read("small/index.html").contains("data-name=\""));
  }

  @Test
  void theDataOfSeveralFilesNameEachRowsFileOnce() throws IOException {
    Studies.write(folder, "small/more.csv", SmallStudy.data());
    build(
        SmallStudy.YAML.replace("fish.csv", "[fish.csv, more.csv]")
            + "report: {include_data: true}\n",
        SmallStudy.data());
    assertEquals("file,row,sex,", read("small/data/specimens.csv").substring(0, 13));
    assertEquals(
        List.of("fish.csv", "more.csv"),
        rows("small/data/specimens.csv").stream().map(row -> row.get("file")).distinct().toList());
  }

  @Test
  void theTidyFilesHoldEveryResultAndAgreeWithThem() throws IOException {
    build("  bootstrap: 200\n  by: site\nscenarios: {log: {growth: {error: lognormal}}}\n");
    JsonNode values = new ObjectMapper().readTree(read("small/results.json")).get("values");
    Map<String, Map<String, String>> byKey = new HashMap<>();
    Map<String, Double> found = new TreeMap<>();
    for (Map<String, String> row : rows("small/data/estimates.csv")) {
      byKey.put(row.get("key"), row);
      row.forEach(
          (head, cell) -> {
            String key = row.get("key") + (head.equals("estimate") ? "" : "." + head);
            if (values.has(key) && !cell.isEmpty()) {
              found.put(key, Double.valueOf(cell));
            }
          });
    }
    values
        .properties()
        .forEach(
            value ->
                assertEquals(
                    value.getValue().asDouble(), found.get(value.getKey()), value.getKey()));
    Map<String, String> at = byKey.get("log.growth.bay_2.vb.length_at.3");
    assertEquals(
        List.of("log", "growth", "bay_2", "vb", "length_at", "3"),
        Stream.of("scenario", "analysis", "group", "model", "parameter", "age")
            .map(at::get)
            .toList());
    Map<String, String> linf = byKey.get("growth.all.vb.linf");
    assertEquals(
        List.of("profile", linf.get("profile_lo")),
        List.of(linf.get("interval"), linf.get("lower")));

    assertEquals(
        List.of(at.get("estimate")),
        rows("small/data/curves.csv").stream()
            .filter(
                row ->
                    Stream.of("scenario", "analysis", "group", "model", "age")
                        .allMatch(head -> row.get(head).equals(at.get(head))))
            .map(row -> row.get("length"))
            .toList());
    double[] draws =
        rows("small/draws/bootstrap-growth-vb.csv").stream()
            .filter(row -> row.get("group").equals("all"))
            .mapToDouble(row -> Double.parseDouble(row.get("linf")))
            .toArray();
    assertEquals(Double.parseDouble(linf.get("boot_lo")), new Sample(draws).quantile(0.025), 1e-3);
  }

  @Test
  void aStudyOfGivenCurvesDrawsThemAndNamesTheSourcesThatStillHold() throws IOException {
    build(
        """
        length: {unit: cm}
        curves: {female: {linf: 100, k: 0.2, l0: 30, source: Curve paper}}
        life_history: {max_age: 20, litter: 4, maturity: {age: 5}, sources: {max_age: Age paper, litter: Litter paper}}
        scenarios:
          older: {life_history: {max_age: 25}}
          more: {life_history: {litter: 6, sources: {litter: New paper}}}
          slower: {curves: {female: {k: 0.1}}}
        """,
        "");
    assertContains(
        read("index.html"), "<img lang=\"en\" src=\"small/figures/phone/main-curve.svg\"");
    assertContains(read("small/figures/main-curve.svg"), "Length at age of females");
    List<String> lines = read("small/tables/inputs.csv").lines().toList();
    assertTrue(lines.get(0).endsWith(",Source"));
    for (String ending :
        List.of(
            ",20,,years,Age paper",
            ",25,–?,years,",
            ",4,,young,Litter paper",
            ",6,–?,young,New paper",
            ",Curve paper")) {
      assertTrue(
          lines.stream().anyMatch(line -> line.matches(".*" + ending)), ending + " in " + lines);
    }
    assertContains(
        Studies.refusal(folder, "life_history: {max_age: 3, sources: {maxage: A}}"),
        "Did you mean \"max_age\"?");
  }
}
