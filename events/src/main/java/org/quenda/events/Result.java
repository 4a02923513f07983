package org.quenda.events;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Warning;

/**
 * The answer to a request.
 *
 * @param landValue for a measured stand, the one that was used
 */
public record Result(
    @Nullable String id,
    Simulation simulation,
    @Nullable Double landValue,
    List<Warning> warnings) {
  /** Raised by any change that gives some request another answer. */
  public static final String ENGINE_VERSION = "1";
}
