package org.quenda.simulator;

/**
 * A cut that leaves trees standing.
 *
 * @param systematicPercent the share of the trees taken from every diameter class
 * @param lowPercent the share of the remaining trees then taken from below
 */
public record Thinning(int age, double systematicPercent, double lowPercent) {}
