package org.quenda.launcher.requests;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.quenda.events.ResultJson;
import org.quenda.launcher.Console;
import org.quenda.launcher.Threads;
import org.quenda.worker.Planner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code quenda optimize}. */
@Command(
    name = "optimize",
    description =
        "Finds the schedule that makes a stand worth the most. Writes a JSON line for each"
            + " request.",
    footer = {"%nExample:", "  ./quenda optimize examples/requests.jsonl"})
public final class OptimizeCommand implements Callable<Integer> {
  private final Console console;
  @Mixin private RequestFile requests = new RequestFile();
  @Mixin private Threads threads = new Threads();

  public OptimizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return requests.answerEach(
        console, threads.count(), request -> ResultJson.write(Planner.answer(request)));
  }
}
