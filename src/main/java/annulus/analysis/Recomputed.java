package annulus.analysis;

import annulus.problem.Problems;
import annulus.problem.Suggestions;
import annulus.study.Published;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;

/**
 * A published value beside the study's own.
 *
 * @param found absent when the study has no such value
 */
public record Recomputed(Published.Entry published, OptionalDouble found) {
  /** Lets a difference of exactly one last digit pass, whatever its binary rounding. */
  private static final double SLACK = 1 + 1e-9;

  /** What the comparison shows. */
  public enum Verdict {
    AGREES,
    /** It differs, and the study says why. */
    EXPLAINED,
    DISAGREES,
    /** The study says that it differs, and it does not. */
    NO_LONGER_DIFFERS,
    NOT_COMPUTED;

    public boolean passes() {
      return this == AGREES || this == EXPLAINED;
    }
  }

  /** One source's values, in the order that the study lists them. */
  public static List<Recomputed> of(Published.Source source, SortedMap<String, Value> values) {
    return source.entries().stream()
        .map(
            entry -> {
              Value value = values.get(entry.key());
              return new Recomputed(
                  entry,
                  value == null ? OptionalDouble.empty() : OptionalDouble.of(value.number()));
            })
        .toList();
  }

  public double allowance() {
    return published.within().around(published.value());
  }

  public Verdict verdict() {
    boolean explained = published.differs().isPresent();
    if (found.isEmpty()) {
      return explained ? Verdict.EXPLAINED : Verdict.NOT_COMPUTED;
    }
    if (Math.abs(found.getAsDouble() - published.value()) <= allowance() * SLACK) {
      return explained ? Verdict.NO_LONGER_DIFFERS : Verdict.AGREES;
    }
    return explained ? Verdict.EXPLAINED : Verdict.DISAGREES;
  }

  /**
   * Refuses a published key that the study does not have, unless its step gave a warning: then the
   * data may simply not support that value, which is a finding and not a slip.
   */
  static void requireKnownKeys(Results results) {
    if (results.study().published().sources().isEmpty()) {
      return;
    }
    SortedMap<String, Value> values = results.values();
    List<String> warned =
        results.outcomes().stream()
            .filter(outcome -> !outcome.warnings().isEmpty())
            .map(outcome -> outcome.variant().prefix() + outcome.step() + ".")
            .toList();

    Problems problems = new Problems();
    for (Published.Source source : results.study().published().sources()) {
      for (Published.Entry entry : source.entries()) {
        String key = entry.key();
        if (values.containsKey(key)) {
          continue;
        }
        Set<String> words = new HashSet<>();
        values.keySet().forEach(known -> words.addAll(List.of(known.split("\\.", -1))));
        Optional<String> close = Suggestions.closest(key, values.keySet());
        boolean misspelt =
            close.isPresent()
                && !words.containsAll(
                    List.of(key.split("\\.", -1)).subList(0, key.split("\\.", -1).length - 1));
        if (misspelt || warned.stream().noneMatch(key::startsWith)) {
          problems.add(
              entry.place(),
              "the study has no result \"" + key + "\"",
              close
                  .map(name -> "Did you mean \"" + name + "\"?")
                  .orElse("Build without this line, and look the key up in results.json."));
        }
      }
    }
    problems.throwIfAny();
  }
}
