package org.quenda.planning.market;

import java.time.LocalDate;
import java.time.Period;
import org.quenda.messages.DateMessage;
import org.quenda.simulator.message.Message;

/** How old a market's last price is today. */
public record PriceAge(String market, LocalDate date, LocalDate today) {

  /** Returns the age in whole years of a price of one date. A price that is dated ahead has 0. */
  static int years(LocalDate date, LocalDate today) {
    return Math.max(0, Period.between(date, today).getYears());
  }

  /** Whether the price is a year old or more, so that plans rest on an estimate in its place. */
  public boolean isOld() {
    return years(date, today) > 0;
  }

  /** Says the price's date and age, and for an old one what plans use in its place. */
  public Message text() {
    Message day = DateMessage.of(date);
    if (date.isAfter(today)) {
      return Message.of("price-dated-ahead", "market", market, "date", day);
    }
    Period age = Period.between(date, today);
    if (isOld()) {
      return Message.of("price-years-old", "market", market, "date", day, "years", age.getYears());
    }
    return age.getMonths() > 0
        ? Message.of("price-months-old", "market", market, "date", day, "months", age.getMonths())
        : Message.of("price-days-old", "market", market, "date", day, "days", age.getDays());
  }
}
