package org.quenda.maps.layers;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Errors that concern a whole GIS file. */
final class Refusals {
  private static final int LONGEST_QUOTE = 80;

  private Refusals() {}

  static InvalidInputException of(Message reason) {
    return new InvalidInputException("file", reason);
  }

  static InvalidInputException damaged(String format) {
    return of(Message.of("layer-damaged", "format", format));
  }

  /** Reads from a file of some format, and turns any failure into a refusal of the file. */
  static <T extends @Nullable Object> T guarded(String format, Callable<T> reading) {
    try {
      return reading.call();
    } catch (InvalidInputException e) {
      throw e;
    } catch (Exception e) {
      InvalidInputException refusal = damaged(format);
      refusal.initCause(e);
      throw refusal;
    }
  }

  /** Cuts a text from the file to a length that a message can quote. */
  static String quote(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…";
  }
}
