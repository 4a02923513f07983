package org.quenda.launcher.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.RequestReader;
import org.quenda.events.ResultJson;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Console;
import org.quenda.launcher.Faults;
import org.quenda.launcher.OrderedExecutor;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.Parameters;

/** The requests that a command reads, each of which gets one JSON line, in order. */
final class RequestFile {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "JSON requests: one, an array, or one a line (default: standard input).")
  private @Nullable Path file;

  private int failures;

  boolean isGiven() {
    return file != null;
  }

  /**
   * Prints an answer to each request, and returns the exit status. A request that fails gets its
   * error, and the others still run.
   */
  int answerEach(Console console, int threads, Function<Request, ObjectNode> answerer)
      throws IOException {
    int requests = 0;
    try (InputStream in = open(console);
        OrderedExecutor<ObjectNode> answers =
            new OrderedExecutor<>(threads, answer -> print(console, answer))) {
      RequestReader reader = new RequestReader(in);
      for (RequestReader.Entry next; (next = reader.next()) != null; requests++) {
        RequestReader.Entry entry = next;
        answers.submit(() -> answer(entry, answerer));
      }
      answers.await();
    }
    if (requests == 0) {
      throw new CommandFailure(
          file == null
              ? Message.of("command-no-request-in-input")
              : Message.of("command-no-request-in-file", "file", file.toString()));
    }
    return failures == 0 ? 0 : 1;
  }

  private InputStream open(Console console) throws IOException {
    if (file == null || file.toString().equals("-")) {
      return console.in();
    }
    if (Files.isDirectory(file)) {
      throw new CommandFailure(
          Faults.of(file.toString(), Message.of("command-folder-for-requests")));
    }
    return Files.newInputStream(file);
  }

  private static ObjectNode answer(
      RequestReader.Entry entry, Function<Request, ObjectNode> answerer) {
    String id = null;
    try {
      JsonNode json = entry.json();
      id = RequestJson.idOf(json);
      return answerer.apply(RequestJson.readGiven(json));
    } catch (InvalidInputException e) {
      ObjectNode failure = ResultJson.failure(id, e);
      failure.withObjectProperty("error").put("line", entry.line());
      return failure;
    }
  }

  private void print(Console console, ObjectNode answer) {
    console.out().print(Json.text(answer) + "\n");
    if (console.out().checkError()) {
      throw new CommandFailure(Message.of("command-cannot-write"));
    }
    if (ResultJson.isFailure(answer)) {
      failures++;
      Message line = Message.of("command-line", "line", answer.at("/error/line").asInt());
      console.say(Faults.within(line, Faults.of(ResultJson.readFailure(answer))));
    }
  }
}
