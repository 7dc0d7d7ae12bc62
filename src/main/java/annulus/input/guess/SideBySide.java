package annulus.input.guess;

import annulus.input.layout.Across;
import annulus.input.layout.Unfold;
import annulus.input.table.TableSource.Name;
import annulus.input.table.Words;
import annulus.study.Remark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Columns that hold one measure for each sex, state of maturity or sample, and must be unfolded.
 *
 * @param meaning what the parts' names are, as a header would say it
 * @param note what to tell the user
 */
record SideBySide(Unfold unfold, String meaning, Remark note) {
  private static final String LENGTH = "Length";
  private static final String COUNT = "Frequency";

  static Optional<SideBySide> find(Assembly table) {
    Search search = new Search(table, table.columns());
    return search
        .bySex()
        .or(search::byMaturity)
        .or(search::bySample)
        .filter(found -> found.unfold.made().stream().noneMatch(table::has));
  }

  /** Whether the new columns take this one's place. */
  boolean takes(Profile column) {
    return unfold.sources().stream().anyMatch(name -> name.text().equals(column.name()));
  }

  List<String> lines() {
    List<String> lines =
        new ArrayList<>(List.of("  unfold:  # a row for each of these, named in the column part"));
    for (Unfold.Part part : unfold.parts()) {
      String columns = YamlText.map(part.columns(), source -> YamlText.quoted(source.text()));
      lines.add("    " + YamlText.quoted(part.name()) + ": " + columns);
    }
    return lines;
  }

  private record Search(Assembly table, List<Profile> columns) {
    /** "TL females" beside "TL males", or the bare sexes beside the ages. */
    Optional<SideBySide> bySex() {
      if (columns.stream().anyMatch(one -> one.isSurely(Use.SEX))) {
        return Optional.empty();
      }
      List<List<Profile>> pairs = new ArrayList<>();
      for (Profile female : ofSex(Term.FEMALE, Term.MALE)) {
        ofSex(Term.MALE, Term.FEMALE).stream()
            .filter(male -> male.words().unsexed().equals(female.words().unsexed()))
            .findFirst()
            .ifPresent(male -> pairs.add(List.of(female, male)));
      }
      List<Profile> paired = pairs.stream().flatMap(List::stream).toList();
      if (pairs.isEmpty() || beside(Use.LENGTH, paired).isPresent()) {
        return Optional.empty();
      }
      Optional<Profile> age = beside(Use.AGE, paired);
      Map<String, Name> females = new LinkedHashMap<>();
      Map<String, Name> males = new LinkedHashMap<>();
      boolean bare = false;
      for (List<Profile> pair : pairs) {
        String header = pair.get(0).words().unsexed();
        if (header.isEmpty()) {
          bare = true;
          header = age.map(ages -> atAge(pair, ages)).orElse(paired.equals(columns) ? LENGTH : "");
        }
        if (!header.isEmpty()) {
          females.putIfAbsent(header, name(pair.get(0).name()));
          males.putIfAbsent(header, name(pair.get(1).name()));
        }
      }
      boolean measured = heads(females, Use.LENGTH);
      if (!measured && !(age.isPresent() && heads(females, Use.COUNT))) {
        return Optional.empty();
      }
      return found(
          List.of(new Unfold.Part("female", females), new Unfold.Part("male", males)),
          "sex",
          bare
              ? guessed(pairs.get(0), measured ? Use.LENGTH : Use.COUNT)
              : Remark.note("init.unfold.sexes", Choices.quoted(paired)));
    }

    /**
     * For each class, the number that are mature beside the number that are not, or that of all.
     */
    Optional<SideBySide> byMaturity() {
      Optional<Profile> classes =
          beside(Use.LENGTH, List.of())
              .or(() -> beside(Use.AGE, List.of()))
              .filter(Profile::holdsClasses);
      List<Profile> counts =
          columns.stream()
              .filter(one -> one.says(Term.MATURE) && !one.says(Term.OTHER))
              .filter(one -> !one.header().contains("%") && !one.words().abbreviates(Term.MATURE))
              .filter(one -> classes.isPresent() && one.isWhole() && one.sample().max() > 1)
              .toList();
      Optional<Profile> young = counts.stream().filter(Search::saysImmature).findFirst();
      Optional<Profile> mature = counts.stream().filter(one -> !saysImmature(one)).findFirst();
      if (mature.isEmpty()) {
        return Optional.empty();
      }
      Optional<Profile> all =
          columns.stream()
              .filter(
                  one -> one.isNamed(Use.COUNT) || one.words().subject().equals(List.of("total")))
              .filter(one -> one.isWhole() && !one.isSerial() && includes(one, mature.get()))
              .findFirst();
      Optional<String> immature =
          young
              .map(Profile::name)
              .or(() -> all.map(one -> Derived.column(one) + " - " + Derived.column(mature.get())));
      Remark note = Remark.note("init.unfold.maturity", mature.get().quoted());
      return immature
          .map(
              source ->
                  List.of(
                      part("immature", COUNT, source), part("mature", COUNT, mature.get().name())))
          .flatMap(parts -> found(parts, "maturity", note));
    }

    /** Under dates, years or months: numbers at age, or with nothing beside them single lengths. */
    Optional<SideBySide> bySample() {
      List<String> headers = columns.stream().map(Profile::header).toList();
      for (Across kind : List.of(Across.DATES, Across.YEARS, Across.MONTHS)) {
        SortedMap<Integer, String> heads = kind.values(headers);
        List<Profile> samples = heads.keySet().stream().map(columns::get).toList();
        if (samples.size() < 2
            || samples.size() > Ages.MOST_LISTED
            || heads.values().stream().distinct().count() < samples.size()
            || !samples.stream().allMatch(Profile::isNumeric)
            || beside(Use.LENGTH, samples).isPresent()) {
          continue;
        }
        boolean counted =
            beside(Use.AGE, samples).filter(age -> atAge(samples, age).equals(COUNT)).isPresent();
        if (counted
            || (columns.stream().allMatch(one -> samples.contains(one) || one.filled() == 0)
                && samples.stream().allMatch(one -> one.sample().min() > 0))) {
          List<Unfold.Part> parts = new ArrayList<>();
          heads.forEach(
              (i, head) -> parts.add(part(head, counted ? COUNT : LENGTH, columns.get(i).name())));
          return found(parts, kind.column(), guessed(samples, counted ? Use.COUNT : Use.LENGTH));
        }
      }
      return Optional.empty();
    }

    /** Lengths grow with age and numbers fall; shares that are mature end at 1 or at 100. */
    private static String atAge(List<Profile> measures, Profile age) {
      boolean once = age.levels().size() == age.filled();
      if (!measures.stream().allMatch(one -> Together.correlation(age, one) > 0.7)) {
        return age.isSorted() ? COUNT : "";
      }
      double most = measures.get(0).sample().max();
      return most <= 1 || most == 100 ? "" : once ? "Mean length" : LENGTH;
    }

    private List<Profile> ofSex(Term sex, Term other) {
      return columns.stream()
          .filter(one -> one.says(sex) && !one.says(other) && one.isNumeric())
          .toList();
    }

    private Optional<Profile> beside(Use use, List<Profile> others) {
      return columns.stream()
          .filter(one -> one.isNamed(use) && !others.contains(one) && one.isNumeric())
          .findFirst();
    }

    private static boolean heads(Map<String, Name> made, Use use) {
      return made.keySet().stream()
          .anyMatch(header -> HeaderRules.rank(new HeaderWords(header), use).isPresent());
    }

    private static boolean saysImmature(Profile column) {
      return Stream.of(Words.bare(Words.spaced(column.header())).split(" ", -1))
          .anyMatch(word -> word.matches("n?i[mn]?ma[td].*|not|non"));
    }

    private static boolean includes(Profile all, Profile some) {
      return !all.equals(some)
          && IntStream.of(Together.rows(all, some))
              .allMatch(row -> all.number(row) >= some.number(row));
    }

    private static Remark guessed(List<Profile> sources, Use use) {
      Profile last = sources.get(sources.size() - 1);
      return Remark.warning("init.unfold." + use.id(), sources.get(0).quoted(), last.quoted());
    }

    private Unfold.Part part(String name, String header, String source) {
      return new Unfold.Part(name, Map.of(header, name(source)));
    }

    private Name name(String header) {
      return new Name(header, table.frame().place());
    }

    private static Optional<SideBySide> found(
        List<Unfold.Part> parts, String meaning, Remark note) {
      return Optional.of(new SideBySide(new Unfold(parts), meaning, note));
    }
  }
}
