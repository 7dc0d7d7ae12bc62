package annulus.input;

import annulus.input.yaml.MergePatch;
import annulus.input.yaml.Node;
import annulus.input.yaml.Setting;
import annulus.problem.InputException;
import annulus.problem.Problems;
import annulus.study.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Unfolds {@code populations} and {@code scenarios} into whole studies. */
final class StudyVariants {
  private static final int MOST = 200;
  private static final Pattern ID = Pattern.compile("[a-z0-9_]{1,60}");

  /** The sections that 0.1.0 lacks, whose names its studies may have as ids. */
  private static final Set<String> ADDED =
      Set.of("tags", "tag_growth", "individual_growth", "appendix");

  /**
   * A population under a scenario.
   *
   * @param study the enclosing study with their changes merged in
   * @param published the block that this population or scenario itself holds
   */
  record MergedStudy(
      Variant.Name population,
      Variant.Name scenario,
      Node.Mapping study,
      Optional<Node> published) {}

  private record Patch(Variant.Name name, Node.Mapping changes) {}

  private final List<String> reserved;
  private final List<String> topOnly;
  private final Problems problems;

  StudyVariants(StudyFormat format, Problems problems) {
    this.reserved = format.keys().settings().stream().map(Setting::key).toList();
    this.topOnly = format.topOnly();
    this.problems = problems;
  }

  List<MergedStudy> of(Node.Mapping root) {
    Node.Mapping shared = root.without("populations", "scenarios", "published");
    List<MergedStudy> branches = new ArrayList<>();
    if (root.given("populations").isEmpty()) {
      Variant.Name none = Variant.Name.NONE;
      add(new MergedStudy(none, none, shared, Optional.empty()), root, branches);
    }
    for (Patch population : patches(root, "populations")) {
      MergedStudy base = branch(population.name(), Variant.Name.NONE, shared, population);
      add(base, MergePatch.combine(root, population.changes()), branches);
    }
    return branches;
  }

  /** Adds a base, and each scenario that {@code withScenarios} lists. */
  private void add(MergedStudy base, Node.Mapping withScenarios, List<MergedStudy> branches) {
    branches.add(base);
    for (Patch scenario : patches(withScenarios, "scenarios").stream().limit(MOST).toList()) {
      branches.add(branch(base.population(), scenario.name(), base.study(), scenario));
    }
    if (branches.size() > MOST) {
      throw new InputException(
          base.study().place(),
          "the study has more than " + MOST + " populations and scenarios",
          "Split it into several studies.");
    }
  }

  private static MergedStudy branch(
      Variant.Name population, Variant.Name scenario, Node.Mapping enclosing, Patch patch) {
    return new MergedStudy(
        population,
        scenario,
        MergePatch.apply(enclosing, patch.changes().without("title", "published", "scenarios")),
        patch.changes().get("published"));
  }

  private List<Patch> patches(Node.Mapping study, String key) {
    List<Patch> patches = new ArrayList<>();
    Optional<Node.Mapping> all =
        study.given(key).flatMap(node -> problems.attempt(() -> listed(node)));
    for (Node.Entry entry : all.map(Node.Mapping::members).orElse(List.of())) {
      if (!entry.value().isNull()) {
        problems.attempt(() -> patch(entry, key, study)).ifPresent(patches::add);
      }
    }
    return patches;
  }

  private static Node.Mapping listed(Node node) {
    if (!node.isMapping()
        || (node.name().equals("populations") && node.mapping().members().isEmpty())) {
      throw node.problem(
          node.name() + " must map each id to what it changes",
          "Write one a line below it, as in \"north: {title: North Atlantic}\", or remove it.");
    }
    return node.mapping();
  }

  /**
   * A later release may add a section whose name a study already uses as an id. That stays valid
   * while the study has no such section, and what stands under the id is plainly a part of a study.
   */
  private boolean isOnlyAnId(Node.Entry entry, Node.Mapping study) {
    return study.get(entry.key()).isEmpty()
        && entry.value() instanceof Node.Mapping changes
        && (!changes.members().isEmpty() || ADDED.contains(entry.key()))
        && changes.members().stream().allMatch(change -> reserved.contains(change.key()));
  }

  private Patch patch(Node.Entry entry, String kind, Node.Mapping study) {
    if (!ID.matcher(entry.key()).matches()) {
      problems.add(
          entry.place(),
          "\"" + entry.key() + "\" cannot be an id",
          "Use up to 60 lower-case letters, digits and _, and give its full name as its title.");
    } else if (reserved.contains(entry.key()) && !isOnlyAnId(entry, study)) {
      problems.add(
          entry.place(),
          "\"" + entry.key() + "\" cannot be an id, since it is a section's name",
          "Choose another id, and indent the section below it.");
    }
    Node.Mapping changes = entry.value().mapping();
    List<String> misplaced = new ArrayList<>();
    for (Node.Entry change : changes.members()) {
      if (topOnly.contains(change.key()) || change.key().equals(kind)) {
        misplaced.add(change.key());
        problems.add(
            change.place(),
            change.key() + " cannot stand inside " + kind,
            "Move it to the top level of the study file.");
      }
    }
    String title = changes.get("title").flatMap(n -> problems.attempt(n::text)).orElse("");
    return new Patch(
        new Variant.Name(entry.key(), title), changes.without(misplaced.toArray(String[]::new)));
  }
}
