package org.quenda.simulator;

/** Where timber is sold, and so who pays for harvesting it. */
public enum PriceBasis {
  /** The owner harvests, and sells logs at the road. */
  ROADSIDE,
  /** The buyer harvests, and a cut costs the owner only its entry. */
  STUMPAGE
}
