package org.quenda.planning.programme;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.PoolTerms;
import org.quenda.simulator.internal.Require;
import org.quenda.simulator.message.Message;

/**
 * What the owners ask of a programme.
 *
 * @param compartmentColumn the heading of the owners' own column that names each stand's
 *     compartment; null to take one whose heading says so, if there is one
 * @param openingYears fellings of touching stands count as one opening if they are at most so many
 *     years apart. With no limit on openings it is the usual number, whatever is given
 */
public record ProgrammeOptions(
    Horizon horizon,
    Map<EstateLimit, Double> limits,
    Budget budget,
    @Nullable String compartmentColumn,
    int openingYears) {
  public static final Horizon USUAL_HORIZON = new Horizon(10, 2);
  public static final int USUAL_OPENING_YEARS = 3;
  public static final int MOST_OPENING_YEARS = 50;

  public ProgrammeOptions {
    limits.forEach(EstateLimit::check);
    limits = Collections.unmodifiableMap(new TreeMap<>(limits));
    Require.between("openingYears", openingYears, 0, MOST_OPENING_YEARS);
    openingYears = limits.containsKey(EstateLimit.MAX_OPENING) ? openingYears : USUAL_OPENING_YEARS;
  }

  /** Makes options with the usual years for an opening. */
  public ProgrammeOptions(
      Horizon horizon,
      Map<EstateLimit, Double> limits,
      Budget budget,
      @Nullable String compartmentColumn) {
    this(horizon, limits, budget, compartmentColumn, USUAL_OPENING_YEARS);
  }

  /**
   * Returns the years of an opening that a user gives, and refuses them if they would be unused.
   */
  public static int openingYears(@Nullable Integer given, Map<EstateLimit, Double> limits) {
    if (given != null && !limits.containsKey(EstateLimit.MAX_OPENING)) {
      throw new InvalidInputException("openingYears", Message.of("opening-years-need-limit"));
    }
    return given == null ? USUAL_OPENING_YEARS : given;
  }

  /** Whether the programme needs the stands' shapes. */
  public boolean limitsOpenings() {
    return limits.containsKey(EstateLimit.MAX_OPENING);
  }

  /**
   * Returns the horizon that a user gives, in whole or in part. With no period, it has the shortest
   * equal periods of two years or more that number at most ten, or else periods of one year.
   */
  public static Horizon horizon(@Nullable Integer years, @Nullable Integer period) {
    if (period != null) {
      int usual = USUAL_HORIZON.years();
      // With no years given, the horizon is the fewest whole periods that cover the usual one.
      return new Horizon(
          years != null
              ? years
              : period < 1 || period > Horizon.MOST_YEARS
                  ? usual
                  : (usual + period - 1) / period * period,
          period);
    }
    int all = years == null ? USUAL_HORIZON.years() : years;
    return new Horizon(
        all,
        IntStream.rangeClosed(2, Math.min(all, Horizon.MOST_YEARS) / 2)
            .filter(length -> all % length == 0 && all / length <= 10)
            .findFirst()
            .orElse(1));
  }

  /** Returns what the pool of a stand of this area is made for. */
  public PoolTerms poolTermsFor(double hectares) {
    return new PoolTerms(horizon, limits.getOrDefault(EstateLimit.MIN_CUT_VOLUME, 0.0) / hectares);
  }

  /** Whether the pools that were made for these options also serve the others. */
  public boolean hasSamePoolsAs(ProgrammeOptions other) {
    return poolTermsFor(1).equals(other.poolTermsFor(1));
  }
}
