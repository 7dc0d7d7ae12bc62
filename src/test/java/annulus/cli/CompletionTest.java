package annulus.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import annulus.render.FigureFormat;
import annulus.render.Format;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import picocli.CommandLine;

/** The completion script offers just what the command line takes. */
@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
  private final CommandLine program =
      Main.commandLine(
          new Terminal(
              new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()), false),
          "");

  @Test
  void offersEveryVerbAndEachVerbsOptions() throws Exception {
    Set<String> first = options(program);
    first.addAll(program.getSubcommands().keySet());
    assertEquals(first, offered("''"));
    for (CommandLine verb : program.getSubcommands().values()) {
      assertEquals(options(verb), offered(verb.getCommandName() + " --"));
    }
  }

  @Test
  void offersEveryFormatAndContinuesAList() throws Exception {
    assertEquals(
        Stream.of(Format.values()).map(Format::id).collect(Collectors.toSet()),
        offered("build --formats ''"));
    assertEquals(
        Stream.of(FigureFormat.values()).map(FigureFormat::id).collect(Collectors.toSet()),
        offered("build --figures ''"));
    assertEquals(Set.of("html,pdf"), offered("build --formats html,p"));
  }

  private static Set<String> options(CommandLine verb) {
    return verb.getCommandSpec().options().stream()
        .map(option -> option.longestName())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> offered(String words) throws Exception {
    String script =
        "source packaging/completion.bash; COMP_WORDS=(annulus "
            + words
            + "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _annulus; printf '%s\\n' \"${COMPREPLY[@]}\"";
    Process bash = new ProcessBuilder("bash", "-c", script).redirectErrorStream(true).start();
    String printed = new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, bash.waitFor(), printed);
    return printed.lines().collect(Collectors.toCollection(TreeSet::new));
  }
}
