package org.quenda.studies;

import org.quenda.events.Request;
import org.quenda.events.Result;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Simulation;

/** One successful run of a study: the land and economics, and the best schedule, simulated. */
public record Run(BareLand land, Economics economics, Simulation simulation) {
  /** Pairs a request that a {@link Grid} made with its result. */
  public static Run of(Request request, Result result) {
    return new Run((BareLand) request.stand(), request.economics(), result.simulation());
  }
}
