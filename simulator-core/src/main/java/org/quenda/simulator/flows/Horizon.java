package org.quenda.simulator.flows;

import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/** The years that an estate's programme covers, from this one on, in periods of equal length. */
public record Horizon(int years, int periodYears) {
  public static final int MOST_PERIODS = 30;
  public static final int MOST_YEARS = 150;

  public Horizon {
    Require.between("years", years, 1, MOST_YEARS);
    Require.between("period", periodYears, 1, MOST_YEARS);
    if (years % periodYears != 0) {
      throw new InvalidInputException(
          "period",
          Message.of("horizon-in-unequal-periods", "years", years, "period", periodYears));
    }
    if (years / periodYears > MOST_PERIODS) {
      throw new InvalidInputException(
          "period",
          Message.of(
              "horizon-of-too-many-periods", "periods", years / periodYears, "most", MOST_PERIODS));
    }
  }

  public int periods() {
    return years / periodYears;
  }

  /** Returns the period, counted from 0, of a year that is counted from today. */
  public int periodOf(int year) {
    return year / periodYears;
  }
}
