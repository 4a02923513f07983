package org.quenda.launcher;

import java.util.function.Supplier;
import org.quenda.simulator.InvalidInputException;

/** Options that do not make sense, alone or together. The exit status is 2. */
public final class WrongCall extends RuntimeException {
  private static final long serialVersionUID = 1;

  public WrongCall(String message) {
    super(message);
  }

  /** What is made from options, where invalid input is the caller's mistake. */
  public static <T> T unlessValid(Supplier<T> fromOptions) {
    try {
      return fromOptions.get();
    } catch (InvalidInputException e) {
      throw new WrongCall(e.getMessage());
    }
  }
}
