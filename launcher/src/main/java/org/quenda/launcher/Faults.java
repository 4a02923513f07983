package org.quenda.launcher;

import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Messages that say where a fault lies, and what it is. */
public final class Faults {
  private Faults() {}

  /** For example, "stand.age: must be above 0". */
  public static Message of(InvalidInputException error) {
    return of(error.field(), error.text());
  }

  /** A reason after its subject, such as a field or a file. */
  public static Message of(String subject, Message reason) {
    return Message.of("command-fault", "subject", subject, "reason", reason);
  }

  /** A fault after the place that holds it, as in "line 3, stand.age: must be above 0". */
  public static Message within(Object place, Message fault) {
    return Message.of("command-within", "place", place, "fault", fault);
  }
}
