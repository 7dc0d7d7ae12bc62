package annulus.input.guess;

import annulus.input.table.Words;
import annulus.study.Remark;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Species are never pooled: the commonest become populations. */
final class Populations {
  private static final int MOST = 12;

  private final List<TableDraft> tables;
  private final List<Profile.Level> species;

  Populations(List<TableDraft> readable) {
    tables = readable;
    species =
        tables.stream()
            .flatMap(table -> table.guess().choices().one(Use.SPECIES).stream())
            .findFirst()
            .map(Profile::commonestFirst)
            .orElse(List.of());
  }

  /** The name of the one species, if it is written as a scientific name. */
  Optional<String> only() {
    return species.stream()
        .map(level -> level.cell().text())
        .filter(
            name -> species.size() == 1 && name.matches("[A-Z][a-z]+ [a-z]+(us|is|a|um|i|ae|ns)"))
        .findFirst();
  }

  List<Remark> notes() {
    if (species.size() < 2) {
      return List.of();
    }
    Text names =
        Text.list(
            species.stream().limit(MOST).map(level -> Text.of(level.cell().brief())).toList());
    return List.of(
        species.size() > MOST
            ? Remark.warning("init.populations.commonest", names, Text.count(species.size()))
            : Remark.note("init.populations", names));
  }

  List<String> lines() {
    if (species.size() < 2) {
      return List.of();
    }
    List<String> lines =
        new ArrayList<>(
            List.of(
                "",
                "populations:  # each is analysed on its own; for italics, change title to species"));
    Set<String> ids = new HashSet<>();
    for (Profile.Level level : species.subList(0, Math.min(MOST, species.size()))) {
      String name = YamlText.quoted(level.cell().text());
      String word = Words.bare(level.cell().brief()).replaceAll("[^a-z0-9]+", "_");
      String id =
          word.matches(
                      "(?!species|(?:tags|lengths?|map|text|seed|check|report|growth|title)$)[a-z]\\w{0,30}")
                  && ids.add(word)
              ? word
              : "species_" + (species.indexOf(level) + 1);
      lines.add("  " + id + ":");
      lines.add("    title: " + name);
      for (TableDraft table : tables) {
        if (table.guess().choices().has(Use.SPECIES)) {
          String where = table.column(Use.SPECIES) + ": " + name;
          lines.add("    " + table.name() + ": {where: {" + where + "}}");
        }
      }
    }
    return lines;
  }
}
