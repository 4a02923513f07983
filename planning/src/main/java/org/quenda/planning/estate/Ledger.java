package org.quenda.planning.estate;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.change.Cause;
import org.quenda.planning.change.ValueEffects;
import org.quenda.planning.market.Quote;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.plan.PlanMoves;
import org.quenda.planning.plan.PlanOutcome;
import org.quenda.planning.plan.PriceLink;
import org.quenda.planning.plan.Revaluation;
import org.quenda.simulator.PriceBasis;
import org.quenda.simulator.linear.PricePoint;

/**
 * An estate's running totals. Each new plan is added and the one that it replaces is taken out, and
 * a new price moves the sums by their coefficients. So the overview costs the same however many
 * stands there are.
 */
public final class Ledger {
  /** Raised when a plan comes to count differently, so that stored ledgers are made again. */
  private static final int VERSION = 6;

  /**
   * A ledger as it is stored. The names of its components and of its sums are a released format.
   *
   * @param touched the estate's {@link Estate#changedAtRevision} for which the answers were counted
   * @param priceMark the position of the last change of advice before the latest prices came
   * @param markets null in a ledger of an earlier version
   */
  public record Saved(
      int version,
      long touched,
      long priceMark,
      Map<String, BigInteger> sums,
      @Nullable Map<String, SavedMarket> markets) {}

  /** A market's part of a stored ledger: the coefficients of each sum, in billionths. */
  public record SavedMarket(Followed prices, Map<String, List<BigInteger>> sums) {}

  /**
   * A market's prices as a ledger last took them.
   *
   * @param year the one that the estate's plans counted as today then
   * @param live false once the market has no prices, or the estate has left it
   */
  public record Followed(
      PricePoint point, double halfLifeYears, PriceBasis priceBasis, int year, boolean live) {
    private static Followed of(PricePoint point, Quote quote, int year) {
      return new Followed(point, quote.spot().halfLifeYears(), quote.priceBasis(), year, true);
    }

    private Followed in(int otherYear, boolean stillLive) {
      return new Followed(point, halfLifeYears, priceBasis, otherYear, stillLive);
    }
  }

  /**
   * How far the planning of some stands has come.
   *
   * @param answered the stands whose outcome is current
   * @param failed those of them that cannot be planned
   */
  public record Counts(int stands, int answered, int failed, double areaHa) {}

  private final Sums sums;
  private final Map<String, MarketSums> markets = new TreeMap<>();
  private final PlanSums plans;
  private final ForestSums forest;
  private final RecentEffects effects;
  private Estate estate;
  private long lastChangeBeforePrices;

  private Ledger(Estate estate, Map<String, BigInteger> saved, long lastChangeBeforePrices) {
    this.estate = estate;
    this.lastChangeBeforePrices = lastChangeBeforePrices;
    sums = new Sums(saved);
    plans = new PlanSums(sums, markets);
    forest = new ForestSums(sums);
    effects = new RecentEffects(sums);
  }

  /** Returns a ledger with no plans in it, for an estate whose history ends at this position. */
  public static Ledger empty(Estate estate, long lastChange) {
    return new Ledger(estate, Map.of(), lastChange);
  }

  /** Returns a saved ledger, unless it counts plans in an older way and has to be made again. */
  public static Optional<Ledger> restore(Estate estate, Saved saved) {
    if (saved.version() != VERSION || saved.markets() == null) {
      return Optional.empty();
    }
    Ledger ledger = new Ledger(estate, saved.sums(), saved.priceMark());
    saved.markets().forEach((name, market) -> ledger.markets.put(name, new MarketSums(market)));
    if (saved.touched() < estate.changedAtRevision()) {
      ledger.forgetAnswers();
    }
    return Optional.of(ledger);
  }

  public Saved toSaved() {
    Map<String, SavedMarket> saved = new TreeMap<>();
    markets.forEach((name, market) -> saved.put(name, market.toSaved()));
    return new Saved(
        VERSION, estate.changedAtRevision(), lastChangeBeforePrices, sums.millionths(), saved);
  }

  /** Returns the prices at which the totals stand, by market. */
  public Map<String, PricePoint> prices() {
    Map<String, PricePoint> prices = new TreeMap<>();
    markets.forEach((name, market) -> prices.put(name, market.prices().point()));
    return prices;
  }

  /** Whether a market's prices have changed in no more than their size, which plans can follow. */
  public boolean canFollow(String market, Quote quote) {
    MarketSums known = markets.get(market);
    return known != null
        && known.prices().live()
        && known.prices().halfLifeYears() == quote.spot().halfLifeYears()
        && known.prices().priceBasis() == quote.priceBasis();
  }

  /** Brings the totals to the estate's present prices, and counts what that does to its value. */
  public void follow(Pricing pricing) {
    Map<String, PricePoint> points = pricing.points();
    markets.forEach(
        (name, market) -> {
          if (!points.containsKey(name)) {
            market.setPrices(market.prices().in(estate.year(), false));
          }
        });
    points.forEach((name, point) -> follow(name, point, pricing.quoteOf(name)));
  }

  /** Notes that a market's prices are in this year's money, so that its next move is its own. */
  public void noteYearOf(String name) {
    MarketSums market = markets.get(name);
    if (market != null) {
      market.setPrices(market.prices().in(estate.year(), market.prices().live()));
    }
  }

  /** Adds a stand's outcome to the totals, but not to the {@link Counts}. */
  public void add(PlanOutcome outcome) {
    count(outcome, 1);
    forest.add(StandStock.of(outcome));
  }

  /**
   * Puts a stand's new outcome in the place of its last one.
   *
   * @param due whether prices that came after its request already call for another search
   */
  public void replace(TrackedStand stand, PlanOutcome outcome, boolean due) {
    PlanOutcome last = stand.outcome();
    Plan before = stand.lastPlan().orElse(null);
    Plan now = outcome.plan(false).orElse(null);
    if (stand.isCurrentIn(estate)) {
      addCounts(-1, new Counts(0, 1, before == null ? 1 : 0, 0));
    }
    if (!due) {
      addCounts(1, new Counts(0, 1, now == null ? 1 : 0, 0));
    }
    if (outcome.equals(last)) {
      return;
    }
    if (last != null) {
      count(last, -1);
    }
    count(outcome, 1);
    // Most new plans come of new prices, which change no stock.
    if (before == null || now == null || !hasSameStock(before, now)) {
      removeStock(last);
      forest.add(StandStock.of(outcome));
    }
    if (last != null && before != null && now != null) {
      countEffects(last, outcome, stand.isUnchangedSince(stand.plannedAtRevision(), estate));
    }
  }

  /**
   * Takes out the plan of a stand that is being deleted, with its changes of advice since the
   * latest prices.
   */
  public void remove(TrackedStand stand, int changesSincePrices) {
    if (stand.outcome() != null) {
      count(stand.outcome(), -1);
    }
    removeStock(stand.outcome());
    effects.countChangesOfAdvice(-changesSincePrices);
  }

  public void countChangeOfAdvice() {
    effects.countChangesOfAdvice(1);
  }

  /** Counts some stands in with a sign of 1, and out with −1. */
  public void addCounts(int sign, Counts counts) {
    sums.add("stands", sign * counts.stands());
    sums.add("answered", sign * counts.answered());
    sums.add("failed", sign * counts.failed());
    sums.add("areaHa", sign * counts.areaHa());
  }

  /** Takes the estate as it has become. If its terms have changed, no plan counts as current. */
  public void setEstate(Estate changed) {
    if (estate.changedAtRevision() < changed.changedAtRevision()) {
      forgetAnswers();
    }
    estate = changed;
  }

  /**
   * Starts to count what a change to the whole estate does: new prices, settings or a new year. One
   * that comes while the last is still being worked in counts together with it.
   *
   * @param lastChange the position of the latest change of advice
   */
  public void beginChange(long lastChange) {
    if (pending() == 0) {
      lastChangeBeforePrices = lastChange;
      effects.reset();
    }
  }

  public int stands() {
    return sums.count("stands");
  }

  /** Returns how many stands await a plan. All do until they are screened at the latest prices. */
  public int pending() {
    return stands() - (estate.screening().isBehind() ? 0 : sums.count("answered"));
  }

  /** Returns the position of the last change of advice before the latest prices came. */
  public long lastChangeBeforePrices() {
    return lastChangeBeforePrices;
  }

  public EstateSummary summary(@Nullable Quote prices) {
    int unplanned = estate.screening().isBehind() ? 0 : sums.count("failed");
    double toCheck = plans.valueOf(PlanSums.TO_CHECK);
    return new EstateSummary(
        estate.name(),
        estate.title(),
        stands(),
        sums.get("areaHa"),
        stands() - pending() - unplanned,
        pending(),
        unplanned,
        plans.valueOf(PlanSums.TRUSTED) + toCheck,
        plans.valueRange(),
        toCheck,
        estate.year(),
        estate.optimizations(),
        estate.settings(),
        prices);
  }

  public EstateOverview overview(@Nullable Quote prices) {
    return new EstateOverview(
        summary(prices),
        estate.revision(),
        forest.totals(),
        plans.group(PlanSums.TRUSTED),
        plans.group(PlanSums.TO_CHECK),
        plans.restrictions(),
        sums.count("eased"),
        new EstateOverview.Assumed(
            sums.count("withoutArea"), sums.count("withoutSpecies"), sums.count("withoutYear")),
        effects.after(lastChangeBeforePrices));
  }

  private void follow(String name, PricePoint point, Quote quote) {
    Followed now = Followed.of(point, quote, estate.year());
    MarketSums market = markets.computeIfAbsent(name, unused -> new MarketSums(now));
    Followed was = market.prices();
    if (!was.point().equals(point) || !canFollow(name, quote)) {
      countEffects(market, was.point(), point, was.year() != now.year());
      market.setPrices(now);
    }
  }

  private void forgetAnswers() {
    sums.set("answered", 0);
    sums.set("failed", 0);
  }

  /** The first move in a new year only brings the prices to that year's money. */
  private void countEffects(MarketSums market, PricePoint from, PricePoint to, boolean newYear) {
    List<PricePoint> steps =
        List.of(
            from,
            new PricePoint(to.longRun(), from.spot(), from.carbon()),
            to.withCarbon(from.carbon()),
            to);
    List<Cause> causes = List.of(Cause.LONG_RUN_PRICE, Cause.SPOT_PRICE, Cause.CARBON_PRICE);
    for (int i = 0; i < causes.size(); i++) {
      effects.add(
          newYear ? Cause.GROWTH : causes.get(i),
          PlanSums.valueAt(market, steps.get(i + 1)) - PlanSums.valueAt(market, steps.get(i)));
    }
  }

  /** Both outcomes have plans. They are compared at the prices at which the totals count them. */
  private void countEffects(PlanOutcome last, PlanOutcome now, boolean onlyPricesChanged) {
    Optional<PlanMoves> was = PlanMoves.of(last);
    Optional<PlanMoves> is = PlanMoves.of(now);
    if (onlyPricesChanged
        && was.isPresent()
        && is.isPresent()
        && isCarbonPaid(last) == isCarbonPaid(now)) {
      effects.addSearchAfterPrices(worthOf(now, is.get()) - worthOf(last, was.get()));
    } else {
      ValueEffects.between(asCounted(last), asCounted(now)).forEach(effects::add);
    }
  }

  private static boolean isCarbonPaid(PlanOutcome outcome) {
    return Objects.requireNonNull(outcome.request()).economics().carbon().isPaid();
  }

  private double worthOf(PlanOutcome outcome, PlanMoves moves) {
    return outcome.plan(false).orElseThrow().worth() + moves.worth().at(pricesOf(moves.market()));
  }

  private Plan asCounted(PlanOutcome outcome) {
    PriceLink link = outcome.link();
    return (link == null
            ? outcome
            : Revaluation.of(outcome, outcome.prices(), pricesOf(link.market())))
        .plan(false)
        .orElseThrow();
  }

  private PricePoint pricesOf(String market) {
    return Objects.requireNonNull(markets.get(market)).prices().point();
  }

  private void count(PlanOutcome outcome, int sign) {
    PriceLink link = outcome.link();
    if (link != null) {
      // A market that the estate has ceased to follow stays at the prices of one of its plans.
      markets.computeIfAbsent(
          link.market(),
          unused ->
              new MarketSums(
                  Followed.of(link.searchedAt(), outcome.prices(), outcome.year())
                      .in(outcome.year(), false)));
    }
    plans.count(outcome, sign);
  }

  private static boolean hasSameStock(Plan before, Plan now) {
    return before.year() == now.year()
        && before.stand().equals(now.stand())
        && before.hectares() == now.hectares()
        && before.known().use() == now.known().use()
        && before.known().hasTrees() == now.known().hasTrees()
        && Cover.of(before.known()).equals(Cover.of(now.known()));
  }

  private void removeStock(@Nullable PlanOutcome outcome) {
    if (outcome != null) {
      forest.remove(StandStock.of(outcome));
    }
  }
}
