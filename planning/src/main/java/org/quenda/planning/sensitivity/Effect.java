package org.quenda.planning.sensitivity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.plan.Scenario;

/**
 * What one scenario does to a stand or an estate. Sums are in euros.
 *
 * @param value null if no stand that was tried has a plan in the scenario
 * @param change from the present value; null if the value is
 * @param samplingError the standard error of both; 0 unless the estate was sampled
 * @param standsChanging how many stands' next action changes in kind or year. For a sample it is an
 *     estimate for the whole estate
 * @param standsChangingSoon those of them whose action is near, now or in the scenario
 * @param moves the stands that were tried and change, those with the nearest action first
 * @param unplanned the stands that were tried and have no plan in the scenario. They count at their
 *     present value
 */
public record Effect(
    Scenario scenario,
    @Nullable Double value,
    @Nullable Double change,
    double samplingError,
    int standsChanging,
    int standsChangingSoon,
    List<Move> moves,
    List<String> unplanned) {

  /** A stand whose next action changes. */
  public record Move(String id, Outcome now, Outcome then) {
    private int nearestYear() {
      return Math.min(
          Objects.requireNonNullElse(now.year(), Integer.MAX_VALUE),
          Objects.requireNonNullElse(then.year(), Integer.MAX_VALUE));
    }
  }

  /**
   * Sums the picked stands' outcomes. A sample's change is scaled by the size of all stands over
   * the size that the sample stands for.
   *
   * @param outcomeOf takes the position of a pick, and is empty if it has no plan in the scenario
   */
  static Effect of(
      Scenario scenario, Survey survey, int year, IntFunction<Optional<Outcome>> outcomeOf) {
    int lastYear = year + CutsToMeasure.YEARS_AHEAD - 1;
    List<Move> moves = new ArrayList<>();
    List<String> unplanned = new ArrayList<>();
    double[] changes = new double[survey.picks().size()];
    double change = 0;
    double size = 0;
    double stands = 0;
    double changing = 0;
    double soon = 0;
    for (int i = 0; i < changes.length; i++) {
      Survey.Pick pick = survey.picks().get(i);
      double weight = survey.weightOf(pick);
      size += weight * pick.size();
      stands += weight;
      Outcome then = outcomeOf.apply(i).orElse(null);
      if (then == null) {
        unplanned.add(pick.id());
        continue;
      }
      changes[i] = then.value() - pick.now().value();
      change += weight * changes[i];
      if (!then.hasSameActionAs(pick.now())) {
        moves.add(new Move(pick.id(), pick.now(), then));
        changing += weight;
        soon += then.isDueBy(lastYear) || pick.now().isDueBy(lastYear) ? weight : 0;
      }
    }
    moves.sort(Comparator.comparingInt(Move::nearestYear).thenComparing(Move::id));
    boolean known = unplanned.isEmpty() || unplanned.size() < changes.length;
    double scaled = survey.isSample() ? change * survey.movableSize() / size : change;
    double perStand = survey.isSample() ? survey.movable() / stands : 1;
    return new Effect(
        scenario,
        known ? survey.value() + scaled : null,
        known ? scaled : null,
        survey.isSample() ? standardError(survey, changes, change / size) : 0,
        (int) Math.round(changing * perStand),
        (int) Math.round(soon * perStand),
        moves,
        unplanned);
  }

  /** That of a ratio estimate, to which a stand that is sure to be picked adds nothing. */
  private static double standardError(Survey survey, double[] changes, double ratio) {
    double variance = 0;
    for (int i = 0; i < changes.length; i++) {
      Survey.Pick pick = survey.picks().get(i);
      double weight = survey.weightOf(pick);
      double residual = changes[i] - ratio * pick.size();
      variance += weight * (weight - 1) * residual * residual;
    }
    return Math.sqrt(variance);
  }
}
