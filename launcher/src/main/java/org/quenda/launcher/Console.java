package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.simulator.message.Message;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * A command's streams, and the language of its reader. Results go to standard output, and progress
 * and messages to standard error.
 */
public final class Console {
  private final InputStream in;
  private final OutputStream bytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private volatile Language language = Language.EN;

  private Console(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    this.in = in;
    this.bytes = out;
    this.out = new PrintWriter(out, false, UTF_8);
    this.err = new PrintWriter(err, true, UTF_8);
    this.terminal = terminal;
  }

  static Console system() {
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Boolean.getBoolean("quenda.terminal"));
  }

  static Console of(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    return new Console(in, out, err, terminal);
  }

  public InputStream in() {
    return in;
  }

  /** Standard output, for binary results. */
  public OutputStream bytes() {
    return bytes;
  }

  /** Standard output, for text. */
  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Whether a person is watching standard error. */
  public boolean terminal() {
    return terminal;
  }

  /** The language that {@code --language} chose. */
  public Language language() {
    return language;
  }

  void setLanguage(Language language) {
    this.language = language;
  }

  /** Words a message in the reader's language. */
  public String word(Message message) {
    // The cores word their own English, which spares a short command the loading of ICU.
    return language == Language.EN ? message.english() : Wording.in(language).of(message);
  }

  /** Writes a message to standard error, in the reader's language. */
  public void say(Message message) {
    say(word(message));
  }

  /** Writes a line that is already worded to standard error. */
  public void say(String line) {
    err.println(line);
    err.flush();
  }

  /** Returns a factory with which picocli passes this console to each command's constructor. */
  CommandLine.IFactory injector() {
    return new CommandLine.IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        return type.isAnnotationPresent(Command.class)
            ? type.getConstructor(Console.class).newInstance(Console.this)
            : CommandLine.defaultFactory().create(type);
      }
    };
  }
}
