package annulus.analysis.condition;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.Studies;
import annulus.report.ageing.Reported;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConditionStepTest {
  private static final String COLUMNS = "id: id, length: l, weight: w, liver_weight: liver";
  private static final String DATA =
      "id,l,w,liver\np,30,100,4\nq,39.9,200,12\nr,40,400,10\ngrams,45,0.5,20\ngap,50,900,\n";

  @TempDir Path folder;

  @Test
  void aClassHoldsItsLowerLimitAndEveryAnimalIsAccountedFor() {
    Reported report = Reported.of(folder, COLUMNS, "condition: {bin: 10, start: 30}", DATA);
    report.says("30–<40|2|5.00|1.41|1.00\n40–<50|1|2.50|–|–");
    report.says("both weights must be in one unit (grams)");
    report.says("has no hepatosomatic index (gap)");
  }

  @Test
  void weightsInTwoUnitsGiveNoIndex() {
    Reported report = Reported.of(folder, COLUMNS, "condition: {}", "id,l,w,liver\np,45,0.5,20\n");
    assertEquals(0, report.value("condition.n"));
    report.says("No animal has a hepatosomatic index");
  }

  @Test
  void refusesClassesWithoutNumber() {
    Studies.assertContains(
        Reported.refusal(folder, COLUMNS, "condition: {bin: 0.0001}", DATA),
        "Give a wider \"bin\"");
  }

  @Test
  void groupsShareTheClassesOfAllAnimals() {
    String data = "id,l,w,liver,s\np,30,100,4,F\nq,39,200,12,M\nr,40,400,10,F\nu,41,100,9,\n";
    Reported report =
        Reported.of(folder, COLUMNS + ", sex: s", "condition: {bin: 10, start: 30, by: s}", data);
    assertEquals(3.25, report.value("condition.female.hsi.all.mean"), 1e-12);
    assertEquals(4, report.value("condition.n"));
    report.says("Males|30–<40|1|6.00|–|–\n|All lengths|1|6.00");
    report.says("Females: the liver averaged 3.25%");
  }
}
