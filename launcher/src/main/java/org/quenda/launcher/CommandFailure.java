package org.quenda.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.Optional;
import org.quenda.messages.IoCause;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** A reason that a command cannot go on, which its user gets as one line. The exit status is 1. */
public class CommandFailure extends RuntimeException {
  private static final long serialVersionUID = 2;

  private final Message reason;

  public CommandFailure(Message reason) {
    super(reason.english());
    this.reason = reason;
  }

  /** Returns what to tell the user of a failure, or nothing if it is a bug in the program. */
  static Optional<Message> describe(Throwable failure) {
    if (failure instanceof CommandFailure command) {
      return Optional.of(command.reason);
    } else if (failure instanceof InvalidInputException invalid) {
      return Optional.of(Faults.of(invalid));
    } else if (failure instanceof UncheckedIOException unchecked) {
      return describe(Objects.requireNonNull(unchecked.getCause()));
    }
    return failure instanceof IOException io ? Optional.of(describeIo(io)) : Optional.empty();
  }

  private static Message describeIo(IOException failure) {
    return failure instanceof FileSystemException ofFile && ofFile.getFile() != null
        ? Faults.of(ofFile.getFile(), IoCause.of(failure))
        : IoCause.of(failure);
  }
}
