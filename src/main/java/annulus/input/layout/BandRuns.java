package annulus.input.layout;

import java.util.function.IntToDoubleFunction;

/** Tells the animals of a long table apart, where it has no id, by the numbers of their bands. */
public final class BandRuns {
  private BandRuns() {}

  /** Each row's animal, from 0. A new one starts wherever the number does not rise, or is NaN. */
  public static int[] of(int rows, IntToDoubleFunction band) {
    int[] animals = new int[rows];
    for (int row = 1; row < rows; row++) {
      boolean rises = band.applyAsDouble(row) > band.applyAsDouble(row - 1);
      animals[row] = animals[row - 1] + (rises ? 0 : 1);
    }
    return animals;
  }

  /** Whether an animal's first row can have this number: that of a first band, or none. */
  public static boolean starts(double band) {
    return Double.isNaN(band) || band <= 1;
  }
}
