package annulus.report.website;

import annulus.analysis.Version;
import annulus.report.FrontMatter;
import annulus.study.Study;
import annulus.study.settings.ReportSettings;
import annulus.text.Style;
import annulus.text.Wording;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The BibTeX entry by which a study is cited. */
final class BibEntry {
  private BibEntry() {}

  static String of(Study study, ReportSettings report) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put(
        "author",
        study.front().authors().stream().map(BibEntry::name).collect(Collectors.joining(" and ")));
    fields.put("title", "{" + title(study) + "}");
    fields.put("year", report.year());
    // These two are read letter for letter, so only what would end the field is changed.
    fields.put(
        "doi",
        report.publishing().doi().replace("{", "%7B").replace("}", "%7D").replace("\\", "%5C"));
    fields.put("url", report.url());
    fields.put(
        "note",
        (study.front().simulated() ? "Simulated data. " : "")
            + "Made with annulus "
            + Version.NUMBER);
    StringBuilder entry = new StringBuilder("@misc{" + key(study, report));
    fields.forEach(
        (name, value) ->
            entry.append(value.isEmpty() ? "" : ",\n  " + name + " = {" + value + "}"));
    return entry + "\n}\n";
  }

  private static String key(Study study, ReportSettings report) {
    String plain =
        Normalizer.normalize(study.name(), Normalizer.Form.NFD).replaceAll("[^A-Za-z0-9_-]", "");
    return (plain.isEmpty() ? "study" : plain) + report.year();
  }

  private static String title(Study study) {
    return new Wording(study.front().language())
        .runs(FrontMatter.title(study)).stream()
            .map(
                run ->
                    run.styles().contains(Style.ITALIC)
                        ? "\\textit{" + escape(run.content()) + "}"
                        : escape(run.content()))
            .collect(Collectors.joining());
  }

  /** Braces keep whole a name that BibTeX would split into several people. */
  private static String name(String name) {
    boolean splits =
        name.matches("(?is).*\\sand\\s.*") || name.split(",", -1).length > 3 || name.endsWith(",");
    return splits ? "{" + escape(name) + "}" : escape(name);
  }

  /** BibTeX counts even escaped braces, so those are spelt out. */
  private static String escape(String text) {
    return Pattern.compile("[\\\\{}~^&%$#_\\p{Cntrl}]")
        .matcher(text)
        .replaceAll(sign -> Matcher.quoteReplacement(escape(sign.group().charAt(0))));
  }

  private static String escape(char sign) {
    return switch (sign) {
      case '\\' -> "\\textbackslash{}";
      case '{' -> "\\textbraceleft{}";
      case '}' -> "\\textbraceright{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      default -> Character.isISOControl(sign) ? " " : "\\" + sign;
    };
  }
}
