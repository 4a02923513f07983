package org.quenda.launcher;

import java.util.function.Supplier;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Options that do not make sense, alone or together. The exit status is 2. */
public final class WrongCall extends CommandFailure {
  private static final long serialVersionUID = 2;

  public WrongCall(Message reason) {
    super(reason);
  }

  /** Builds a value from options, and reports invalid input among them as a wrong call. */
  public static <T> T unlessValid(Supplier<T> fromOptions) {
    try {
      return fromOptions.get();
    } catch (InvalidInputException e) {
      throw new WrongCall(Faults.of(e));
    }
  }
}
