package annulus.report;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.document.Pen;
import annulus.document.Table;
import annulus.study.Group;
import annulus.study.LengthScale;
import annulus.study.Variant;
import annulus.text.Language;
import annulus.text.Messages;
import annulus.text.Text;
import annulus.text.TextTree;
import annulus.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that every chapter gives to lengths, groups, populations and scenarios. */
public final class Labels {
  private static final Set<String> MEASURES = Set.of("TL", "FL", "PCL", "SL", "DW");

  private static final Messages MESSAGES = Messages.in(Language.EN);

  private static final Wording ENGLISH = new Wording(Language.EN);

  /** The words before a colon in a text's first sentence. */
  private static final Pattern LABEL = Pattern.compile("[^.:]+: ");

  private Labels() {}

  /** "cm". */
  public static Text unit(LengthScale length) {
    return Text.of(length.unit().symbol());
  }

  public static Text unit(Outcome<?> outcome) {
    return unit(outcome.variant().length());
  }

  /** "Fork length". */
  public static Text measure(LengthScale length) {
    String code = length.measure().toUpperCase(Locale.ROOT);
    if (code.isEmpty()) {
      return Text.msg("common.length");
    }
    return MEASURES.contains(code)
        ? Text.msg("common.measure." + code)
        : Text.capital(Text.of(length.measure()));
  }

  /** "Fork length (cm)", for an axis or a column's head. */
  public static Text length(LengthScale length) {
    return withUnit(measure(length), unit(length));
  }

  public static Text withUnit(Text name, Text unit) {
    return Text.msg("common.with_unit", name, unit);
  }

  /** "Females", to open a cell, a panel or a legend. */
  public static Text group(Group group) {
    return group.name().isEmpty() ? Text.capital(group.label()) : group.label();
  }

  /** The title of a group's panel; none when the study has no group but all its animals. */
  public static Text group(Group group, List<?> groups) {
    return group.isAll() && groups.size() == 1 ? Text.empty() : group(group);
  }

  /** A title led by the scenario's. */
  public static Text under(Variant variant, Text title) {
    Text scenario = scenario(variant);
    return title.equals(Text.empty()) ? scenario : Text.join(scenario, Text.of(": "), title);
  }

  /** The column that names these groups: "Sex" when they are the sexes. */
  public static Table.Column groupColumn(Stream<Group> groups) {
    List<Group> parts = groups.filter(group -> !group.isAll()).toList();
    boolean sexes = !parts.isEmpty() && parts.stream().allMatch(group -> group.name().isEmpty());
    return Table.Column.text(Text.msg(sexes ? "common.sex" : "common.group"));
  }

  /** The group's own colour, marker and dash, with its entry in the legend. */
  public static Pen pen(Group group) {
    return Pen.of(group.series()).named(group(group));
  }

  /** Its title, or else its own species, or else its id; empty when the study has none. */
  public static Text population(Results results, Variant variant) {
    Variant.Name name = variant.population();
    if (name.isNone() || !name.title().isEmpty()) {
      return Text.of(name.title());
    }
    boolean ownSpecies =
        !variant.species().isEmpty()
            && results.study().variants().stream()
                .filter(other -> other.isBase() && !other.population().equals(name))
                .noneMatch(other -> other.species().equals(variant.species()));
    return ownSpecies ? Text.italic(Text.of(variant.species())) : fromId(name);
  }

  /** Its title, or else its id; "Base" for the unchanged study. */
  public static Text scenario(Variant variant) {
    Variant.Name name = variant.scenario();
    if (name.isNone()) {
      return Text.msg("common.base");
    }
    return name.title().isEmpty() ? fromId(name) : Text.of(name.title());
  }

  /**
   * The population and the scenario, as far as there are any: "North Atlantic, Constant litter".
   */
  public static Text variant(Results results, Variant variant) {
    List<Text> parts = new ArrayList<>();
    if (!variant.population().isNone()) {
      parts.add(population(results, variant));
    }
    if (!variant.isBase()) {
      parts.add(scenario(variant));
    }
    return parts.isEmpty() ? Text.empty() : Text.join(Text.of(", "), parts);
  }

  /** A panel's population and scenario; "Base" where it would else be the one without a title. */
  public static Text title(Results results, Variant variant, boolean several) {
    return several && variant.prefix().isEmpty() ? scenario(variant) : variant(results, variant);
  }

  /** A sentence, caption or label, led by its population and scenario where it has any. */
  public static Text about(Results results, Variant variant, Text text) {
    return about(results, List.of(variant), text);
  }

  /** The same, but a base is named as such when a scenario changed this analysis. */
  public static Text about(Results results, Outcome<?> outcome, Text text) {
    List<Variant> candidates = new ArrayList<>(List.of(outcome.variant()));
    results.changesOf(outcome).forEach(other -> candidates.add(other.variant()));
    return among(results, List.of(outcome.variant()), candidates, text);
  }

  /**
   * The label of a value. A base is named as such only when a scenario has another number under one
   * of the keys that the value shows.
   */
  public static Text ofValue(Results results, Outcome<?> outcome, Text label, Text value) {
    Set<Double> shown =
        TextTree.walk(value)
            .filter(Text.Figures.class::isInstance)
            .map(number -> ((Text.Figures) number).value())
            .collect(Collectors.toSet());
    List<Variant> candidates = new ArrayList<>(List.of(outcome.variant()));
    for (Outcome<?> scenario : results.changesOf(outcome)) {
      Map<String, Value> theirs = scenario.values().all();
      if (outcome.values().all().entrySet().stream()
          .filter(own -> shown.contains(own.getValue().number()))
          .anyMatch(
              own -> !theirs.getOrDefault(own.getKey(), own.getValue()).equals(own.getValue()))) {
        candidates.add(scenario.variant());
      }
    }
    return among(results, List.of(outcome.variant()), candidates, label);
  }

  /** An analysis by the name of its section in the study file, as the report calls it. */
  public static Text section(String name) {
    return Stream.of("published.part." + name, name + ".title")
        .filter(MESSAGES::has)
        .findFirst()
        .map(key -> Text.capital(Text.msg(key)))
        .orElse(Text.code(name));
  }

  /** "North, scenarios “A” and “B”; South: …". What holds of a base needs no scenario's name. */
  static Text about(Results results, List<Variant> variants, Text text) {
    return among(results, variants, variants, text);
  }

  /**
   * The same, but a base is named too when one of its scenarios among the candidates says
   * otherwise.
   */
  static Text among(Results results, List<Variant> variants, List<Variant> candidates, Text text) {
    Set<String> saying = variants.stream().map(Variant::prefix).collect(Collectors.toSet());
    Set<Variant.Name> divided =
        candidates.stream()
            .filter(one -> !saying.contains(one.prefix()))
            .map(Variant::population)
            .collect(Collectors.toSet());
    Map<Variant.Name, List<Variant>> populations = new LinkedHashMap<>();
    variants.forEach(
        one -> populations.computeIfAbsent(one.population(), name -> new ArrayList<>()).add(one));
    List<Variant> bases = results.study().variants().stream().filter(Variant::isBase).toList();
    if (bases.size() > 2
        && divided.isEmpty()
        && variants.stream().filter(Variant::isBase).map(Variant::population).distinct().count()
            == bases.size()) {
      return Text.labelled(Text.msg("common.every_population"), text);
    }
    List<Text> names = new ArrayList<>();
    for (List<Variant> own : populations.values()) {
      Text population = population(results, own.get(0));
      if (own.stream().anyMatch(Variant::isBase) && !divided.contains(own.get(0).population())) {
        names.add(population);
      } else {
        Text scenarios = scenarios(own);
        names.add(
            population.equals(Text.empty())
                ? Text.capital(scenarios)
                : Text.join(population, Text.of(", "), scenarios));
      }
    }
    return names.equals(List.of(Text.empty())) ? text : led(Text.join(Text.of("; "), names), text);
  }

  /** "North, females: …", where the text is itself led by a group, and not "North: females: …". */
  private static Text led(Text names, Text text) {
    String words = ENGLISH.plain(text);
    boolean ledByGroup =
        LABEL.matcher(words).lookingAt()
            && TextTree.walk(text)
                .filter(Group::isLabel)
                .map(ENGLISH::plain)
                .anyMatch(group -> words.regionMatches(true, 0, group, 0, group.length()));
    return ledByGroup
        ? Text.join(names, Text.of(", "), TextTree.continued(text))
        : Text.labelled(names, text);
  }

  /** "base case", "scenario “A”" or "base case and scenarios “A” and “B”". */
  private static Text scenarios(List<Variant> variants) {
    List<Text> names = new ArrayList<>();
    if (variants.stream().anyMatch(Variant::isBase)) {
      names.add(Text.msg("common.base_case"));
    }
    List<Text> quoted =
        variants.stream()
            .filter(one -> !one.isBase())
            .map(one -> Text.msg("data.quoted", scenario(one)))
            .distinct()
            .toList();
    if (!quoted.isEmpty()) {
      names.add(Text.plural("common.scenarios", quoted.size(), Text.list(quoted)));
    }
    return Text.list(names);
  }

  /** An id for a table or figure of which each population or scenario has its own. */
  public static String id(String name, Variant variant) {
    return variant.prefix().replace('.', '-') + name;
  }

  /** "a" for 0, "b" for 1, and after "z", "aa". */
  public static Text letter(int index) {
    return Text.of(String.valueOf((char) ('a' + index % 26)).repeat(index / 26 + 1));
  }

  private static Text fromId(Variant.Name name) {
    return Text.capital(Text.of(name.id().replace('_', ' ')));
  }
}
