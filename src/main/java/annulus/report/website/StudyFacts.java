package annulus.report.website;

import annulus.analysis.Outcome;
import annulus.analysis.Results;
import annulus.analysis.Values;
import annulus.analysis.data.DataResult;
import annulus.analysis.data.GroupSample;
import annulus.document.Cover.Fact;
import annulus.report.FrontMatter;
import annulus.report.Labels;
import annulus.study.Author;
import annulus.study.Group;
import annulus.study.Study;
import annulus.study.TableName;
import annulus.study.settings.Publishing;
import annulus.text.Style;
import annulus.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who made a study, and what animals it is of. */
public final class StudyFacts {
  /** The samples of more populations than this are left to the report. */
  private static final int MOST_SAMPLES = 4;

  private StudyFacts() {}

  /** The species, the place, the years and the samples, as far as they are known. */
  static List<Fact> of(Results results, Publishing publishing) {
    List<Fact> facts = new ArrayList<>();
    List<Text> species =
        FrontMatter.species(results.study()).stream()
            .map(name -> Text.italic(Text.of(name)))
            .toList();
    add(facts, "site.fact.species", Text.join(Text.of(", "), species), !species.isEmpty());
    add(facts, "site.fact.place", Text.of(publishing.place()), !publishing.place().isEmpty());
    String years = years(results, publishing);
    add(facts, "site.fact.years", Text.of(years), !years.isEmpty());
    List<Outcome<DataResult>> bases = results.bases(DataResult.class);
    for (TableName table : TableName.values()) {
      List<Text> samples = new ArrayList<>();
      for (Outcome<DataResult> base : bases) {
        Values values = base.values().under(table.id());
        if (values.under(Group.ALL).has("n")) {
          samples.add(Labels.about(results, base.variant(), sample(values, bases.size() == 1)));
        }
      }
      add(
          facts,
          "site.fact." + table.id(),
          Text.join(Text.of("; "), samples),
          !samples.isEmpty() && samples.size() <= MOST_SAMPLES);
    }
    return facts;
  }

  /** As the study gives them, or else from the first capture to the last; or empty. */
  public static String years(Results results, Publishing publishing) {
    int[] years =
        results.bases(DataResult.class).stream()
            .flatMap(base -> base.result().files().stream().map(DataResult.Sampled::years))
            .filter(range -> range.getCount() > 0)
            .flatMapToInt(range -> IntStream.of(range.getMin(), range.getMax()))
            .sorted()
            .distinct()
            .toArray();
    if (!publishing.years().isEmpty() || years.length == 0) {
      return publishing.years();
    }
    return years[0] + (years.length == 1 ? "" : "–" + years[years.length - 1]);
  }

  /**
   * The authors, each with the numbers of their affiliations and their iD; then the affiliations.
   */
  static List<Text> people(Study study) {
    List<Author> authors = study.front().people();
    List<String> places =
        authors.stream().flatMap(one -> one.affiliations().stream()).distinct().toList();
    boolean numbered = authors.stream().map(Author::affiliations).distinct().count() > 1;
    List<Text> names = new ArrayList<>();
    for (Author author : authors) {
      String marks =
          author.affiliations().stream()
              .map(one -> "" + (places.indexOf(one) + 1))
              .collect(Collectors.joining(","));
      names.add(Text.join(linked(author.name(), author.orcidAddress()), raised(marks, numbered)));
    }
    List<Text> lines = new ArrayList<>();
    if (!names.isEmpty()) {
      lines.add(FrontMatter.authors(study, names));
    }
    places.forEach(
        place -> lines.add(Text.join(raised(lines.size() + " ", numbered), Text.of(place))));
    return lines;
  }

  /** The DOI and the licence. */
  static List<Fact> terms(Publishing publishing) {
    List<Fact> terms = new ArrayList<>();
    Optional<String> doi = publishing.doiAddress();
    doi.ifPresent(any -> terms.add(new Fact(Text.of("DOI"), linked(publishing.doi(), doi))));
    publishing
        .licence()
        .map(licence -> linked(licence.name(), licence.address()))
        .ifPresent(name -> terms.add(new Fact(Text.msg("site.fact.licence"), name)));
    return terms;
  }

  private static Text linked(String words, Optional<String> address) {
    return address.<Text>map(at -> new Text.Link(at, Text.of(words))).orElse(Text.of(words));
  }

  private static Text sample(Values values, boolean bySex) {
    Text all = values.under(Group.ALL).count("n");
    List<Text> sexes =
        Stream.of(Group.FEMALE, Group.MALE, GroupSample.UNSEXED)
            .filter(sex -> bySex && values.under(sex).has("n"))
            .map(sex -> Text.msg("site.sample." + sex.id(), values.under(sex).count("n")))
            .toList();
    return sexes.isEmpty() ? all : Labels.withUnit(all, Text.join(Text.of(", "), sexes));
  }

  private static Text raised(String marks, boolean shown) {
    return shown && !marks.isEmpty()
        ? new Text.Styled(Style.SUPERSCRIPT, Text.of(marks))
        : Text.empty();
  }

  private static void add(List<Fact> facts, String label, Text value, boolean known) {
    if (known) {
      facts.add(new Fact(Text.msg(label), value));
    }
  }
}
