package annulus.render.latex;

import static annulus.Studies.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import annulus.document.Document;
import annulus.render.Format;
import annulus.render.Printed;
import annulus.render.Quoting;
import annulus.render.Samples;
import annulus.report.SampleReport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexReportTest {
  private static final String TYPED = "\\input{x} 5% a_b #1 $x$ & ^^5c ~ [c] <d> |e| \"f\"";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        "\\end{table} => \\textbackslash{}end\\{table\\}",
        "^^5c--x => \\textasciicircum{}\\textasciicircum{}5c-{}-x",
        "Fêmeas ≤ 5 μm => Fêmeas \\ensuremath{\\le} 5 \\ensuremath{\\mu}m",
        "27 ℃ ﬁn => 27 °C fin",
        "t₀ Dvořák 鯊 => t\\textsubscript{0} Dvo\\v{r}ák {[}U+9BCA{]}"
      })
  void writesCharactersForPdflatex(String typed, String expected) {
    assertEquals(expected, Characters.escape(typed));
  }

  @Test
  void usersTextIsNoCommand() {
    Printed.files(Quoting.document(TYPED), Format.LATEX)
        .forEach(
            (path, content) ->
                assertFalse(
                    path.endsWith(".tex")
                        && Pattern.compile("\\\\input\\{x|5%|a_b| \\$x|\\^\\^")
                            .matcher(Printed.text(content))
                            .find(),
                    path));
  }

  @Test
  void usersTextIsPrintedAsTyped() throws IOException, InterruptedException {
    String printed =
        Printed.compiled(Printed.files(Quoting.document(TYPED), Format.LATEX), "main", folder);
    assertEquals(
        Quoting.TIMES,
        printed.replaceAll("\\s", "").split(Pattern.quote(TYPED.replace(" ", "")), -1).length - 1,
        printed);
  }

  @Test
  void everyKindOfBlockFitsAThesisWithOtherTypeAndMargins()
      throws IOException, InterruptedException {
    Document sample = Samples.everything();
    Map<String, byte[]> files = new TreeMap<>(Printed.files(sample, Format.LATEX));
    files.put(
        "latex/thesis.tex",
        """
        \\documentclass[12pt,a4paper]{report}
        \\usepackage{mathpazo}
        \\input{preamble}
        \\sloppy
        \\begin{document}\\chapter{Results}\\input{appendix}\\end{document}
        """
            .getBytes(StandardCharsets.UTF_8));
    String printed = Printed.compiled(files, "thesis", folder);
    assertContains(printed, "Table 1.4: The vast table.");
    assertFalse(printed.contains("Table 1.5"));
    IntStream.range(5000, 5070).forEach(cell -> assertContains(printed, Integer.toString(cell)));
  }

  @Test
  void definesAMacroForEachCitedNumberAndZipsTheFolder() throws IOException {
    Map<String, byte[]> files =
        Printed.files(
            SampleReport.build(folder, "language: pt\n", "{{growth.all.vb.k, 2 decimals}}"),
            Format.LATEX);
    assertContains(
        Printed.text(files.get("latex/numbers.tex")), "{growth.all.vb.k, 2 decimals}{0,25}");
    assertEquals(
        files.keySet().stream().filter(path -> path.startsWith("latex/")).toList(),
        List.copyOf(Printed.unzipped(files.get("latex.zip")).keySet()));
  }
}
