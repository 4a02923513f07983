package org.quenda.launcher.server;

import static java.lang.Math.max;
import static java.lang.Math.min;

import io.quarkus.runtime.Quarkus;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.quenda.launcher.Console;
import org.quenda.launcher.Threads;
import org.quenda.launcher.WrongCall;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code quenda serve}. */
@Command(
    name = "serve",
    description =
        "Runs the web pages, the HTTP API, a worker, a Kafka broker and a database in one process, on loopback.",
    footer = {
      "%nExample:",
      "  ./quenda serve",
      "  curl -X PUT -d '{}' http://127.0.0.1:8080/api/v1/studies/paper"
    })
public final class ServeCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "For HTTP; 0 for any free one (default: 8080).")
  private int port = 8080;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where to keep everything (default: quenda-data).")
  private Path data = DataFolder.DEFAULT;

  @Option(
      names = "--broker-port",
      paramLabel = "PORT",
      description = "For Kafka (default: any free one).")
  private int brokerPort;

  @Mixin private Threads threads = new Threads();

  public ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws Exception {
    if (min(port, brokerPort) < 0 || max(port, brokerPort) > 65_535) {
      throw new WrongCall(Message.of("serve-bad-port"));
    }
    return new AllInOne(data, port, brokerPort, threads.count())
        .run(
            console,
            (server, broker) -> {
              console.say(
                  Message.of(
                      "serve-ready",
                      "server",
                      server,
                      "broker",
                      broker,
                      "folder",
                      data.toString()));
              Quarkus.waitForExit();
              return 0;
            });
  }
}
