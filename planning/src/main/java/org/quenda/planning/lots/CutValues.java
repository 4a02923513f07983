package org.quenda.planning.lots;

import org.quenda.events.Request;
import org.quenda.planning.plan.Plan;
import org.quenda.simulator.Economics;
import org.quenda.simulator.FireAndCarbonCashFlow;
import org.quenda.simulator.Replan;
import org.quenda.simulator.Simulation;
import org.quenda.simulator.Stand;

/** The least offer for a cut this year, in €/ha. Its searches start when it is made. */
sealed interface CutValues permits FellingValues, ThinningValues {
  /** Returns a simulation that begins with the cut. */
  Simulation withCut();

  double leastOffer();

  /** Returns the least offer at any economics, with no new search for a schedule. */
  double leastOfferAt(Economics other);

  /** Whether the limits call for the cut this year, so that the least offer had to ease them. */
  boolean isEased();

  /** Returns the request for a quick search from a plan, with its land value as it is. */
  static Request near(Plan plan) {
    Request request =
        plan.request()
            .without(Request.Extra.EXPLANATION)
            .without(Request.Extra.COEFFICIENTS)
            .withReplan(new Replan(plan.schedule(), false));
    return plan.result().landValue() == null
        ? request
        : request.withNext(null).with(plan.economics());
  }

  /** Returns what the first cut of a simulation, which comes today, pays back for its carbon. */
  static double carbonPayback(Stand stand, Economics economics, Simulation withCut) {
    return economics.carbon().isPaid() && stand.hasGrowthModel()
        ? -new FireAndCarbonCashFlow(stand, economics, withCut).expectedCash()[0]
        : 0;
  }
}
