package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * A command's streams: results go to standard output, progress and messages to standard error.
 *
 * @param terminal whether a person is watching standard error
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  static Console system() {
    return new Console(
        System.in,
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("quenda.terminal"));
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
