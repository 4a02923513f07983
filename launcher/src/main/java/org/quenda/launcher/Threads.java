package org.quenda.launcher;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The option that says how many processors a command may keep busy. */
public final class Threads {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  private int count = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Searches to run at once (default: one a core).")
  void set(int threads) {
    if (threads < 1 || threads > 1024) {
      throw new ParameterException(
          Objects.requireNonNull(command).commandLine(),
          "--threads must be from 1 to 1024, but is " + threads);
    }
    count = threads;
  }

  public int count() {
    return count;
  }
}
