package org.quenda.planning.stand;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Cut;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Species;
import org.quenda.simulator.Stand;
import org.quenda.simulator.StandState;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.ranges.GrowthErrors;
import org.quenda.simulator.ranges.Uncertainty;

/**
 * How far the felling revenue of plots that were measured twice lay from its forecast, and how
 * often the ranges held it.
 */
public final class RevenueErrors {
  /** With fewer pairs, a fitted error is itself uncertain by over a fifth. */
  public static final int LEAST_PAIRS = 12;

  /**
   * The pairs of one species, or of all, at one stocking, or at both.
   *
   * @param species null for all
   * @param stocked whether the first basal area was at least {@link
   *     GrowthErrors#STOCKED_BASAL_AREA}; null for both
   * @param medianRatio of the measured revenue to the predicted one
   * @param error the root mean square of the logarithm of that ratio
   * @param held how many of the pairs lie within the range that the usual errors give
   */
  public record Group(
      @Nullable Species species,
      @Nullable Boolean stocked,
      int pairs,
      double medianRatio,
      double error,
      int held) {}

  private record Miss(MeasuredGrowth pair, double logRatio) {
    boolean isStocked() {
      return GrowthErrors.isStocked(pair.before());
    }

    boolean isHeldBy(GrowthErrors errors) {
      return Uncertainty.of(pair.before(), 0, null, errors)
          .around(1, pair.years())
          .holds(Math.exp(logRatio));
    }
  }

  private final List<Miss> misses;

  private RevenueErrors(List<Miss> misses) {
    this.misses = misses;
  }

  /**
   * Compares pairs that have no {@linkplain MeasuredGrowth#flaw flaw}. One that has or is predicted
   * to have no logs gives no ratio, and is left out.
   *
   * @param economics of which only the long-run prices and the grades count
   */
  public static RevenueErrors of(List<MeasuredGrowth> usable, Economics economics) {
    Economics longRun = economics.withSpot(null);
    List<Miss> misses = new ArrayList<>();
    for (MeasuredGrowth pair : usable) {
      double logRatio =
          Math.log(
              revenue(pair.after().start(), pair.after(), longRun)
                  / revenue(pair.predicted(), pair.before(), longRun));
      if (Double.isFinite(logRatio)) {
        misses.add(new Miss(pair, logRatio));
      }
    }
    return new RevenueErrors(misses);
  }

  public int pairs() {
    return misses.size();
  }

  /** Returns each species' groups by stocking, and then the totals. None is empty. */
  public List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    List<Species> present =
        Species.ALL.stream()
            .filter(
                species ->
                    misses.stream()
                        .anyMatch(miss -> miss.pair().before().species().equals(species)))
            .toList();
    for (Species species : present) {
      addByStocking(species, groups);
    }
    if (present.size() > 1) {
      addByStocking(null, groups);
    }
    if (groups.size() > 1) {
      group(null, null).ifPresent(groups::add);
    }
    return groups;
  }

  /**
   * Returns the errors that these pairs show. A stocking with under {@link #LEAST_PAIRS} keeps the
   * usual one.
   */
  public GrowthErrors fitted() {
    return new GrowthErrors(
        fit(true, GrowthErrors.USUAL.stocked()), fit(false, GrowthErrors.USUAL.sparse()));
  }

  /** Returns how many of the pairs lie within the ranges that some errors give. */
  public int heldBy(GrowthErrors errors) {
    return (int) misses.stream().filter(miss -> miss.isHeldBy(errors)).count();
  }

  /**
   * Tests each part's pairs against errors that were fitted without that part, and returns how many
   * are held in each.
   */
  public static <K> Map<K, Integer> heldWhenLeftOut(Map<K, RevenueErrors> parts) {
    Map<K, Integer> held = new LinkedHashMap<>();
    parts.forEach(
        (key, part) -> {
          List<Miss> others =
              parts.entrySet().stream()
                  .filter(other -> !other.getKey().equals(key))
                  .flatMap(other -> other.getValue().misses.stream())
                  .toList();
          held.put(key, part.heldBy(new RevenueErrors(others).fitted()));
        });
    return held;
  }

  private void addByStocking(@Nullable Species species, List<Group> groups) {
    group(species, true).ifPresent(groups::add);
    group(species, false).ifPresent(groups::add);
  }

  private Optional<Group> group(@Nullable Species species, @Nullable Boolean stocked) {
    List<Miss> own =
        misses.stream()
            .filter(miss -> species == null || miss.pair().before().species().equals(species))
            .filter(miss -> stocked == null || miss.isStocked() == stocked)
            .toList();
    if (own.isEmpty()) {
      return Optional.empty();
    }
    double[] logs = own.stream().mapToDouble(Miss::logRatio).sorted().toArray();
    double median = (logs[(logs.length - 1) / 2] + logs[logs.length / 2]) / 2;
    return Optional.of(
        new Group(
            species,
            stocked,
            logs.length,
            Math.exp(median),
            rootMeanSquare(own),
            new RevenueErrors(own).heldBy(GrowthErrors.USUAL)));
  }

  /**
   * Solves for the error after 11 years that gives the pairs' mean square at their own intervals.
   */
  private double fit(boolean stocked, double usual) {
    List<Miss> own = misses.stream().filter(miss -> miss.isStocked() == stocked).toList();
    if (own.size() < LEAST_PAIRS) {
      return usual;
    }
    int mostYears =
        Uncertainty.of(own.get(0).pair().before(), 0, null, GrowthErrors.USUAL).mostYears();
    double share =
        own.stream()
                .mapToInt(miss -> Math.min(miss.pair().years(), mostYears))
                .average()
                .orElseThrow()
            / GrowthErrors.YEARS;
    double found = rootMeanSquare(own);
    double first = Math.min(found, Uncertainty.USUAL_SAMPLING_ERROR);
    double error = Math.sqrt(first * first + (found * found - first * first) / share);
    return Math.max(
        GrowthErrors.LEAST, Math.min(GrowthErrors.MOST, Math.round(100 * error) / 100.0));
  }

  private static double rootMeanSquare(List<Miss> some) {
    return Math.sqrt(
        some.stream()
            .mapToDouble(miss -> miss.logRatio() * miss.logRatio())
            .average()
            .orElseThrow());
  }

  /** Returns NaN for trees that are too thick for the model. */
  private static double revenue(StandState state, Stand stand, Economics economics) {
    return state.quadraticMeanDiameter() <= StandState.MAX_DIAMETER
        ? Cut.of(state, new Thinning(state.age(), 100, 0), stand, economics).revenue()
        : Double.NaN;
  }
}
