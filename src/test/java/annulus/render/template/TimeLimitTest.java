package annulus.render.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import annulus.Studies;
import annulus.problem.InputException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitTest {
  /** A template's variables. */
  public record Named(String name) {}

  @ParameterizedTest
  @ValueSource(strings = {"<#include 'loop.ftl'>", "<#import 'loop.ftl' as loop>"})
  void stopsATemplateThatNeverEndsAndNamesIt(String outer, @TempDir Path folder)
      throws InterruptedException {
    Studies.write(folder, "fine.ftl", "<#list 1..2 as i>${name}</#list>");
    Studies.write(folder, "outer.ftl", outer);
    Studies.write(folder, "loop.ftl", "<#list 1.. as i><#list 1.. as j></#list></#list>");
    Templates templates = new Templates(Optional.of(folder), Duration.ofSeconds(3));
    assertEquals("xx", templates.fill("fine.ftl", new Named("x")));
    String message =
        assertThrows(InputException.class, () -> templates.fill("outer.ftl", new Named("x")))
            .getMessage();
    Studies.assertContains(message, "templates/loop.ftl, templates/outer.ftl: the template was st");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("template")) {
        thread.join(30_000);
        assertFalse(thread.isAlive());
      }
    }
  }
}
