package annulus.render.html;

import annulus.render.drawing.Xml;
import annulus.render.font.Breaks;
import annulus.render.font.Face;
import annulus.render.font.Phrase;
import annulus.text.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Part of a run. The PDF's layout would end a line wherever the style changes, as between L and its
 * subscript, so the start of such a word asks for the room of the rest, and then gives it back.
 *
 * @param reserves the width of the rest of its word, in ems of the surrounding text
 */
record Fragment(Run run, double reserves) {
  static List<Fragment> whole(List<Run> runs) {
    List<Fragment> fragments = new ArrayList<>(runs.size());
    for (Run run : runs) {
      fragments.add(new Fragment(run, 0));
    }
    return fragments;
  }

  static List<Fragment> keepingWordsWhole(List<Run> runs) {
    if (runs.size() < 2) {
      return whole(runs);
    }
    String text =
        runs.stream().map(run -> run.tex() ? " " : run.content()).collect(Collectors.joining());
    List<Fragment> fragments = new ArrayList<>();
    int start = 0;
    int wordStart = 0;
    int wordEnd = Breaks.after(text, 0);
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      int end = start + (run.tex() ? 1 : run.content().length());
      while (wordEnd < end) {
        wordStart = wordEnd;
        wordEnd = Breaks.after(text, wordStart);
      }
      String rest = text.substring(end, wordEnd);
      if (run.tex() || rest.isBlank() || wordStart < start) {
        fragments.add(new Fragment(run, 0));
      } else {
        if (wordStart > start) {
          fragments.add(new Fragment(saying(run, text.substring(start, wordStart)), 0));
        }
        fragments.add(
            new Fragment(
                saying(run, text.substring(wordStart, end)),
                width(runs.subList(i + 1, runs.size()), rest.length())));
      }
      start = end;
    }
    return fragments;
  }

  /** Its markup, with the room that it reserves. */
  String around(String markup) {
    if (reserves == 0) {
      return markup;
    }
    String room = Xml.length(reserves) + "em";
    return ("<span style=\"margin-right:" + room + "\">" + markup + "</span>")
        + ("<span style=\"margin-right:-" + room + "\"></span>");
  }

  /** Of the first so many characters. */
  private static double width(List<Run> runs, int characters) {
    List<Run> taken = new ArrayList<>();
    int left = characters;
    for (int i = 0; left > 0 && !runs.get(i).tex(); i++) {
      String content = runs.get(i).content();
      taken.add(saying(runs.get(i), content.substring(0, Math.min(left, content.length()))));
      left -= content.length();
    }
    return Phrase.of(taken, Face.Family.SERIF, 1).width();
  }

  private static Run saying(Run run, String content) {
    return new Run(content, run.styles(), run.link(), false);
  }
}
