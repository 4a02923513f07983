package org.quenda.simulator.reserve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Tending;
import org.quenda.simulator.Thinning;

/**
 * What each year offers, from today to the last in which the stand may be felled.
 *
 * @param leftByFelling in €/ha: the land value, or the next coppice's if that is more
 */
record SaleYears(List<SaleYear> years, double leftByFelling) {
  static SaleYears of(Stand stand, Economics economics, Schedule schedule, FellingAges ages) {
    return stand instanceof TableStand byTable
        ? byTable(byTable, economics, ages)
        : byModel(stand, economics, schedule, ages);
  }

  private static SaleYears byTable(TableStand stand, Economics economics, FellingAges ages) {
    double land = new TableRotations(stand, economics).landAfterFelling();
    TableRotations rotations = new TableRotations(stand, economics.withFoundLandValue(land));
    List<Tending> tending = Tending.ahead(stand, economics.costs());
    List<SaleYear> years = new ArrayList<>();
    for (int age = stand.age(); age <= ages.last(); age++) {
      Cut felling = rotations.fellingAt(age);
      years.add(
          new SaleYear(
              ages.has(age),
              net(felling, economics, 1),
              Payment.NONE,
              -costAt(age, tending),
              age < stand.table().firstAge() ? Payment.NONE : salvage(felling, economics),
              land));
    }
    return new SaleYears(years, rotations.leftByFelling());
  }

  private static SaleYears byModel(
      Stand stand, Economics economics, Schedule schedule, FellingAges ages) {
    double land = Objects.requireNonNull(economics.landValue());
    List<Tending> tending = Tending.ahead(stand, economics.costs());
    boolean paid = economics.carbon().isPaid();
    double price = economics.carbon().pricePerTonneCo2();
    double payback = price * economics.carbon().releasePercent() / 100;
    StandState from = stand.start();
    int startingAge = from.age();
    double startingStock = paid ? Carbon.stockOf(from) : 0;
    Map<Integer, Thinning> thinnings =
        schedule.thinnings().stream().collect(Collectors.toMap(Thinning::age, each -> each));
    List<SaleYear> years = new ArrayList<>();
    double stockLeft = 0;
    for (int age = stand.age(); age <= ages.last(); age++) {
      double lastStock = stockLeft;
      // The stock rises in a straight line from planting to the starting age.
      double stock = startingStock * age / startingAge;
      stockLeft = stock;
      Payment felling = Payment.NONE;
      Payment thinned = Payment.NONE;
      Payment salvage = Payment.NONE;
      if (age >= startingAge) {
        StandState state = from.grownTo(age);
        stock = paid ? Carbon.stockOf(state) : 0;
        stockLeft = stock;
        if (age == stand.age() || ages.has(age) || economics.fire().hasSalvage()) {
          Cut cut = Cut.felling(state, stand, economics);
          felling = net(cut, economics, 1).plus(-payback * stock);
          salvage = salvage(cut, economics);
        }
        Thinning thinning = thinnings.get(age);
        if (thinning != null) {
          Cut cut = Cut.of(state, thinning, stand, economics);
          stockLeft = paid ? Carbon.stockLeftBy(thinning, state) : 0;
          thinned =
              net(cut, economics, economics.thinningPricePercent() / 100)
                  .plus(-payback * (stock - stockLeft));
          from = state.reducedTo(cut.treesAfter(), cut.basalAreaAfter());
        }
      }
      double credit = age == stand.age() ? 0 : price * (stock - lastStock);
      years.add(
          new SaleYear(
              ages.has(age),
              felling,
              thinned,
              credit - costAt(age, tending),
              salvage,
              land - price * lastStock));
    }
    return new SaleYears(years, land);
  }

  private static Payment net(Cut cut, Economics economics, double shareOfPrice) {
    return new Payment(
        cut.netRevenue(), shareOfPrice * cut.volumeByGrade().worthAt(economics.prices()));
  }

  private static Payment salvage(Cut felling, Economics economics) {
    Fire fire = economics.fire();
    return new Payment(
        fire.netSalvage(felling.revenue(), felling.cost()),
        fire.netSalvage(felling.volumeByGrade().worthAt(economics.prices()), 0));
  }

  private static double costAt(int age, List<Tending> tending) {
    double cost = 0;
    for (Tending work : tending) {
      cost += work.age() == age ? work.cost() : 0;
    }
    return cost;
  }
}
