package org.quenda.simulator;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Timber prices by grade, in €/m³. */
public record Prices(double gradeI, double gradeII, double gradeIII) {
  public static Prices of(ToDoubleFunction<Grade> price) {
    return new Prices(
        price.applyAsDouble(Grade.I),
        price.applyAsDouble(Grade.II),
        price.applyAsDouble(Grade.III));
  }

  /** Of at least one. */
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

  /** Refuses a price that cannot be one, naming it within the given field. */
  public void check(String field) {
    for (Grade grade : Grade.values()) {
      Require.money(field + "." + grade, of(grade));
    }
  }
}
