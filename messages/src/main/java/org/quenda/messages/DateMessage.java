package org.quenda.messages;

import java.time.LocalDate;
import org.quenda.simulator.message.Message;

/** A date as the argument of a message: 2026-11-30 in English, and 30/11/2026 otherwise. */
public final class DateMessage {
  private DateMessage() {}

  public static Message of(LocalDate date) {
    return Message.of(
        "date",
        "year",
        date.getYear(),
        "month",
        twoDigits(date.getMonthValue()),
        "day",
        twoDigits(date.getDayOfMonth()));
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
