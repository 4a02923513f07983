package org.quenda.launcher.backtest;

import org.quenda.simulator.message.Message;

/** A way to decide when to cut. */
enum Way {
  /** Plans once, at the start, and makes each cut on the first day of its year. */
  FIXED("fixed-year"),
  /** Plans again at each price, and cuts when the plan says to cut this year. */
  REPLAN("replan"),
  /** Thins as {@link #REPLAN} does, and fells when the market pays the least offer. */
  LEAST_OFFER("least-offer");

  private final String id;

  Way(String id) {
    this.id = id;
  }

  String id() {
    return id;
  }

  Message title() {
    return switch (this) {
      case FIXED -> Message.of("backtest-way-fixed");
      case REPLAN -> Message.of("backtest-way-replan");
      case LEAST_OFFER -> Message.of("backtest-way-least-offer");
    };
  }
}
