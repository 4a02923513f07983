package org.quenda.simulator.flows;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Fire;
import org.quenda.simulator.NextStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Stand;
import org.quenda.simulator.TableRotations;
import org.quenda.simulator.TableStand;

/**
 * The rotations that follow a stand's felling: any coppices of its stumps, and then the best
 * planting of its land, with that one's coppices, again and again. Each is worked out when it is
 * first needed.
 */
final class Succession {
  private final Stand stand;
  private final Economics economics;
  private final @Nullable NextStand next;
  private final @Nullable Schedule replanting;
  private final Stocks stocks;

  private @Nullable List<Rotation> coppices;
  private @Nullable List<Rotation> cycle;

  Succession(
      Stand stand,
      Economics economics,
      @Nullable NextStand next,
      @Nullable Schedule replanting,
      Stocks stocks) {
    this.stocks = stocks;
    this.stand = stand;
    this.economics = economics;
    this.next = next;
    this.replanting = replanting;
  }

  /** Returns a rotation by its number, which is 1 for the one after the first felling. */
  Rotation rotation(int number) {
    if (coppices == null) {
      // The cycle of bare land has the same coppices, and finding them takes a search.
      coppices =
          stand instanceof TableStand byTable && !stand.isBare()
              ? byTable(new TableRotations(byTable, economics).coppicesAhead(), economics)
              : List.of();
    }
    if (number <= coppices.size()) {
      return coppices.get(number - 1);
    }
    if (cycle == null) {
      cycle = cycle();
    }
    // Bare land has had the cycle's first rotation.
    return cycle.get((stand.isBare() ? number : number - 1 - coppices.size()) % cycle.size());
  }

  private List<Rotation> cycle() {
    Stand land = next == null ? stand : next.land();
    Economics terms = Objects.requireNonNullElse(next == null ? null : next.economics(), economics);
    if (land instanceof TableStand byTable) {
      return byTable(new TableRotations(byTable, terms).bestFromPlanting(), terms);
    }
    Schedule schedule = Objects.requireNonNull(replanting, "A felled stand needs its replanting");
    BareLand planted = land instanceof BareLand bare ? bare : BareLand.under(land);
    Simulation simulation =
        Simulator.simulate(planted, terms.withFire(Fire.NONE).withCarbon(Carbon.NONE), schedule);
    return List.of(new Rotation(planted, terms, schedule, simulation.cuts(), true, stocks));
  }

  private List<Rotation> byTable(List<TableRotations.Later> rotations, Economics terms) {
    return rotations.stream()
        .map(
            later ->
                new Rotation(
                    later.stand(),
                    terms,
                    new Schedule(List.of(), later.felling().age()),
                    List.of(later.felling()),
                    true,
                    stocks))
        .toList();
  }
}
