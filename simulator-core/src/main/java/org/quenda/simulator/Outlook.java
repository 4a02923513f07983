package org.quenda.simulator;

/**
 * The cash that carbon payments and fire salvage bring in each year of a rotation.
 *
 * @deprecated renamed to {@link FireAndCarbonCashFlow}
 */
@Deprecated
public final class Outlook {
  private final FireAndCarbonCashFlow cashFlow;

  public Outlook(Stand stand, Economics economics, Simulation rotation) {
    cashFlow = new FireAndCarbonCashFlow(stand, economics, rotation);
  }

  /** See {@link FireAndCarbonCashFlow#expectedCash()}. */
  public double[] expectedCash() {
    return cashFlow.expectedCash();
  }
}
