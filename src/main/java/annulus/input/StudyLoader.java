package annulus.input;

import static annulus.input.StudyFormat.AUTHORS;
import static annulus.input.StudyFormat.BIBLIOGRAPHY;
import static annulus.input.StudyFormat.BIRTH_LENGTH;
import static annulus.input.StudyFormat.FORMAT;
import static annulus.input.StudyFormat.LANGUAGE;
import static annulus.input.StudyFormat.LENGTH;
import static annulus.input.StudyFormat.SEED;
import static annulus.input.StudyFormat.SIMULATED;
import static annulus.input.StudyFormat.SPECIES;
import static annulus.input.StudyFormat.TEXT;
import static annulus.input.StudyFormat.TITLE;

import annulus.input.data.DataReader;
import annulus.input.data.DataSource;
import annulus.input.data.OpenTables;
import annulus.input.sections.Reading;
import annulus.input.table.EncodedText;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
import annulus.input.yaml.Type;
import annulus.input.yaml.Yaml;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problems;
import annulus.problem.Source;
import annulus.study.Dataset;
import annulus.study.LengthScale;
import annulus.study.Located;
import annulus.study.Published;
import annulus.study.Role;
import annulus.study.Sections;
import annulus.study.Study;
import annulus.study.TableName;
import annulus.study.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads a study file and its data, and reports every problem in them together. */
public final class StudyLoader {
  private record DataRequest(Node node, Optional<LengthScale> length) {}

  private final StudyFiles files;
  private final StudyFormat format;
  private final Problems problems = new Problems();
  private final OpenTables tables;
  private final Map<DataRequest, Optional<DataSource>> data = new HashMap<>();

  private StudyLoader(StudyFiles files, StudyFormat format) {
    this.files = files;
    this.format = format;
    tables = new OpenTables(files);
  }

  /**
   * Loads the study that {@code files} belongs to.
   *
   * @throws InputException with everything that the user must mend
   */
  public static Study load(String name, StudyFiles files, StudyFormat format) {
    StudyLoader loader = new StudyLoader(files, format);
    Optional<Study> study = loader.problems.attempt(() -> loader.study(name));
    loader.problems.throwIfAny();
    return study.orElseThrow();
  }

  private Study study(String name) {
    Node.Mapping root = root();
    Type<Node> settings = format.keys();
    List<StudyVariants.MergedStudy> branches = new StudyVariants(format, problems).of(root);
    List<Variant> variants = new ArrayList<>();
    List<Published.Source> published = new ArrayList<>(published(root.get("published"), ""));
    for (StudyVariants.MergedStudy branch : branches) {
      problems
          .attempt(() -> branch.study().fields(settings, fields -> variant(branch, fields)))
          .ifPresent(variants::add);
      published.addAll(
          published(branch.published(), Variant.prefix(branch.population(), branch.scenario())));
    }
    Sections whole =
        reading(root, LengthScale.UNSTATED, OptionalDouble.empty(), Map.of())
            .readAll(format.wholeStudy());
    Study.Front front = root.fields(settings, fields -> front(name, fields, branches));
    return new Study(
        name, front, List.copyOf(variants), whole, new Published(published), files.hashes());
  }

  private Node.Mapping root() {
    String label = files.studyFile().toString();
    byte[] bytes =
        files.read(
            String.valueOf(files.studyFile().getFileName()),
            Place.of(label),
            StudyFiles.MOST_TEXT_BYTES);
    Node root = Yaml.parse(new Source(label, EncodedText.decode(bytes)), problems);
    if (!root.isMapping()) {
      throw new InputException(
          Place.of(label),
          "this is not a study file: it has no settings",
          "Write one setting a line, as in \"title: My study\", or start one with \"annulus init\".");
    }
    root.mapping().get(FORMAT.key()).ifPresent(FORMAT.type()::read);
    return root.mapping();
  }

  private List<Published.Source> published(Optional<Node> node, String prefix) {
    return node.flatMap(blocks -> problems.attempt(() -> PublishedReader.read(blocks, prefix)))
        .orElse(List.of());
  }

  private Study.Front front(String name, Fields top, List<StudyVariants.MergedStudy> branches) {
    Optional<Located<String>> text = top.optional(TEXT);
    if (!top.has(TEXT) && files.has("report.md")) {
      text = Optional.of(new Located<>("report.md", Place.of(files.label("report.md"))));
    }
    boolean simulated = top.get(SIMULATED);
    for (StudyVariants.MergedStudy branch : branches) {
      simulated |=
          branch.study().get(SIMULATED.key()).flatMap(n -> top.attempt(n::flag)).orElse(false);
    }
    return new Study.Front(
        top.optional(TITLE).orElse(name),
        top.list(AUTHORS),
        top.optional(SPECIES).orElse(""),
        top.get(LANGUAGE),
        simulated,
        text,
        top.optional(BIBLIOGRAPHY));
  }

  private Variant variant(StudyVariants.MergedStudy branch, Fields top) {
    Optional<LengthScale> stated = top.optional(LENGTH);
    OptionalDouble birthLength = top.number(BIRTH_LENGTH);
    Map<TableName, DataSource> sources = new EnumMap<>(TableName.class);
    Map<TableName, Dataset> datasets = new EnumMap<>(TableName.class);
    for (TableName name : TableName.values()) {
      top.node(format.table(name))
          .flatMap(node -> data(name, node, stated))
          .ifPresent(source -> sources.put(name, source));
    }
    sources.forEach((name, source) -> datasets.put(name, source.dataset()));
    boolean measured =
        datasets.values().stream()
            .anyMatch(data -> data.has(Role.LENGTH) || data.has(Role.RELEASE_LENGTH));
    if (!top.has(LENGTH) && (measured || branch.study().get("curves").isPresent())) {
      top.report(
          LENGTH,
          "the study does not say what unit its lengths are in",
          "Add \"length: {unit: cm}\" at the top, with mm, cm or m.");
    }
    LengthScale length = stated.orElse(LengthScale.UNSTATED);
    return new Variant(
        branch.population(),
        branch.scenario(),
        top.optional(SPECIES).orElse(""),
        top.get(SEED).longValue(),
        length,
        birthLength,
        Collections.unmodifiableMap(datasets),
        reading(branch.study(), length, birthLength, sources).readAll(format.analyses()));
  }

  private Reading reading(
      Node.Mapping study,
      LengthScale length,
      OptionalDouble birth,
      Map<TableName, DataSource> data) {
    return new Reading(study, files, length, birth, data, problems, new ArrayList<>());
  }

  /** Populations and scenarios that leave the data alone share one reading of it. */
  private Optional<DataSource> data(TableName name, Node node, Optional<LengthScale> length) {
    return data.computeIfAbsent(
        new DataRequest(node, length),
        request ->
            problems.attempt(
                () -> DataReader.read(name, node, tables, length, format.analysisNames())));
  }
}
