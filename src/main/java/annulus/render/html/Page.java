package annulus.render.html;

import annulus.render.template.Html;
import annulus.render.template.LayoutVariables;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;

/**
 * The variables of {@code report.ftlh} and {@code print.ftlh}. Studies' own templates rely on every
 * name here and in {@link Part}; {@code docs/templates.md} describes them.
 */
public record Page(
    boolean print,
    String language,
    String paper,
    Html title,
    String plainTitle,
    List<Html> byline,
    String stamp,
    List<Heading> contents,
    List<Link> downloads,
    List<Part> blocks,
    SortedMap<String, Html> numbers,
    Words words,
    Html fonts,
    LayoutVariables layout,
    String appendixLabel,
    CoverVariables cover) {

  /** An entry of the contents list, with those under it. */
  public record Heading(String id, Html title, String plainTitle, List<Heading> contents) {}

  /** A file to download. */
  public record Link(String path, String label) {}

  /** The page's own wording, in its language. */
  public record Words(
      String contents,
      String downloads,
      String download,
      String moreData,
      String allStudies,
      String skip,
      String warning,
      String continued,
      String madeWith) {

    static Words in(Wording wording) {
      Function<String, String> word = key -> wording.plain(Text.msg(key));
      return new Words(
          word.apply("render.contents"),
          word.apply("render.downloads"),
          word.apply("render.download"),
          word.apply("render.more_data"),
          word.apply("render.all_studies"),
          word.apply("render.skip"),
          word.apply("render.warning"),
          word.apply("render.continued"),
          word.apply("render.made_with"));
    }
  }
}
