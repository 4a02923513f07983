package org.quenda.results.studies;

import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Simulation;

/** A study's run that has a schedule. */
public record Run(BareLand land, Economics economics, Simulation simulation) {}
