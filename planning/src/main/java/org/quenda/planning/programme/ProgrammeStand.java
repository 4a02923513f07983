package org.quenda.planning.programme;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Use;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.flows.Projection;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;
import org.quenda.simulator.ranges.Ranges;

/**
 * One stand of a {@link Programme}, with or without a plan.
 *
 * @param compartment empty if it has none
 * @param columns the owners' own cells, by their headings
 * @param age of its trees today; null if it has none, or their age is not known
 * @param measuredIn null if that is not known
 * @param figures null unless it has trees today that grow by a growth model
 * @param volumeInFile for a stand with no plan, the m³/ha that are known of it; or null
 * @param course null if it has no plan, for the reason given in {@code noPlan}
 * @param notes its warnings, and what was assumed of it
 * @param cutsMade how many cuts it has on record in the programme's own year, which were made
 *     before the programme
 */
public record ProgrammeStand(
    String id,
    double hectares,
    String compartment,
    Map<String, String> columns,
    Message cover,
    Use use,
    boolean hasTrees,
    @Nullable Integer age,
    @Nullable Integer measuredIn,
    @Nullable Figures figures,
    @Nullable Double volumeInFile,
    @Nullable Course course,
    @Nullable Message noPlan,
    List<Message> notes,
    int cutsMade) {

  /** The trees today: heights in m, trees per hectare, and basal area in m²/ha. */
  public record Figures(double siteIndex, double dominantHeight, double trees, double basalArea) {}

  /**
   * What the programme does with a stand. Figures are for one hectare.
   *
   * @param value in euros today, land included
   * @param operations as in a {@link Projection} over the horizon. Their years count from the
   *     programme's
   * @param stock the standing logs at the start of each period, and at the end of the last, in m³
   * @param increment the growth of logs in the first year, in m³
   * @param soldYear the calendar year of its cut that is sold; or null
   * @param restrictionCost what its use, own limits and prescribed cuts cost; null if it has none
   * @param own its own optimum; null unless the programme moves it from that
   * @param ranges with one revenue for each cut among its operations
   */
  public record Course(
      Schedule schedule,
      double value,
      List<Operation> operations,
      List<Double> stock,
      double increment,
      @Nullable Integer soldYear,
      @Nullable Double restrictionCost,
      @Nullable OwnOptimum own,
      Ranges ranges) {

    public LikelyRange valueRange() {
      return ranges.value();
    }
  }

  /**
   * What a stand would do alone.
   *
   * @param value in €/ha
   * @param cuts those of its present rotation
   */
  public record OwnOptimum(double value, List<Operation> cuts) {}

  /** What the whole stand is worth, in euros; 0 with no plan. */
  public double worth() {
    return course == null ? 0 : course.value() * hectares;
  }

  /** Whether the programme moves it from its own optimum. */
  public boolean moved() {
    return course != null && course.own() != null;
  }

  /** What the whole stand loses by being moved, in euros. */
  public double loss() {
    OwnOptimum own = course == null ? null : course.own();
    return own == null ? 0 : own.value() * hectares - worth();
  }

  /** Its operations; empty with no plan. */
  public List<Operation> operations() {
    return course == null ? List.of() : course.operations();
  }

  /** Returns the range of the revenue of one of its cuts, in €/ha; null for other work. */
  public @Nullable LikelyRange revenueRangeOf(Operation operation) {
    int cut =
        operations().stream().filter(other -> other.kind().isCut()).toList().indexOf(operation);
    return course == null || cut < 0 ? null : course.ranges().revenues().get(cut);
  }
}
