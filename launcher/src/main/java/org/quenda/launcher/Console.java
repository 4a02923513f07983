package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * A command's streams: results go to standard output, progress and messages to standard error.
 *
 * @param bytes standard output, and {@code out} the same as text
 * @param terminal whether a person is watching standard error
 */
public record Console(
    InputStream in, OutputStream bytes, PrintWriter out, PrintWriter err, boolean terminal) {
  static Console system() {
    return of(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        Boolean.getBoolean("quenda.terminal"));
  }

  static Console of(InputStream in, OutputStream out, OutputStream err, boolean terminal) {
    return new Console(
        in, out, new PrintWriter(out, false, UTF_8), new PrintWriter(err, true, UTF_8), terminal);
  }

  public void say(String message) {
    err.println(message);
    err.flush();
  }

  /** Makes the commands, each of which takes a console. */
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
