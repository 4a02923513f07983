package org.quenda.planning.stand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.message.Message;

/**
 * What one row of a file says of a stand, and nothing more. A figure that the row does not give is
 * null, so that an import can tell it from a default.
 */
public record GivenStand(
    StandDetails details,
    @Nullable Species species,
    @Nullable Double slopePercent,
    @Nullable Double siteIndex,
    Trees trees,
    MeasuredStand.History history) {
  /** The figures of one measurement, with the year in which it was made. */
  public record Trees(
      @Nullable Integer year,
      @Nullable Double age,
      @Nullable Double dominantHeight,
      @Nullable Double treesPerHa,
      @Nullable Double basalArea) {
    /** Whether any figure is given that only standing trees have. */
    public boolean areCounted() {
      return dominantHeight != null || treesPerHa != null || basalArea != null;
    }
  }

  public String id() {
    return details.id();
  }

  public GivenStand withId(String id) {
    FireAndCarbon own = details.fireAndCarbon();
    StandDetails renamed = new StandDetails(id, details.row(), details.areaHa(), own);
    return new GivenStand(renamed, species, slopePercent, siteIndex, trees, history);
  }

  public GivenStand withSpecies(@Nullable Species other) {
    return new GivenStand(details, other, slopePercent, siteIndex, trees, history);
  }

  /** Whether the row is of land to be planted, and not of trees. */
  public boolean isBareLand() {
    return !trees.areCounted()
        && (siteIndex != null || history.plantingDensity() != null)
        && (trees.age() == null || trees.age() == 0);
  }

  /** Returns the columns that the row would need to describe a stand on its own. */
  public List<String> missingColumns() {
    List<String> missing = new ArrayList<>();
    if (isBareLand()) {
      addIfNull(missing, "site_index", siteIndex);
      addIfNull(missing, "planting_density", history.plantingDensity());
    } else {
      addIfNull(missing, "age", trees.age());
      addIfNull(missing, "dominant_height", trees.dominantHeight());
      addIfNull(missing, "trees_per_ha", trees.treesPerHa());
    }
    return missing;
  }

  /**
   * Returns the stand of which only this row is known.
   *
   * @throws InvalidInputException if the row lacks a figure, or has an impossible one
   */
  public EstateStand toNewStand() {
    List<String> missing = missingColumns();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          missing.get(0), Message.of("row-lacks-values", "columns", missing));
    }
    Integer year = isBareLand() ? null : trees.year();
    return EstateStand.of(details, new Measurement(stand(), year, species != null, null));
  }

  private Stand stand() {
    Species grown = Objects.requireNonNullElse(species, Species.DEFAULT);
    double slope = Objects.requireNonNullElse(slopePercent, Stand.DEFAULT_SLOPE_PERCENT);
    return isBareLand()
        ? new BareLand(
            grown,
            Objects.requireNonNull(siteIndex),
            Objects.requireNonNull(history.plantingDensity()),
            slope)
        : new MeasuredStand(
            grown,
            MeasuredStand.wholeAge(Objects.requireNonNull(trees.age())),
            Objects.requireNonNull(trees.dominantHeight()),
            Objects.requireNonNull(trees.treesPerHa()),
            trees.basalArea(),
            slope,
            history);
  }

  private static void addIfNull(List<String> missing, String column, @Nullable Double figure) {
    if (figure == null) {
      missing.add(column);
    }
  }
}
