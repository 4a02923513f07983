package org.quenda.planning.programme;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.message.Message;

/**
 * The plan for a whole estate, without its {@linkplain ProgrammeStand stands}. It holds figures and
 * messages only, so that it reads the same whatever becomes of the estate or of the model.
 *
 * @param title of the estate, or the name of its file
 * @param year the calendar year that counts as today
 * @param planned with the chosen schedules
 * @param alone if each stand followed its own optimum
 * @param compartmentColumn the heading from which the stands' compartments came; null if none did
 * @param cautions what a reader must know before any figure
 */
public record Programme(
    String title,
    int year,
    ProgrammeOptions options,
    ChoiceReport choice,
    Forecast planned,
    Forecast alone,
    Extent extent,
    @Nullable String compartmentColumn,
    List<Message> cautions,
    List<Assumption> assumptions,
    String engineVersion) {

  /**
   * How much of the estate the programme covers.
   *
   * @param stands all of them, as is the area
   * @param planned how many have a plan
   * @param moved how many leave their own optimum
   */
  public record Extent(int stands, double areaHa, int planned, double plannedAreaHa, int moved) {}

  public Horizon horizon() {
    return options.horizon();
  }

  public int lastYear() {
    return year + horizon().years() - 1;
  }

  public List<BudgetLine> budgetByYear() {
    return planned.byYear(horizon()).stream().map(options.budget()::in).toList();
  }

  /** Returns the budget of the whole horizon. */
  public BudgetLine budgetTotal() {
    return budgetByYear().stream().reduce(BudgetLine::plus).orElseThrow();
  }
}
