package org.quenda.simulator.management;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.Warning;
import org.quenda.simulator.message.Message;

/**
 * What the field rule says of a stand today.
 *
 * @param message the advice in English
 * @param rotation the age beyond which it is felled
 * @param thinAboveBasalArea the basal area beyond which it is thinned; null if no thinning is left
 * @param thinToBasalArea the basal area to leave, where the action is to thin
 * @param thinning how to leave that, where the action is to thin
 * @param text the same advice, to be worded in any language
 */
public record Advice(
    Action action,
    String message,
    double rotation,
    @Nullable Double thinAboveBasalArea,
    @Nullable Double thinToBasalArea,
    @Nullable Thinning thinning,
    List<Warning> warnings,
    Message text) {
  /** Takes a message that is already worded, and so is shown untranslated in every language. */
  public Advice(
      Action action,
      String message,
      double rotation,
      @Nullable Double thinAboveBasalArea,
      @Nullable Double thinToBasalArea,
      @Nullable Thinning thinning,
      List<Warning> warnings) {
    this(
        action,
        message,
        rotation,
        thinAboveBasalArea,
        thinToBasalArea,
        thinning,
        warnings,
        Message.verbatim(message));
  }

  /** What to do. */
  public enum Action {
    FELL,
    THIN,
    WAIT
  }
}
