package org.quenda.planning.stand;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.planning.tables.CoverTables;
import org.quenda.planning.trees.TreeSample;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.UnmodeledStand;
import org.quenda.simulator.message.Message;

/**
 * What one row of a file says of a stand, and nothing more. A figure that the row does not give is
 * null, so that an import can tell it from a default.
 *
 * @param siteIndex given for bare land and for young stands, whose trees cannot tell it
 * @param siteIndexAge the age at which the site index is the height; null for the species' own
 */
public record GivenStand(
    StandDetails details,
    @Nullable Species species,
    @Nullable Double slopePercent,
    @Nullable Double siteIndex,
    Trees trees,
    MeasuredStand.History history,
    @Nullable Double siteIndexAge,
    GivenRules rules,
    GivenCover cover) {
  /**
   * Under this age a plantation can be planned unmeasured, since it is grown from a later age
   * anyway.
   */
  private static final int UNMEASURED_YEARS = 10;

  private static final double STEEPEST_PERCENT = 999;

  /** Makes a row of a species with a growth model. */
  public GivenStand(
      StandDetails details,
      @Nullable Species species,
      @Nullable Double slopePercent,
      @Nullable Double siteIndex,
      Trees trees,
      MeasuredStand.History history,
      @Nullable Double siteIndexAge,
      GivenRules rules) {
    this(
        details,
        species,
        slopePercent,
        siteIndex,
        trees,
        history,
        siteIndexAge,
        rules,
        GivenCover.NONE);
  }

  /** Makes a row whose site index, if it has one, is at its species' own index age. */
  public GivenStand(
      StandDetails details,
      @Nullable Species species,
      @Nullable Double slopePercent,
      @Nullable Double siteIndex,
      Trees trees,
      MeasuredStand.History history) {
    this(details, species, slopePercent, siteIndex, trees, history, null, GivenRules.NONE);
  }

  /** The figures of one measurement, with the year in which it was made. */
  public record Trees(
      @Nullable Integer year,
      @Nullable Double age,
      @Nullable Double dominantHeight,
      @Nullable Double treesPerHa,
      @Nullable Double basalArea,
      @Nullable TreeSample sample) {
    /** Makes figures that came with no tree list. */
    public Trees(
        @Nullable Integer year,
        @Nullable Double age,
        @Nullable Double dominantHeight,
        @Nullable Double treesPerHa,
        @Nullable Double basalArea) {
      this(year, age, dominantHeight, treesPerHa, basalArea, null);
    }

    /** Returns these figures with another year and age. */
    public Trees at(@Nullable Integer otherYear, @Nullable Double otherAge) {
      return new Trees(otherYear, otherAge, dominantHeight, treesPerHa, basalArea, sample);
    }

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
    StandDetails renamed =
        new StandDetails(id, details.row(), details.areaHa(), own, details.columns());
    return new GivenStand(
        renamed, species, slopePercent, siteIndex, trees, history, siteIndexAge, rules, cover);
  }

  public GivenStand withArea(@Nullable Double hectares) {
    return new GivenStand(
        details.withArea(hectares),
        species,
        slopePercent,
        siteIndex,
        trees,
        history,
        siteIndexAge,
        rules,
        cover);
  }

  public GivenStand withSpecies(@Nullable Species other) {
    return new GivenStand(
        details, other, slopePercent, siteIndex, trees, history, siteIndexAge, rules, cover);
  }

  public GivenStand withRules(GivenRules other) {
    return new GivenStand(
        details, species, slopePercent, siteIndex, trees, history, siteIndexAge, other, cover);
  }

  /** Returns this row as one that needs no area to be kept, if a yield table may plan its stand. */
  public GivenStand servedBy(CoverTables tables) {
    UnmodeledStand.Kind kind = cover.kind();
    if (kind == null
        || !tables.serve(new UnmodeledStand(kind, cover.text(), null, null, null, 0, 0, null))) {
      return this;
    }
    GivenCover served =
        new GivenCover(cover.text(), kind, cover.volume(), cover.coppice(), cover.fault(), null);
    return new GivenStand(
        details, species, slopePercent, siteIndex, trees, history, siteIndexAge, rules, served);
  }

  /** Whether the row gives any of the figures from which a growth model starts. */
  public boolean givesFigures() {
    return trees.areCounted() || trees.age() != null || isBareLand();
  }

  /** Whether the row is of land to be planted, and not of trees. */
  public boolean isBareLand() {
    return !trees.areCounted()
        && (siteIndex != null || history.plantingDensity() != null)
        && (trees.age() == null || trees.age() == 0);
  }

  /** Whether trees of this age are grown from a site index, where one is given. */
  public static boolean isTooYoungToShowItsSite(double age, boolean heightMeasured) {
    return age >= 0 && (heightMeasured ? MeasuredStand.isSeedlingAge(age) : age < UNMEASURED_YEARS);
  }

  /** Whether the row is of a young plantation, which grows as its site index says. */
  public boolean isKnownBySiteIndex() {
    Double age = trees.age();
    return siteIndex != null
        && age != null
        && !isBareLand()
        && isTooYoungToShowItsSite(age, trees.dominantHeight() != null);
  }

  /** Returns the columns that the row would need to describe a stand on its own. */
  public List<String> missingColumns() {
    List<String> missing = new ArrayList<>();
    if (isBareLand()) {
      addIfNull(missing, "site_index", siteIndex);
      addIfNull(missing, "planting_density", history.plantingDensity());
    } else if (isKnownBySiteIndex()) {
      addIfNull(missing, "trees_per_ha", treesCountedOrPlanted());
    } else if (trees.age() != null && trees.age() == 0 && trees.areCounted()) {
      // The height of trees that have just been planted is the nursery's, and not the site's.
      missing.add("site_index");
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
    cover.check(details.areaHa() != null);
    if (cover.kind() != null) {
      Double age = trees.age();
      UnmodeledStand unmodeled =
          new UnmodeledStand(
              cover.kind(),
              cover.text(),
              age == null ? null : (int) Math.round(age),
              cover.volume(),
              siteIndex,
              Objects.requireNonNullElse(cover.coppice(), 0),
              Objects.requireNonNullElse(slopePercent, Stand.DEFAULT_SLOPE_PERCENT),
              null);
      EstateStand stand =
          EstateStand.of(
              details, new Measurement(unmodeled, trees.year(), false, null, trees.sample()));
      return stand.withRules(rules.toSetFor(stand));
    }
    List<String> missing = missingColumns();
    if (!missing.isEmpty()) {
      throw new InvalidInputException(
          missing.get(0), Message.of("row-lacks-values", "columns", missing));
    }
    Integer year = isBareLand() ? null : trees.year();
    EstateStand stand =
        EstateStand.of(
            details, new Measurement(stand(), year, species != null, null, trees.sample()));
    return stand.withRules(rules.toSetFor(stand));
  }

  /**
   * Returns the stand that keeps this row's area, use and columns although the row has a fault. It
   * is empty if the row has no area.
   *
   * @param column the one at fault, whose figure is left out
   */
  public Optional<EstateStand> keptDespite(String column, Message fault) {
    if (details.areaHa() == null) {
      return Optional.empty();
    }
    boolean bare = isBareLand() && !column.matches("age|dominant_height|trees_per_ha|basal_area");
    Double age = within(column.equals("age") || bare ? null : trees.age(), 0, Schedule.MAX_AGE);
    UnmodeledStand stand =
        new UnmodeledStand(
            Objects.requireNonNullElse(
                cover.kind(), bare ? UnmodeledStand.Kind.BARE : UnmodeledStand.Kind.UNMEASURED),
            cover.text().isEmpty() && species != null ? species.name() : cover.text(),
            age == null ? null : (int) Math.round(age),
            cover.volume(),
            within(column.equals("site_index") ? null : siteIndex, 0.1, 100),
            Objects.requireNonNullElse(cover.coppice(), 0),
            Objects.requireNonNullElse(
                within(column.equals("slope_percent") ? null : slopePercent, 0, STEEPEST_PERCENT),
                Stand.DEFAULT_SLOPE_PERCENT),
            Message.of("fault-in-column", "column", column, "reason", fault));
    EstateStand kept =
        EstateStand.of(
            details,
            new Measurement(
                stand, column.equals("year") ? null : trees.year(), false, null, trees.sample()));
    return Optional.of(kept.withRules(GivenRules.ofUse(rules.use()).toSetFor(kept)));
  }

  private static @Nullable Double within(@Nullable Double figure, double least, double most) {
    return figure != null && figure >= least && figure <= most ? figure : null;
  }

  private Stand stand() {
    Species grown = Objects.requireNonNullElse(species, Species.DEFAULT);
    double slope = Objects.requireNonNullElse(slopePercent, Stand.DEFAULT_SLOPE_PERCENT);
    if (isBareLand()) {
      return new BareLand(
          grown, siteIndexOf(grown), Objects.requireNonNull(history.plantingDensity()), slope);
    }
    double age = Objects.requireNonNull(trees.age());
    if (!isKnownBySiteIndex()) {
      return new MeasuredStand(
          grown,
          MeasuredStand.wholeAge(age),
          Objects.requireNonNull(trees.dominantHeight()),
          Objects.requireNonNull(trees.treesPerHa()),
          trees.basalArea(),
          slope,
          history);
    }
    double site = siteIndexOf(grown);
    double density = Objects.requireNonNull(treesCountedOrPlanted());
    if (MeasuredStand.isSeedlingAge(age)) {
      return MeasuredStand.seedlings(
          grown, age, site, trees.dominantHeight(), density, slope, history);
    }
    int years = MeasuredStand.wholeAge(age);
    double height = grown.heightAt(years, grown.indexAge(), site);
    return new MeasuredStand(grown, years, height, density, trees.basalArea(), slope, history);
  }

  /** Returns the site index at the species' own index age, by the species' curve of height. */
  private double siteIndexOf(Species grown) {
    double given = Objects.requireNonNull(siteIndex);
    // This refuses a height that the species cannot have, for which its curve gives nonsense.
    var unused = new BareLand(grown, given, BareLand.USUAL_DENSITY, 0);
    int baseAge = siteIndexAge == null ? grown.indexAge() : (int) Math.round(siteIndexAge);
    return baseAge == grown.indexAge() ? given : grown.heightAt(grown.indexAge(), baseAge, given);
  }

  private @Nullable Double treesCountedOrPlanted() {
    return trees.treesPerHa() != null ? trees.treesPerHa() : history.plantingDensity();
  }

  private static void addIfNull(List<String> missing, String column, @Nullable Double figure) {
    if (figure == null) {
      missing.add(column);
    }
  }
}
