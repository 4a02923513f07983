package org.quenda.simulator;

import org.quenda.simulator.message.Message;

/** Input that cannot be right, with the field at fault and a reason that its author can act on. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 2;

  private final String field;
  private final Message text;

  /** The field is a path within a request, such as {@code stand.basalArea}. */
  public InvalidInputException(String field, Message reason) {
    this.field = field;
    this.text = reason;
  }

  /** Takes a reason that is already worded, and so is shown untranslated in every language. */
  public InvalidInputException(String field, String reason) {
    this(field, Message.verbatim(reason));
  }

  @Override
  public String getMessage() {
    return field + ": " + reason();
  }

  public String field() {
    return field;
  }

  /** The reason, in English. */
  public String reason() {
    return text.english();
  }

  /** The reason, to be worded in any language. */
  public Message text() {
    return text;
  }

  /** Returns an error with the same reason, for another field. */
  public InvalidInputException at(String otherField) {
    return new InvalidInputException(otherField, text);
  }
}
