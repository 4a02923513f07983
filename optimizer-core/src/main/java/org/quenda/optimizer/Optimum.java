package org.quenda.optimizer;

import java.util.List;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Warning;

/** The best schedule found, as the plain path simulates it. */
public record Optimum(Simulation simulation, List<Warning> warnings) {}
