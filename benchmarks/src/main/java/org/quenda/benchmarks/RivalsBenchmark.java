package org.quenda.benchmarks;

import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import java.awt.Color;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.quenda.optimizer.Optimizer;
import org.quenda.optimizer.Problem;
import org.quenda.optimizer.practice.RivalObjective;
import org.quenda.simulator.Figures;

/**
 * Value reached against time spent: the practice search beside other optimisers, each timed in
 * units of ours on the same request.
 */
public final class RivalsBenchmark {
  private static final double[] TIMES = {0.25, 0.5, 1, 2, 4, 8, 16};
  private static final int EQUAL = 2;
  private static final String PLOT = "benchmarks/target/rivals";

  private final Map<Rival, double[]> gaps = new EnumMap<>(Rival.class);
  private final DoubleSummaryStatistics ourGaps = new DoubleSummaryStatistics();
  private long ourNanos;

  private RivalsBenchmark() {}

  /** The optional arguments are how many requests, and their seed. */
  public static void main(String[] arguments) throws IOException {
    Workloads.paperSample(300).forEach(Optimizer::optimize);
    Workloads.ofAllKinds(0, 60).forEach(Optimizer::optimize);
    Workloads.ofAllKinds(0, 8).forEach(new RivalsBenchmark()::race);
    RivalsBenchmark benchmark = new RivalsBenchmark();
    Workloads.ofAllKinds(
            arguments.length > 1 ? Long.parseLong(arguments[1]) : 2007,
            arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200)
        .forEach(benchmark::race);
    benchmark.print();
    benchmark.plot();
  }

  /**
   * Runs every optimiser on one problem, and records each one's gap to the best value that any
   * found.
   */
  private void race(Problem problem) {
    long start = System.nanoTime();
    double ours = Optimizer.optimize(problem).simulation().value();
    long nanos = System.nanoTime() - start;
    Map<Rival, double[]> values = new EnumMap<>(Rival.class);
    for (Rival rival : Rival.values()) {
      values.put(
          rival,
          rival.run(
              new RivalObjective(
                  problem.stand(),
                  problem.economics(),
                  Arrays.stream(TIMES).mapToLong(times -> (long) (times * nanos)).toArray())));
    }
    double best = values.values().stream().mapToDouble(StatUtils::max).reduce(ours, Math::max);
    ourNanos += nanos;
    ourGaps.accept(Workloads.gapPercent(best, ours));
    values.forEach(
        (rival, byTime) ->
            gaps.merge(
                rival,
                Arrays.stream(byTime).map(value -> Workloads.gapPercent(best, value)).toArray(),
                MathArrays::ebeAdd));
  }

  private double[] meanGaps(Rival rival) {
    return MathArrays.scale(1.0 / ourGaps.getCount(), Objects.requireNonNull(gaps.get(rival)));
  }

  private void print() {
    System.out.printf(
        "Ours, over %d requests: mean gap %.4f%%, worst %.3f%%, in %.1f ms%n",
        ourGaps.getCount(),
        ourGaps.getAverage(),
        ourGaps.getMax(),
        ourNanos / 1e6 / ourGaps.getCount());
    double ourMillis = ourNanos / 1e6 / ourGaps.getCount();
    for (Rival rival : Rival.values()) {
      double[] mean = meanGaps(rival);
      System.out.printf(
          "%s: %.4f%% at equal time (%.0f ms), %.4f%% at 4 times (%.0f ms), %.4f%% at 16 times (%.0f ms); %s%n",
          rival.title,
          mean[EQUAL],
          ourMillis,
          mean[EQUAL + 2],
          4 * ourMillis,
          mean[TIMES.length - 1],
          16 * ourMillis,
          IntStream.range(0, TIMES.length)
              .filter(i -> mean[i] <= ourGaps.getAverage())
              .mapToObj(i -> "reaches ours by " + TIMES[i] + " times")
              .findFirst()
              .orElse("does not reach ours"));
    }
  }

  private void plot() throws IOException {
    XYChart chart =
        new XYChartBuilder()
            .width(860)
            .height(460)
            .xAxisTitle("Time, in units of Quenda's")
            .yAxisTitle("Mean gap, %")
            .build();
    chart
        .getStyler()
        .setYAxisLogarithmic(true)
        .setYAxisDecimalPattern("0.####")
        .setxAxisTickLabelsFormattingFunction(
            doublings -> doublings % 1 == 0 ? Figures.exact(pow(2, doublings)) : " ");
    chart
        .getStyler()
        .setChartBackgroundColor(Color.WHITE)
        .setMarkerSize(9)
        .setSeriesColors(
            IntStream.of(0x000000, 0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00)
                .mapToObj(Color::new)
                .toArray(Color[]::new));
    chart.addSeries("Quenda", new double[] {0}, new double[] {max(1e-5, ourGaps.getAverage())});
    for (Rival rival : Rival.values()) {
      chart.addSeries(
          rival.title,
          Arrays.stream(TIMES).map(times -> log(times) / log(2)).toArray(),
          Arrays.stream(meanGaps(rival)).map(gap -> max(1e-5, gap)).toArray());
    }
    BitmapEncoder.saveBitmap(chart, PLOT, BitmapEncoder.BitmapFormat.PNG);
    System.out.println("Wrote " + PLOT + ".png");
  }
}
