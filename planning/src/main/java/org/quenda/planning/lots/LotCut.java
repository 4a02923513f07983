package org.quenda.planning.lots;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.stand.StandId;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * One stand's cut in a lot, as the owner asks for it.
 *
 * @param areaHa null for the whole stand
 * @param systematicPercent of a thinning. If it and {@code lowPercent} are null, the thinning is
 *     the approved programme's, or else the plan's
 */
public record LotCut(
    String stand,
    Kind kind,
    @Nullable Double areaHa,
    @Nullable Double systematicPercent,
    @Nullable Double lowPercent) {
  /** The kinds of cut. */
  public enum Kind {
    FELLING,
    THINNING
  }

  public LotCut {
    stand = StandId.tidy(stand);
    if (areaHa != null && !(areaHa >= StandDetails.LEAST_AREA_HA)) {
      throw refusal(stand, Message.of("lot-area-too-small", "least", StandDetails.LEAST_AREA_HA));
    }
    for (Double percent : Arrays.asList(systematicPercent, lowPercent)) {
      if (percent != null && kind == Kind.FELLING) {
        throw refusal(stand, Message.of("lot-felling-has-no-percentages"));
      }
      if (percent != null && !(percent >= 0 && percent < 100)) {
        throw refusal(stand, Message.of("lot-percent-out-of-range"));
      }
    }
  }

  public static LotCut felling(String stand, @Nullable Double areaHa) {
    return new LotCut(stand, Kind.FELLING, areaHa, null, null);
  }

  /** Returns the thinning that the approved programme has for a stand, or else its plan. */
  public static LotCut plannedThinning(String stand, @Nullable Double areaHa) {
    return new LotCut(stand, Kind.THINNING, areaHa, null, null);
  }

  /** Returns the error that says why a stand cannot be in a lot. */
  public static InvalidInputException refusal(String stand, Message reason) {
    return new InvalidInputException("cuts", about(stand, reason));
  }

  /** Puts a stand's name before a sentence about it. */
  public static Message about(String stand, Message sentence) {
    return Message.of("lot-about-stand", "stand", stand, "text", sentence);
  }

  /** Whether this is a thinning that leaves its percentages to the plan. */
  boolean isOpen() {
    return kind == Kind.THINNING && systematicPercent == null && lowPercent == null;
  }

  /** Returns this cut, which must not be {@linkplain #isOpen open}, in a year. */
  public DatedCut in(int year) {
    return kind == Kind.FELLING
        ? new DatedCut.DatedFelling(year)
        : new DatedCut.DatedThinning(
            year,
            Objects.requireNonNullElse(systematicPercent, 0.0),
            Objects.requireNonNullElse(lowPercent, 0.0));
  }

  LotCut thinning(double systematic, double low) {
    return new LotCut(stand, kind, areaHa, systematic, low);
  }
}
