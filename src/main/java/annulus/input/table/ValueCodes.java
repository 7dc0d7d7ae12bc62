package annulus.input.table;

import java.util.function.IntPredicate;

/**
 * Numbers different things from 0, in the order that they come, by their hashes. A map would make
 * two objects for each of a million ids.
 */
final class ValueCodes {
  /** Fibonacci hashing: 2^32 over the golden ratio. */
  private static final int SPREAD = 0x9E3779B9;

  /** A hash in the high half, and its code plus one in the low; 0 while the slot is free. */
  private long[] slots = new long[64];

  private int size;

  int size() {
    return size;
  }

  /**
   * The code of a thing, which is the next one if the thing is new.
   *
   * @param isSame whether it is the thing that has this code
   */
  int of(int hash, IntPredicate isSame) {
    int slot = first(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      if ((int) (slots[slot] >> 32) == hash && isSame.test((int) slots[slot] - 1)) {
        return (int) slots[slot] - 1;
      }
    }
    slots[slot] = (long) hash << 32 | ++size;
    if (2 * size > slots.length) {
      grow();
    }
    return size - 1;
  }

  private int first(int hash) {
    return (int) ((Integer.toUnsignedLong(hash * SPREAD) * slots.length) >>> 32);
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = first((int) (entry >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
