package org.quenda.planning.estate;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Suggests names for new estates. */
public final class EstateNames {
  /** This leaves room for a number within the 64 characters that a name may have. */
  private static final int LONGEST_STEM = 55;

  private static final int LONGEST_FROM_FILE = 50;

  private EstateNames() {}

  /**
   * Turns "Monte Alto 2026.xlsx" into "Monte-Alto-2026". It is empty if no letter or digit is left.
   */
  public static Optional<String> fromFileName(String fileName) {
    String name =
        fileName
            .replaceFirst("\\.\\w+$", "")
            .replaceAll("[^\\p{L}\\p{N}]+", "-")
            .replaceAll("^-|-$", "");
    return name.isEmpty() ? Optional.empty() : Optional.of(shortened(name, LONGEST_FROM_FILE));
  }

  /**
   * Returns the wanted name, or else the first of "name-2", "name-3" and so on that is not taken.
   */
  public static String firstFree(String wanted, Predicate<String> isTaken) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? wanted : shortened(wanted, LONGEST_STEM) + "-" + n)
        .filter(isTaken.negate())
        .findFirst()
        .orElseThrow();
  }

  private static String shortened(String name, int length) {
    return name.substring(0, Math.min(length, name.length()));
  }
}
