package annulus.input.guess;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which words name each use. A header must have the terms that a rule needs, and may have those
 * that the rule allows. Any other known word rules it out, as "gonad" does in "Gonad weight"; an
 * unknown word only makes it less sure.
 */
final class HeaderRules {
  /** What an unknown word adds to a header's rank: more than any rule's place does. */
  static final int UNSURE = 100;

  private static final int MOST_UNKNOWN = 2;
  private static final String SIZE = " MM CM METRE INCH MICRON";
  private static final String MASS = " GRAM KILOGRAM POUND";
  private static final String WHEN = " YEAR MONTH DAY";
  private static final String OF_LENGTH = "BODY ANIMAL CAPTURE CLASS LOWER MIDDLE" + SIZE;
  private static final String ANY_LENGTH =
      OF_LENGTH + " TOTAL FORK STANDARD PRECAUDAL DISC SHELL WIDTH";
  private static final String OF_AGE = "ANIMAL CAPTURE CLASS BAND NUMBER TOTAL" + WHEN;
  private static final String OF_READ = "AGE READ READER BAND NUMBER STRUCTURE YEAR FIGURE ORDINAL";
  private static final String OF_RADIUS = "STRUCTURE TOTAL CAPTURE EDGE" + SIZE;

  private record Rule(Use use, Set<Term> needed, Set<Term> allowed) {}

  /** The surest first. */
  private static final List<Rule> RULES =
      List.of(
          rule(Use.ID, "ANIMAL ID", "NUMBER CODE SAMPLE"),
          rule(Use.ID, "ANIMAL NUMBER", "SAMPLE"),
          rule(Use.ID, "ID", "NUMBER CODE"),
          rule(Use.ID, "TAG", "NUMBER ID CODE ANIMAL"),
          rule(Use.ID, "ANIMAL", "CODE"),
          rule(Use.ID, "STRUCTURE ID", "NUMBER"),
          rule(Use.ID, "STRUCTURE NUMBER", ""),
          rule(Use.ID, "SAMPLE", "NUMBER ID CODE AGE"),
          rule(Use.ID, "CODE", ""),
          rule(Use.SPECIES, "SPECIES NAME", ""),
          rule(Use.SPECIES, "SPECIES", "CODE ID ANIMAL"),
          rule(Use.LENGTH, "LENGTH TOTAL", OF_LENGTH),
          rule(Use.LENGTH, "LENGTH FORK", OF_LENGTH),
          rule(Use.LENGTH, "DISC WIDTH", OF_LENGTH),
          rule(Use.LENGTH, "LENGTH PRECAUDAL", OF_LENGTH),
          rule(Use.LENGTH, "LENGTH STANDARD", OF_LENGTH),
          rule(Use.LENGTH, "LENGTH", OF_LENGTH + " SHELL"),
          rule(Use.LENGTH, "SHELL WIDTH", OF_LENGTH),
          rule(Use.LENGTH, "MIDDLE", "CLASS" + SIZE),
          rule(Use.LENGTH, "CLASS CM", ""),
          rule(Use.LENGTH, "CLASS MM", ""),
          rule(Use.LENGTH, "LENGTH", ANY_LENGTH + " MEAN ESTIMATED ADJUSTED SETTLED"),
          rule(Use.LENGTH, "LENGTH", ANY_LENGTH + " BACK_CALCULATED EACH AGE"),
          rule(Use.UNIT, "LENGTH UNIT", ""),
          rule(Use.UNIT, "LENGTH CODE", ""),
          rule(Use.UNIT, "UNIT", ""),
          rule(Use.AGE, "AGE SETTLED", OF_AGE + " STRUCTURE READ"),
          rule(Use.AGE, "AGE", OF_AGE + " ESTIMATED"),
          rule(Use.AGE, "SETTLED", "READ BAND NUMBER"),
          rule(Use.AGE, "AGE", OF_AGE + " ADJUSTED"),
          rule(Use.AGE, "BAND", "NUMBER TOTAL READ STRUCTURE"),
          rule(Use.AGE, "INCREMENT NUMBER", "TOTAL STRUCTURE" + WHEN),
          rule(Use.AGE, "AGE", OF_AGE + " " + OF_READ + " ESTIMATED MEAN EACH"),
          rule(Use.READS, "AGE", OF_READ + " ESTIMATED CAPTURE"),
          rule(Use.READS, "READ", OF_READ),
          rule(Use.READS, "READER", OF_READ),
          rule(Use.READS, "BAND", OF_READ),
          rule(Use.READS, "STRUCTURE", OF_READ + " TOTAL"),
          rule(Use.READS, "ORDINAL", ""),
          rule(Use.READER, "READER", "AGE ID NAME CODE NUMBER"),
          rule(Use.READER, "READ", "ID NUMBER"),
          rule(Use.READER, "STRUCTURE", "AGE TYPE"),
          rule(Use.SEX, "SEX", "CODE CLASS FEMALE MALE UNSEXED ANIMAL ID NAME"),
          rule(Use.DATE, "DATE CAPTURE", "TIME" + WHEN + " MM"),
          rule(Use.DATE, "DATE", "TIME POSITION" + WHEN + " MM"),
          rule(Use.DATE, "CAPTURE", "TIME DAY"),
          rule(Use.DATE, "TIME", ""),
          rule(Use.YEAR, "YEAR", "CAPTURE"),
          rule(Use.MONTH, "MONTH", "CAPTURE NUMBER NAME"),
          rule(Use.DAY, "DAY", "CAPTURE"),
          rule(Use.WEEK, "WEEK", "CAPTURE NUMBER"),
          rule(Use.QUARTER, "QUARTER", "CAPTURE"),
          rule(Use.COUNT, "FREQUENCY", "NUMBER ANIMAL TOTAL LENGTH"),
          rule(Use.COUNT, "NUMBER LENGTH", "CATCH"),
          rule(Use.COUNT, "NUMBER", "ANIMAL CATCH AGE"),
          rule(Use.COUNT, "NUMBER TOTAL", "ANIMAL CATCH"),
          rule(Use.COUNT, "CATCH", "TOTAL"),
          rule(Use.COUNT, "ANIMAL", "TOTAL"),
          rule(Use.RADIUS, "RADIUS", OF_RADIUS),
          rule(Use.LAST_BAND, "LAST", "BAND RADIUS" + SIZE),
          rule(Use.PREVIOUS_BAND, "PREVIOUS", "BAND RADIUS" + SIZE),
          rule(Use.PREVIOUS_BAND, "LAST FIGURE", ""),
          rule(Use.MIR, "MIR", ""),
          rule(Use.MIR, "MARGINAL INCREMENT RATIO", ""),
          rule(Use.EDGE, "EDGE", "TYPE STRUCTURE CODE"),
          rule(Use.WEIGHT, "WEIGHT", "TOTAL BODY ANIMAL CAPTURE" + MASS),
          rule(Use.WEIGHT, "WEIGHT GUTTED", "BODY ANIMAL" + MASS),
          rule(Use.LIVER_WEIGHT, "LIVER", "WEIGHT TOTAL" + MASS),
          rule(Use.MATURE, "MATURE", "BINARY MATURITY STAGE SEX FIGURE"),
          rule(Use.MATURE, "MATURITY BINARY", "STAGE"),
          rule(Use.MATURE, "MATURITY", "STAGE SEX CODE CLASS ID"),
          rule(Use.MATURE, "STAGE", "SEX CODE"),
          rule(Use.LATITUDE, "LATITUDE", "POSITION CAPTURE"),
          rule(Use.LONGITUDE, "LONGITUDE", "POSITION CAPTURE"),
          rule(Use.RELEASE_LENGTH, "LENGTH RELEASE", ANY_LENGTH),
          rule(Use.RECAPTURE_LENGTH, "LENGTH RECAPTURE", ANY_LENGTH),
          rule(Use.GAIN, "INCREMENT", "LENGTH" + SIZE),
          rule(Use.RELEASE_DATE, "RELEASE", "DATE TIME"),
          rule(Use.RECAPTURE_DATE, "RECAPTURE", "DATE TIME"),
          rule(Use.YEARS_AT_LIBERTY, "LIBERTY", "TIME WEEK" + WHEN),
          rule(Use.YEARS_AT_LIBERTY, "TIME", "INCREMENT CLASS WEEK" + WHEN),
          rule(Use.YEARS_AT_LIBERTY, "DAY", "NUMBER INCREMENT"),
          rule(Use.YEARS_AT_LIBERTY, "YEAR", "INCREMENT"),
          rule(Use.YEARS_AT_LIBERTY, "MONTH", "INCREMENT"));

  private HeaderRules() {}

  /** How well a header names the use: lower is surer, and absent is not at all. */
  static OptionalInt rank(HeaderWords words, Use use) {
    int unknown = words.unknown();
    int place = 0;
    for (Rule rule : RULES) {
      if (rule.use != use) {
        continue;
      }
      if (rule.needed.stream().allMatch(words::has)
          && words.keepsTo(rule.allowed)
          && (unknown == 0 || isTelling(words, rule))) {
        return OptionalInt.of(place + UNSURE * unknown);
      }
      place++;
    }
    return OptionalInt.empty();
  }

  /** Beside unknown words, a lone "L" or "W" could stand for anything. */
  private static boolean isTelling(HeaderWords words, Rule rule) {
    return words.unknown() <= MOST_UNKNOWN
        && (rule.needed.size() > 1
            || rule.use == Use.ID
            || rule.needed.stream().noneMatch(words::abbreviates));
  }

  private static Rule rule(Use use, String needed, String allowed) {
    return new Rule(use, terms(needed), terms(needed + " " + allowed));
  }

  private static Set<Term> terms(String names) {
    Set<Term> terms = EnumSet.noneOf(Term.class);
    Stream.of(names.strip().split(" +", -1)).map(Term::valueOf).forEach(terms::add);
    return terms;
  }
}
