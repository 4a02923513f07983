package org.quenda.sheets.stands;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;

/**
 * A stand as its owner records it.
 *
 * @param row its row in the file that it came from
 * @param measured the stand in the year that it was measured
 * @param year that year; null if not given, when the measurement counts as this year's
 * @param areaHa null if not given
 */
public record StandRow(
    String id,
    int row,
    Stand measured,
    @Nullable Integer year,
    @Nullable Double areaHa,
    boolean speciesGiven) {
  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Cc}\\p{Z}\\uFFFE\\uFFFF]+");

  /**
   * An id with one spelling for what looks the same: plain spaces, composed accents, no control
   * codes.
   */
  public static String cleanId(String text) {
    return ODD_SPACE
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
        .replaceAll(" ")
        .strip();
  }

  /** With no area given, a stand counts as 1 ha. */
  public double hectares() {
    return areaHa == null ? 1 : areaHa;
  }

  /** The stand in a year, grown from its measurement with no cut. */
  public Stand in(int planYear) {
    return measured instanceof MeasuredStand trees ? trees.grownBy(yearsUntil(planYear)) : measured;
  }

  /** What that stand no longer shows of its measurement. */
  public List<Warning> warningsIn(int planYear) {
    return measured instanceof MeasuredStand trees
        ? Warnings.aboutMeasurement(trees, yearsUntil(planYear))
        : List.of();
  }

  private int yearsUntil(int planYear) {
    if (year != null && year > planYear) {
      throw new InvalidInputException(
          "year",
          "the stand was measured in %s, after the year of the plan, %s".formatted(year, planYear));
    }
    return year == null ? 0 : planYear - year;
  }
}
