package annulus.docs;

import annulus.input.StudyFormat;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Shape;
import annulus.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes {@code docs/settings.md} from the declarations of the settings. */
final class SettingsReference {
  private static final String HEAD = "| Setting | Takes | Default | Meaning |\n|---|---|---|---|\n";
  private static final String INTRODUCTION =
      """
      # Settings

      This page lists every setting of [the study file](study-file.md). A point in a name means one \
      level down: `consensus.main` is written `consensus: {main: …}`. `NAME` stands for a name that \
      you choose. Where a setting takes a list, one value alone will do.
      """;

  /** A map of more settings than this is spelt out once, and referred to afterwards. */
  private static final int REPEATED = 4;

  private record Row(String takes, String otherwise, String help) {}

  private final Map<List<String>, String> shown = new HashMap<>();
  private String section = "";

  private SettingsReference() {}

  /** The page; {@code pages} gives the link to the page that explains each section. */
  static String of(StudyFormat format, Map<String, String> pages) {
    SettingsReference reference = new SettingsReference();
    List<Setting<?>> all = format.map().settings();
    List<Setting<?>> top = all.stream().filter(one -> !pages.containsKey(one.key())).toList();
    StringBuilder page = new StringBuilder("<!-- " + GeneratedFiles.NOTICE + " -->\n\n");
    page.append(INTRODUCTION).append("\n## Top level\n\n").append(HEAD);
    page.append(reference.rows("", new Shape.Keys(top)));
    for (Setting<?> one : all) {
      if (pages.containsKey(one.key())) {
        reference.section = one.key();
        page.append(
            "\n## " + one.key() + "\n\n" + one.help() + " See " + pages.get(one.key()) + ".\n\n");
        String rows = reference.rows("", one.type().shape());
        page.append(rows.isEmpty() ? "It takes " + words(one.type().shape()) + ".\n" : HEAD + rows);
      }
    }
    return page.toString();
  }

  private String rows(String path, Shape shape) {
    if (shape instanceof Shape.Items list) {
      return rows(path, list.item());
    } else if (shape instanceof Shape.Names names) {
      return rows(path + "NAME.", names.value());
    } else if (shape instanceof Shape.Either either) {
      return either.shapes().stream().map(one -> rows(path, one)).collect(Collectors.joining());
    }
    return shape instanceof Shape.Keys keys ? rows(path, keys.settings()) : "";
  }

  /** Settings that differ only in their names share a row. */
  private String rows(String path, List<Setting<?>> settings) {
    List<String> identity = settings.stream().map(one -> one.key() + one.help()).toList();
    String earlier = shown.putIfAbsent(identity, (section + "." + path).replaceAll("\\.$", ""));
    if (earlier != null && settings.size() > REPEATED) {
      return "| `" + path + "…` | | | As in `" + earlier + "`. |\n";
    }
    Map<Row, List<Setting<?>>> alike = new LinkedHashMap<>();
    for (Setting<?> one : settings) {
      alike
          .computeIfAbsent(
              new Row(words(one.type().shape()), otherwise(one), one.help()),
              row -> new ArrayList<>())
          .add(one);
    }
    StringBuilder rows = new StringBuilder();
    alike.forEach(
        (row, named) -> {
          String names =
              named.stream()
                  .map(one -> (named.indexOf(one) == 0 ? path : "") + one.key())
                  .collect(Collectors.joining("`, `", "`", "`"));
          String takes = Character.toUpperCase(row.takes().charAt(0)) + row.takes().substring(1);
          String cells = String.join(" | ", names, takes, row.otherwise(), row.help());
          rows.append("| " + grouped(cells).replace("|  |", "| |") + " |\n");
          named.forEach(one -> rows.append(rows(path + one.key() + ".", one.type().shape())));
        });
    return rows.toString();
  }

  private static String otherwise(Setting<?> setting) {
    return switch (setting.presence()) {
      case DEFAULTED -> "`" + setting.whenAbsent() + "`";
      case OPTIONAL -> setting.whenAbsent();
      case REQUIRED -> "Needed";
    };
  }

  private static String words(Shape shape) {
    if (shape instanceof Shape.Word) {
      return "text";
    } else if (shape instanceof Shape.Flag) {
      return "`true`, `false`";
    } else if (shape instanceof Shape.Numeric number) {
      return words(number);
    } else if (shape instanceof Shape.Choice choice) {
      return "`" + String.join("`, `", choice.ids()) + "`";
    } else if (shape instanceof Shape.Items list) {
      String item = words(list.item());
      return switch (item) {
        case "text" -> "text, or a list";
        case "a header" -> "one header or several";
        default -> "one or more of: " + item;
      };
    } else if (shape instanceof Shape.Names names) {
      return "names, each with " + words(names.value());
    } else if (shape instanceof Shape.Either either) {
      return either.shapes().stream()
          .map(SettingsReference::words)
          .distinct()
          .collect(Collectors.joining("; or "));
    } else if (shape instanceof Shape.Described described) {
      return described.words();
    }
    return shape instanceof Shape.Keys ? "the settings below" : "a part of a study";
  }

  private static String words(Shape.Numeric number) {
    String kind = number.whole() ? "a whole number" : "a number";
    if (Double.isInfinite(number.least())) {
      return kind;
    }
    String least = Numbers.stored(number.least());
    if (number.least() == number.most()) {
      return "`" + least + "`";
    }
    return Double.isFinite(number.most())
        ? kind + " from " + least + " to " + Numbers.stored(number.most())
        : kind + (number.leastIncluded() ? ", " + least + " or more" : " above " + least);
  }

  /** Sets commas in numbers of five digits or more, unless they are code. */
  private static String grouped(String text) {
    return Pattern.compile("(?<![\\d.`-])\\d{5,}")
        .matcher(text)
        .replaceAll(digits -> digits.group().replaceAll("\\B(?=(\\d{3})+$)", ","));
  }
}
