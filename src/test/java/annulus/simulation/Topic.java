package annulus.simulation;

import annulus.analysis.Results;
import annulus.analysis.Value;
import annulus.numeric.RandomStream;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;

/**
 * One table of {@code docs/methods/coverage.md}: the same measures on a rich design and on a poor
 * one.
 *
 * @param id its name on the command line, and in the page's markers
 * @param samples how many are drawn from each design
 */
record Topic(String id, int samples, Design rich, Design poor) {

  /** The table in Markdown. */
  String table(Path folder) {
    List<Tally> richer = tallies(rich, "rich", samples, folder);
    List<Tally> poorer = tallies(poor, "poor", samples, folder);
    boolean alarms = rich.measures().get(0) instanceof Design.Alarm;
    StringBuilder table =
        new StringBuilder(
            alarms
                ? "| Check | Rich: alarms | Poor: alarms |\n|---|--:|--:|\n"
                : "| Interval | Rich: bias | Rich: coverage | Poor: bias | Poor: coverage |\n|---|--:|--:|--:|--:|\n");
    for (int i = 0; i < richer.size(); i++) {
      table.append("| ").append(rich.measures().get(i).label()).append(" | ");
      table
          .append(richer.get(i).cells())
          .append(" | ")
          .append(poorer.get(i).cells())
          .append(" |\n");
    }
    return table.append("\n").append(samples).append(" samples of each design.\n").toString();
  }

  /** One for each of the design's measures. */
  List<Tally> tallies(Design design, String name, int count, Path folder) {
    List<Tally> tallies = design.measures().stream().map(Tally::new).toList();
    RandomStream random = new RandomStream(1).branch(id).branch(name);
    for (int sample = 0; sample < count; sample++) {
      Results results = design.run(folder, random.branch(sample));
      SortedMap<String, Value> values = results.values();
      tallies.forEach(tally -> tally.add(results, values));
    }
    return tallies;
  }
}
