package org.quenda.simulator;

/** Log volume by grade, in m³. */
public record Volumes(double gradeI, double gradeII, double gradeIII) {
  public double of(Grade grade) {
    return switch (grade) {
      case I -> gradeI;
      case II -> gradeII;
      case III -> gradeIII;
    };
  }

  public double worthAt(Prices prices) {
    return gradeI * prices.gradeI() + gradeII * prices.gradeII() + gradeIII * prices.gradeIII();
  }
}
