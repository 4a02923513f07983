package org.quenda.sheets.stands;

import static java.lang.Math.max;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Figures;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;

/**
 * A stand as its owner records it.
 *
 * @param row its row in the file that it came from, or 0
 * @param measured the stand in the year that it was measured
 * @param year that year; null if not given
 * @param areaHa null if not given
 */
public record StandRow(
    String id,
    int row,
    Stand measured,
    @Nullable Integer year,
    @Nullable Double areaHa,
    boolean speciesGiven,
    StandLog log,
    FireAndCarbon fireAndCarbon) {
  static final int LONGEST_ID = 200;

  private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Cc}\\p{Z}\\uFFFE\\uFFFF]+");

  public StandRow {
    if (year != null && !StandColumns.YEAR.allows(year)) {
      throw new InvalidInputException(
          "year", year + " is not a year. Give the year of the measurement in four digits.");
    }
    if (areaHa != null && !StandColumns.AREA.allows(areaHa)) {
      throw new InvalidInputException(
          "areaHa", Figures.exact(areaHa) + " is not possible for a stand.");
    }
  }

  /** With its estate's fire risk and carbon price. */
  public StandRow(
      String id,
      int row,
      Stand measured,
      @Nullable Integer year,
      @Nullable Double areaHa,
      boolean speciesGiven,
      StandLog log) {
    this(id, row, measured, year, areaHa, speciesGiven, log, FireAndCarbon.UNSET);
  }

  /**
   * A name with one spelling for what looks the same: plain spaces, composed accents, no control
   * codes.
   */
  public static String tidy(String text) {
    return ODD_SPACE
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
        .replaceAll(" ")
        .strip();
  }

  public static String checkId(String id) {
    if (id.isEmpty() || id.length() > LONGEST_ID) {
      throw new InvalidInputException(
          "id", id.isEmpty() ? "is empty" : "is longer than " + LONGEST_ID + " characters");
    }
    return id;
  }

  public StandRow with(StandLog other) {
    return new StandRow(id, row, measured, year, areaHa, speciesGiven, other, fireAndCarbon);
  }

  public StandRow inRow(int other) {
    return new StandRow(id, other, measured, year, areaHa, speciesGiven, log, fireAndCarbon);
  }

  /** With no area given, a stand counts as 1 ha. */
  public double hectares() {
    return areaHa == null ? 1 : areaHa;
  }

  /** With no year given, that in which it joined its estate, or else that of the plan. */
  public int measuredIn(int planYear) {
    return year != null ? year : Objects.requireNonNullElse(log.addedIn(), planYear);
  }

  /**
   * The stand in a year: grown from its measurement, through the cuts recorded since. A felling
   * leaves bare land.
   */
  public Stand in(int planYear) {
    if (!(measured instanceof MeasuredStand trees)) {
      return measured;
    }
    int reached = measuredIn(planYear);
    if (reached > planYear) {
      throw new InvalidInputException(
          "year",
          "the stand was measured in %s, after the year of the plan, %s"
              .formatted(reached, planYear));
    }
    MeasuredStand stand = withEarlierThinning(trees, reached);
    for (FixedCut cut : log.cutsSinceMeasurement()) {
      if (cut.thinning() == null) {
        double density =
            Objects.requireNonNullElse(stand.history().plantingDensity(), BareLand.USUAL_DENSITY);
        return new BareLand(stand.species(), stand.siteIndex(), density, stand.slopePercent());
      }
      stand = stand.grownBy(cut.age() - reached).thinnedBy(cut.thinning());
      reached = cut.age();
    }
    return stand.grownBy(planYear - reached);
  }

  /** What that stand no longer shows of its measurement. */
  public List<Warning> warningsIn(int planYear) {
    return measured instanceof MeasuredStand trees && in(planYear) instanceof MeasuredStand today
        ? Warnings.aboutMeasurement(trees, today)
        : List.of();
  }

  /** A recorded thinning that the measurement already shows still counts as the last. */
  private MeasuredStand withEarlierThinning(MeasuredStand trees, int measuredIn) {
    MeasuredStand.History history = trees.history();
    FixedCut last =
        log.beforeMeasurement() == 0 ? null : log.cuts().get(log.beforeMeasurement() - 1);
    int age =
        last == null || last.thinning() == null ? 0 : trees.age() - max(0, measuredIn - last.age());
    return age > Objects.requireNonNullElse(history.lastThinningAge(), 0)
        ? trees.withHistory(
            new MeasuredStand.History(age, history.thinningsDone(), history.plantingDensity()))
        : trees;
  }
}
