package org.quenda.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.quenda.optimizer.Optimizer;
import org.quenda.simulator.BareLand;
import org.quenda.simulator.Economics;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Simulator;
import org.quenda.simulator.Thinning;
import org.quenda.simulator.tuned.TunedSimulator;

/** One schedule of four thinnings, new at every call so that no remembered cut can serve. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScheduleBenchmark {
  private static final int[] AGES = {25, 35, 45, 55};
  private static final int ROTATION = 70;

  private final BareLand land = BareLand.of(18, 1500);
  private final Economics economics = Economics.of(2, new Prices(90, 50, 18));
  private TunedSimulator tuned = new TunedSimulator(land, economics);
  private double lowPercent = 20;

  /** A simulator keeps the kernel that it started with, and only a warm JVM gets the vector one. */
  @Setup
  public void warmUp() {
    Workloads.paperSample(1000).forEach(Optimizer::optimize);
    tuned = new TunedSimulator(land, economics);
  }

  @Benchmark
  public double plain() {
    lowPercent += 1e-9;
    List<Thinning> thinnings =
        Arrays.stream(AGES).mapToObj(age -> new Thinning(age, 10, lowPercent)).toList();
    return Simulator.simulate(land, economics, new Schedule(thinnings, ROTATION)).value();
  }

  @Benchmark
  public double tuned() {
    lowPercent += 1e-9;
    tuned.restart();
    for (int age : AGES) {
      tuned.growTo(age);
      tuned.thin(0.1, lowPercent / 100);
    }
    tuned.growTo(ROTATION);
    return tuned.fell();
  }
}
