package annulus;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the rules of {@code docs/architecture.md}. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Annulus.class.getProtectionDomain().getCodeSource().getLocation());

  /** Methods whose results depend on the platform, the JDK's release, the locale or the clock. */
  private static final Pattern UNSTEADY =
      Pattern.compile(
          String.join(
              "|",
              "java\\.lang\\.Math\\.(exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?|random)",
              "java\\.lang\\.(Double|Float)\\.toString",
              "java\\.lang\\.String\\.(format|formatted)",
              "java\\.lang\\.System\\.(currentTimeMillis|lineSeparator)",
              "java\\.util\\.stream\\.DoubleStream\\.(sum|average)",
              "java\\.util\\.stream\\.Collectors\\.(summing|averaging)Double",
              "java\\.time\\.\\w+\\.now",
              "java\\.util\\.(Locale|TimeZone)\\.getDefault"));

  @ParameterizedTest
  @CsvSource({
    "naming, ''",
    "problem, ''",
    "text, ''",
    "numeric, ''",
    "science, numeric",
    "study, problem text numeric science",
    "input, problem text numeric science study",
    "study.settings, problem text numeric science study input",
    "json, problem text input",
    "analysis, problem text numeric science study",
    "check, problem text study input json analysis",
    "document, text",
    "report, problem text numeric science study input analysis document",
    "render, problem text numeric document",
    "site, problem text numeric study input json analysis document report render",
    "start, problem text study input json render site",
    "cli, problem input analysis check render site start"
  })
  void dataFlowsOneWay(String layer, String mayUse) {
    String[] allowed =
        Stream.of(("naming " + layer + " " + mayUse).strip().split(" "))
            .map(name -> "annulus." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("annulus." + layer + "..")
        .and()
        .resideOutsideOfPackage(layer.equals("study") ? "annulus.study.settings" : "none")
        .should()
        .dependOnClassesThat(resideInAPackage("annulus..").and(resideOutsideOfPackages(allowed)))
        .check(PRODUCT);
  }

  @Test
  void theMethodsDoNotDependOnEachOtherInCircles() {
    slices().matching("annulus.science.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void computingTouchesNoFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "annulus.numeric..", "annulus.science..", "annulus.study..", "annulus.analysis..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "java.awt..")
        .check(PRODUCT);
  }

  @Test
  void nothingCallsAMethodWhoseResultVariesBetweenMachines() {
    noClasses()
        .should()
        .accessTargetWhere(
            DescribedPredicate.<JavaAccess<?>>describe(
                "its result varies between machines",
                access ->
                    UNSTEADY
                        .matcher(access.getTargetOwner().getName() + "." + access.getName())
                        .matches()))
        .check(PRODUCT);
  }

  @Test
  void staticFieldsAreFinal() {
    fields().that().areStatic().should().beFinal().check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineUsesPicocli() {
    classes()
        .that()
        .resideOutsideOfPackage("annulus.cli..")
        .should()
        .onlyDependOnClassesThat()
        .resideOutsideOfPackage("picocli..")
        .check(PRODUCT);
  }
}
