package annulus.input.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The analyses of a first study: those that its tables allow, and the others as comments. */
final class Proposals {
  /** Weighed or staged animals give length frequencies too, if there are this many. */
  private static final int ENOUGH_FOR_MODES = 200;

  private final List<TableDraft> tables;
  private final Optional<TableDraft> specimens;
  private final Map<String, Boolean> chosen;
  private final List<Proposal> proposals = new ArrayList<>();

  /** For the tables that can be read; {@code chosen} says which the user wants, or does not. */
  Proposals(List<TableDraft> readable, Map<String, Boolean> chosen) {
    tables = readable;
    specimens = tables.stream().filter(table -> table.name().equals("specimens")).findFirst();
    this.chosen = chosen;
  }

  /** In the report's order. */
  List<Proposal> all() {
    ofStructures();
    ofBodies();
    ofGrowth();
    ofCatches();
    return List.copyOf(proposals);
  }

  private void ofStructures() {
    boolean read = specimens(guess -> guess.choices().all(Use.READS).size() > 1) || has(Use.READ);
    offer(
        "ageing",
        read || hasRadii(),
        true,
        has(Use.AGREED) ? "  consensus: {}  # the agreed count stands where the reads differ" : "",
        read && !has(Use.AGREED)
            ? "  # consensus: {rule: median}  # see docs/guides/readers-disagree.md"
            : "");
    boolean margins =
        has(Use.EDGE) || has(Use.MIR) || has(Use.RADIUS, Use.LAST_BAND, Use.PREVIOUS_BAND);
    offer("periodicity", margins && (specimens(TableGuess::isDated) || has(Use.MONTH)), true);
  }

  private void ofBodies() {
    List<String> relations = new ArrayList<>();
    for (Use use : List.of(Use.RADIUS, Use.WEIGHT)) {
      if (has(Use.LENGTH, use)) {
        TableDraft table = specimens.orElseThrow();
        String axes = "y: " + table.column(use) + ", x: " + table.column(Use.LENGTH);
        relations.add("  " + use.id() + ": {" + axes + (use == Use.WEIGHT ? ", scale: log}" : "}"));
      }
    }
    offer("regressions", !relations.isEmpty(), true, relations.toArray(String[]::new));
    offer("condition", has(Use.LENGTH, Use.WEIGHT, Use.LIVER_WEIGHT), true);
    offer(
        "maturity",
        has(Use.MATURE) && specimens(guess -> guess.isMeasured() || guess.isAged()),
        true);
  }

  private void ofGrowth() {
    boolean lengthAtAge = specimens(guess -> guess.isMeasured() && guess.isAged());
    offer(
        "growth",
        lengthAtAge,
        true,
        "  models: [vb, gompertz, logistic]  # also vb_l0, schnute, richards and two_phase",
        "  # bootstrap: 1000",
        "  # If the curve does not level off, see docs/guides/no-asymptote.md; if the youngest",
        "  # animals are missing, docs/guides/no-small-fish.md.");
    offer("bayes", lengthAtAge, false, "  # priors: see docs/guides/priors.md");
    offer("age_key", lengthAtAge, true);
    offer("individual_growth", hasRadii() || has(Use.BAND_LENGTH) || has(Use.BAND_LENGTHS), true);
    offer(
        "tag_growth",
        any(guess -> guess.shape().isTags()),
        true,
        "  francis: {}  # allows for outliers and uneven scatter; see docs/methods/tags.md",
        lengthAtAge ? "  # joint: {}  # with the ages, and tests the rate of bands" : "");
  }

  private void ofCatches() {
    Predicate<TableGuess> frequencies =
        guess -> guess.isMeasured() && guess.isDated() && !guess.shape().isTags();
    boolean lengths = tables.stream().anyMatch(table -> table.name().equals("lengths"));
    offer(
        "elefan",
        lengths ? any(frequencies.and(TableGuess::isLengthsOnly)) : specimens(frequencies),
        lengths
            || specimens(guess -> !guess.isAged() && guess.lengths().length >= ENOUGH_FOR_MODES),
        "  # For what lengths alone can tell, see docs/guides/only-lengths.md.");
    offer(
        "catch_curve",
        specimens(TableGuess::isAged),
        specimens(Proposals::isNumbersAtAge),
        "  methods: [chapman_robson, weighted_regression]");
    offer("map", any(guess -> guess.choices().has(Use.LATITUDE, Use.LONGITUDE)), true);
  }

  private static boolean isNumbersAtAge(TableGuess guess) {
    boolean onceEach =
        guess.shape() == Shape.ANIMALS
            && guess.choices().is(Use.AGE, age -> age.levels().size() == age.filled());
    return !guess.isMeasured()
        && !onceEach
        && !guess.shape().isLong()
        && !guess.choices().has(Use.READS)
        && !guess.codebook().leftOut().containsValue(Use.LENGTH);
  }

  private boolean hasRadii() {
    return has(Use.LENGTH, Use.RADIUS)
        && Stream.of(Use.BAND_RADIUS, Use.BAND_INCREMENT, Use.BAND_RADII, Use.BAND_INCREMENTS)
            .anyMatch(this::has);
  }

  private void offer(String name, boolean possible, boolean proposed, String... settings) {
    List<String> under = Stream.of(settings).filter(line -> !line.isEmpty()).toList();
    boolean bare = under.stream().allMatch(line -> line.startsWith("  #"));
    List<String> lines =
        Stream.concat(Stream.of(name + (bare ? ": {}" : ":")), under.stream()).toList();
    proposals.add(
        new Proposal(name, possible, possible && chosen.getOrDefault(name, proposed), lines));
  }

  private boolean has(Use... uses) {
    return specimens(guess -> guess.choices().has(uses));
  }

  private boolean specimens(Predicate<TableGuess> test) {
    return specimens.map(TableDraft::guess).filter(test).isPresent();
  }

  private boolean any(Predicate<TableGuess> test) {
    return tables.stream().map(TableDraft::guess).anyMatch(test);
  }
}
