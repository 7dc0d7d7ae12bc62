package annulus.cli;

import annulus.analysis.Version;
import annulus.problem.Suggestions;
import annulus.render.FigureFormat;
import annulus.render.Format;
import annulus.site.Failure;
import annulus.site.HeadStart;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
    name = "annulus",
    version = "annulus " + Version.NUMBER,
    description = "Turns an age-and-growth study and its data into a reproducible report.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:results differ",
      "2:bad usage or input",
      "3:could not compute or write"
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  private boolean debug;

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] arguments) throws InterruptedException {
    System.setProperty("java.awt.headless", "true");
    if (Stream.of(arguments).anyMatch(Failure::isGarbled)) {
      System.err.println(Failure.NO_ACCENTS);
      System.exit(Status.COULD_NOT_FINISH.code());
    }
    // Picocli would look for Groovy, and for types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    String verb = first(arguments);
    Thread loading =
        new Thread(verb.equals("build") || verb.equals("check") ? HeadStart::load : null);
    loading.start();
    ClassArchive.prepare();
    Terminal terminal = Terminal.system();
    CommandLine verbs = commandLine(terminal, verb);
    loading.join();
    System.exit(run(terminal, verbs, arguments));
  }

  /** Runs a command line and returns its exit status. */
  public static int run(Terminal terminal, String... arguments) {
    return run(terminal, commandLine(terminal, first(arguments)), arguments);
  }

  private static int run(Terminal terminal, CommandLine verbs, String... arguments) {
    int status = verbs.execute(arguments);
    terminal.out().flush();
    terminal.err().flush();
    return status;
  }

  private static String first(String[] arguments) {
    return arguments.length == 0 ? "" : arguments[0];
  }

  /** Reading a verb's options takes time, so one that comes first is the only one read. */
  static CommandLine commandLine(Terminal terminal, String first) {
    Main main = new Main(terminal);
    Map<String, Callable<Integer>> verbs = new LinkedHashMap<>();
    verbs.put("build", new BuildCommand(main));
    verbs.put("check", new CheckCommand(main));
    verbs.put("init", new InitCommand(main));
    verbs.put("serve", new ServeCommand(main));
    verbs.put("start", new StartCommand(main));
    CommandLine line = new CommandLine(main);
    verbs.forEach(
        (name, verb) -> {
          if (name.equals(first) || !verbs.containsKey(first)) {
            line.addSubcommand(verb);
          }
        });
    return line.registerConverter(Format.class, typed -> named(typed, Format.values(), Format::id))
        .registerConverter(
            FigureFormat.class, typed -> named(typed, FigureFormat.values(), FigureFormat::id))
        .setExpandAtFiles(false)
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setParameterExceptionHandler((e, arguments) -> badUsage(e))
        .setExecutionExceptionHandler((e, verb, parsed) -> main.unexpected(e));
  }

  Terminal terminal() {
    return terminal;
  }

  boolean debug() {
    return debug;
  }

  private int unexpected(Exception thrown) {
    Invocation run = new Invocation(terminal, 1, false, debug);
    run.fail("annulus", thrown);
    return run.exitCode();
  }

  private static <T> T named(String typed, T[] choices, Function<T, String> id) {
    return Stream.of(choices)
        .filter(choice -> id.apply(choice).equalsIgnoreCase(typed.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new TypeConversionException(
                    "no format is called \""
                        + typed
                        + "\". "
                        + Suggestions.remedy(typed, Stream.of(choices).map(id).toList())));
  }

  private static int badUsage(ParameterException e) {
    CommandLine verb = e.getCommandLine();
    if (verb.getParent() == null && !(e instanceof UnmatchedArgumentException)) {
      verb.usage(verb.getErr());
    } else {
      verb.getErr().println(Progress.printable(String.valueOf(e.getMessage())));
      UnmatchedArgumentException.printSuggestions(e, verb.getErr());
      verb.getErr().println("See \"" + verb.getCommandSpec().qualifiedName() + " --help\".");
    }
    return Status.BAD_INPUT.code();
  }
}
