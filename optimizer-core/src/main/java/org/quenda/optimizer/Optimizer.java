package org.quenda.optimizer;

import java.util.ArrayList;
import java.util.List;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Rules;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Warning;
import org.quenda.simulator.Warnings;

/** Finds a stand's best schedule. The same problem always gets the same answer. */
public final class Optimizer {
  private Optimizer() {}

  /**
   * Searches on the tuned path, and simulates what it finds on the plain one.
   *
   * @throws InvalidInputException if the problem has no answer
   */
  public static Optimum optimize(Problem problem) {
    if (problem.rules() != Rules.PAPER) {
      throw new InvalidInputException(
          "rules", "must be \"paper\": only those rules can be optimised");
    }
    PaperSearch search = new PaperSearch(problem);
    Simulation best = search.run(PaperSearch.Path.TUNED);
    List<Warning> warnings =
        new ArrayList<>(
            Warnings.about(
                problem.stand(), problem.economics(), problem.rules(), problem.limits(), best));
    search.unusedStart().ifPresent(warnings::add);
    return new Optimum(best, warnings);
  }
}
