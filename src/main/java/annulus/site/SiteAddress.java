package annulus.site;

import annulus.render.html.SiteFiles;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a study's page is published, from its {@code report.url}. */
record SiteAddress(String page) {

  /**
   * Absent without an address, and for a DOI's, which leads to the page but holds none of its
   * files.
   */
  static Optional<SiteAddress> of(String url) {
    String page = url.replaceFirst("[?#].*", "");
    return page.isEmpty() || page.matches("(?i)https?://(dx\\.)?doi\\.org/.*")
        ? Optional.empty()
        : Optional.of(new SiteAddress(page.matches(".*(/|\\.html?)") ? page : page + "/"));
  }

  /** The study's folder, with a slash at its end. */
  String folder() {
    return page.substring(0, page.lastIndexOf('/') + 1);
  }

  /** The site's own address, if the study is published in a folder of its name. */
  Optional<String> site(String study) {
    String own = SiteFiles.address(study) + "/";
    return Optional.of(folder())
        .filter(folder -> folder.matches("https?://.*/" + Pattern.quote(own)))
        .map(folder -> folder.substring(0, folder.length() - own.length()));
  }
}
