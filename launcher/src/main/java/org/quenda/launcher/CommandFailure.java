package org.quenda.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.Optional;
import org.quenda.simulator.InvalidInputException;

/** A reason that a command cannot go on, which its user gets as one line. */
public final class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public CommandFailure(String message) {
    super(message);
  }

  /** The line for a failure that is no fault of the program; empty for one that is. */
  static Optional<String> describe(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    } else if (failure instanceof NoSuchFileException missing) {
      return Optional.of(missing.getFile() + ": no such file or folder");
    } else if (failure instanceof AccessDeniedException denied) {
      return Optional.of(denied.getFile() + ": permission denied");
    } else if (failure instanceof FileAlreadyExistsException inTheWay) {
      return Optional.of(inTheWay.getFile() + ": is a file, where a folder is needed");
    }
    boolean foreseen =
        failure instanceof CommandFailure
            || failure instanceof WrongCall
            || failure instanceof InvalidInputException
            || failure instanceof IOException;
    return foreseen
        ? Optional.of(Objects.toString(failure.getMessage(), failure.toString()))
        : Optional.empty();
  }
}
