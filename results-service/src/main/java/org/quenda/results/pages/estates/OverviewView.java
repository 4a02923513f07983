package org.quenda.results.pages.estates;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.quenda.planning.change.PlanChange;
import org.quenda.planning.estate.EstateOverview;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.estate.ForestTotals;
import org.quenda.planning.estate.Job;
import org.quenda.planning.estate.StandPlan;
import org.quenda.results.pages.Chart;
import org.quenda.results.pages.Words;
import org.quenda.simulator.Carbon;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Grade;
import org.quenda.simulator.Use;

/**
 * The top of an estate's page: the work ahead, the totals and the latest changes.
 *
 * @param firstToWork the stands whose next work comes soonest
 * @param changes the newest changes of advice since the last change to the whole estate
 */
public record OverviewView(
    EstateOverview totals, List<StandPlan> firstToWork, List<PlanChange> changes, Words words) {
  /** The sums of the estate's {@link EstateOverview.Restricted} over every use. */
  public record AllRestricted(
      int stands, double areaHa, double cost, double costToCheck, int standsWithoutCost) {}

  /**
   * Some rows of the table of the whole forest.
   *
   * @param heading empty for the total
   * @param filter the search parameter that takes a part's key; empty if there is none
   */
  public record Section(String heading, String filter, List<ForestTotals.Part> parts) {}

  /** The first jobs of all are among those of as many stands, taken by their first work. */
  static final int JOBS_LISTED = 7;

  private static final int YEARS_AHEAD = 5;

  /** Returns this year and the next five. */
  static List<Integer> yearsAhead(EstateSummary estate) {
    return IntStream.rangeClosed(estate.asOf(), estate.asOf() + YEARS_AHEAD).boxed().toList();
  }

  public List<Integer> years() {
    return yearsAhead(totals.summary());
  }

  /** Returns the first plantings and cuts of those years. */
  public List<Job> soonest() {
    return Job.allOf(firstToWork, lastYear()).stream().limit(JOBS_LISTED).toList();
  }

  /** Returns how many plantings and cuts those years have in all. */
  public int jobs() {
    return years().stream()
        .mapToInt(
            year -> totals.trusted().workIn(year).stands() + totals.toCheck().workIn(year).stands())
        .sum();
  }

  /** Returns the causes that moved the estate's value by a euro or more, largest first. */
  public List<EstateOverview.Effect> effects() {
    return totals.sinceLastPrice().effects().stream()
        .filter(effect -> Math.abs(effect.euros()) >= 0.5)
        .toList();
  }

  public double sumOfEffects() {
    return totals.sinceLastPrice().effects().stream()
        .mapToDouble(EstateOverview.Effect::euros)
        .sum();
  }

  public List<Section> forestSections() {
    ForestTotals forest = totals.forest();
    return List.of(
        new Section("", "", List.of(forest.all())),
        new Section(words.say("forestByCover"), "cover", forest.byCover()),
        new Section(words.say("forestByUse"), "use", forest.byUse()),
        new Section(words.say("forestByAge"), "", forest.byAge()));
  }

  public boolean hasMadeUpTable() {
    return totals.summary().settings().tables().all().stream().anyMatch(table -> table.isMadeUp());
  }

  public int awaitingFirstPlan() {
    return totals.summary().stands() - totals.forest().all().stands();
  }

  /** Returns the estate's terms with its fire and carbon, which stands may replace by their own. */
  public Economics economics() {
    EstateSummary estate = totals.summary();
    Double ofMarket = estate.prices() == null ? null : estate.prices().carbonPrice();
    return estate
        .settings()
        .fireAndCarbon()
        .over(
            estate
                .settings()
                .economics()
                .withCarbon(Carbon.NONE.at(Objects.requireNonNullElse(ofMarket, 0.0))));
  }

  /** Returns how many of the trusted stands the gain over custom is summed over. */
  public int comparedWithCustom() {
    return totals.trusted().stands() - totals.trusted().standsWithoutCustom();
  }

  public AllRestricted restricted() {
    return new AllRestricted(
        (int) sumOf(EstateOverview.Restricted::stands),
        sumOf(EstateOverview.Restricted::areaHa),
        sumOf(EstateOverview.Restricted::cost),
        sumOf(EstateOverview.Restricted::costToCheck),
        (int) sumOf(EstateOverview.Restricted::standsWithoutCost));
  }

  public boolean protectsAny() {
    return totals.restrictions().stream().anyMatch(row -> row.use() != Use.PRODUCTIVE);
  }

  public boolean hasNegativeCost() {
    return totals.restrictions().stream().anyMatch(row -> Math.round(row.cost()) < 0);
  }

  public boolean losesToCustom() {
    return Math.round(totals.trusted().gainOverCustom()) < 0;
  }

  private double sumOf(ToDoubleFunction<EstateOverview.Restricted> figure) {
    return totals.restrictions().stream().mapToDouble(figure).sum();
  }

  public Chart harvestChart() {
    Chart chart =
        new Chart(words.say("chart_harvest"), Chart.Axis.YEAR, words.say("year"), "m³")
            .noting(words.say("gloss_grade"));
    for (Grade grade : Grade.values()) {
      addBars(
          chart,
          words.say("grade", grade),
          Chart.colour(grade),
          work -> work.volumeByGrade().of(grade));
    }
    return chart;
  }

  public Chart cashChart() {
    Chart chart =
        new Chart(words.say("chart_cash"), Chart.Axis.YEAR, words.say("year"), "€")
            .noting(words.say("chart_cash_note"));
    addBars(chart, words.say("revenue"), 0, EstateOverview.WorkYear::revenue);
    addBars(chart, words.say("costs"), 1, work -> -work.cost());
    return chart;
  }

  private void addBars(
      Chart chart, String name, int colour, ToDoubleFunction<EstateOverview.WorkYear> height) {
    chart.add(
        name,
        Chart.Style.BARS,
        colour,
        totals.trusted().years(),
        EstateOverview.WorkYear::year,
        height);
  }

  private int lastYear() {
    return totals.summary().asOf() + YEARS_AHEAD;
  }
}
