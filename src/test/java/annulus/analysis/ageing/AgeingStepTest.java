package annulus.analysis.ageing;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.report.ageing.Reported;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked from the formulas, on data small enough to check by eye. */
class AgeingStepTest {
  private static final String READS = "id: id, reads: [a, b]";

  @TempDir Path folder;

  private Reported reads(String rows) {
    return Reported.of(folder, READS, "ageing: {}", "id,a,b\n" + rows);
  }

  @Test
  void anAnimalThatLacksAReadIsCountedAndNamed() {
    Reported report = reads("p,2,2\nq,3,5\nr,4,\ns,,6\n");
    assertEquals(2, report.value("ageing.all.n"));
    assertEquals(2, report.value("ageing.all.incomplete"));
    assertEquals(12.5, report.value("ageing.all.ape"), 1e-12);
    report.says("2 from that of a and b");
    report.says("no count in the column that gives the ages, and so has no age (s)");
    report.says("a and b|2|50.0|50.0|100.0|12.50|17.68|12.50|17.68");
  }

  @Test
  void readsThatNeverMeetAreNotCompared() {
    Reported report = reads("p,2,\nq,,5\n");
    assertFalse(report.has("ageing.all.ape"));
    report.says("No animal has a count in each of a and b");
  }

  @Test
  void zerosScoreNoErrorOrAreLeftOut() {
    Reported report = reads("p,0,0\nq,3,5\n");
    assertEquals(12.5, report.value("ageing.all.ape"), 1e-12);
    assertEquals(25, report.value("ageing.all.ape_nonzero"), 1e-12);
  }

  @Test
  void onlyZerosLeaveOneConvention() {
    Reported report = reads("p,0,0\nq,0,0\n");
    report.says("a and b|2|100.0|100.0|100.0|0.00|0.00|–|–");
    report.says("Every count in a and b is 0");
  }

  @Test
  void perfectAgreementHasNoTest() {
    Reported report = reads("p,1,1\nq,2,2\nr,2,2\n");
    assertFalse(report.has("ageing.all.bowker.p"));
    assertFalse(report.ids().contains("read-symmetry"));
    report.says("agree on every animal, so there is no test of symmetry");
  }

  @Test
  void warnsWhenOnlyOneReaderWritesFractions() {
    Reported report = reads("p,3.5,3+\nq,2,2\nr,4.5,6\ns,1,1\n");
    assertEquals(50, report.value("ageing.all.agreement"));
    report.says("counts in a have a fraction, such as 3.5, while all those in b are whole");
    report.says("as it does in 1 of the animals");
    assertFalse(reads("p,3.5,3\nq,2,2.5\n").words().contains("are whole"));
  }

  @Test
  void halfYearsAreCountsOfTheirOwn() {
    Reported report = reads("p,2.5,2.5\nq,2.5,3.5\nr,2,2.5\ns,0.5,0\n");
    assertEquals(3, report.value("ageing.all.bias.2_5.mean"));
    assertEquals(1, report.value("ageing.all.table.2_5.3_5"));
    assertEquals(100, report.value("ageing.all.within_one"));
    assertEquals(2, report.value("ageing.all.evans_hoenig.df"));
    assertEquals(0.5, report.value("ageing.ages.all.min"));
  }

  @Test
  void aReaderWhoCountsHighIsReported() {
    Reported report = reads("p,2,3\n".repeat(9) + "q,3,2\nr,4,4\n");
    report.says(
        "Counts in b differed systematically from those in a, being higher in 9 animals and lower"
            + " in 1 (Bowker test: χ² = 6.40, d.f. = 1, P = 0.011)");
    report.says("3|1|||1");
  }

  @Test
  void threeReadsAreEachSetAgainstTheFirst() {
    Reported report =
        Reported.of(folder, "reads: [a, b, c]", "ageing: {}", "a,b,c\n1,2,3\n4,4,3\n2,2,2\n");
    assertEquals(1, report.value("ageing.all.c.lower"));
    assertEquals(0, report.value("ageing.all.b.lower"));
    assertEquals(2, report.figure("age-bias").panels().size());
  }

  @Test
  void dailyRingsAreTooManyForAnAgreementTable() {
    String rows =
        IntStream.range(50, 150)
            .mapToObj(n -> "f" + n + "," + n + "," + (n + n % 3) + "\n")
            .collect(Collectors.joining());
    reads(rows).says("too many different counts for a page");
  }

  @Test
  void theConsensusAccountsForEveryAnimal() {
    String data = "id,a,b,c\np,5,6,\nq,5,9,7\nr,5,9,\ns,4,,\nt,2,2,3\n";
    String columns = READS + ", agreed: c";
    Reported report = Reported.of(folder, columns, "ageing: {consensus: {tolerance: 1}}", data);
    report.says(
        "accepted for 2 animals, agreed after review for 1, discarded as unreadable for 1 and"
            + " discarded for want of a read for 1");
    report.says("is unreadable and has no age (r)");
    assertEquals((5 + 7 + 2) / 3.0, report.value("ageing.ages.all.mean"), 1e-12);

    String keeping = "ageing: {consensus: {tolerance: 1, unchecked: keep}}";
    assertEquals(4, Reported.of(folder, columns, keeping, data).value("ageing.ages.all.n"));
  }

  /** The oldest mako of Doño et al. (2015) has 28 bands. */
  @Test
  void scenariosOfBandsAYearStandSideBySideAndFeedLaterSteps() {
    Reported report =
        Reported.of(
            folder,
            "length: l, reads: [a, b]",
            """
            ageing: {}
            regressions: {size: {y: l, x: age}}
            scenarios:
              twice: {ageing: {bands_per_year: 2}}
              young: {ageing: {bands_per_year: [{rate: 2, until_age: 5}, {rate: 1}]}}
            """,
            "l,a,b\n70,0,0\n150,8,9\n350,28,27\n");
    report.says("All animals|Base|3|0|28|12.00\n|Twice|3|0|14|6.00\n|Young|3|0|23|9.00");
    assertEquals(10, report.value("regressions.size.all.slope"), 1e-9);
    assertEquals(20, report.value("twice.regressions.size.all.slope"), 1e-9);
    assertFalse(report.ids().contains("twice-age-bias"));
  }

  @Test
  void aBirthDateAddsThePartOfAYear() {
    Reported report =
        Reported.of(
            folder,
            "id: id, age: n, date: day",
            "ageing: {birth_date: 1 de janeiro}",
            "id,n,day\np,0,2021-03-15\nq,3,2021-10-20\nr,2,\n");
    assertEquals(73 / 365.0, report.value("ageing.youngest"), 1e-12);
    assertEquals(3 + 292 / 365.0, report.value("ageing.oldest"), 1e-12);
    report.says("no date of capture to set against the birth date, and so has no age (r)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{bands_per_year: [{rate: 2, until_age: 5}]} | no rate for the oldest animals",
        "{birth_date: 15 July} | needs the date or the month of capture",
        "{compare: {same: [a, a]}} | different columns",
        "{consensus: {main: a, check: a}} | a read cannot check itself",
        "{back_calculation: [dahl_lea]} | needs the band_radii columns"
      })
  void refusesSettingsThatCannotWork(String settings, String message) {
    assertContains(
        Reported.refusal(folder, READS, "ageing: " + settings, "id,a,b\np,1,1\n"), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "median   | 3,9,4,,   | 4   | accepted",
        "median   | 3,9,4,5,  | 4.5 | accepted",
        "median   | 3,x,4,,   | 3.5 | accepted",
        "median   | 3,x,x,,   | -1  | unreadable",
        "median   | ,3,,,     | -1  | incomplete",
        "median, unchecked: keep | ,3,,, | 3 | unchecked",
        "majority | 3,9,3,,   | 3   | accepted",
        "majority | 9,3,9,9,  | 9   | accepted",
        "majority | 3,3,4,4,  | -1  | unreadable",
        "majority | 3,3,x,x,  | -1  | unreadable",
        "majority | 3,4,5,,4  | 4   | agreed"
      })
  void severalReadsGiveTheirMedianOrMajority(String rule, String row, double age, String outcome) {
    Reported report =
        Reported.of(
            folder,
            "reads: [a, b, c, d], agreed: e",
            "ageing: {consensus: {rule: " + rule + "}}",
            "a,b,c,d,e\n20,20,20,20,\n" + row);
    assertEquals(age < 0 ? 20 : age, report.value("ageing.youngest"));
    assertEquals(outcome.equals("accepted") ? 2 : 1, report.value("ageing.consensus." + outcome));
    report.says("of a, b, c and d, the counts were accepted for");
  }

  @ParameterizedTest
  @CsvSource({
    "July, 2005-07-01, 0",
    "7, 2005-07-31, 0",
    "julho, 2005-08-01, 1",
    "7, 2005-06-30, 11"
  })
  void theBirthdaysMonthAddsTwelfths(String month, String caught, int twelfths) {
    Reported report =
        Reported.of(
            folder, "age: a, date: d", "ageing: {birth_month: " + month + "}", "a,d\n3," + caught);
    assertEquals(3 + twelfths / 12.0, report.value("ageing.oldest"), 1e-9);
    report.says("to have their birthday in July");
  }
}
