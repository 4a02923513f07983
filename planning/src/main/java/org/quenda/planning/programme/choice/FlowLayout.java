package org.quenda.planning.programme.choice;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.simulator.flows.Flows;

/**
 * Where each figure lies in an array of flows: the periods of each kind in turn, and then the
 * ending stock. The array may be one stand's or the whole estate's.
 *
 * @param openingStock the estate's standing volume today, in m³
 */
record FlowLayout(int periods, double openingStock) {
  /** A miss of a limit, in its own unit, that only the last digits of a sum can explain. */
  static final double NOISE = 2e-6;

  private static final int KINDS = Flows.Kind.values().length;

  /** Returns the flow of each period that a limit is on, or null if it is on none. */
  static Flows.@Nullable Kind kindOf(EstateLimit limit) {
    return switch (limit) {
      case EVEN_VOLUME -> Flows.Kind.VOLUME;
      case EVEN_INCOME, MIN_INCOME -> Flows.Kind.NET_CASH;
      case MAX_SPENDING -> Flows.Kind.SPENDING;
      case MAX_FELLED_AREA -> Flows.Kind.FELLINGS;
      case MIN_ENDING_STOCK, MIN_CUT_VOLUME, MAX_OPENING -> null;
    };
  }

  /** Returns 1 if a greater value of the limit is easier to meet, and −1 if a smaller one is. */
  static int looserSign(EstateLimit limit) {
    return switch (limit) {
      case MIN_INCOME, MIN_ENDING_STOCK, MIN_CUT_VOLUME -> -1;
      default -> 1;
    };
  }

  static boolean isMet(EstateLimit limit, double asked, double reached) {
    return looserSign(limit) * (reached - asked) <= NOISE;
  }

  int size() {
    return endingStock() + 1;
  }

  int endingStock() {
    return KINDS * periods;
  }

  /** Returns the place of the first figure that a limit is on. */
  @SuppressWarnings("EnumOrdinal") // The kinds lie in their order.
  int start(EstateLimit limit) {
    Flows.Kind kind = kindOf(limit);
    return kind == null ? endingStock() : kind.ordinal() * periods;
  }

  /** Returns how many figures a limit is on. */
  int length(EstateLimit limit) {
    return kindOf(limit) == null ? 1 : periods;
  }

  boolean meets(Map<EstateLimit, Double> limits, double[] totals) {
    for (Map.Entry<EstateLimit, Double> limit : limits.entrySet()) {
      if (!isMet(limit.getKey(), limit.getValue(), reached(limit.getKey(), totals))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the tightest value of a limit that an estate's totals meet. It is infinite if they meet
   * every value or none. The least cut and the greatest opening are not limits on totals.
   */
  double reached(EstateLimit limit, double[] totals) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    double sum = 0;
    for (int at = start(limit), end = at + length(limit); at < end; at++) {
      least = Math.min(least, totals[at]);
      most = Math.max(most, totals[at]);
      sum += totals[at];
    }
    return switch (limit) {
      case EVEN_VOLUME, EVEN_INCOME -> unevenness(least, sum / periods, most);
      case MIN_INCOME -> least;
      case MAX_SPENDING, MAX_FELLED_AREA -> most;
      case MIN_ENDING_STOCK ->
          openingStock > 0 ? 100 * sum / openingStock : Double.POSITIVE_INFINITY;
      case MIN_CUT_VOLUME, MAX_OPENING -> throw new IllegalArgumentException(limit.field());
    };
  }

  /** A single period is even, and so is a flow that is 0 throughout. */
  private double unevenness(double least, double mean, double most) {
    if (periods == 1 || Math.max(-least, most) < NOISE) {
      return 0;
    }
    return mean > 0 ? 100 * Math.max(most - mean, mean - least) / mean : Double.POSITIVE_INFINITY;
  }
}
