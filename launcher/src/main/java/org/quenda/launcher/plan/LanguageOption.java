package org.quenda.launcher.plan;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.WrongCall;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Option;

/** The option that chooses a command's language, and the wording of its output and its failures. */
final class LanguageOption {
  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "The language of the output: en (the default), es or gl.")
  private Language language = Language.EN;

  Language chosen() {
    return language;
  }

  String word(Message message) {
    return Wording.in(language).of(message);
  }

  /** Words a fault after the name of the option, the field or the file that has it. */
  String word(Object where, Message reason) {
    return word(Message.of("report-fault", "where", where, "reason", reason));
  }

  /** Returns what is made from options, or throws {@link WrongCall} if they are not valid. */
  <T> T checked(Supplier<T> fromOptions) {
    try {
      return fromOptions.get();
    } catch (InvalidInputException e) {
      throw new WrongCall(word(e.field(), e.text()));
    }
  }

  /** Words the file system's usual refusals. Any other keeps the system's own words. */
  CommandFailure failure(FileSystemException cause) {
    Message reason;
    if (cause instanceof NoSuchFileException) {
      reason = Message.of("plan-no-such-file");
    } else if (cause instanceof AccessDeniedException) {
      reason = Message.of("plan-permission-denied");
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = Message.of("plan-file-in-the-way");
    } else {
      return new CommandFailure(String.valueOf(cause.getMessage()));
    }
    return new CommandFailure(word(cause.getFile(), reason));
  }
}
