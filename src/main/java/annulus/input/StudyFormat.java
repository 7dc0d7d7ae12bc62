package annulus.input;

import annulus.input.data.DataReader;
import annulus.input.sections.Section;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.input.yaml.Shape;
import annulus.input.yaml.Type;
import annulus.study.Author;
import annulus.study.LengthScale;
import annulus.study.Located;
import annulus.study.TableName;
import annulus.text.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The top level of the study file.
 *
 * @param analyses the sections that a population or a scenario may change, in the order of reading
 * @param wholeStudy those that belong to the study as a whole
 */
public record StudyFormat(List<Section.Listed> analyses, List<Section.Listed> wholeStudy) {
  private static final int NEWEST = 1;

  static final Setting<Integer> FORMAT =
      Setting.of(
          "format",
          Type.whole(1, NEWEST).readBy(StudyFormat::known),
          "1",
          "The format of this file.");
  static final Setting<String> TITLE =
      Setting.optional("title", Type.TEXT, "The study's name", "The title of the report.");
  static final Setting<List<Author>> AUTHORS =
      Setting.optional("authors", AuthorReader.TYPE.list(), "", "The authors, in order.");
  static final Setting<String> SPECIES =
      Setting.optional("species", Type.TEXT, "", "The scientific name.");
  static final Setting<Language> LANGUAGE =
      Setting.of(
          "language",
          Type.choice("language", List.of(Language.values()), Language::code),
          "en",
          "The language of the report.");
  static final Setting<Boolean> SIMULATED =
      Setting.of("simulated", Type.FLAG, "false", "Labels the data as simulated on every page.");
  static final Setting<Double> SEED =
      Setting.of(
          "seed",
          Type.between(-1e15, 1e15).described("a whole number"),
          "1",
          "Each analysis derives its random stream from this and its name, so adding one moves no other.");
  private static final Setting<LengthScale.Unit> UNIT =
      Setting.required(
          "unit",
          Type.choice("unit of length", LengthScale.Unit.class),
          "cm",
          "The unit of every length.");
  private static final Setting<String> MEASURE =
      Setting.optional(
          "measure", Type.TEXT, "", "What was measured, such as `TL`, `FL`, `PCL` or `DW`.");
  static final Setting<LengthScale> LENGTH =
      Setting.optional(
          "length",
          Type.map(UNIT, MEASURE)
              .fields(own -> new LengthScale(own.get(UNIT), own.optional(MEASURE).orElse(""))),
          "",
          "Needed with lengths or curves.");
  static final Setting<Double> BIRTH_LENGTH =
      Setting.optional("birth_length", Type.POSITIVE, "", "The length at birth.");
  static final Setting<Located<String>> TEXT =
      Setting.optional(
          "text",
          Type.TEXT.located(),
          "`report.md`, if it exists",
          "Your [Markdown file](writing.md).");
  static final Setting<Located<String>> BIBLIOGRAPHY =
      Setting.optional("bibliography", Type.TEXT.located(), "", "Your BibTeX file.");

  private static final Type<Node> PARTS =
      new Type<Node>(new Shape.PartialStudy(), node -> node).byName();
  static final Setting<Node> POPULATIONS =
      Setting.optional("populations", PARTS, "", "Species or stocks, by id.");
  static final Setting<Node> SCENARIOS =
      Setting.optional("scenarios", PARTS, "", "The same study with something changed, by id.");

  /** Every setting and section, as one map. */
  public Type<Node> map() {
    return map(listed -> listed.section().get().setting());
  }

  /** The same keys without the settings of the sections, which read themselves. */
  Type<Node> keys() {
    return map(listed -> Setting.optional(listed.name(), Type.map(), "", ""));
  }

  private Type<Node> map(Function<Section.Listed, Setting<?>> section) {
    List<Setting<?>> all = new ArrayList<>(List.of(FORMAT, TITLE, AUTHORS, SPECIES, LANGUAGE));
    all.addAll(List.of(SIMULATED, SEED, LENGTH, BIRTH_LENGTH, TEXT, BIBLIOGRAPHY));
    Stream.of(TableName.values()).map(this::table).forEach(all::add);
    Stream.concat(analyses.stream(), wholeStudy.stream()).map(section).forEach(all::add);
    all.addAll(List.of(PublishedReader.PUBLISHED, POPULATIONS, SCENARIOS));
    return Type.map(all);
  }

  /** The keys that describe the report, of which there is one, so no population may change them. */
  public List<String> topOnly() {
    return Stream.concat(
            Stream.of(FORMAT, AUTHORS, LANGUAGE, TEXT, BIBLIOGRAPHY, POPULATIONS).map(Setting::key),
            wholeStudy.stream().map(Section.Listed::name))
        .toList();
  }

  List<String> analysisNames() {
    return analyses.stream().map(Section.Listed::name).toList();
  }

  Setting<Node> table(TableName name) {
    return DataReader.setting(name, analysisNames());
  }

  private static int known(Node node) {
    int format = node.whole(1, Integer.MAX_VALUE);
    if (format > NEWEST) {
      throw node.problem(
          "this study is in format " + node.text() + ", and this annulus reads format " + NEWEST,
          "Upgrade annulus.");
    }
    return format;
  }
}
