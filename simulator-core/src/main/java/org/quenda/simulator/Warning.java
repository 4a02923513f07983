package org.quenda.simulator;

import java.util.Objects;
import org.quenda.simulator.message.Message;

/**
 * A reason to doubt a result that is still given. Two warnings are equal if their codes and their
 * English are.
 *
 * @param code for programs
 * @param message for people, in English
 * @param text the same message, to be worded in any language
 */
public record Warning(String code, String message, Message text) {
  /** Takes a message that is already worded, and so is shown untranslated in every language. */
  public Warning(String code, String message) {
    this(code, message, Message.verbatim(message));
  }

  /** The warning that has this message's code. */
  public static Warning of(Message text) {
    return new Warning(text.code(), text.english(), text);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Warning warning
        && code.equals(warning.code)
        && message.equals(warning.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(code, message);
  }
}
