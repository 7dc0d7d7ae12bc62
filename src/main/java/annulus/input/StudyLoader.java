package annulus.input;

import annulus.input.data.DataReader;
import annulus.input.data.DataSource;
import annulus.input.data.OpenTables;
import annulus.input.sections.Reading;
import annulus.input.sections.Section;
import annulus.input.sections.SectionReaders;
import annulus.input.yaml.Fields;
import annulus.input.yaml.Node;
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
import annulus.text.Language;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a study file and its data, and reports every problem in them together. */
public final class StudyLoader {
  private static final int FORMAT = 1;
  private static final List<String> DATA =
      Stream.of(TableName.values()).map(TableName::id).toList();
  private static final List<String> ANALYSES =
      SectionReaders.ANALYSES.stream().map(Section::name).toList();
  private static final List<String> KEYS =
      Stream.of(
              List.of(
                  "format",
                  "title",
                  "authors",
                  "species",
                  "language",
                  "simulated",
                  "seed",
                  "length",
                  "birth_length",
                  "text",
                  "bibliography"),
              DATA,
              ANALYSES,
              SectionReaders.WHOLE_STUDY.stream().map(Section::name).toList(),
              List.of("published", "populations", "scenarios"))
          .flatMap(List::stream)
          .toList();

  private record DataRequest(Node node, Optional<LengthScale> length) {}

  private final StudyFiles files;
  private final Problems problems = new Problems();
  private final OpenTables tables = new OpenTables();
  private final Map<DataRequest, Optional<DataSource>> data = new HashMap<>();

  private StudyLoader(StudyFiles files) {
    this.files = files;
  }

  /**
   * Loads the study that {@code files} belongs to.
   *
   * @throws InputException with everything that the user must mend
   */
  public static Study load(String name, StudyFiles files) {
    StudyLoader loader = new StudyLoader(files);
    Optional<Study> study = loader.problems.attempt(() -> loader.study(name));
    loader.problems.throwIfAny();
    return study.orElseThrow();
  }

  private Study study(String name) {
    Node.Mapping root = root();
    List<Branches.Branch> branches = new Branches(KEYS, problems).of(root);
    List<Variant> variants = new ArrayList<>();
    List<Published.Source> published = new ArrayList<>(published(root.get("published"), ""));
    for (Branches.Branch branch : branches) {
      problems
          .attempt(() -> branch.study().fields(KEYS, fields -> variant(branch, fields)))
          .ifPresent(variants::add);
      published.addAll(
          published(branch.published(), Variant.prefix(branch.population(), branch.scenario())));
    }
    Reading.Top top =
        new Reading.Top(root, files, LengthScale.UNSTATED, OptionalDouble.empty(), Map.of());
    Sections whole = new Reading(top, problems).readAll(SectionReaders.WHOLE_STUDY);
    Study.Front front = root.fields(KEYS, fields -> front(name, fields, branches));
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
    Node root = Yaml.parse(new Source(label, TextFile.decode(bytes)), problems);
    if (!root.isMapping()) {
      throw new InputException(
          Place.of(label),
          "this is not a study file: it has no settings",
          "Write one setting a line, as in \"title: My study\", or start one with \"annulus init\".");
    }
    root.mapping().get("format").ifPresent(StudyLoader::requireKnownFormat);
    return root.mapping();
  }

  private static void requireKnownFormat(Node format) {
    if (format.whole(1, Integer.MAX_VALUE) > FORMAT) {
      throw format.problem(
          "this study is in format " + format.text() + ", and this annulus reads format " + FORMAT,
          "Upgrade annulus.");
    }
  }

  private List<Published.Source> published(Optional<Node> node, String prefix) {
    return node.flatMap(blocks -> problems.attempt(() -> PublishedReader.read(blocks, prefix)))
        .orElse(List.of());
  }

  private Study.Front front(String name, Fields top, List<Branches.Branch> branches) {
    Function<Node, Located<String>> path = node -> new Located<>(node.text(), node.place());
    Optional<Located<String>> text = top.optional("text", path);
    if (!top.has("text") && files.has("report.md")) {
      text = Optional.of(new Located<>("report.md", Place.of(files.label("report.md"))));
    }
    boolean simulated = top.get("simulated", Node::flag, false);
    for (Branches.Branch branch : branches) {
      simulated |= branch.study().get("simulated").flatMap(n -> top.attempt(n::flag)).orElse(false);
    }
    return new Study.Front(
        top.get("title", Node::text, name),
        top.get("authors", node -> node.list(Node::text), List.of()),
        top.get("species", Node::text, ""),
        top.get("language", StudyLoader::language, Language.EN),
        simulated,
        text,
        top.optional("bibliography", path));
  }

  private static Language language(Node node) {
    return node.choice("language", List.of(Language.values()), Language::code);
  }

  private Variant variant(Branches.Branch branch, Fields top) {
    Optional<LengthScale> stated = top.optional("length", StudyLoader::lengthScale);
    OptionalDouble birthLength = top.number("birth_length", Node::positive);
    Map<TableName, DataSource> sources = new EnumMap<>(TableName.class);
    Map<TableName, Dataset> datasets = new EnumMap<>(TableName.class);
    for (TableName name : TableName.values()) {
      top.node(name.id())
          .flatMap(node -> data(name, node, stated))
          .ifPresent(source -> sources.put(name, source));
    }
    sources.forEach((name, source) -> datasets.put(name, source.dataset()));
    boolean measured = datasets.values().stream().anyMatch(data -> data.has(Role.LENGTH));
    if (!top.has("length") && (measured || branch.study().get("curves").isPresent())) {
      top.report(
          "length",
          "the study does not say what unit its lengths are in",
          "Add \"length: {unit: cm}\" at the top, with mm, cm or m.");
    }
    LengthScale length = stated.orElse(LengthScale.UNSTATED);
    Reading reading =
        new Reading(new Reading.Top(branch.study(), files, length, birthLength, sources), problems);
    return new Variant(
        branch.population(),
        branch.scenario(),
        top.get("species", Node::text, ""),
        top.get("seed", node -> (long) node.between(-1e15, 1e15), 1L),
        length,
        birthLength,
        Collections.unmodifiableMap(datasets),
        reading.readAll(SectionReaders.ANALYSES));
  }

  private static LengthScale lengthScale(Node node) {
    return node.fields(
        List.of("unit", "measure"),
        fields -> {
          Supplier<LengthScale.Unit> unit =
              fields.required(
                  "unit", n -> n.choice("unit of length", LengthScale.Unit.class), "cm");
          String measure = fields.get("measure", Node::text, "");
          return new LengthScale(unit.get(), measure);
        });
  }

  /** Populations and scenarios that leave the data alone share one reading of it. */
  private Optional<DataSource> data(TableName name, Node node, Optional<LengthScale> length) {
    return data.computeIfAbsent(
        new DataRequest(node, length),
        request ->
            problems.attempt(() -> DataReader.read(name, node, files, tables, length, ANALYSES)));
  }
}
