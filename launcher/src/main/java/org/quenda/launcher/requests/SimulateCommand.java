package org.quenda.launcher.requests;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.quenda.events.Request;
import org.quenda.events.ResultJson;
import org.quenda.launcher.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quenda simulate}. */
@Command(
    name = "simulate",
    description =
        "Grows and cuts a stand by a given schedule, and values it. Writes a JSON line for each"
            + " request.",
    footer = {"%nExample:", "  ./quenda simulate examples/schedule.json"})
public final class SimulateCommand implements Callable<Integer> {
  private final Console console;
  @Mixin private RequestFile requests = new RequestFile();

  @Option(names = "--years", description = "Also give the stand in every year up to its felling.")
  private boolean years;

  public SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    return requests.answerEach(
        console,
        Runtime.getRuntime().availableProcessors(),
        request ->
            ResultJson.write(
                (years ? request.including(Request.Extra.YEARS) : request).simulate()));
  }
}
