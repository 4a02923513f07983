package org.quenda.simulator.management;

import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.quenda.simulator.management.Term.CONSTANT;
import static org.quenda.simulator.management.Term.FST;
import static org.quenda.simulator.management.Term.GB;
import static org.quenda.simulator.management.Term.LN_N;
import static org.quenda.simulator.management.Term.LN_R;
import static org.quenda.simulator.management.Term.LN_SI;
import static org.quenda.simulator.management.Term.LN_T;
import static org.quenda.simulator.management.Term.P1;
import static org.quenda.simulator.management.Term.P1_P2;
import static org.quenda.simulator.management.Term.P1_R;
import static org.quenda.simulator.management.Term.P2;
import static org.quenda.simulator.management.Term.SI;
import static org.quenda.simulator.management.Term.SND;
import static org.quenda.simulator.management.Term.TRD;
import static org.quenda.simulator.management.Term.T_R;

import java.util.List;
import org.quenda.simulator.Cut;
import org.quenda.simulator.StandState;

/** The forms of the four management models: Eqs. 14 to 17 of the paper. */
public enum Equation {
  ROTATION(14, "rotation", "ln R"),
  BASAL_AREA_BEFORE(15, "basalAreaBefore", "sqrt Gb"),
  BASAL_AREA_AFTER(16, "basalAreaAfter", "Ga"),
  DIAMETER_RATIO(17, "diameterRatio", "ln(D after / D before)");

  private final int number;
  private final String id;
  private final String response;

  Equation(int number, String id, String response) {
    this.number = number;
    this.id = id;
    this.response = response;
  }

  public int number() {
    return number;
  }

  /** The equation's name in JSON. */
  public String id() {
    return id;
  }

  /** The equation's left-hand side, in the paper's symbols. */
  public String response() {
    return response;
  }

  /** The equation's terms in the published order, the constant first. */
  public List<Term> terms() {
    return switch (this) {
      case ROTATION -> List.of(CONSTANT, LN_SI, LN_N, LN_R, P2, P1_P2, P1_R);
      case BASAL_AREA_BEFORE -> List.of(CONSTANT, SI, LN_T, T_R, P1, P1_P2, FST, SND, TRD);
      case BASAL_AREA_AFTER -> List.of(CONSTANT, SI, LN_T, GB, T_R, P1, P1_P2, FST, SND, TRD);
      case DIAMETER_RATIO -> List.of(CONSTANT, LN_T);
    };
  }

  /**
   * Returns the observed value of the left-hand side. The cut is the felling for {@link #ROTATION},
   * and a thinning for the others.
   */
  public double observedAt(Cut cut) {
    return switch (this) {
      case ROTATION -> log(cut.age());
      case BASAL_AREA_BEFORE -> sqrt(cut.basalAreaBefore());
      case BASAL_AREA_AFTER -> cut.basalAreaAfter();
      case DIAMETER_RATIO ->
          log(
              StandState.quadraticMeanDiameter(cut.treesAfter(), cut.basalAreaAfter())
                  / cut.quadraticMeanDiameter());
    };
  }
}
