package annulus.render.html;

import annulus.document.Captioned;
import annulus.document.Table;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Where the files that a page links to stand in a study's folder. */
public final class SiteFiles {
  private static final Pattern SAFE = Pattern.compile("[a-zA-Z0-9_-][a-zA-Z0-9_.-]*");

  private SiteFiles() {}

  public static String table(Table table) {
    return "tables/" + name(table, "csv");
  }

  public static String figure(Captioned figure, String extension) {
    return "figures/" + name(figure, extension);
  }

  /** A relative path as an address: a user's file name may hold spaces, # or a colon. */
  public static String address(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8).replace("+", "%20").replace("%2F", "/");
  }

  private static String name(Captioned item, String extension) {
    if (!SAFE.matcher(item.id()).matches()) {
      throw new IllegalStateException("an id is no file name: " + item.id());
    }
    return item.id() + "." + extension;
  }
}
