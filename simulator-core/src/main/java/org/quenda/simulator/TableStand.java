package org.quenda.simulator;

import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Require;

/**
 * A stand that grows by a yield table (ours). It is never thinned.
 *
 * @param treeAge null for bare land
 * @param coppice the rotation that stands today, 0 being the planted one
 * @param volume its measured logs in m³/ha, through which this rotation's curve then passes; or
 *     null
 * @param plantingDensity the trees per hectare with which the land is planted
 */
public record TableStand(
    YieldTable table,
    @Nullable Integer treeAge,
    int coppice,
    @Nullable Double volume,
    double plantingDensity)
    implements StandWithoutModel {
  public static final double USUAL_DENSITY = 1100;

  public TableStand {
    if (treeAge != null) {
      Require.between("stand.age", treeAge, 0, Schedule.MAX_AGE);
    }
    Require.between("stand.coppice", coppice, 0, 100);
    coppice = treeAge == null ? 0 : Math.min(coppice, table.coppices());
    if (volume != null) {
      Require.positiveBetween("stand.volume", volume, 0.01, YieldTable.MOST_VOLUME);
    }
    Require.trees("stand.plantingDensity", plantingDensity);
  }

  public static TableStand bare(YieldTable table, double plantingDensity) {
    return new TableStand(table, null, 0, null, plantingDensity);
  }

  @Override
  public boolean isBare() {
    return treeAge == null;
  }

  @Override
  public int age() {
    return treeAge == null ? 0 : treeAge;
  }

  @Override
  public int startingAge() {
    return Math.max(age(), table.firstAge());
  }

  /** The table is of logs at the roadside, so the slope changes nothing. */
  @Override
  public double slopePercent() {
    return DEFAULT_SLOPE_PERCENT;
  }

  /** Whether a volume is given for trees younger than the table's first row, and so is not used. */
  public boolean ignoresVolume() {
    return volume != null && age() < table.firstAge();
  }

  /** The logs of the rotation that stands today at an age, in m³/ha. */
  public double volumeAt(int age) {
    double share =
        volume == null || ignoresVolume() ? table.shareOf(coppice) : volume / table.volumeAt(age());
    return share * table.volumeAt(age);
  }

  /**
   * What a felling at an age yields in all grades, whose percentages may not add up to quite 100.
   */
  public double logsAt(int age) {
    return volumeAt(age) * (table.gradePercents().total() / 100);
  }

  /** Returns this stand after some years with no cut. Bare land stays bare. */
  public TableStand grownBy(int years) {
    if (years == 0 || isBare()) {
      return this;
    }
    Double later = volume == null || ignoresVolume() ? null : volumeAt(age() + years);
    return new TableStand(table, age() + years, coppice, later, plantingDensity);
  }
}
