package org.quenda.planning.programme.choice;

import java.util.List;
import org.quenda.simulator.flows.Pool;

/**
 * A stand with the schedules that it may follow.
 *
 * @param options as in its {@link Pool}: the first is its own optimum
 */
public record Candidate(String id, double hectares, List<Pool.Option> options) {}
