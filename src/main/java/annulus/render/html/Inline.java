package annulus.render.html;

import annulus.render.drawing.Xml;
import annulus.render.font.Runs;
import annulus.render.manual.Manual;
import annulus.render.template.Html;
import annulus.text.Run;
import annulus.text.Style;
import annulus.text.Text;
import annulus.text.Wording;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns text into HTML that is also well-formed XML. */
record Inline(Wording wording, Medium medium) {
  private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

  Html html(Text text) {
    StringBuilder out = new StringBuilder();
    String link = "";
    List<Run> runs = Runs.of(text, wording);

    for (Fragment fragment :
        medium.print() ? Fragment.keepingWordsWhole(runs) : Fragment.whole(runs)) {
      Run run = fragment.run();
      if (!address(run).equals(link)) {
        out.append(link.isEmpty() ? "" : "</a>");
        link = address(run);
        out.append(link.isEmpty() ? "" : "<a href=\"" + Xml.escape(link) + "\">");
      }
      out.append(fragment.around(styled(run)));
    }
    return new Html(out.append(link.isEmpty() ? "" : "</a>").toString());
  }

  /** A page of the manual that a warning names is a link to it, on the web. */
  private String address(Run run) {
    boolean named = !medium.print() && run.link().isEmpty() && run.styles().contains(Style.CODE);
    return named ? Manual.page(run.content()).map(page -> "../" + page).orElse("") : run.link();
  }

  /** For text that will itself stand inside a link. */
  Html unlinked(Text text) {
    return new Html(
        Runs.of(text, wording).stream().map(this::styled).collect(Collectors.joining()));
  }

  String plain(Text text) {
    return CONTROL.matcher(wording.plain(text)).replaceAll(" ");
  }

  private String styled(Run run) {
    return Snippets.styled(
        run,
        run.tex() ? medium.equation(run.content(), false).markup() : Xml.escape(run.content()));
  }
}
