package org.quenda.simulator.management;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;

/**
 * What the field rule says of a stand today.
 *
 * @param rotation the age beyond which it is felled
 * @param thinAboveBasalArea the basal area beyond which it is thinned; null if no thinning is left
 * @param thinToBasalArea the basal area to leave, where the action is to thin
 * @param thinning how to leave that, where the action is to thin
 */
public record Advice(
    Action action,
    String message,
    double rotation,
    @Nullable Double thinAboveBasalArea,
    @Nullable Double thinToBasalArea,
    @Nullable Thinning thinning,
    List<Warning> warnings) {

  /** What to do. */
  public enum Action {
    FELL,
    THIN,
    WAIT
  }
}
