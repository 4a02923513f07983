package org.quenda.simulator.tuned;

/**
 * Remembers the values of a pure function of four numbers. A new entry may push out an old one,
 * which costs time and never changes an answer.
 */
final class Memo {
  private static final int KEYS = 4;
  private static final int SLOT_BITS = 9;

  private final int width;
  private final double[] entries;
  private int entry;

  Memo(int values) {
    width = KEYS + values;
    entries = new double[width << SLOT_BITS];
  }

  /**
   * Selects the entry for these keys, the first of which must not be 0.
   *
   * @return false if it is new, and the caller must now {@link #set} its values
   */
  boolean find(double a, double b, double c, double d) {
    long hash = mix(mix(mix(mix(0, a), b), c), d);
    entry = (int) (hash >>> (Long.SIZE - SLOT_BITS)) * width;
    if (entries[entry] == a
        && entries[entry + 1] == b
        && entries[entry + 2] == c
        && entries[entry + 3] == d) {
      return true;
    }
    entries[entry] = a;
    entries[entry + 1] = b;
    entries[entry + 2] = c;
    entries[entry + 3] = d;
    return false;
  }

  double get(int value) {
    return entries[entry + KEYS + value];
  }

  void set(int value, double to) {
    entries[entry + KEYS + value] = to;
  }

  private static long mix(long hash, double key) {
    long bits = Double.doubleToRawLongBits(key);
    return (hash ^ bits ^ (bits >>> 32)) * 0x9e3779b97f4a7c15L;
  }
}
