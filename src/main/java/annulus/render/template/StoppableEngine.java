package annulus.render.template;

import freemarker.core._CoreAPI;
import freemarker.template.Configuration;
import freemarker.template.Template;
import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Freemarker, with loops that end when their thread is interrupted. */
final class StoppableEngine extends Configuration {
  private final Set<Template> stoppable = new HashSet<>();
  private final ThreadLocal<Set<String>> used = ThreadLocal.withInitial(HashSet::new);

  StoppableEngine(freemarker.template.Version version) {
    super(version);
  }

  /** Adds to this set the name of each template that the present thread goes on to use. */
  void noteNamesIn(Set<String> names) {
    used.set(names);
  }

  /** Includes and imports come through here too. */
  @Override
  public synchronized @Nullable Template getTemplate(
      String name,
      Locale locale,
      Object condition,
      String encoding,
      boolean parse,
      boolean ignoreMissing)
      throws IOException {
    Template template = super.getTemplate(name, locale, condition, encoding, parse, ignoreMissing);
    if (template != null && parse) {
      used.get().add(template.getSourceName());
      if (stoppable.add(template)) {
        _CoreAPI.addThreadInterruptedChecks(template);
      }
    }
    return template;
  }
}
