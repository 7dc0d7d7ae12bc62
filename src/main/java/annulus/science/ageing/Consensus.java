package annulus.science.ageing;

import annulus.naming.Keyword;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The count that stands for an animal that was read more than once.
 *
 * @param count empty when the animal is left without an age
 */
public record Consensus(Outcome outcome, OptionalDouble count) {

  /** How several reads give one count. */
  public enum Rule implements Keyword {
    /** The main read stands when a second confirms it (Doño et al., 2015). */
    CHECK,
    /** The middle read, or the mean of the two in the middle. */
    MEDIAN,
    /** The count that more than half of the reads gave. */
    MAJORITY
  }

  /** How the count was settled. */
  public enum Outcome implements Keyword {
    /** The rule gave a count. */
    ACCEPTED,
    /** The reads did not confirm each other, and the readers settled on a count. */
    AGREED,
    /** The animal was read once, and the study lets that read stand. */
    UNCHECKED,
    /**
     * The reads are too far apart, or a reader could make no count, and no count was settled on.
     */
    UNREADABLE,
    /** A read is missing, and no count was settled on. */
    INCOMPLETE;

    /** Whether it can come of an animal that both readers counted. */
    public boolean isOfTwoReads() {
      return this != UNCHECKED && this != INCOMPLETE;
    }
  }

  public static Consensus of(
      OptionalDouble main, OptionalDouble check, OptionalDouble agreed, double tolerance) {
    boolean both = main.isPresent() && check.isPresent();
    if (both
        && Math.abs(new ReadPair(main.getAsDouble(), check.getAsDouble()).difference())
            <= tolerance) {
      return new Consensus(Outcome.ACCEPTED, main);
    } else if (agreed.isPresent()) {
      return new Consensus(Outcome.AGREED, agreed);
    }
    return new Consensus(both ? Outcome.UNREADABLE : Outcome.INCOMPLETE, OptionalDouble.empty());
  }

  /**
   * The median or the majority of an animal's reads, or else the count agreed after review.
   *
   * @param reads those that were made; one that found the structure unreadable is empty, and stands
   *     against every count
   */
  public static Consensus among(List<OptionalDouble> reads, Rule rule, OptionalDouble agreed) {
    double[] counts = reads.stream().flatMapToDouble(OptionalDouble::stream).sorted().toArray();
    if (counts.length > 1) {
      OptionalDouble count =
          rule == Rule.MEDIAN ? median(counts, reads.size()) : majority(counts, reads.size());
      if (count.isPresent()) {
        return new Consensus(Outcome.ACCEPTED, count);
      }
    }
    if (agreed.isPresent()) {
      return new Consensus(Outcome.AGREED, agreed);
    }
    boolean unchecked = reads.size() < 2 && counts.length == reads.size();
    return new Consensus(
        unchecked ? Outcome.INCOMPLETE : Outcome.UNREADABLE, OptionalDouble.empty());
  }

  private static OptionalDouble median(double[] sorted, int reads) {
    return 2 * sorted.length < reads
        ? OptionalDouble.empty()
        : OptionalDouble.of((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
  }

  /** A count that more than half gave takes up the middle. */
  private static OptionalDouble majority(double[] sorted, int reads) {
    double middle = sorted[sorted.length / 2];
    return 2 * Arrays.stream(sorted).filter(count -> count == middle).count() > reads
        ? OptionalDouble.of(middle)
        : OptionalDouble.empty();
  }
}
