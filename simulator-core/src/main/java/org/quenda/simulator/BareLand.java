package org.quenda.simulator;

import org.quenda.simulator.internal.Require;

/** Land to be planted today, and again after every felling. */
public record BareLand(
    Species species, double siteIndex, double plantingDensity, double slopePercent)
    implements Stand {

  /** Ours: the trees per hectare with which felled land is taken to be replanted. */
  public static final double USUAL_DENSITY = 1500;

  public BareLand {
    Require.height("stand.siteIndex", siteIndex, species);
    Require.trees("stand.plantingDensity", plantingDensity);
    Require.slope(slopePercent);
  }

  public static BareLand of(double siteIndex, double plantingDensity) {
    return new BareLand(Species.DEFAULT, siteIndex, plantingDensity, DEFAULT_SLOPE_PERCENT);
  }

  /** Returns the land of a stand, as it is replanted unless the owner says otherwise. */
  public static BareLand under(Stand stand) {
    Species species = stand.species();
    double site = Math.min(stand.siteIndex(), Math.nextDown(species.maxHeight()));
    return new BareLand(species, site, USUAL_DENSITY, stand.slopePercent());
  }

  @Override
  public int age() {
    return 0;
  }

  @Override
  public StandState start() {
    return StandState.young(species, siteIndex, plantingDensity, "stand.plantingDensity");
  }
}
