package annulus.render.html;

import static annulus.render.drawing.Xml.escape;
import static annulus.render.html.Snippets.checked;

import annulus.document.Cover;
import annulus.render.figure.ScreenFigures;
import annulus.render.manual.Manual;
import annulus.render.template.Shipped;
import annulus.text.Language;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;

/** The site's front page. Every run writes it, so it starts no template engine. */
public final class IndexPage {
  private static final List<Offer> OFFERS =
      List.of(
          new Offer("report.pdf", "PDF"),
          new Offer("report.docx", "Word"),
          new Offer("latex.zip", "LaTeX"),
          new Offer("results.json", "JSON"));

  private final Wording wording;
  private final StringBuilder out = new StringBuilder();

  /**
   * A study in the site.
   *
   * @param title as one of the {@link Snippets}
   * @param language its ISO 639-1 code
   * @param files its files, relative to its folder
   */
  public record Entry(
      String folder,
      String title,
      String species,
      String language,
      String stamp,
      List<Headline> headlines,
      int warnings,
      List<String> files,
      Card card) {}

  /**
   * What the index shows of a study's first screen.
   *
   * @param facts labels and values in turn, as {@link Snippets}
   * @param figure the main figure's description, or empty when it has none
   * @param url where the study is published, or empty
   */
  public record Card(List<String> facts, String figure, String url) {
    public static final Card NONE = new Card(List.of(), "", "");
  }

  /**
   * One of a study's main results, as {@link Snippets}.
   *
   * @param quantity what other studies' results must be to stand beside it; empty for its label's
   *     symbol
   */
  public record Headline(String label, String value, String quantity) {}

  private record Offer(String file, String label) {}

  private IndexPage(Language language) {
    this.wording = new Wording(language);
  }

  /** The page, in the language of its studies if they share one and otherwise in English. */
  public static String html(List<Entry> entries) {
    Language shared = Language.EN;
    for (Language language : Language.values()) {
      if (!entries.isEmpty()
          && entries.stream().allMatch(entry -> entry.language.equals(language.code()))) {
        shared = language;
      }
    }
    return new IndexPage(shared).page(entries);
  }

  private String page(List<Entry> entries) {
    String title = say(Text.msg("render.index.title"));
    add(
        "<!DOCTYPE html>\n<html lang=\"",
        wording.language().code(),
        "\">\n<head>\n<meta charset=\"utf-8\">\n");
    add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    add("<link rel=\"icon\" href=\"data:,\">\n<title>", title, "</title>\n");
    add(
        "<style>\n",
        fonts(entries),
        Shipped.text("index.css").orElseThrow(),
        "</style>\n</head>\n<body>\n<header>\n<h1>",
        title,
        "</h1>\n");
    add("<p>", say(Text.plural("render.index.count", entries.size())));
    List<Comparison> comparisons = Comparison.among(entries);
    if (!comparisons.isEmpty()) {
      add(" <a href=\"#compared\">", say(Text.msg("render.index.compared")), "</a>");
    }
    add("</p>\n</header>\n<main>\n");
    entries.forEach(this::study);
    if (!comparisons.isEmpty()) {
      comparisons(comparisons);
    }
    add("</main>\n<footer>", say(Text.msg("render.made_with")));
    if (Manual.isShipped()
        && entries.stream().anyMatch(entry -> entry.files.contains("index.html"))) {
      add(" · <a href=\"", Manual.FOLDER, "/index.html\">", say(Text.msg("site.manual")), "</a>");
    }
    add("</footer>\n</body>\n</html>\n");
    return out.toString();
  }

  /** Borrowed from the first study that has a web page. */
  private static String fonts(List<Entry> entries) {
    return entries.stream()
        .filter(entry -> entry.files.contains("index.html"))
        .findFirst()
        .map(entry -> WebFonts.rules(SiteFiles.address(entry.folder) + "/"))
        .orElse("");
  }

  private void study(Entry entry) {
    add(
        "<article>\n<div class=\"about\" lang=\"",
        escape(entry.language),
        "\">\n<h2>",
        title(entry),
        "</h2>\n");
    if (!entry.stamp.isEmpty()) {
      add("<p class=\"stamp\">", escape(entry.stamp), "</p>\n");
    }
    List<String> facts = entry.card.facts();
    for (int i = 0; i + 1 < facts.size(); i += 2) {
      add(
          "<p class=\"fact\"><span>",
          checked(facts.get(i)),
          "</span> ",
          checked(facts.get(i + 1)),
          "</p>\n");
    }
    if (facts.isEmpty() && !entry.species.isEmpty()) {
      add("<p class=\"fact\"><i>", escape(entry.species), "</i></p>\n");
    }
    add("</div>\n");
    if (!entry.card.figure().isEmpty()) {
      String file = "/figures/" + ScreenFigures.phoneId(Cover.FIGURE_ID) + ".svg";
      add(
          "<img lang=\"",
          escape(entry.language),
          "\" src=\"",
          SiteFiles.address(entry.folder),
          file);
      add("\" alt=\"", escape(entry.card.figure()), "\">\n");
    }
    if (!entry.headlines.isEmpty()) {
      add("<dl lang=\"", escape(entry.language), "\">\n");
      for (Headline headline : entry.headlines) {
        add(
            "<div><dt>",
            checked(headline.label),
            "</dt><dd>",
            checked(headline.value),
            "</dd></div>\n");
      }
      add("</dl>\n");
    }
    add("<ul>\n");
    offer(entry, "index.html", say(Text.msg("render.index.read")));
    OFFERS.forEach(offer -> offer(entry, offer.file, offer.label));
    if (entry.warnings > 0) {
      add(
          "<li class=\"warnings\">",
          say(Text.plural("render.index.warnings", entry.warnings)),
          "</li>\n");
    }
    add("</ul>\n</article>\n");
  }

  private void offer(Entry entry, String file, String label) {
    if (entry.files.contains(file)) {
      add("<li>", link(entry, file, label), "</li>\n");
    }
  }

  private void comparisons(List<Comparison> comparisons) {
    add("<section>\n<h2 id=\"compared\">", say(Text.msg("render.index.compared")), "</h2>\n");
    add("<p>", say(Text.msg("render.index.caveat")), "</p>\n<table>\n<thead><tr>");
    for (String key : List.of("render.index.study", "render.index.result", "render.index.value")) {
      add("<th scope=\"col\">", say(Text.msg(key)), "</th>");
    }
    add("</tr></thead>\n");
    for (Comparison comparison : comparisons) {
      add(
          "<tbody>\n<tr class=\"symbol\"><th colspan=\"3\" scope=\"rowgroup\">",
          checked(comparison.symbol()),
          "</th></tr>\n");
      comparison.shares().forEach(this::share);
      add("</tbody>\n");
    }
    add("</table>\n</section>\n");
  }

  private void share(Comparison.Share share) {
    Entry study = share.study();
    String stamp =
        study.stamp.isEmpty() ? "" : " <span class=\"stamp\">" + escape(study.stamp) + "</span>";
    String head =
        "<th scope=\"row\" rowspan=\""
            + share.headlines().size()
            + "\">"
            + title(study)
            + stamp
            + "</th>";
    for (Headline headline : share.headlines()) {
      add("<tr lang=\"", escape(study.language), "\">", head);
      add("<td>", checked(headline.label), "</td><td>", checked(headline.value), "</td></tr>\n");
      head = "";
    }
  }

  private static String title(Entry entry) {
    String title = entry.title.isBlank() ? escape(entry.folder) : checked(entry.title);
    return entry.files.contains("index.html") ? link(entry, "index.html", title) : title;
  }

  private static String link(Entry entry, String file, String markup) {
    return "<a href=\"" + SiteFiles.address(entry.folder + "/" + file) + "\">" + markup + "</a>";
  }

  private String say(Text text) {
    return escape(wording.plain(text));
  }

  private void add(String... pieces) {
    for (String piece : pieces) {
      out.append(piece);
    }
  }
}
