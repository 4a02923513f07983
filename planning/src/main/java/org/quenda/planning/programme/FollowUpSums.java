package org.quenda.planning.programme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.Split;
import org.quenda.planning.stand.StandRecord;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Use;
import org.quenda.simulator.flows.Operation;

/** Sets an estate's stands, one by one, against its approved programme and its newest draft. */
public final class FollowUpSums {
  /**
   * A programme with its stands.
   *
   * @param number its version if it is approved, or else its draft's
   */
  public record Basis(int number, Programme programme, Map<String, ProgrammeStand> standsById) {}

  private static final Comparator<FollowUp.Line> URGENT_FIRST =
      Comparator.comparing(
              (FollowUp.Line line) ->
                  line.status() != FollowUp.Status.OVERDUE
                      && line.status() != FollowUp.Status.UNPLANNED)
          .thenComparingInt(FollowUp.Line::year);

  private final Basis approved;
  private final @Nullable Basis draft;
  private final int today;
  private final Set<String> seen = new HashSet<>();
  private final List<FollowUp.Line> lines = new ArrayList<>();
  private boolean allCurrent = true;
  private double gain;
  private int changed;
  private int leftOut;

  /**
   * Starts with no stands.
   *
   * @param draft null unless the estate has one that is current
   */
  public FollowUpSums(Basis approved, @Nullable Basis draft, int today) {
    this.approved = approved;
    this.draft = draft;
    this.today = today;
  }

  /** Adds a stand as it is today, with its plan at today's prices. */
  public void add(StandPlan stand) {
    StandProgress progress = progressOf(stand, approved);
    Programme programme = approved.programme();
    if (progress == null) {
      stand.known().cuts().stream()
          .filter(cut -> cut.year() >= programme.year())
          .forEach(
              cut ->
                  lines.add(
                      StandProgress.unplanned(
                          stand.known(), StandProgress.kindOf(cut), cut.year())));
    } else {
      seen.add(progress.planned().id());
      lines.addAll(progress.lines(programme.horizon(), today));
    }
    allCurrent &= !stand.stale();
    Plan plan = stand.plan();
    if (draft != null && plan != null && allCurrent) {
      compare(plan, progress, progressOf(stand, draft));
    }
  }

  /** Whether every stand's plan was current, so that nothing changes until the estate does. */
  public boolean isSettled() {
    return allCurrent;
  }

  public FollowUp followUp() {
    Programme programme = approved.programme();
    List<FollowUp.Line> all = new ArrayList<>(lines);
    approved.standsById().values().stream()
        .filter(stand -> !seen.contains(stand.id()))
        .forEach(stand -> all.addAll(linesOfRemoved(stand)));
    Map<FollowUp.Status, Integer> counts = new EnumMap<>(FollowUp.Status.class);
    Stream.of(FollowUp.Status.values()).forEach(status -> counts.put(status, 0));
    all.forEach(line -> counts.merge(line.status(), 1, Integer::sum));
    return new FollowUp(
        approved.number(),
        IntStream.rangeClosed(programme.year(), programme.lastYear())
            .mapToObj(
                year ->
                    new FollowUp.Year(
                        year,
                        areasIn(year, all, FollowUp.Line::plannedYear),
                        areasIn(year, all, FollowUp.Line::doneYear)))
            .toList(),
        all.stream()
            .filter(
                line ->
                    line.year() <= today + 1
                        || line.status() == FollowUp.Status.DONE
                        || line.status() == FollowUp.Status.SOLD)
            .sorted(URGENT_FIRST)
            .limit(FollowUp.MOST_LINES)
            .toList(),
        counts,
        draft != null && allCurrent
            ? new FollowUp.Revision(draft.number(), gain, changed, leftOut)
            : null);
  }

  private void compare(Plan plan, @Nullable StandProgress kept, @Nullable StandProgress revised) {
    try {
      Schedule before = kept == null ? null : kept.scheduleLeft(plan).orElse(null);
      Schedule after = revised == null ? null : revised.scheduleLeft(plan).orElse(null);
      if (before == null || after == null || !plan.canStillFollow(before)) {
        leftOut++;
      } else if (!before.equals(after) && !plan.staysBare() && plan.use() != Use.RETAIN) {
        gain += plan.hectares() * (valueOf(after, plan) - valueOf(before, plan));
        changed++;
      }
    } catch (InvalidInputException beyondTheModel) {
      leftOut++;
    }
  }

  private static double valueOf(Schedule schedule, Plan plan) {
    return plan.withAgreedSum(Simulator.simulate(plan.stand(), plan.economics(), schedule)).value();
  }

  /** Finds the programme's stand of this id or, for a part that was split off since, its whole. */
  private static @Nullable StandProgress progressOf(StandPlan stand, Basis basis) {
    List<String> ids = new ArrayList<>();
    for (StandRecord.Entry entry : stand.record().log()) {
      if (entry.event() instanceof Split split && split.inNewStand()) {
        ids.add(0, split.oldId());
      }
    }
    ids.add(0, stand.id());
    return ids.stream()
        .map(basis.standsById()::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            planned ->
                new StandProgress(basis.programme().year(), planned, stand.record(), stand.known()))
        .orElse(null);
  }

  private List<FollowUp.Line> linesOfRemoved(ProgrammeStand stand) {
    Programme programme = approved.programme();
    return stand.operations().stream()
        .filter(operation -> operation.year() < programme.horizon().years())
        .filter(
            operation -> operation.kind().isCut() || operation.kind() == Operation.Kind.PLANTING)
        .map(
            operation ->
                new FollowUp.Line(
                    stand.id(),
                    operation.kind(),
                    stand.hectares(),
                    programme.year() + operation.year(),
                    null,
                    operation.logs().total() * stand.hectares(),
                    FollowUp.Status.LAPSED))
        .toList();
  }

  private static FollowUp.Areas areasIn(
      int year, List<FollowUp.Line> lines, Function<FollowUp.Line, @Nullable Integer> yearOf) {
    FollowUp.Areas areas = FollowUp.Areas.NONE;
    for (FollowUp.Line line : lines) {
      if (Objects.equals(yearOf.apply(line), year)) {
        areas = areas.plus(line.kind(), line.hectares());
      }
    }
    return areas;
  }
}
