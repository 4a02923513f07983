package org.quenda.launcher;

import java.io.IOException;
import java.nio.file.Path;
import org.quenda.messages.IoCause;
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

  /** Why a file could not be read or written, after its name. */
  public static Message of(Path file, IOException failure) {
    return of(file.toString(), IoCause.of(failure));
  }

  /** A fault after the place that holds it, as in "line 3, stand.age: must be above 0". */
  public static Message within(Object place, Message fault) {
    return Message.of("command-within", "place", place, "fault", fault);
  }
}
