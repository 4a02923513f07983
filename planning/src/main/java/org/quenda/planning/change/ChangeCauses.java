package org.quenda.planning.change;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.stand.DatedCut;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Figures;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/** Says what was different between two plannings of one stand. */
final class ChangeCauses {
  /** A price that moved by less than this, in percent, is not named. */
  private static final double NOTICEABLE = 0.5;

  private ChangeCauses() {}

  /**
   * Returns at least one cause.
   *
   * @param ownCause the change to the stand's own record, if it had one
   */
  static List<Message> between(PlanOutcome before, PlanOutcome now, @Nullable Message ownCause) {
    List<Message> causes = new ArrayList<>(Stream.ofNullable(ownCause).toList());
    Request was = before.request();
    Request is = now.request();
    if (was != null && is != null) {
      causes.addAll(changedTerms(was, is));
    }
    if (before.year() != now.year()) {
      DatedCut overdue = now.overdue();
      causes.add(
          overdue == null
              ? Message.of("cause-new-year", "year", now.year())
              : Message.of(
                  "cause-new-year-overdue",
                  "year",
                  now.year(),
                  "kind",
                  overdue.kind(),
                  "planned",
                  overdue.year()));
    }
    // Spot prices mean nothing to bare land.
    List<Message> spot =
        is != null && is.stand() instanceof BareLand
            ? List.of()
            : priceMoves(
                grade -> Message.of("price-spot", "grade", grade),
                before.prices().spot().prices(),
                now.prices().spot().prices());
    causes.addAll(
        spot.isEmpty()
            ? priceMoves(
                grade -> Message.of("price-long-run", "grade", grade),
                before.prices().longRun(),
                now.prices().longRun())
            : spot);
    if (causes.isEmpty()) {
      causes.add(
          before.prices().equals(now.prices())
              ? Message.of("cause-settings")
              : Message.of("cause-small-market-move"));
    }
    return causes;
  }

  private static List<Message> changedTerms(Request last, Request next) {
    Economics was = last.economics();
    Economics is = next.economics();
    List<Message> causes = new ArrayList<>();
    if (was.discountRatePercent() != is.discountRatePercent()) {
      causes.add(
          Message.of(
              "cause-rate", "from", was.discountRatePercent(), "to", is.discountRatePercent()));
    }
    if (!was.fire().equals(is.fire())) {
      causes.add(Message.of("cause-fire-risk"));
    }
    double from = was.carbon().pricePerTonneCo2();
    double to = is.carbon().pricePerTonneCo2();
    if (from != to) {
      causes.add(
          Message.of(
              "cause-carbon-price", "from", Figures.toTenths(from), "to", Figures.toTenths(to)));
    }
    if (!was.grades().equals(is.grades())
        || was.thinningPricePercent() != is.thinningPricePercent()) {
      causes.add(Message.of("cause-logs"));
    }
    if (!last.limits().equals(next.limits())) {
      causes.add(Message.of("cause-limits"));
    } else if (!was.costs().equals(is.costs())) {
      causes.add(Message.of("cause-costs"));
    }
    return causes;
  }

  private static List<Message> priceMoves(
      Function<Grade, Message> nameOfPrice, Prices from, Prices to) {
    return Arrays.stream(Grade.values())
        .filter(
            grade -> 100 * Math.abs(to.of(grade) - from.of(grade)) > NOTICEABLE * from.of(grade))
        .map(grade -> priceMove(nameOfPrice.apply(grade), from.of(grade), to.of(grade)))
        .toList();
  }

  private static Message priceMove(Message price, double from, double to) {
    if (from == 0) {
      return Message.of("cause-price-rose-from-zero", "price", price);
    }
    long percent = Math.round(100 * Math.abs(to / from - 1));
    return to > from
        ? Message.of("cause-price-rose", "price", price, "percent", percent)
        : Message.of("cause-price-fell", "price", price, "percent", percent);
  }
}
