package annulus.site;

import annulus.analysis.Results;
import annulus.document.Cover;
import annulus.document.Document;
import annulus.json.JsonWriter;
import annulus.render.drawing.Xml;
import annulus.render.html.SiteFiles;
import annulus.report.FrontMatter;
import annulus.report.website.StudyFacts;
import annulus.study.Author;
import annulus.study.Study;
import annulus.study.settings.Publishing;
import annulus.study.settings.ReportSettings;
import annulus.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What search engines and reference managers read in a study's page: {@code citation_*} tags, Open
 * Graph and schema.org's {@code Dataset}. It is added after the template, so an override has it
 * too.
 */
final class PageMetadata {
  private final Study study;
  private final ReportSettings report;
  private final Publishing publishing;
  private final Document document;
  private final Set<String> files;
  private final String years;
  private final StringBuilder out = new StringBuilder();

  PageMetadata(Results results, Document document, Set<String> files) {
    this.study = results.study();
    this.report = ReportSettings.of(study);
    this.publishing = report.publishing();
    this.document = document;
    this.files = files;
    this.years = StudyFacts.years(results, publishing);
  }

  /** The page with all this at the end of its head; a page without a head stays as it is. */
  byte[] addedTo(byte[] page) {
    String html = new String(page, StandardCharsets.UTF_8);
    int end = html.indexOf("</head>");
    return end < 0
        ? page
        : (html.substring(0, end) + head() + html.substring(end)).getBytes(StandardCharsets.UTF_8);
  }

  private String head() {
    String title = plain(document.title());
    Optional<SiteAddress> address = SiteAddress.of(report.url());
    meta("name", "description", description());
    meta("name", "citation_title", title);
    for (Author author : study.front().people()) {
      meta("name", "citation_author", author.name());
      author.affiliations().forEach(place -> meta("name", "citation_author_institution", place));
      meta("name", "citation_author_orcid", author.orcidAddress().orElse(""));
    }
    meta("name", "citation_publication_date", report.year());
    meta("name", "citation_doi", publishing.doi());
    meta("name", "citation_language", study.front().language().code());
    meta("name", "citation_keywords", String.join("; ", FrontMatter.species(study)));
    meta("name", "citation_fulltext_html_url", address.map(SiteAddress::page).orElse(""));
    meta("name", "citation_pdf_url", files.contains("report.pdf") ? file("report.pdf") : "");
    meta("property", "og:type", "article");
    meta("property", "og:title", title);
    meta("property", "og:description", description());
    meta("property", "og:url", address.map(SiteAddress::page).orElse(""));
    address.ifPresent(
        at -> out.append("<link rel=\"canonical\" href=\"" + Xml.escape(at.page()) + "\">\n"));
    String json = new String(JsonWriter.file(this::dataset), StandardCharsets.UTF_8);
    // No text of the study may close the element, or open a comment in it.
    String inert = json.replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
    return out + "<script type=\"application/ld+json\">\n" + inert + "</script>\n";
  }

  private void dataset(JsonWriter json) {
    BiConsumer<String, String> known =
        (name, value) -> {
          if (!value.isEmpty()) {
            json.text(name, value);
          }
        };
    json.text("@context", "https://schema.org");
    json.text("@type", "Dataset");
    json.text("name", plain(document.title()));
    json.text("description", description());
    json.text("inLanguage", study.front().language().code());
    json.texts("keywords", FrontMatter.species(study));
    known.accept("url", report.url());
    known.accept("identifier", publishing.doiAddress().orElse(""));
    known.accept("datePublished", report.year());
    known.accept(
        "license", publishing.licence().map(one -> one.address().orElse(one.name())).orElse(""));
    known.accept("spatialCoverage", publishing.place());
    known.accept(
        "temporalCoverage",
        years.matches("\\d{4}( ?[-–/] ?\\d{4})?") ? years.replaceAll(" ?[-–/] ?", "/") : "");
    json.objects(
        "creator",
        study.front().people(),
        author -> {
          json.text("@type", "Person");
          json.text("name", author.name());
          known.accept("sameAs", author.orcidAddress().orElse(""));
          json.objects(
              "affiliation",
              author.affiliations(),
              place -> {
                json.text("@type", "Organization");
                json.text("name", place);
              });
        });
    json.objects(
        "distribution",
        document.downloads().stream().filter(one -> one.path().matches(".*\\.(csv|json)")).toList(),
        download -> {
          json.text("@type", "DataDownload");
          json.text("name", plain(download.label()));
          json.text(
              "encodingFormat", download.path().endsWith(".csv") ? "text/csv" : "application/json");
          json.text("contentUrl", file(download.path()));
        });
  }

  /** The first screen in a line. */
  private String description() {
    Cover cover = document.cover();
    Stream<String> facts =
        Stream.concat(cover.facts().stream(), cover.estimates().stream().limit(4))
            .map(fact -> plain(fact.label()) + ": " + plain(fact.value()));
    return Stream.concat(
            Stream.of(plain(document.stamp()), plain(Text.msg("site.description"))), facts)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(". ", "", "."));
  }

  /** Whole when the study's address is known, and otherwise relative to the page. */
  private String file(String path) {
    return SiteAddress.of(report.url()).map(SiteAddress::folder).orElse("")
        + SiteFiles.address(path);
  }

  private String plain(Text text) {
    return document.wording().plain(text).replaceAll("[\\p{Cntrl}\u00a0]", " ");
  }

  private void meta(String kind, String name, String content) {
    if (!content.isEmpty()) {
      out.append("<meta " + kind + "=\"" + name + "\" content=\"" + Xml.escape(content) + "\">\n");
    }
  }
}
