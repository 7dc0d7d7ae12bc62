package annulus.site;

import annulus.render.drawing.Xml;
import annulus.render.html.IndexPage;
import annulus.render.html.SiteFiles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The list of a site's pages for search engines, which needs their whole addresses. */
final class Sitemap {
  private Sitemap() {}

  /**
   * Absent unless a study gives its address. One such address may place the index and every study.
   */
  static Optional<String> of(List<IndexPage.Entry> entries) {
    List<IndexPage.Entry> studies =
        entries.stream().filter(one -> one.files().contains("index.html")).toList();
    Optional<String> site =
        studies.stream()
            .flatMap(
                one ->
                    SiteAddress.of(one.card().url()).flatMap(at -> at.site(one.folder())).stream())
            .findFirst();
    Set<String> pages = new LinkedHashSet<>(site.stream().toList());
    for (IndexPage.Entry study : studies) {
      SiteAddress.of(study.card().url())
          .map(SiteAddress::page)
          .or(() -> site.map(root -> root + SiteFiles.address(study.folder()) + "/"))
          .ifPresent(pages::add);
    }
    String list =
        pages.stream()
            .map(page -> "<url><loc>" + Xml.escape(page) + "</loc></url>\n")
            .collect(Collectors.joining());
    return pages.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<urlset xmlns=\"http://www.sitemaps.org/schemas/sitemap/0.9\">\n"
                + list
                + "</urlset>\n");
  }
}
