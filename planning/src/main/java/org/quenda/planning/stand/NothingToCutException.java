package org.quenda.planning.stand;

import org.quenda.simulator.message.Message;

/** A cut was recorded or locked for bare land. */
public final class NothingToCutException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** The reason, to be worded in any language. */
  public Message text() {
    return Message.of("bare-land-has-nothing-to-cut");
  }

  @Override
  public String getMessage() {
    return text().english();
  }
}
