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

  /** Returns these volumes plus {@code times} the other volumes. */
  public Volumes plus(double times, Volumes other) {
    return new Volumes(
        gradeI + times * other.gradeI,
        gradeII + times * other.gradeII,
        gradeIII + times * other.gradeIII);
  }

  public double total() {
    return gradeI + gradeII + gradeIII;
  }

  public double worthAt(Prices prices) {
    return gradeI * prices.gradeI() + gradeII * prices.gradeII() + gradeIII * prices.gradeIII();
  }
}
