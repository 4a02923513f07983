package org.quenda.simulator;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A function of the age alone, worked out once for every age that a schedule can reach. */
final class AgeTable {
  private final IntToDoubleFunction function;
  private final double[] values = new double[Schedule.MAX_AGE + 1];

  AgeTable(IntToDoubleFunction function) {
    this.function = function;
    Arrays.setAll(values, function);
  }

  double at(int age) {
    return age < values.length ? values[age] : function.applyAsDouble(age);
  }
}
