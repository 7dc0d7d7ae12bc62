package annulus.analysis.regressions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import annulus.report.ageing.Reported;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegressionsStepTest {
  @TempDir Path folder;

  /** R 4.2: {@code anova(lm(y ~ x * sex))} and {@code anova(lm(y ~ x + sex))}. */
  @Test
  void groupsThatDifferEachGetTheirEquation() {
    Reported report =
        Reported.of(
            folder,
            "sex: sex",
            "regressions: {size: {y: y, x: x}}",
            "sex,x,y\nF,1,2.1\nF,2,3.9\nF,3,6.2\nF,4,7.8\nM,1,5.2\nM,2,6.9\nM,3,9.0\nM,4,11.1\n");
    assertEquals(0.1230769, report.value("regressions.size.ancova.slopes.f"), 1e-6);
    assertEquals(694.2164, report.value("regressions.size.ancova.intercepts.f"), 1e-4);
    report.says("y = 0.150 + 1.940x for females");
    report.says("The intercepts differed between females and males");
  }

  @Test
  void aPowerLawIsRecoveredAndAZeroIsNamed() {
    Reported report =
        Reported.of(
            folder,
            "id: id, length: l",
            "regressions: {pêso: {y: w, x: l, scale: log}}",
            "id,l,w\np,10,10\nq,20,80\nr,30,270\nnil,15,0\ngap,12,\n");
    assertEquals(3, report.value("regressions.pêso.all.slope"), 1e-12);
    assertEquals(0.01, report.value("regressions.pêso.all.coefficient"), 1e-12);
    report.says("has no logarithm, and is left out of the regression “Pêso” (nil)");
    report.says("left out of it (gap)");
    assertTrue(report.ids().contains("regression-of-1"));
  }

  /** Under von Bertalanffy growth the line has slope −2·tanh(k/2), and reaches 0 at L∞. */
  @Test
  void yearlyIncrementsRecoverTheGrowthOfEachPeriod() {
    StringBuilder data = new StringBuilder("period,age,l\n");
    for (int age = 0; age < 6; age++) {
      data.append("early," + age + "," + (100 - 70 * StrictMath.exp(-0.3 * age)) + "\n");
      data.append("late," + age + "," + (100 - 70 * StrictMath.exp(-0.6 * age)) + "\n");
    }
    Reported report =
        Reported.of(
            folder,
            "age: age, length: l",
            "regressions: {periods: {increments: true, by: period}}",
            data.toString());
    double slope = report.value("regressions.periods.late.slope");
    assertEquals(-2 * Math.tanh(0.3), slope, 1e-9);
    assertEquals(100, -report.value("regressions.periods.late.intercept") / slope, 1e-6);
    assertEquals(-2 * Math.tanh(0.15), report.value("regressions.periods.early.slope"), 1e-9);
  }

  @Test
  void aGroupOfOneHasNoLineAndTheRestIsBuilt() {
    Reported report =
        Reported.of(
            folder,
            "sex: sex",
            "regressions: {size: {y: y, x: x}}",
            "sex,x,y\nF,1,2\nF,2,5\nF,3,6\nM,2,4\n");
    report.says("has no line for males");
    report.says("Males|1|–|–|–|–|–|–");
    assertEquals(2, report.value("regressions.size.female.slope"), 1e-12);
  }

  @Test
  void columnsThatNeverMeetGiveAStatement() {
    Reported.of(folder, "id: id", "regressions: {size: {y: y, x: x}}", "id,x,y\np,1,\nq,,2\n")
        .says("No animal has both values of the regression “Size”");
  }
}
