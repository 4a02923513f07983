package org.quenda.simulator;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The trees per hectare that a cut removes and leaves in each 1 cm class, from the thinnest up. */
public record CutClasses(int age, List<Double> removed, List<Double> left) {
  /** Returns the classes of each cut of a simulated schedule, in order. */
  public static List<CutClasses> of(Stand stand, Simulation simulation) {
    List<Thinning> thinnings = simulation.schedule().thinnings();
    List<CutClasses> all = new ArrayList<>();
    for (Cut cut : simulation.cuts()) {
      DiameterClasses classes = new DiameterClasses(cut.stateBefore(stand));
      Thinning thinning =
          all.size() < thinnings.size()
              ? thinnings.get(all.size())
              : new Thinning(cut.age(), 100, 0);
      double[] before = classes.before();
      double[] left = classes.leftBy(thinning);
      all.add(
          new CutClasses(
              cut.age(),
              IntStream.range(0, left.length).mapToObj(j -> max(0, before[j] - left[j])).toList(),
              Arrays.stream(left).boxed().toList()));
    }
    return all;
  }
}
