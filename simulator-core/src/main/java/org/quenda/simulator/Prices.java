package org.quenda.simulator;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.quenda.simulator.internal.Require;

/** Timber prices by grade, in €/m³. */
public record Prices(double gradeI, double gradeII, double gradeIII) {
  public static Prices of(ToDoubleFunction<Grade> price) {
    return new Prices(
        price.applyAsDouble(Grade.I),
        price.applyAsDouble(Grade.II),
        price.applyAsDouble(Grade.III));
  }

  /** Returns the mean price of each grade. The list must not be empty. */
  public static Prices mean(List<Prices> prices) {
    return of(grade -> prices.stream().mapToDouble(each -> each.of(grade)).average().orElseThrow());
  }

  public double of(Grade grade) {
    return switch (grade) {
      case I -> gradeI;
      case II -> gradeII;
      case III -> gradeIII;
    };
  }

  public Prices times(double factor) {
    return new Prices(gradeI * factor, gradeII * factor, gradeIII * factor);
  }

  /**
   * Throws {@link InvalidInputException} if a price is negative or absurdly large. The error names
   * the grade under the given field.
   */
  public void check(String field) {
    for (Grade grade : Grade.values()) {
      Require.money(field + "." + grade, of(grade), SaneMoney.MOST_PER_UNIT);
    }
  }
}
