package org.quenda.results.estates;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.sheets.plans.Plan;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Figures;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Grade;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;

/** How a schedule changed, and why, in words. */
final class ChangeWords {
  /** A price that moved less than this, in percent, is not named. */
  private static final double NOTICEABLE = 0.5;

  private ChangeWords() {}

  static String kindOf(FixedCut cut) {
    return cut.thinning() == null ? "felling" : "thinning";
  }

  /** A plan's schedule, less the thinnings that the stand has had since. */
  static Schedule stillAhead(Plan plan, Stand now) {
    Schedule schedule = plan.simulation().schedule();
    Integer last =
        now instanceof MeasuredStand measured ? measured.history().lastThinningAge() : null;
    return new Schedule(
        schedule.thinnings().stream()
            .filter(thinning -> last == null || thinning.age() > last)
            .toList(),
        schedule.fellingAge());
  }

  /** Empty if the advice is the same. */
  static List<String> moves(Plan before, Plan now) {
    if (before.staysBare()
        || now.staysBare()
        || before.stand().getClass() != now.stand().getClass()) {
      return before.staysBare() == now.staysBare()
              && before.stand().getClass() == now.stand().getClass()
          ? List.of()
          : List.of(
              now.staysBare()
                  ? "the land is best left bare"
                  : now.stand() instanceof BareLand
                      ? "the land is to be planted"
                      : "the stand is to be felled in " + fellingYear(now));
    }
    Schedule was = stillAhead(before, now.stand());
    Schedule is = now.simulation().schedule();
    // Bare land that is still unplanted a year later has the same advice, a year later.
    Plan then = now.stand() instanceof BareLand ? now : before;
    List<String> moves = new ArrayList<>();
    if (then.yearAt(was.fellingAge()) != fellingYear(now)) {
      moves.add(
          "felling moves from "
              + when(then.yearAt(was.fellingAge()), now)
              + " to "
              + when(fellingYear(now), now));
    }
    List<Integer> from =
        was.thinnings().stream().map(thinning -> then.yearAt(thinning.age())).toList();
    List<Integer> to = is.thinnings().stream().map(thinning -> now.yearAt(thinning.age())).toList();
    if (!from.equals(to)) {
      moves.add(thinningMove(from, to, now));
    } else if (moves.isEmpty() && !removals(was).equals(removals(is))) {
      moves.add("the thinnings keep their years but take other trees");
    }
    return moves;
  }

  /** What changed between two answers. The stand's own change, if it had one, comes first. */
  static String causes(StoredPlan before, StoredPlan now, @Nullable String own) {
    List<String> causes = new ArrayList<>(Stream.ofNullable(own).toList());
    Request was = before.request();
    Request is = now.request();
    if (was != null && is != null) {
      Economics economics = is.economics();
      if (was.economics().discountRatePercent() != economics.discountRatePercent()) {
        causes.add(
            "the rate went from %s%% to %s%%"
                .formatted(
                    Figures.exact(was.economics().discountRatePercent()),
                    Figures.exact(economics.discountRatePercent())));
      }
      if (!was.economics().fire().equals(economics.fire())) {
        causes.add("the fire risk changed");
      }
      double carbon = was.economics().carbon().pricePerTonneCo2();
      if (carbon != economics.carbon().pricePerTonneCo2()) {
        causes.add(
            "the carbon price went from %s to %s €/t"
                .formatted(
                    Figures.rounded(carbon),
                    Figures.rounded(economics.carbon().pricePerTonneCo2())));
      }
      if (!was.limits().equals(is.limits()) || !was.economics().costs().equals(economics.costs())) {
        causes.add(was.limits().equals(is.limits()) ? "the costs changed" : "the limits changed");
      }
    }
    if (before.year() != now.year()) {
      causes.add(
          now.year()
              + " began"
              + (now.overdue() == null
                  ? ""
                  : " with the "
                      + kindOf(now.overdue())
                      + " of "
                      + now.overdue().age()
                      + " not recorded"));
    }
    boolean bare = is != null && is.stand() instanceof BareLand;
    List<String> spot =
        bare
            ? List.of()
            : priceMoves("grade ", before.prices().spot().prices(), now.prices().spot().prices());
    causes.addAll(
        spot.isEmpty()
            ? priceMoves(
                "the long-run price of grade ", before.prices().longRun(), now.prices().longRun())
            : spot);
    return causes.isEmpty()
        ? (before.prices().equals(now.prices())
            ? "the estate's settings changed"
            : "the market changed a little")
        : list(causes);
  }

  private static String thinningMove(List<Integer> from, List<Integer> to, Plan now) {
    if (from.isEmpty() || to.isEmpty()) {
      return to.isEmpty() ? "no thinning is left" : "thinning is added for " + years(to, now);
    }
    if (from.size() != to.size()) {
      return "the thinning years are " + years(to, now) + ", no longer " + years(from, now);
    }
    List<Integer> left = from.stream().filter(year -> !to.contains(year)).toList();
    List<Integer> taken = to.stream().filter(year -> !from.contains(year)).toList();
    return (left.size() == 1 ? "a thinning moves from " : "thinnings move from ")
        + years(left, now)
        + " to "
        + years(taken, now);
  }

  private static List<String> priceMoves(String what, Prices from, Prices to) {
    return Arrays.stream(Grade.values())
        .filter(grade -> 100 * abs(to.of(grade) - from.of(grade)) > NOTICEABLE * from.of(grade))
        .map(
            grade ->
                what
                    + grade
                    + (to.of(grade) > from.of(grade) ? " rose " : " fell ")
                    + (from.of(grade) == 0
                        ? "from 0"
                        : Math.round(100 * abs(to.of(grade) / from.of(grade) - 1)) + "%"))
        .toList();
  }

  private static List<List<Long>> removals(Schedule schedule) {
    return schedule.thinnings().stream()
        .map(
            thinning ->
                List.of(
                    Math.round(thinning.systematicPercent()), Math.round(thinning.lowPercent())))
        .toList();
  }

  private static int fellingYear(Plan plan) {
    return plan.yearAt(plan.simulation().felling().age());
  }

  private static String years(List<Integer> years, Plan now) {
    return list(years.stream().map(year -> when(year, now)).toList());
  }

  private static String when(int year, Plan now) {
    return year == now.year() ? "this year" : Integer.toString(year);
  }

  private static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
