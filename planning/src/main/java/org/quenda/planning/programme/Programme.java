package org.quenda.planning.programme;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.message.Message;
import org.quenda.simulator.ranges.LikelyRange;

/**
 * The plan for a whole estate, without its {@linkplain ProgrammeStand stands}. It holds figures and
 * messages only, so that it reads the same whatever becomes of the estate or of the model.
 *
 * @param title of the estate, or the name of its file
 * @param year the calendar year that counts as today
 * @param timberIncomeRange of what the cuts of the horizon earn, less their costs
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
    LikelyRange valueRange,
    LikelyRange timberIncomeRange,
    Forecast planned,
    Forecast alone,
    Extent extent,
    @Nullable String compartmentColumn,
    List<Message> cautions,
    List<Assumption> assumptions,
    String engineVersion) {
  /** Fewer fit where memory is short: see {@link #requireFewEnough}. */
  public static final int MOST_STANDS = 50_000;

  /**
   * How much of the estate the programme covers.
   *
   * @param stands all of them, as is the area
   * @param planned how many have a plan
   * @param moved how many leave their own optimum
   */
  public record Extent(int stands, double areaHa, int planned, double plannedAreaHa, int moved) {
    Extent with(ProgrammeStand stand) {
      boolean hasPlan = stand.course() != null;
      return new Extent(
          stands + 1,
          areaHa + stand.hectares(),
          planned + (hasPlan ? 1 : 0),
          plannedAreaHa + (hasPlan ? stand.hectares() : 0),
          moved + (stand.moved() ? 1 : 0));
    }
  }

  /**
   * Returns a number of stands, or throws {@link InvalidInputException} if it is too many for any
   * programme, or for this process. The choice holds every stand's pool in memory.
   */
  public static int requireFewEnough(int stands, Horizon horizon, long heapBytes) {
    // A little over what pools and the choice's tables were measured to take, with a quarter of the
    // heap left for other work.
    long neededBytes = stands * (13_000L + 600L * horizon.periods()) * 4 / 3;
    if (stands <= MOST_STANDS && neededBytes > heapBytes) {
      throw new InvalidInputException(
          "stands",
          Message.of(
              "programme-needs-memory",
              "stands",
              stands,
              "option",
              "-Xmx" + ((neededBytes >> 30) + 2) + "g"));
    }
    if (stands > MOST_STANDS) {
      throw new InvalidInputException(
          "stands", Message.of("programme-too-many-stands", "most", MOST_STANDS, "stands", stands));
    }
    return stands;
  }

  /** Returns this programme with more cautions and assumptions, after its own. */
  public Programme withNotes(List<Message> moreCautions, List<Assumption> moreAssumptions) {
    return new Programme(
        title,
        year,
        options,
        choice,
        valueRange,
        timberIncomeRange,
        planned,
        alone,
        extent,
        compartmentColumn,
        Stream.concat(cautions.stream(), moreCautions.stream()).toList(),
        Stream.concat(assumptions.stream(), moreAssumptions.stream()).toList(),
        engineVersion);
  }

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
