package annulus.report;

import annulus.analysis.Results;
import annulus.document.Block;
import java.util.List;
import java.util.Optional;

/** Turns one analysis's results into its part of the report. */
public interface Chapter {
  /** Absent when the analysis did not run. */
  Optional<Contribution> write(Results results);

  /** The methods alone. A chapter that is slow to write gives them without the rest. */
  default List<Block> methods(Results results) {
    return write(results).map(Contribution::methods).orElse(List.of());
  }
}
