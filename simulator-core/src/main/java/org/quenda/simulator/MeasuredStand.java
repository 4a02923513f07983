package org.quenda.simulator;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * Standing trees, as they are today.
 *
 * @param basalArea in m²/ha, or null where it was not measured
 * @param knownSiteIndex in m, for {@link #seedlings} only; null where the height gives the site
 *     index
 */
public record MeasuredStand(
    Species species,
    int age,
    double dominantHeight,
    double treesPerHa,
    @Nullable Double basalArea,
    double slopePercent,
    History history,
    @Nullable Double knownSiteIndex)
    implements Stand {
  /** Ours: under this age, a stand's height says little about its site. */
  public static final int SEEDLING_YEARS = 5;

  /** The least height that a stand can be given, in m. */
  private static final double LEAST_HEIGHT = 0.01;

  public MeasuredStand {
    if (knownSiteIndex == null) {
      Require.positiveBetween("stand.age", age, 1, Schedule.MAX_AGE);
    } else {
      Require.between("stand.age", age, 0, SEEDLING_YEARS - 1);
      Require.height("stand.siteIndex", knownSiteIndex, species);
    }
    Require.height("stand.dominantHeight", dominantHeight, species);
    Require.trees("stand.treesPerHa", treesPerHa);
    if (basalArea != null) {
      checkBasalArea(basalArea, species);
    }
    Require.slope(slopePercent);
    Integer lastThinningAge = history.lastThinningAge();
    if (lastThinningAge != null && lastThinningAge > age) {
      throw new InvalidInputException(
          "stand.lastThinningAge",
          Message.of("stand-thinned-in-the-future", "thinningAge", lastThinningAge, "age", age));
    }
  }

  /** Makes a stand whose height and age give its site index. */
  public MeasuredStand(
      Species species,
      int age,
      double dominantHeight,
      double treesPerHa,
      @Nullable Double basalArea,
      double slopePercent,
      History history) {
    this(species, age, dominantHeight, treesPerHa, basalArea, slopePercent, history, null);
  }

  /**
   * Makes a plantation under {@link #SEEDLING_YEARS} old, which grows as its site index says,
   * whatever its height. At age 0 it has been planted this year.
   *
   * @param dominantHeight null if not measured; it is then the usual one for the site
   */
  public static MeasuredStand seedlings(
      Species species,
      double age,
      double siteIndex,
      @Nullable Double dominantHeight,
      double treesPerHa,
      double slopePercent,
      History history) {
    Require.between("stand.age", age, 0, SEEDLING_YEARS);
    Require.height("stand.siteIndex", siteIndex, species);
    int years = (int) Math.round(age);
    double height =
        dominantHeight != null
            ? dominantHeight
            : Math.max(
                LEAST_HEIGHT, species.heightAt(Math.max(1, years), species.indexAge(), siteIndex));
    return new MeasuredStand(
        species, years, height, treesPerHa, null, slopePercent, history, siteIndex);
  }

  /** Whether an age, once rounded, is under {@link #SEEDLING_YEARS}. */
  public static boolean isSeedlingAge(double age) {
    return Math.round(age) < SEEDLING_YEARS;
  }

  public static MeasuredStand of(
      int age, double dominantHeight, double treesPerHa, @Nullable Double basalArea) {
    return new MeasuredStand(
        Species.DEFAULT,
        age,
        dominantHeight,
        treesPerHa,
        basalArea,
        DEFAULT_SLOPE_PERCENT,
        History.UNKNOWN);
  }

  /** Ours: a fractional age is rounded, half up. */
  public static int wholeAge(double age) {
    Require.positiveBetween("stand.age", age, 0.5, Schedule.MAX_AGE);
    return (int) Math.round(age);
  }

  public MeasuredStand withHistory(History known) {
    return new MeasuredStand(
        species, age, dominantHeight, treesPerHa, basalArea, slopePercent, known, knownSiteIndex);
  }

  @Override
  public double siteIndex() {
    if (knownSiteIndex != null) {
      return knownSiteIndex;
    }
    // At the index age the equation would only add a rounding error, which can tip a tie.
    return age == species.indexAge()
        ? dominantHeight
        : species.heightAt(species.indexAge(), age, dominantHeight);
  }

  /**
   * Ours: a stand younger than its species' starting age is simulated from that age, like bare land
   * planted with the trees that it has.
   */
  @Override
  public StandState start() {
    if (age < species.startingAge()) {
      return StandState.young(species, siteIndex(), treesPerHa, "stand.treesPerHa");
    }
    if (basalArea == null && age > species.oldestEstimatedAge()) {
      throw new InvalidInputException(
          "stand.basalArea",
          Message.of(
              "stand-needs-basal-area",
              "species",
              Message.species(species),
              "age",
              species.oldestEstimatedAge()));
    }
    return basalArea != null
        ? new StandState(species, siteIndex(), age, dominantHeight, treesPerHa, basalArea)
        : StandState.estimated(
            species, siteIndex(), age, dominantHeight, treesPerHa, "stand.basalArea");
  }

  /** Returns this stand after some years of growth with no cut. */
  public MeasuredStand grownBy(int years) {
    if (years == 0) {
      return this;
    }
    int later = age + years;
    if (knownSiteIndex != null && isSeedlingAge(later)) {
      return seedlings(species, later, knownSiteIndex, null, treesPerHa, slopePercent, history);
    }
    if (later < start().age()) {
      return new MeasuredStand(
          species,
          later,
          knownSiteIndex == null
              ? species.heightAt(later, age, dominantHeight)
              : species.heightAt(later, species.indexAge(), knownSiteIndex),
          treesPerHa,
          null,
          slopePercent,
          history);
    }
    if (later > Schedule.MAX_AGE) {
      throw new InvalidInputException(
          "stand.age", Message.of("stand-too-old", "age", later, "most", Schedule.MAX_AGE));
    }
    return of(start().grownTo(later), slopePercent, history);
  }

  /** Returns this stand after a thinning today, with the thinning added to its history. */
  public MeasuredStand thinnedBy(Thinning thinning) {
    if (age < start().age()) {
      throw new InvalidInputException(
          "stand.age", Message.of("stand-too-young-to-thin", "age", age, "least", start().age()));
    }
    return of(
        start().thinnedBy(thinning),
        slopePercent,
        new History(age, history.thinningsAtLeast() + 1, history.plantingDensity()));
  }

  /** The stand that a measurement of this state would find. */
  public static MeasuredStand of(StandState state, double slopePercent, History history) {
    return new MeasuredStand(
        state.species(),
        state.age(),
        state.dominantHeight(),
        state.trees(),
        state.basalArea(),
        slopePercent,
        history);
  }

  /** Whether the simulation starts from an estimate of the basal area, not a measurement. */
  public boolean startsFromAnEstimate() {
    return basalArea == null || age < species.startingAge();
  }

  private static void checkBasalArea(double basalArea, Species species) {
    Require.positive("stand.basalArea", basalArea);
    if (basalArea >= species.maxBasalArea()) {
      throw new InvalidInputException(
          "stand.basalArea",
          Message.of(
              "stand-too-dense",
              "basalArea",
              basalArea,
              "species",
              Message.species(species),
              "most",
              species.maxBasalArea()));
    }
    Require.between("stand.basalArea", basalArea, 1e-6, species.maxBasalArea());
  }

  /** What is known of the stand's past; null where nothing is. */
  public record History(
      @Nullable Integer lastThinningAge,
      @Nullable Integer thinningsDone,
      @Nullable Double plantingDensity) {
    public static final History UNKNOWN = new History(null, null, null);

    public History {
      if (lastThinningAge != null) {
        Require.positive("stand.lastThinningAge", lastThinningAge);
      }
      if (thinningsDone != null) {
        Require.between("stand.thinningsDone", thinningsDone, 0, 100);
      }
      if (plantingDensity != null) {
        Require.trees("stand.plantingDensity", plantingDensity);
      }
    }

    /**
     * Returns the number of thinnings done. If that is unknown, it is 1 where a last thinning is on
     * record, and otherwise 0.
     */
    public int thinningsAtLeast() {
      return Objects.requireNonNullElse(thinningsDone, lastThinningAge == null ? 0 : 1);
    }
  }
}
