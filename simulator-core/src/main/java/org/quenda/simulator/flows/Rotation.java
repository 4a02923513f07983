package org.quenda.simulator.flows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.StandingLogs;
import org.quenda.simulator.TableStand;
import org.quenda.simulator.Tending;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Volumes;

/** One generation of trees: its work, its cuts, and the logs that stand at each age, in m³/ha. */
final class Rotation {
  private static final Volumes NO_LOGS = new Volumes(0, 0, 0);

  private final Stand stand;
  private final Schedule schedule;
  private final List<Cut> cuts;
  private final Grades grades;
  private final Stocks stocks;
  private final List<Tending> tending;

  /** The stand at its start and just after each thinning; empty for a yield table. */
  private final List<StandState> starts = new ArrayList<>();

  Rotation(
      Stand stand,
      Economics economics,
      Schedule schedule,
      List<Cut> cuts,
      boolean isTended,
      Stocks stocks) {
    this.stocks = stocks;
    this.stand = stand;
    this.schedule = schedule;
    this.cuts = cuts;
    grades = economics.grades();
    tending =
        Tending.ahead(stand, economics.costs()).stream()
            .filter(work -> isTended && work.age() <= schedule.endAge())
            .toList();
    if (stand.hasGrowthModel()) {
      starts.add(stand.start());
      for (int i = 0; i < schedule.thinnings().size(); i++) {
        Cut cut = cuts.get(i);
        starts.add(
            starts.get(i).grownTo(cut.age()).reducedTo(cut.treesAfter(), cut.basalAreaAfter()));
      }
    }
  }

  /** Its age today or, if it is still to come, 0. */
  int firstAge() {
    return stand.age();
  }

  boolean isPlanted() {
    return stand.isBare();
  }

  /** The years from its first age to its felling; empty if it is never felled. */
  OptionalInt yearsToFelling() {
    return schedule.hasFelling()
        ? OptionalInt.of(schedule.endAge() - firstAge())
        : OptionalInt.empty();
  }

  /** Returns its tending and its cuts in order, if it has its first age in this year. */
  List<Operation> operations(int firstYear, int number) {
    int yearOfAge0 = firstYear - firstAge();
    List<Operation> operations = new ArrayList<>();
    for (Tending work : tending) {
      double trees = work.kind() == Tending.Kind.PLANTING ? treesPlanted() : 0;
      operations.add(
          new Operation(
              yearOfAge0 + work.age(),
              kindOf(work),
              number,
              work.age(),
              NO_LOGS,
              trees,
              0,
              0,
              work.cost()));
    }
    for (int i = 0; i < cuts.size(); i++) {
      Cut cut = cuts.get(i);
      boolean isThinning = i < schedule.thinnings().size();
      operations.add(
          new Operation(
              yearOfAge0 + cut.age(),
              isThinning ? Operation.Kind.THINNING : Operation.Kind.FELLING,
              number,
              cut.age(),
              cut.volumeByGrade(),
              cut.treesBefore() - cut.treesAfter(),
              isThinning ? cut.intensityPercent() : 0,
              cut.revenue(),
              cut.cost()));
    }
    operations.sort(Comparator.comparingInt(Operation::year));
    return operations;
  }

  /** Returns what stands at an age, before any cut. */
  double stockAt(int age) {
    return stand instanceof TableStand byTable
        ? byTable.logsAt(age)
        : stocks.at(age, startBefore(age), grades);
  }

  /** Returns what stands at an age, after any cut. */
  double leftAt(int age) {
    if (schedule.hasFelling() && age == schedule.endAge()) {
      return 0;
    }
    for (Thinning thinning : schedule.thinnings()) {
      if (thinning.age() == age) {
        return StandingLogs.leftBy(thinning, startBefore(age).grownTo(age), grades);
      }
    }
    return stockAt(age);
  }

  /** Returns the state from which the stand grows uncut to an age. */
  private StandState startBefore(int age) {
    int last = starts.size() - 1;
    while (last > 0 && starts.get(last).age() >= age) {
      last--;
    }
    return starts.get(last);
  }

  private double treesPlanted() {
    return stand instanceof TableStand byTable
        ? byTable.plantingDensity()
        : ((BareLand) stand).plantingDensity();
  }

  private static Operation.Kind kindOf(Tending work) {
    return switch (work.kind()) {
      case PLANTING -> Operation.Kind.PLANTING;
      case CLEANING -> Operation.Kind.CLEANING;
      case PRUNING -> Operation.Kind.PRUNING;
      case COPPICING -> Operation.Kind.COPPICING;
    };
  }
}
