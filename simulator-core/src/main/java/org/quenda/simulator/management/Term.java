package org.quenda.simulator.management;

import static java.lang.Math.log;

/** A term of a management model, in the paper's symbols. */
public enum Term {
  CONSTANT("constant"),
  SI("SI"),
  LN_SI("ln SI"),
  LN_N("ln N"),
  LN_R("ln r"),
  LN_T("ln T"),
  T_R("T*r"),
  GB("Gb"),
  P1("P1"),
  P2("P2"),
  P1_P2("P1*P2"),
  P1_R("P1*r"),
  FST("Fst"),
  SND("Snd"),
  TRD("Trd");

  private final String label;

  Term(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public double in(Situation s) {
    return switch (this) {
      case CONSTANT -> 1;
      case SI -> s.siteIndex();
      case LN_SI -> log(s.siteIndex());
      case LN_N -> log(s.plantingDensity());
      case LN_R -> log(s.discountRatePercent());
      case LN_T -> log(s.age());
      case T_R -> s.age() * s.discountRatePercent();
      case GB -> s.basalArea();
      case P1 -> s.prices().gradeI();
      case P2 -> s.prices().gradeII();
      case P1_P2 -> s.prices().gradeI() * s.prices().gradeII();
      case P1_R -> s.prices().gradeI() * s.discountRatePercent();
      case FST -> s.thinningNumber() == 1 ? 1 : 0;
      case SND -> s.thinningNumber() == 2 ? 1 : 0;
      case TRD -> s.thinningNumber() == 3 ? 1 : 0;
    };
  }
}
