package org.quenda.planning.programme.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.flows.Flows;
import org.quenda.simulator.flows.Pool;

/** Seeded estates whose pools have the rough shape of real ones. */
final class MadeUpPools {
  private static final Schedule ANY = new Schedule(List.of(), 50);

  private MadeUpPools() {}

  static List<Candidate> estate(SplittableRandom random, int stands, int options, int periods) {
    List<Candidate> candidates = new ArrayList<>();
    for (int stand = 0; stand < stands; stand++) {
      double stock = random.nextInt(50, 400);
      double value = random.nextInt(-2000, 15_000);
      int due = random.nextInt(periods + 1);
      List<Pool.Option> pool = new ArrayList<>();
      for (int option = 0; option < options; option++) {
        int felling = option == 0 ? due : random.nextInt(periods + 2);
        // One option in ten ties with the stand's own optimum.
        double loss =
            option == 0 || random.nextInt(10) == 0
                ? 0
                : 60 * Math.abs(felling - due) + random.nextInt(1, 200);
        pool.add(new Pool.Option(ANY, value - loss, flows(random, stock, felling, periods)));
      }
      candidates.add(new Candidate("s" + stand, random.nextInt(30, 900) / 100.0, pool));
    }
    return candidates;
  }

  private static Flows flows(SplittableRandom random, double stock, int felling, int periods) {
    double[] figures = new double[4 * periods];
    double standing = stock;
    double smallest = Double.POSITIVE_INFINITY;
    for (int period = 0; period < periods; period++) {
      boolean isThinned = period < felling && random.nextInt(periods + 1) == 0;
      double cut =
          period == felling ? standing : isThinned ? standing * random.nextDouble(0.1, 0.4) : 0;
      double spending = period == felling + 1 ? 1500 : period == felling + 3 ? 400 : 0;
      figures[4 * period] = cut;
      figures[4 * period + 1] = (cut > 0 ? cut * (isThinned ? 15 : 35) - 400 : 0) - spending;
      figures[4 * period + 2] = spending;
      figures[4 * period + 3] = period == felling ? 1 : 0;
      smallest = cut > 0 ? Math.min(smallest, cut) : smallest;
      standing += 100.0 / periods - cut;
    }
    return new Flows(figures, stock, standing, smallest);
  }

  /** Returns an option with a volume in each period, which earns 10 € a m³ less a fixed cost. */
  static Pool.Option cutting(double value, double costAPeriod, double... volumes) {
    double[] figures = new double[4 * volumes.length];
    for (int period = 0; period < volumes.length; period++) {
      figures[4 * period] = volumes[period];
      figures[4 * period + 1] = 10 * volumes[period] - costAPeriod;
      figures[4 * period + 2] = costAPeriod;
      figures[4 * period + 3] = volumes[period] > 0 ? 1 : 0;
    }
    double smallest =
        Arrays.stream(volumes).filter(cut -> cut > 0).min().orElse(Double.POSITIVE_INFINITY);
    double left = Math.max(0, 200 - Arrays.stream(volumes).sum());
    return new Pool.Option(ANY, value, new Flows(figures, 200, left, smallest));
  }
}
