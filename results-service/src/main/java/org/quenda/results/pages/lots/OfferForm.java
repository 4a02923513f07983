package org.quenda.results.pages.lots;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.lots.Offer;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Notation;
import org.quenda.simulator.Grade;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;

/**
 * The fields of the form for an offer.
 *
 * @param unit "lumpSum", "perTonne" or "perCubicMetre"
 * @param byGrade the price of each grade; empty texts if they are all the same
 */
public record OfferForm(
    String unit, String price, List<String> byGrade, String laterPercent, String laterMonths) {
  private static final List<String> NO_GRADES = List.of("", "", "");

  static OfferForm of(@Nullable Offer offer, Notation notation) {
    if (offer == null) {
      return new OfferForm("lumpSum", "", NO_GRADES, "", "");
    }
    Offer.Later later = offer.later();
    String percent = later == null ? "" : notation.typed(later.percent());
    String months = later == null ? "" : notation.typed(later.months());
    if (offer.lumpSum() != null) {
      return new OfferForm("lumpSum", notation.typed(offer.lumpSum()), NO_GRADES, percent, months);
    }
    Prices prices = Objects.requireNonNullElse(offer.perTonne(), offer.perCubicMetre());
    List<String> each =
        Arrays.stream(Grade.values()).map(grade -> notation.typed(prices.of(grade))).toList();
    boolean same = Set.copyOf(each).size() == 1;
    return new OfferForm(
        offer.perTonne() != null ? "perTonne" : "perCubicMetre",
        same ? each.get(0) : "",
        same ? NO_GRADES : each,
        percent,
        months);
  }

  static Offer read(Form form) {
    Offer.Later later =
        form.get("later.percent") == null && form.get("later.months") == null
            ? null
            : new Offer.Later(
                Objects.requireNonNullElse(numberOrNull(form, "later.percent"), 100.0),
                form.number("later.months"));
    boolean byGrade =
        Arrays.stream(Grade.values()).anyMatch(grade -> form.get("offer" + grade) != null);
    String unit = form.text("offerUnit");
    if (byGrade && (unit.equals("lumpSum") || form.get("offerPrice") != null)) {
      throw new InvalidInputException("offerPrice", Message.of("offer-one-price-or-grades"));
    }
    Prices prices = Prices.of(grade -> form.number(byGrade ? "offer" + grade : "offerPrice"));
    try {
      return new Offer(
          unit.equals("lumpSum") ? prices.gradeI() : null,
          unit.equals("perTonne") ? prices : null,
          unit.equals("perCubicMetre") ? prices : null,
          later);
    } catch (InvalidInputException e) {
      throw new InvalidInputException("offerPrice", e.text());
    }
  }

  static @Nullable Double numberOrNull(Form form, String field) {
    return form.get(field) == null ? null : form.number(field);
  }

  public boolean hasDetails() {
    return !byGrade.equals(NO_GRADES) || !laterMonths.isEmpty();
  }
}
