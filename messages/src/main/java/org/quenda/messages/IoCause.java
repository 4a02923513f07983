package org.quenda.messages;

import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.message.Message;

/** Says why a file, a disk or a connection failed, in words that name no Java class. */
public final class IoCause {
  private static final int MOST_CAUSES = 20;
  private static final Pattern CLASS_NAME =
      Pattern.compile("\\b(?:[a-z]\\w*\\.)*[A-Z][\\w$]*(?:Exception|Error)\\b:? ?");

  private IoCause() {}

  /**
   * Returns the first cause of a failure that is known here, or else its innermost text. Neither
   * names the file or the host, which the caller knows.
   */
  public static Message of(Throwable failure) {
    return known(failure).orElseGet(() -> innermostText(failure));
  }

  /** Returns the first cause of a failure that is known here. */
  public static Optional<Message> known(Throwable failure) {
    return causes(failure).map(IoCause::recognize).filter(Objects::nonNull).findFirst();
  }

  private static Message innermostText(Throwable failure) {
    return causes(failure)
        .map(cause -> CLASS_NAME.matcher(textOf(cause)).replaceAll("").strip())
        .filter(text -> !text.isEmpty())
        .reduce((outer, inner) -> inner)
        .map(text -> Message.verbatim(text.lines().findFirst().orElseThrow()))
        .orElse(Message.of("io-cause-unknown"));
  }

  /** Java has no class for most of the system's errors, but passes on their text. */
  private static @Nullable Message recognize(Throwable cause) {
    String text = textOf(cause);
    if (cause instanceof NoSuchFileException || text.contains("No such file or directory")) {
      return Message.of("command-no-such-file");
    } else if (cause instanceof AccessDeniedException || text.contains("Permission denied")) {
      return Message.of("command-permission-denied");
    } else if (cause instanceof FileAlreadyExistsException
        || cause instanceof NotDirectoryException) {
      return Message.of("command-file-for-folder");
    } else if (text.contains("Not a directory")) {
      return Message.of("io-file-on-the-way");
    } else if (text.contains("Is a directory")) {
      return Message.of("io-folder-for-file");
    } else if (text.contains("Read-only file system") || text.contains("write protected")) {
      return Message.of("io-disk-read-only");
    } else if (text.contains("No space left on device")
        || text.contains("not enough space on the disk")
        || text.contains("quota exceeded")) {
      return Message.of("io-disk-full");
    } else if (text.contains("Address already in use")) {
      return Message.of("io-port-in-use");
    } else if (cause instanceof UnknownHostException
        || cause instanceof UnresolvedAddressException) {
      return Message.of("io-unknown-host");
    } else if (cause instanceof ConnectException && text.contains("refused")) {
      return Message.of("io-connection-refused");
    }
    return null;
  }

  private static String textOf(Throwable cause) {
    return Objects.requireNonNullElse(
        cause instanceof FileSystemException ofFile ? ofFile.getReason() : cause.getMessage(), "");
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES);
  }
}
