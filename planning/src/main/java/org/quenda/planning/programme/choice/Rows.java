package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.quenda.planning.programme.EstateLimit;

/**
 * Limits as linear inequalities on an estate's totals. A row is met if its <em>excess</em>, the
 * weighted totals less its ceiling, is not above 0. Each is divided by the typical size of its
 * flow, so that excesses in euros, hectares and m³ can be compared.
 */
final class Rows {
  /** An excess that comes from adding and removing the same flows. */
  static final double DRIFT = 1e-13;

  private final List<Row> rows = new ArrayList<>();
  private final FlowLayout layout;

  /** The row own × (the total at place) + all × (the sum of the limit's totals) ≤ ceiling. */
  private record Row(
      EstateLimit limit, int start, int end, int place, double own, double all, double ceiling) {}

  Rows(OptionTable table, Map<EstateLimit, Double> limits) {
    layout = table.layout;
    limits.forEach((limit, asked) -> add(limit, asked, 1 / table.typicalSize(limit)));
  }

  private void add(EstateLimit limit, double asked, double unit) {
    int sign = FlowLayout.looserSign(limit);
    // A little inside what counts as met, so that what meets the rows also meets the limits.
    double value = asked + sign * 0.75 * FlowLayout.NOISE;
    int start = layout.start(limit);
    int end = start + layout.length(limit);
    for (int at = start; at < end; at++) {
      switch (limit) {
        case EVEN_VOLUME, EVEN_INCOME -> {
          if (layout.periods() > 1) {
            double mean = unit / layout.periods();
            rows.add(new Row(limit, start, end, at, unit, -(1 + value / 100) * mean, 0));
            rows.add(new Row(limit, start, end, at, -unit, (1 - value / 100) * mean, 0));
          }
        }
        case MIN_ENDING_STOCK -> {
          double least = value / 100 * layout.openingStock();
          rows.add(new Row(limit, start, end, at, -unit, 0, -unit * least));
        }
        default -> rows.add(new Row(limit, start, end, at, sign * unit, 0, sign * unit * value));
      }
    }
  }

  int count() {
    return rows.size();
  }

  EstateLimit limit(int row) {
    return rows.get(row).limit();
  }

  /** Returns what some flows add to each row's excess. */
  double[] weigh(double[] flows) {
    double[] weighed = new double[count()];
    int summedStart = -1;
    double sum = 0;
    for (int at = 0; at < weighed.length; at++) {
      Row row = rows.get(at);
      if (row.all() != 0 && row.start() != summedStart) {
        summedStart = row.start();
        sum = 0;
        for (int place = row.start(); place < row.end(); place++) {
          sum += flows[place];
        }
      }
      weighed[at] = row.own() * flows[row.place()] + row.all() * sum;
    }
    return weighed;
  }

  double[] excess(double[] totals) {
    double[] excess = weigh(totals);
    for (int row = 0; row < excess.length; row++) {
      excess[row] -= rows.get(row).ceiling();
    }
    return excess;
  }

  /** Turns a price for each row's excess into a price for each flow. */
  double[] flowPrices(double[] duals) {
    double[] prices = new double[layout.size()];
    for (int at = 0; at < duals.length; at++) {
      Row row = rows.get(at);
      prices[row.place()] += duals[at] * row.own();
      for (int place = row.start(); place < row.end(); place++) {
        prices[place] += duals[at] * row.all();
      }
    }
    return prices;
  }

  /** Returns the prices of other rows of the same table for these rows; 0 for a new limit's. */
  double[] pricesLike(Rows others, double[] theirs) {
    List<EstateLimit> own = rows.stream().map(Row::limit).toList();
    List<EstateLimit> other = others.rows.stream().map(Row::limit).toList();
    double[] prices = new double[count()];
    for (int row = 0; row < prices.length; row++) {
      int first = other.indexOf(limit(row));
      prices[row] = first < 0 ? 0 : theirs[first + row - own.indexOf(limit(row))];
    }
    return prices;
  }

  static double dot(double[] duals, double[] excess) {
    double sum = 0;
    for (int row = 0; row < duals.length; row++) {
      sum += duals[row] * excess[row];
    }
    return sum;
  }
}
