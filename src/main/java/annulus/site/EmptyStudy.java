package annulus.site;

import annulus.analysis.Outcome;
import annulus.analysis.Result;
import annulus.analysis.Results;
import annulus.analysis.data.DataResult;
import annulus.problem.InputException;
import annulus.problem.Place;
import annulus.problem.Problem;
import annulus.study.Variant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses a study in which nothing could be computed, whose report would look like a success. */
final class EmptyStudy {
  private static final String DATA = "data";
  private static final int MOST_REASONS = 6;

  /** These keys only count the animals that an analysis had, or could not use. */
  private static final Pattern HEAD_COUNT =
      Pattern.compile("(.*\\.)?(n|incomplete|unaged|younger)");

  private EmptyStudy() {}

  static void refuse(Computed computed) {
    Results results = computed.results();
    List<Variant> variants = results.study().variants();
    boolean asked = variants.stream().anyMatch(variant -> !variant.sections().all().isEmpty());
    Place place = Place.of(computed.files().studyFile().toString());
    if (!asked && variants.stream().allMatch(variant -> variant.tables().isEmpty())) {
      if (results.study().front().text().isPresent()) {
        return;
      }
      throw new InputException(
          place,
          "the study has no data and no analysis",
          "Add them, or start from a data file with \"annulus init\".");
    } else if (asked
        ? results.every(Result.class).stream().anyMatch(EmptyStudy::hasResult)
        : hasAnimals(results)) {
      return;
    }
    Problem nothing =
        new Problem(
            place,
            "nothing could be computed",
            "Check \"columns\", \"layout\", \"where\" and \"exclude\" against the file.");
    Stream<Problem> reasons =
        computed.warnings().stream().limit(MOST_REASONS).map(why -> new Problem(place, why, ""));
    throw new InputException(Stream.concat(Stream.of(nothing), reasons).toList());
  }

  private static boolean hasResult(Outcome<Result> outcome) {
    return !outcome.step().equals(DATA)
        && outcome.values().all().entrySet().stream()
            .anyMatch(
                one -> one.getValue().number() != 0 && !HEAD_COUNT.matcher(one.getKey()).matches());
  }

  private static boolean hasAnimals(Results results) {
    return results.every(DataResult.class).stream()
        .flatMap(outcome -> outcome.result().files().stream())
        .flatMap(file -> file.groups().stream())
        .anyMatch(group -> group.animals() > 0);
  }
}
