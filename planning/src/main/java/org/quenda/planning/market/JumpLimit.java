package org.quenda.planning.market;

import java.util.Arrays;
import java.util.Optional;
import org.quenda.messages.DateMessage;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Grade;
import org.quenda.simulator.message.Message;

/** The largest change, as a percentage of the earlier price, that needs no confirming. */
record JumpLimit(double percent) {
  /** Describes the first grade whose price changes by more than the limit, if any does. */
  Optional<Message> timberJump(MarketPrice from, MarketPrice to) {
    return Arrays.stream(Grade.values())
        .filter(grade -> isExceeded(from.prices().of(grade), to.prices().of(grade)))
        .findFirst()
        .map(
            grade ->
                Message.of(
                    "price-jumps",
                    "grade",
                    grade,
                    "from",
                    Figures.toTenths(from.prices().of(grade)),
                    "date",
                    DateMessage.of(from.date()),
                    "to",
                    Figures.toTenths(to.prices().of(grade)),
                    "percent",
                    percent));
  }

  /** Describes a change of the carbon price, if it is more than the limit. */
  Optional<Message> carbonJump(double from, double to) {
    return isExceeded(from, to)
        ? Optional.of(
            Message.of(
                "carbon-price-jumps",
                "from",
                Figures.toTenths(from),
                "to",
                Figures.toTenths(to),
                "percent",
                percent))
        : Optional.empty();
  }

  private boolean isExceeded(double from, double to) {
    return 100 * Math.abs(to - from) > percent * from;
  }
}
