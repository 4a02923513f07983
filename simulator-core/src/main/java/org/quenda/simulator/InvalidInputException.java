package org.quenda.simulator;

/** Input that cannot be right, with the field at fault and a reason that its author can act on. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String field;
  private final String reason;

  /** The field is a path within a request, such as {@code stand.basalArea}. */
  public InvalidInputException(String field, String reason) {

    this.field = field;
    this.reason = reason;
  }

  @Override
  public String getMessage() {
    return field + ": " + reason;
  }

  public String field() {
    return field;
  }

  public String reason() {
    return reason;
  }
}
