package org.quenda.planning.estate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanMoves;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.plan.Totals;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Use;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.linear.PricePoint;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * The part of a {@link Ledger} that sums plans. A sum of money is that of the plans as they were
 * stored, and what their markets' prices have added since.
 */
final class PlanSums {
  static final String TRUSTED = "trusted/";
  static final String TO_CHECK = "toCheck/";

  private final Sums sums;
  private final Map<String, MarketSums> markets;
  private final RangeSums ranges;

  PlanSums(Sums sums, Map<String, MarketSums> markets) {
    this.sums = sums;
    this.markets = markets;
    ranges = new RangeSums(sums, markets);
  }

  /** Returns what some prices of a market would add to the estate's value. */
  static double valueAt(MarketSums market, PricePoint prices) {
    return market.at(TRUSTED + "value", prices) + market.at(TO_CHECK + "value", prices);
  }

  double valueOf(String group) {
    return euros(group + "value");
  }

  /** Returns the range of the value of all the plans. */
  LikelyRange valueRange() {
    return ranges.around(valueOf(TRUSTED) + valueOf(TO_CHECK));
  }

  EstateOverview.Group group(String group) {
    return new EstateOverview.Group(
        sums.count(group + "stands"),
        sums.get(group + "areaHa"),
        valueOf(group),
        euros(group + "gainOverCustom"),
        sums.count(group + "withoutCustom"),
        sums.yearsUnder(group).stream().map(year -> workYear(year, group + year + "/")).toList());
  }

  List<EstateOverview.Restricted> restrictions() {
    return Stream.of(Use.RETAIN, Use.THIN_ONLY, Use.PRODUCTIVE)
        .map(this::restricted)
        .filter(restricted -> restricted.stands() > 0)
        .toList();
  }

  /**
   * Adds an outcome's plan with a sign of 1, and takes it out with −1. Its market must be known.
   */
  void count(PlanOutcome outcome, int sign) {
    Plan plan = outcome.plan(false).orElse(null);
    if (plan == null) {
      return;
    }
    Totals totals = new Totals();
    totals.add(plan);
    boolean trusted = totals.trusted().stands() > 0;
    Totals.Group own = trusted ? totals.trusted() : totals.toCheck();
    String group = trusted ? TRUSTED : TO_CHECK;
    BiConsumer<String, Number> add = (name, figure) -> sums.add(name, sign * figure.doubleValue());
    add.accept("withoutArea", totals.withoutArea());
    add.accept("withoutSpecies", totals.withoutSpecies());
    add.accept("withoutYear", totals.withoutYear());
    add.accept(group + "stands", 1);
    add.accept(group + "areaHa", own.hectares());
    add.accept(group + "value", own.value());
    add.accept(group + "gainOverCustom", own.gainOver(Explanation.Alternative.CUSTOM));
    add.accept(group + "withoutCustom", own.standsWithout(Explanation.Alternative.CUSTOM));
    add.accept("eased", totals.eased());
    own.restricted()
        .forEach(
            (use, restricted) -> {
              String of = group + use.id() + "/";
              add.accept(of + "stands", restricted.stands());
              add.accept(of + "areaHa", restricted.hectares());
              add.accept(of + "cost", restricted.cost());
              add.accept(of + "withoutCost", restricted.standsWithoutCost());
            });
    add.accept(group + plan.year() + "/plantings", plan.action() == NextAction.Kind.PLANT ? 1 : 0);
    own.years()
        .forEach(
            (year, total) -> {
              String in = group + year + "/";
              add.accept(in + "thinnings", total.thinnings());
              add.accept(in + "fellings", total.fellings());
              Arrays.stream(Grade.values())
                  .forEach(grade -> add.accept(in + grade, total.logs().of(grade)));
              add.accept(in + "revenue", total.revenue());
              add.accept(in + "cost", total.cuttingCost() + total.tendingCost());
            });

    Optional<PlanMoves> moves = PlanMoves.of(outcome);
    moves.ifPresent(found -> count(found, group, plan.use(), sign));
    ranges.count(plan, moves.map(found -> markets.get(found.market())).orElse(null), sign);
  }

  private void count(PlanMoves moves, String group, Use use, int sign) {
    MarketSums market = Objects.requireNonNull(markets.get(moves.market()));
    market.add(group + "value", sign, moves.worth());
    market.add(group + "gainOverCustom", sign, moves.gainOverCustom());
    market.add(group + use.id() + "/cost", sign, moves.restrictionCost());
    moves.revenue().forEach((year, move) -> market.add(group + year + "/revenue", sign, move));
  }

  /** Rounds to millionths, as the other sums are. */
  private double euros(String name) {
    double moved = markets.values().stream().mapToDouble(market -> market.get(name)).sum();
    return Math.rint((sums.get(name) + moved) * 1e6) / 1e6;
  }

  private EstateOverview.Restricted restricted(Use use) {
    String trusted = TRUSTED + use.id() + "/";
    String toCheck = TO_CHECK + use.id() + "/";
    return new EstateOverview.Restricted(
        use,
        sums.count(trusted + "stands") + sums.count(toCheck + "stands"),
        sums.get(trusted + "areaHa") + sums.get(toCheck + "areaHa"),
        euros(trusted + "cost") + euros(toCheck + "cost"),
        euros(toCheck + "cost"),
        sums.count(trusted + "withoutCost") + sums.count(toCheck + "withoutCost"));
  }

  private EstateOverview.WorkYear workYear(int year, String in) {
    return new EstateOverview.WorkYear(
        year,
        sums.count(in + "plantings"),
        sums.count(in + "thinnings"),
        sums.count(in + "fellings"),
        new Volumes(sums.get(in + Grade.I), sums.get(in + Grade.II), sums.get(in + Grade.III)),
        euros(in + "revenue"),
        sums.get(in + "cost"));
  }
}
