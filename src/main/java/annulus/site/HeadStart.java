package annulus.site;

import annulus.input.Sha256;
import annulus.input.yaml.Yaml;
import annulus.problem.Problems;
import annulus.problem.Source;
import annulus.report.Analyses;
import java.util.HashSet;

/** What reading any study first has to load, for a core that would idle as the program starts. */
public final class HeadStart {
  private HeadStart() {}

  /** Two threads that load the same classes can deadlock, so no study may be read meanwhile. */
  public static void load() {
    Analyses.FORMAT.topOnly();
    Source sample = new Source(Sha256.of("a"), "a: {b: [1]}");
    // The first hash of a record sets up those of all records.
    new HashSet<>().add(Yaml.parse(sample, new Problems()));
  }
}
