package org.quenda.studies.models;

import java.util.ArrayList;
import java.util.List;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.management.Equation;
import org.quenda.simulator.management.Situation;
import org.quenda.studies.Run;

/**
 * One data point for one management model.
 *
 * @param situation the inputs of the equation
 * @param response the left-hand side of the equation, on the equation's own scale
 */
public record Observation(Equation equation, Situation situation, double response) {
  /** A run's felling is observed by the rotation model, and each thinning by the other three. */
  public static List<Observation> allIn(Run run) {
    Simulation simulation = run.simulation();
    List<Observation> observations = new ArrayList<>();
    for (int i = 0; i < simulation.cuts().size(); i++) {
      Situation situation = Situation.at(run.land(), run.economics(), simulation, i);
      boolean isFelling = i == simulation.thinnings().size();
      for (Equation equation : Equation.values()) {
        if (isFelling == (equation == Equation.ROTATION)) {
          observations.add(
              new Observation(equation, situation, equation.observedAt(simulation.cuts().get(i))));
        }
      }
    }
    return observations;
  }
}
