package org.quenda.optimizer;

import java.util.List;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Warning;

/**
 * The best schedule found, as the plain path simulates it.
 *
 * @param economics the problem's, with the land value that was used
 */
public record Optimum(Simulation simulation, Economics economics, List<Warning> warnings) {}
