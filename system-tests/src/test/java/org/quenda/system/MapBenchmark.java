package org.quenda.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.benchmarks.MadeUpStands;
import org.quenda.launcher.Api;
import org.quenda.launcher.Route;
import org.quenda.launcher.Running;
import org.quenda.launcher.Server;

/**
 * How soon an estate's page and its map can be used, in Chromium. It is run by {@code
 * benchmarks/run map}, and by no test run.
 */
class MapBenchmark {
  private static final int STANDS = Integer.getInteger("map.stands", 20_000);
  private static final int MAP_ROUNDS = 7;
  private static final int PAGE_ROUNDS = 30;
  private static final int REPLIES_A_ROUND = 20;

  /**
   * Resolves to the milliseconds since the page was asked for, once the frame that shows the stands
   * is painted.
   */
  private static final String MAP_PAINTED =
      """
      () => new Promise(done => {
        const look = () => document.querySelector('#map-view[aria-busy=false]')
          ? requestAnimationFrame(() => setTimeout(() => done(performance.now()))) : setTimeout(look, 10);
        look();
      })""";

  private static final String SLIDER_MOVED =
      """
      () => new Promise(done => {
        const [slider, start] = [document.getElementById('map-year'), performance.now()];
        slider.stepUp();
        slider.dispatchEvent(new Event('input', {bubbles: true}));
        requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
      })""";

  private final List<Playwright> drivers = new ArrayList<>();

  @TempDir Path folder;

  @AfterEach
  void closeTheBrowser() {
    drivers.forEach(Playwright::close);
  }

  @Test
  void aLargeMap() throws Exception {
    try (Server server = serve("../quenda", "map", STANDS)) {
      server.api().json("POST", "estates/e/shapes?id=id", MadeUpOutlines.geoJson(STANDS));
      Browser browser = Tab.launch(drivers);
      List<Double> usable = new ArrayList<>();
      List<Double> slider = new ArrayList<>();
      for (int round = 0; round < MAP_ROUNDS; round++) {
        try (Tab tab = new Tab(browser, server.api().server(), "en")) {
          tab.page.navigate("/estates/e");
          usable.add(millis(tab, MAP_PAINTED));
          slider.add(millis(tab, SLIDER_MOVED));
          assertThat(tab.page.isHidden("#map-without-shape")).as("every stand is drawn").isTrue();
        }
      }
      System.out.printf(
          "RESULT A map of %d stands, with an empty cache: painted after %.0f ms (median of %d; the server's first, %.0f ms; the slowest, %.0f ms). A step of the slider takes %.0f ms%n",
          STANDS,
          median(usable),
          MAP_ROUNDS,
          usable.get(0),
          Collections.max(usable),
          median(slider));
    }
  }

  /** The two builds take turns, so that both meet the same load on the machine. */
  @Test
  void thePageWithNoMap() throws Exception {
    String baseline =
        Objects.requireNonNull(
            System.getenv("QUENDA_RELEASE"), "QUENDA_RELEASE is set by benchmarks/run");
    try (Server before = serve(baseline, "before", 200);
        Server now = serve("../quenda", "now", 200)) {
      Browser browser = Tab.launch(drivers);
      Map<Server, List<Double>> loads = Map.of(before, new ArrayList<>(), now, new ArrayList<>());
      Map<Server, List<Double>> replies = Map.of(before, new ArrayList<>(), now, new ArrayList<>());
      for (int round = 0; round < PAGE_ROUNDS; round++) {
        for (Server server : round % 2 == 0 ? List.of(before, now) : List.of(now, before)) {
          try (Tab tab = new Tab(browser, server.api().server(), "en")) {
            tab.page.navigate("/estates/e");
            loads
                .get(server)
                .add(millis(tab, "performance.getEntriesByType('navigation')[0].loadEventStart"));
          }
          for (int reply = 0; reply < REPLIES_A_ROUND; reply++) {
            long start = System.nanoTime();
            assertThat(server.api().call("GET", "/estates/e", "").statusCode()).isEqualTo(200);
            replies.get(server).add((System.nanoTime() - start) / 1e6);
          }
        }
      }
      System.out.printf(
          "RESULT The page of 200 stands with no map (medians): loaded in %.0f ms, against the baseline's %.0f; the server replies in %.1f ms, against %.1f%n",
          median(loads.get(now)),
          median(loads.get(before)),
          median(replies.get(now)),
          median(replies.get(before)));
    }
  }

  /**
   * Starts a build, and waits for the plans of an estate. A given land value and one thinning make
   * those quick.
   */
  private Server serve(String script, String data, int stands) throws Exception {
    Running process =
        new Running(
            new ProcessBuilder(
                script, "serve", "--port", "0", "--data", folder.resolve(data).toString()));
    Server server =
        new Server(process, new Api(process.awaitMessage("Quenda is at (\\S+) ").group(1)), "");
    Api api = server.api();
    api.json("POST", "markets/m/prices", Route.PRICE);
    api.json(
        "PUT",
        "estates/e",
        "{\"market\": \"m\", \"discountRatePercent\": 3, \"landValue\": 4000, \"limits\": {\"maxThinnings\": 1}}");
    api.json("POST", "estates/e/stands", new String(new MadeUpStands("s", stands).csv(), UTF_8));
    while (api.get("estates/e").get("pending").asInt() > 0) {
      Thread.sleep(1000);
    }
    return server;
  }

  private static double millis(Tab tab, String script) {
    return ((Number) tab.page.evaluate(script)).doubleValue();
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }
}
