package org.quenda.simulator.management;

import org.quenda.simulator.Prices;

/**
 * What a management model predicts from.
 *
 * @param thinningNumber 1 for the first thinning of the rotation
 * @param age the stand's age at that thinning
 * @param basalArea the stand's basal area before it
 */
public record Situation(
    double siteIndex,
    double plantingDensity,
    double discountRatePercent,
    Prices prices,
    int thinningNumber,
    int age,
    double basalArea) {}
