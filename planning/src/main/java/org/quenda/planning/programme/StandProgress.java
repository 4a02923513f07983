package org.quenda.planning.programme;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.Damaged;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.stand.Replanted;
import org.quenda.planning.stand.StandRecord;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Operation;

/**
 * What a stand has had since a programme was made, beside what that programme planned for it.
 *
 * @param year the programme's first
 * @param planned the programme's stand: this one, or the one that it was split from
 */
record StandProgress(int year, ProgrammeStand planned, StandRecord record, EstateStand known) {

  /** Returns the cuts that were made after the programme, in order. */
  List<DatedCut> cutsSince() {
    return known.cuts().stream()
        .filter(cut -> cut.year() >= year)
        .skip(planned.cutsMade())
        .toList();
  }

  /** Returns the first year since the programme in which damage destroyed the trees; or null. */
  @Nullable Integer destroyedIn() {
    return events(Damaged.class)
        .filter(
            damage ->
                damage.killedPercent() == Damaged.DESTROYED
                    && damage.year() >= year
                    && planned.hasTrees())
        .map(Damaged::year)
        .findFirst()
        .orElse(null);
  }

  /**
   * Pairs each planned cut and planting of the horizon with the one on record, in order, and adds
   * the cuts that were not planned.
   */
  List<FollowUp.Line> lines(Horizon horizon, int today) {
    List<FollowUp.Line> lines = new ArrayList<>();
    Map<Operation.Kind, Iterator<Integer>> done = new EnumMap<>(Operation.Kind.class);
    done.put(Operation.Kind.THINNING, yearsOfCuts(false).iterator());
    done.put(Operation.Kind.FELLING, yearsOfCuts(true).iterator());
    done.put(Operation.Kind.PLANTING, yearsOfPlantings().iterator());
    DatedCut sold = known.lockedCut();
    int fellings = yearsOfCuts(true).size();
    for (Operation operation : planned.operations()) {
      Iterator<Integer> years = done.get(operation.kind());
      if (years == null || operation.year() >= horizon.years()) {
        continue;
      }
      int plannedYear = year + operation.year();
      Integer doneYear = years.hasNext() ? years.next() : null;
      FollowUp.Status status;
      if (doneYear != null) {
        status = FollowUp.Status.DONE;
      } else if (operation.kind().isCut()
          && (operation.rotation() < fellings
              || (operation.rotation() == 0 && destroyedIn() != null))) {
        status = FollowUp.Status.LAPSED;
      } else if (sold != null && operation.kind() == kindOf(sold)) {
        status = FollowUp.Status.SOLD;
        sold = null;
      } else {
        status =
            plannedYear < today
                ? FollowUp.Status.OVERDUE
                : plannedYear == today ? FollowUp.Status.DUE : FollowUp.Status.AHEAD;
      }
      lines.add(
          new FollowUp.Line(
              known.id(),
              operation.kind(),
              known.hectares(),
              plannedYear,
              doneYear,
              operation.logs().total() * known.hectares(),
              status));
    }
    done.forEach(
        (kind, left) ->
            left.forEachRemaining(doneYear -> lines.add(unplanned(known, kind, doneYear))));
    return lines;
  }

  /** Returns the line of work that the programme did not plan. Only a cut is held against it. */
  static FollowUp.Line unplanned(EstateStand known, Operation.Kind kind, int doneYear) {
    return new FollowUp.Line(
        known.id(),
        kind,
        known.hectares(),
        null,
        doneYear,
        0,
        kind.isCut() ? FollowUp.Status.UNPLANNED : FollowUp.Status.DONE);
  }

  static Operation.Kind kindOf(DatedCut cut) {
    return cut.isFelling() ? Operation.Kind.FELLING : Operation.Kind.THINNING;
  }

  /**
   * Returns what is left of the programme's schedule, by the ages of today's plan, with overdue
   * cuts as soon as they can come. It is empty if the trees are no longer the programme's.
   */
  Optional<Schedule> scheduleLeft(Plan today) {
    ProgrammeStand.Course course = planned.course();
    if (course == null
        || planned.hasTrees() == today.isForBareLand()
        || !yearsOfCuts(true).isEmpty()
        || destroyedIn() != null) {
      return Optional.empty();
    }
    Schedule schedule = course.schedule();
    if (today.isForBareLand()) {
      return Optional.of(schedule);
    }
    // A new measurement may have corrected the age, and the programme is held to calendar years.
    int shift =
        today.stand().age() - (today.year() - year) - Objects.requireNonNullElse(planned.age(), 0);
    int earliest = today.stand().startingAge();
    List<Thinning> left = new ArrayList<>();
    for (Thinning thinning :
        schedule.thinnings().stream().skip(yearsOfCuts(false).size()).toList()) {
      int age = Math.max(earliest, thinning.age() + shift);
      left.add(new Thinning(age, thinning.systematicPercent(), thinning.lowPercent()));
      earliest = age + 1;
    }
    return Optional.of(
        new Schedule(left, Math.max(earliest, schedule.endAge() + shift), schedule.hasFelling()));
  }

  private List<Integer> yearsOfCuts(boolean fellings) {
    return cutsSince().stream()
        .filter(cut -> cut.isFelling() == fellings)
        .map(DatedCut::year)
        .toList();
  }

  /**
   * Trees that are measured on land which was bare show a planting too, though none is recorded.
   */
  private List<Integer> yearsOfPlantings() {
    List<Integer> fellings = yearsOfCuts(true);
    Integer cleared =
        !planned.hasTrees()
            ? Integer.valueOf(year)
            : fellings.isEmpty() ? destroyedIn() : fellings.get(0);
    if (cleared == null) {
      return List.of();
    }
    List<Integer> recorded =
        events(Replanted.class).map(Replanted::year).filter(planted -> planted >= cleared).toList();
    Measurement measured = known.measurement();
    return recorded.isEmpty()
            && measured.hasTrees()
            && !known.isFelled()
            && measured.loggedYear() >= cleared
        ? List.of(Math.max(cleared, measured.loggedYear() - measured.stand().age()))
        : recorded;
  }

  private <T> Stream<T> events(Class<T> type) {
    return record.log().stream()
        .map(StandRecord.Entry::event)
        .filter(type::isInstance)
        .map(type::cast);
  }
}
