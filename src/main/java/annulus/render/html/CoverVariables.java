package annulus.render.html;

import annulus.document.Cover;
import annulus.render.template.Html;
import annulus.text.Text;
import java.util.List;
import java.util.function.Function;

/**
 * The template variable {@code cover}: a page's first screen. The PDF's is empty.
 *
 * @param figure none or one
 * @param words its labels, in the page's language
 */
public record CoverVariables(
    List<Html> people,
    List<Fact> facts,
    List<Fact> estimates,
    Html note,
    List<Image> figure,
    List<Fact> terms,
    String bibtex,
    Words words) {

  /** Something known, and what it is. */
  public record Fact(Html label, Html value) {}

  /** A figure without a number. */
  public record Image(Html image, Html caption) {}

  /** The wording of the first screen. */
  public record Words(String estimates, String data, String dataNote, String cite, String read) {}

  static CoverVariables of(Cover cover, Inline inline) {
    Function<List<Cover.Fact>, List<Fact>> facts =
        list ->
            list.stream()
                .map(one -> new Fact(inline.html(one.label()), inline.html(one.value())))
                .toList();
    Function<String, String> word = key -> inline.plain(Text.msg(key));
    return new CoverVariables(
        cover.people().stream().map(inline::html).toList(),
        facts.apply(cover.facts()),
        facts.apply(cover.estimates()),
        inline.html(cover.note()),
        cover.figure().stream()
            .map(
                one ->
                    new Image(
                        inline.medium().figure(one, inline.plain(one.alt())),
                        inline.html(one.caption())))
            .toList(),
        facts.apply(cover.terms()),
        cover.bibtex(),
        new Words(
            word.apply("site.estimates"),
            word.apply("site.data"),
            word.apply("site.data.note"),
            word.apply("site.cite"),
            word.apply("render.index.read")));
  }
}
