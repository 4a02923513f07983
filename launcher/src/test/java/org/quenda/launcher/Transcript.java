package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Calls to the API, each with the reply that the release gave. */
record Transcript(List<Call> calls) {
  record Call(String method, String route, String body, int status, String reply) {}

  /** A line "> METHOD route" and the body, then a line "< status" and the reply. */
  private static final Pattern CALL =
      Pattern.compile("(?ms)^> (\\w+) (\\S+)\n(.*?)^< (\\d+)\n(.*?)(?=^> |\\z)");

  /** The routes whose replies hold what a search found. */
  private static final Pattern OF_SEARCHES = Pattern.compile("estates/.*/(plans?|changes)");

  static Transcript read(String file) throws IOException {
    String text = Released.read(file);
    List<Call> calls =
        CALL.matcher(text)
            .results()
            .map(
                call ->
                    new Call(
                        call.group(1),
                        call.group(2),
                        call.group(3).strip(),
                        Integer.parseInt(call.group(4)),
                        call.group(5)))
            .toList();
    assertThat(calls)
        .isNotEmpty()
        .hasSameSizeAs(text.lines().filter(line -> line.startsWith("> ")).toList());
    return new Transcript(calls);
  }

  Transcript without(String route) {
    return new Transcript(calls.stream().filter(call -> !call.route().equals(route)).toList());
  }

  String replyTo(String route) {
    return calls.stream()
        .filter(call -> call.route().equals(route))
        .findFirst()
        .orElseThrow()
        .reply();
  }

  /** Makes the calls, and requires the release's replies. */
  void replay(Api api) throws IOException {
    replay(api, UnaryOperator.identity(), route -> Released.Match.EXACT);
  }

  /** As {@link #replay}, for calls that search, and make records with new random ids and times. */
  void replayWithNewIdsAndTimes(Api api) throws IOException {
    replay(
        api,
        Released::withoutIdsAndTimes,
        route ->
            OF_SEARCHES.matcher(route).matches() ? Released.Match.SEARCHED : Released.Match.EXACT);
  }

  private void replay(Api api, UnaryOperator<String> mask, Function<String, Released.Match> match)
      throws IOException {
    List<String> differences = new ArrayList<>();
    boolean changed = false;
    for (Call call : calls) {
      boolean reads = call.method().equals("GET");
      if (reads && changed) {
        api.awaitUntil(
            "estates",
            list -> list.get("items").valueStream().allMatch(e -> e.get("pending").asInt() == 0));
      }
      changed = !reads;
      String what = call.method() + " " + call.route();
      HttpResponse<String> reply = api.call(call.method(), call.route(), call.body());
      assertThat(reply.statusCode()).as("%s: %s", what, reply.body()).isEqualTo(call.status());
      Released.differences(
              mask.apply(reply.body()), mask.apply(call.reply()), match.apply(call.route()))
          .forEach(difference -> differences.add(what + ": " + difference));
    }
    differences.removeAll(Files.readAllLines(Released.FOLDER.resolveSibling("corrected.txt")));
    assertThat(differences).isEmpty();
  }
}
