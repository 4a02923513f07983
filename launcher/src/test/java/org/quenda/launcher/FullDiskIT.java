package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.events.Json;
import org.quenda.http.FullDisk;

/** A server whose data and temporary files are on a small file system that only it has mounted. */
class FullDiskIT {
  private static final String STANDS = "id,age,dominant_height,trees_per_ha\na,40,18,900\n";

  @Test
  void aFullDiskRefusesWritesWithTheCauseLosesNothingAndIsGotOverOnceThereIsRoom(@TempDir Path disk)
      throws Exception {
    try (Server server = onSmallDisk(disk)) {
      Api api = server.api();
      api.json("POST", "markets/m/prices", price(90));
      api.json("PUT", "estates/e", "{\"market\": \"m\", \"discountRatePercent\": 3}");
      api.json("POST", "estates/e/stands", STANDS);
      ProcessHandle java =
          server
              .process()
              .handle()
              .descendants()
              .filter(process -> process.info().command().orElse("").endsWith("java"))
              .findFirst()
              .orElseThrow();
      Path filler = Path.of("/proc/" + java.pid() + "/root" + disk, "filler");

      fill(filler);
      List<String> acknowledged = new ArrayList<>();
      List<HttpResponse<String>> refused = new ArrayList<>();
      // H2 can go on for a while in the gaps of its file.
      for (int round = 0; refused.isEmpty() && round < 500; round++) {
        IntStream.range(4 * round, 4 * round + 4)
            .parallel()
            .mapToObj(i -> Map.entry("m" + i, api.call("PUT", "markets/m" + i, "{}")))
            .toList()
            .forEach(
                reply -> {
                  if (reply.getValue().statusCode() < 300) {
                    acknowledged.add(reply.getKey());
                  } else {
                    refused.add(reply.getValue());
                  }
                });
      }
      assertThat(refused).isNotEmpty().allSatisfy(FullDiskIT::assertDiskFull);
      assertDiskFull(api.call("POST", "estates/e/stands", STANDS));
      assertDiskFull(api.call("POST", "markets/m/prices", price(95)));
      assertThat(api.get("estates/e").get("stands").asInt()).isOne();
      assertDiskFull(api.call("GET", "estates/e/plans?format=xlsx", ""));
      HttpResponse<String> page =
          api.call(
              "POST",
              "/markets",
              HttpRequest.BodyPublishers.ofString("name=new"),
              "Content-Type",
              "application/x-www-form-urlencoded",
              "Accept-Language",
              "gl");
      assertThat(page.body()).contains("O disco do servidor está cheo");
      assertThat(page.statusCode()).isEqualTo(503);
      assertThat(api.call("GET", "/q/health/ready", "").statusCode()).isEqualTo(503);
      assertThat(api.call("GET", "/q/health/well", "").body()).contains("DOWN", "full");
      assertThat(api.call("GET", "/q/health/live", "").statusCode()).isEqualTo(200);
      server.process().awaitMessage("Planning waits until there is room");

      Files.delete(filler);
      api.json("POST", "markets/m/prices", price(110));
      api.json("POST", "estates/e/stands", STANDS + "b,50,20,800\n");
      api.awaitUntil("estates/e", estate -> estate.get("current").asInt() == 2);
      acknowledged.forEach(market -> api.get("markets/" + market));
      await().until(() -> api.call("GET", "/q/health", "").statusCode() == 200);
    }
  }

  @Test
  void aServerDoesNotStartOnAFullDiskAndSaysWhy(@TempDir Path disk) throws Exception {
    try (Running process = serve(disk, 8)) {
      Outcome outcome = process.awaitEnd();
      assertThat(outcome.status()).isOne();
      assertThat(outcome.err()).contains("has under 16 MB free");
    }
  }

  private static void assertDiskFull(HttpResponse<String> reply) {
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(503);
    assertThat(Json.parse(reply.body()).path("code").asText()).isEqualTo("disk-full");
  }

  private static String price(int gradeI) {
    return "{\"date\": \"2026-08-01\", \"prices\": {\"I\": %d, \"II\": 50, \"III\": 18}}"
        .formatted(gradeI);
  }

  private static void fill(Path filler) throws IOException {
    assertThat(filler.getParent().toFile().getTotalSpace()).isLessThan(100L << 20);
    try (OutputStream out = Files.newOutputStream(filler)) {
      for (int i = 0; i < 100; i++) {
        out.write(new byte[1 << 20]);
      }
    } catch (IOException full) {
      assertThat(FullDisk.caused(full)).isTrue();
    }
  }

  private static Running serve(Path disk, long megabytes) throws IOException {
    Optional<Path> bwrap =
        Stream.of(System.getenv().getOrDefault("QUENDA_TEST_TOOLS", "").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "bwrap"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(bwrap.isPresent(), "bwrap is in no folder of QUENDA_TEST_TOOLS");
    ProcessBuilder command =
        new ProcessBuilder(
            bwrap.get().toString(),
            "--dev-bind",
            "/",
            "/",
            "--size",
            Long.toString(megabytes << 20),
            "--tmpfs",
            disk.toString(),
            "../quenda",
            "serve",
            "--port",
            "0",
            "--data",
            disk.resolve("data").toString());
    command
        .environment()
        .put("QUENDA_JAVA_OPTS", Running.QUICK_START + " -Djava.io.tmpdir=" + disk);
    return new Running(command);
  }

  private static Server onSmallDisk(Path disk) throws IOException {
    Running process = serve(disk, 64);
    Matcher ready = process.awaitMessage("Quenda is at (\\S+) \\(Kafka at (\\S+),");
    return new Server(process, new Api(ready.group(1)), ready.group(2));
  }
}
