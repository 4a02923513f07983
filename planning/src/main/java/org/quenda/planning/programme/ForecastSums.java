package org.quenda.planning.programme;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.flows.Projection;

/** Adds up the projections of an estate's stands, year by year. */
final class ForecastSums {
  private final int firstYear;
  private final double[] stock;
  private final List<Year> years;

  /** The sums of one year. */
  private static final class Year {
    double growth;
    Volumes logs = new Volumes(0, 0, 0);
    double thinnedVolume;
    double revenue;
    double harvestCost;
    double spending;
    double areaThinned;
    double areaFelled;
    double areaPlanted;

    void add(Operation operation, double hectares) {
      Operation.Kind kind = operation.kind();
      logs = logs.plus(hectares, operation.logs());
      revenue += hectares * operation.revenue();
      harvestCost += kind.isCut() ? hectares * operation.cost() : 0;
      spending += kind.isCut() ? 0 : hectares * operation.cost();
      thinnedVolume += kind == Operation.Kind.THINNING ? hectares * operation.logs().total() : 0;
      areaThinned += kind == Operation.Kind.THINNING ? hectares : 0;
      areaFelled += kind == Operation.Kind.FELLING ? hectares : 0;
      areaPlanted += kind == Operation.Kind.PLANTING ? hectares : 0;
    }
  }

  ForecastSums(int firstYear, int length) {
    this.firstYear = firstYear;
    stock = new double[length + 1];
    years = Stream.generate(Year::new).limit(length).toList();
  }

  void add(Projection projection, double hectares) {
    for (int year = 0; year < stock.length; year++) {
      stock[year] += hectares * projection.stock().get(year);
    }
    for (int year = 0; year < years.size(); year++) {
      years.get(year).growth += hectares * projection.growth().get(year);
    }
    for (Operation operation : projection.operations()) {
      if (operation.year() < years.size()) {
        years.get(operation.year()).add(operation, hectares);
      }
    }
  }

  Forecast forecast() {
    return new Forecast(IntStream.range(0, years.size()).mapToObj(this::totalsOf).toList());
  }

  private PeriodTotals totalsOf(int index) {
    Year year = years.get(index);
    return new PeriodTotals(
        firstYear + index,
        firstYear + index,
        stock[index],
        year.growth,
        stock[index + 1],
        year.logs,
        year.thinnedVolume,
        year.revenue,
        year.harvestCost,
        year.spending,
        year.areaThinned,
        year.areaFelled,
        year.areaPlanted);
  }
}
