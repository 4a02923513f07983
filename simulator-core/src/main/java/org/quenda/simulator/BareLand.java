package org.quenda.simulator;

/** Land to be planted today, and again after every felling. */
public record BareLand(
    Species species, double siteIndex, double plantingDensity, double slopePercent)
    implements Stand {

  public BareLand {
    Require.height("stand.siteIndex", siteIndex, species);
    Require.trees("stand.plantingDensity", plantingDensity);
    Require.slope(slopePercent);
  }

  public static BareLand of(double siteIndex, double plantingDensity) {
    return new BareLand(Species.DEFAULT, siteIndex, plantingDensity, DEFAULT_SLOPE_PERCENT);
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
