package org.quenda.results.pages.programmes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.DatedCut;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/**
 * What a programme does with one stand, for the stand's own page.
 *
 * @param version null if the draft is not the one in force
 * @param isPlanned false if the programme does not have the stand, or has no plan for it
 * @param works its cuts and plantings in the programme's years, and in the rest of its rotation
 * @param differs whether the cuts still to make in the programme's years differ from its own plan's
 */
public record StandInProgramme(
    ProgrammeState.Draft draft,
    ProgrammeState.@Nullable Approved version,
    boolean isPlanned,
    List<Work> works,
    boolean differs) {

  /**
   * A cut or a planting in a calendar year.
   *
   * @param removal which trees a thinning takes; null for other work, and after the present
   *     rotation
   * @param volume of logs, in m³/ha
   */
  public record Work(int year, Operation.Kind kind, @Nullable Message removal, double volume) {}

  public int lastYear() {
    return lastYearOf(draft);
  }

  static StandInProgramme of(
      ProgrammeState.Draft draft,
      ProgrammeState.@Nullable Approved version,
      @Nullable ProgrammeStand inProgramme,
      StandPlan today) {
    if (inProgramme == null || inProgramme.course() == null) {
      return new StandInProgramme(draft, version, false, List.of(), false);
    }
    Schedule schedule = inProgramme.course().schedule();
    List<Work> works =
        inProgramme.operations().stream()
            .filter(work -> work.kind().isCut() || work.kind() == Operation.Kind.PLANTING)
            .map(
                work ->
                    new Work(
                        draft.year() + work.year(),
                        work.kind(),
                        work.rotation() == 0 && work.kind().isCut()
                            ? removalAt(work.age(), schedule)
                            : null,
                        work.logs().total()))
            .toList();
    Plan plan = today.plan();
    return new StandInProgramme(
        draft,
        version,
        true,
        works,
        plan == null || !agree(works, plan, today.known().cuts(), lastYearOf(draft)));
  }

  private static int lastYearOf(ProgrammeState.Draft draft) {
    return draft.year() + draft.options().horizon().years() - 1;
  }

  private static boolean agree(List<Work> works, Plan plan, List<DatedCut> recorded, int lastYear) {
    List<Work> toDo = new ArrayList<>();
    for (Work work : works) {
      if (work.kind().isCut() && work.year() <= lastYear && !isRecorded(work, recorded)) {
        toDo.add(work);
        if (work.kind() == Operation.Kind.FELLING) {
          // A stand's own plan ends with its felling.
          break;
        }
      }
    }
    if (plan.staysBare()) {
      return toDo.isEmpty()
          && works.stream().noneMatch(work -> work.kind() == Operation.Kind.PLANTING);
    }
    List<Integer> ownAges =
        plan.schedule().cutAges().stream().filter(age -> plan.yearAt(age) <= lastYear).toList();
    return toDo.size() == ownAges.size()
        && IntStream.range(0, toDo.size()).allMatch(i -> isSame(toDo.get(i), plan, ownAges.get(i)));
  }

  /** A cut that was made late counts as made. */
  private static boolean isRecorded(Work work, List<DatedCut> recorded) {
    return recorded.stream()
        .anyMatch(
            cut ->
                cut.year() >= work.year()
                    && cut.isFelling() == (work.kind() == Operation.Kind.FELLING));
  }

  private static boolean isSame(Work work, Plan plan, int age) {
    Message removal = removalAt(age, plan.schedule());
    return work.year() == plan.yearAt(age)
        && (work.kind() == Operation.Kind.THINNING) == (removal != null)
        && Objects.equals(work.removal(), removal);
  }

  /** Returns which trees a schedule's thinning takes, or null if it has none at this age. */
  private static @Nullable Message removalAt(int age, Schedule schedule) {
    return schedule.thinnings().stream()
        .filter(thinning -> thinning.age() == age)
        .map(
            thinning ->
                new DatedCut.DatedThinning(0, thinning.systematicPercent(), thinning.lowPercent())
                    .removal())
        .findFirst()
        .orElse(null);
  }
}
