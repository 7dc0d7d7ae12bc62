package annulus.science.ageing;

import annulus.naming.Keyword;
import annulus.numeric.ChiSquareTest;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Tests of whether disagreements fall evenly on both sides of an agreement table's diagonal. Each
 * is χ² = Σ(a − b)²/(a + b), where a and b count the animals above and below the diagonal in a pool
 * of cells, with one degree of freedom for each pool that is not empty. They differ in the pools.
 */
public enum Symmetry implements Keyword {
  /** Each cell with its mirror image (Bowker, 1948). */
  BOWKER,
  /** All cells at the same distance from the diagonal (Evans and Hoenig, 1998). */
  EVANS_HOENIG,
  /** All cells together, without a continuity correction (McNemar, 1947). */
  MCNEMAR;

  /** Empty when the reads always agree. */
  Optional<ChiSquareTest> of(SortedMap<ReadPair, Integer> table) {
    SortedMap<ReadPair, int[]> pools = new TreeMap<>();
    table.forEach(
        (cell, animals) -> {
          if (cell.difference() != 0) {
            int[] sides = pools.computeIfAbsent(poolOf(cell), pool -> new int[2]);
            sides[cell.difference() > 0 ? 0 : 1] += animals;
          }
        });
    double chi2 = 0;
    for (int[] sides : pools.values()) {
      double excess = sides[0] - sides[1];
      chi2 += excess * excess / (sides[0] + sides[1]);
    }
    return pools.isEmpty() ? Optional.empty() : Optional.of(new ChiSquareTest(chi2, pools.size()));
  }

  /** The cell that stands for all those pooled with this one. */
  private ReadPair poolOf(ReadPair cell) {
    return switch (this) {
      case BOWKER -> cell.ascending();
      case EVANS_HOENIG -> new ReadPair(0, Math.abs(cell.difference()));
      case MCNEMAR -> new ReadPair(0, 1);
    };
  }
}
