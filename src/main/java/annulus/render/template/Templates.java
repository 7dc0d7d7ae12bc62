package annulus.render.template;

import annulus.problem.InputException;
import annulus.problem.Place;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Fills Freemarker templates: a study's own, or else those in the jar. A name that ends in {@code
 * .ftlh} escapes for HTML, {@code .ftlx} for XML, and any other not at all. Thread-safe.
 */
public final class Templates {
  private static final int LONGEST_OUTPUT = 60_000_000;
  private static final Duration LONGEST_TIME = Duration.ofSeconds(15);

  static {
    System.setProperty("org.freemarker.loggerLibrary", "none");
  }

  private static final Templates SHIPPED = new Templates(Optional.empty(), LONGEST_TIME);

  private final Sources sources;
  private final Configuration engine;
  private final Duration limit;

  Templates(Optional<Path> folder, Duration limit) {
    this.limit = limit;
    engine =
        folder.isPresent()
            ? new StoppableEngine(Configuration.VERSION_2_3_34)
            : new Configuration(Configuration.VERSION_2_3_34);
    sources = new Sources(folder);
    engine.setTemplateLoader(sources);
    engine.setObjectWrapper(new RecordWrapper());
    engine.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    engine.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    engine.setLogTemplateExceptions(false);
    engine.setWrapUncheckedExceptions(true);
    engine.setLocalizedLookup(false);
    engine.setLocale(Locale.ROOT);
    engine.setTimeZone(TimeZone.getTimeZone("UTC"));
    engine.setDefaultEncoding("UTF-8");
    engine.setNumberFormat("c");
    engine.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
  }

  /** The shipped templates, overridden by any of the same name in this folder. */
  public static Templates of(Optional<Path> folder) {
    return folder.filter(Files::isDirectory).isPresent()
        ? new Templates(folder, LONGEST_TIME)
        : SHIPPED;
  }

  /**
   * The template's output. The record's components are its variables.
   *
   * @throws InputException if a template of the study's is at fault
   */
  public String fill(String name, Record variables) {
    if (!(engine instanceof StoppableEngine stoppable)) {
      return filled(name, variables);
    }
    Set<String> used = ConcurrentHashMap.newKeySet();
    return TimeLimit.run(
            limit,
            () -> {
              stoppable.noteNamesIn(used);
              return filled(name, variables);
            })
        .orElseThrow(() -> endless(name, used));
  }

  private RuntimeException endless(String name, Set<String> used) {
    List<String> own = sources.overridden().keySet().stream().filter(used::contains).toList();
    return new InputException(
        Place.of("templates/" + (own.isEmpty() ? name : String.join(", templates/", own))),
        "the template was stopped, since it had not ended after " + limit.toSeconds() + " seconds",
        "Look for a loop without an end, or remove the template to use the default.");
  }

  private String filled(String name, Record variables) {
    Output out = new Output();
    try {
      engine.getTemplate(name).process(variables, out);
      return out.text.toString();
    } catch (IOException | TemplateException e) {
      throw located(name, e);
    } catch (StackOverflowError e) {
      throw fault(name, "a macro or an include calls itself without end");
    }
  }

  /** Whether the study has a folder of its own. */
  public boolean overridden() {
    return !equals(SHIPPED);
  }

  /** The study's error if it overrides anything, and otherwise a bug of ours. */
  public RuntimeException fault(String name, String message) {
    Set<String> own = sources.overridden().keySet();
    if (own.isEmpty()) {
      return new IllegalStateException(name + ": " + message);
    }
    String files = own.contains(name) && own.size() == 1 ? name : String.join(", templates/", own);
    return new InputException(
        Place.of("templates/" + files),
        message,
        "Mend the template, or remove it to use the default.");
  }

  private RuntimeException located(String name, Exception error) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException refusal) {
        return refusal;
      } else if (cause instanceof ParseException syntax) {
        return at(
            syntax.getTemplateName(),
            syntax.getLineNumber(),
            syntax.getColumnNumber(),
            syntax.getEditorMessage());
      }
    }
    if (error instanceof TemplateException failure && failure.getLineNumber() != null) {
      return at(
          failure.getTemplateSourceName(),
          failure.getLineNumber(),
          failure.getColumnNumber(),
          failure.getMessageWithoutStackTop());
    }
    return fault(name, String.valueOf(error.getMessage()));
  }

  private RuntimeException at(@Nullable String name, int line, int column, String complaint) {
    String gist =
        complaint
            .split("\n\n|\n----|\nThe name was|\nWas expecting", -1)[0]
            .replaceAll("\\s*\\[in template .*?\\]|==> ", "")
            .replaceAll("\\s+", " ")
            .replaceAll("\\.$", "");
    String message = "the template cannot be used: " + gist;
    String source = name == null ? null : sources.overridden().get(name);
    if (source == null) {
      return fault(String.valueOf(name), message);
    }
    String quoted = source.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
    return new InputException(
        Place.inText("templates/" + name, Math.max(1, line), Math.max(1, column), 1, quoted),
        message,
        "The variables that a template can use are listed in docs/templates.md.");
  }

  /** Stops a runaway loop before it fills the memory. */
  private static final class Output extends Writer {
    private final StringBuilder text = new StringBuilder();

    @Override
    public void write(char[] characters, int from, int count) throws IOException {
      if (text.length() > LONGEST_OUTPUT) {
        throw new IOException("the template writes more than 60 million characters");
      }
      text.append(characters, from, count);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
