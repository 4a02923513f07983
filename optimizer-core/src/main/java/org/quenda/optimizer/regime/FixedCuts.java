package org.quenda.optimizer.regime;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Thinning;

/**
 * The cuts that a schedule must have, whatever the limits say of them.
 *
 * @param cuts in order of age
 * @param beginTheSchedule whether no other cut may come before the first, because that is sold
 * @param earliestCutAge no other cut may come before this age
 */
public record FixedCuts(List<FixedCut> cuts, boolean beginTheSchedule, int earliestCutAge) {
  public static final FixedCuts NONE = new FixedCuts(List.of(), false);

  public FixedCuts(List<FixedCut> cuts, boolean beginTheSchedule) {
    this(cuts, beginTheSchedule, 0);
  }

  public List<Thinning> thinnings() {
    return cuts.stream().map(FixedCut::thinning).filter(Objects::nonNull).toList();
  }

  /** The age of the felling, or null if that is free. */
  public @Nullable Integer fellingAge() {
    return cuts.isEmpty() || cuts.get(cuts.size() - 1).thinning() != null
        ? null
        : cuts.get(cuts.size() - 1).age();
  }

  public boolean hasCutAt(int age) {
    return cuts.stream().anyMatch(cut -> cut.age() == age);
  }

  /** Whether a schedule has all these cuts. */
  boolean areKeptBy(Schedule schedule) {
    Integer fellingAge = fellingAge();
    return schedule.thinnings().containsAll(thinnings())
        && (fellingAge == null || fellingAge == schedule.fellingAge())
        && schedule.firstAge() >= earliestCutAge
        && (!beginTheSchedule || schedule.firstAge() == cuts.get(0).age());
  }
}
