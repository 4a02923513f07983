package org.quenda.sheets.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.sheets.stands.StandRow;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Breakdown;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Explanation;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Tending;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;

/**
 * A stand's best schedule, set in calendar years.
 *
 * @param year the calendar year that counts as today
 * @param request what was planned: the stand in that year, and its own costs
 * @param stale whether anything that it rests on has changed since
 */
public record Plan(StandRow row, int year, Request request, Result result, boolean stale) {
  public Stand stand() {
    return request.stand();
  }

  /** This plan as it was when it was made. */
  public Plan fresh() {
    return new Plan(row, year, request, result, false);
  }

  public Simulation simulation() {
    return result.simulation();
  }

  public Explanation explanation() {
    return Objects.requireNonNull(result.explanation());
  }

  public int yearAt(int age) {
    return year + age - stand().age();
  }

  /** The result's, after those of an earlier measurement. */
  public List<Warning> warnings() {
    return result.withWarnings(row.warningsIn(year)).warnings();
  }

  /** Why the stand must be seen before the plan is trusted; empty for most. */
  public List<Warning> doubts() {
    return Warnings.grave(stand(), warnings());
  }

  /** Bare land that is not worth planting, and need not be, stays bare: its cuts never come. */
  public boolean staysBare() {
    return stand() instanceof BareLand
        && simulation().value() < 0
        && !request.economics().mustReplant();
  }

  /** What it asks of its owner next. */
  public NextAction.Kind action() {
    if (stand() instanceof BareLand) {
      return staysBare() ? NextAction.Kind.LEAVE_BARE : NextAction.Kind.PLANT;
    }
    return simulation().thinnings().isEmpty() ? NextAction.Kind.FELL : NextAction.Kind.THIN;
  }

  /** The calendar year of that. */
  public int actionYear() {
    return stand() instanceof BareLand ? year : yearAt(simulation().schedule().firstAge());
  }

  /** The request that simulates a schedule on this plan's terms. */
  public Request following(Schedule schedule, Request.Extra... extras) {
    return new Request(
        null,
        stand(),
        request.economics().withLandValue(result.landValue()),
        request.rules(),
        request.limits(),
        null,
        schedule,
        Set.of(extras),
        null,
        null);
  }

  /** What following the plan is worth, in €/ha. */
  public double value() {
    return staysBare() ? 0 : simulation().value();
  }

  /** What that is made of; null with no fire risk and no carbon price. */
  public @Nullable Breakdown breakdown() {
    return staysBare() ? null : simulation().breakdown();
  }

  /** In tonnes per hectare, before that year's cut; null with no carbon price. */
  public @Nullable Double co2StockAt(int age) {
    Breakdown parts = breakdown();
    return parts == null || parts.co2Stock().isEmpty()
        ? null
        : parts.co2Stock().get(age - stand().age());
  }

  /** What following it is worth for the whole stand, in euros. */
  public double worth() {
    return value() * row.hectares();
  }

  /** In €/ha; null where the model cannot follow custom. */
  public @Nullable Double gainPerHaOverCustom() {
    return gainOver(Explanation.Alternative.CUSTOM);
  }

  /** Likewise, for the whole stand. */
  public @Nullable Double gainOverCustom() {
    Double gain = gainPerHaOverCustom();
    return gain == null ? null : gain * row.hectares();
  }

  /** What it gains over an alternative, in €/ha; null where the model cannot follow that. */
  public @Nullable Double gainOver(Explanation.Alternative alternative) {
    return explanation()
        .comparedWith(alternative)
        .map(comparison -> value() - comparison.value())
        .orElse(null);
  }

  /** The cuts that following the plan makes. */
  public List<Cut> cuts() {
    return staysBare() ? List.of() : simulation().cuts();
  }

  /** The planting, cleaning and pruning that it pays for. */
  public List<Tending> tending() {
    return staysBare()
        ? List.of()
        : Tending.ahead(stand(), request.economics().costs()).stream()
            .filter(work -> work.age() <= simulation().felling().age())
            .toList();
  }

  /** What its file did not say, and was taken as what. */
  public List<String> assumed() {
    List<String> assumed = new ArrayList<>();
    if (row.areaHa() == null) {
      assumed.add("1 ha");
    }
    if (!row.speciesGiven()) {
      assumed.add(stand().species().name());
    }
    if (row.year() == null && row.measured() instanceof MeasuredStand) {
      assumed.add("measured in " + row.measuredIn(year));
    }
    return assumed;
  }
}
