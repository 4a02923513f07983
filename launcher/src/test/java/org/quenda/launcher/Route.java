package org.quenda.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.util.List;

/**
 * A line of the role matrix, routes.txt.
 *
 * @param role the least role that may call the route, or "anyone"
 * @param template the path, with parameters in braces
 */
public record Route(String role, String method, String template) {
  public static final String PRICE =
      "{\"date\": \"2026-01-01\", \"prices\": {\"I\": 90, \"II\": 50, \"III\": 18}}";
  public static final String ESTATE =
      "{\"market\": \"%s\", \"discountRatePercent\": 3, \"landValue\": 3000}";
  private static final String STAND =
      "{\"stand\": {\"age\": 60, \"dominantHeight\": 22, \"treesPerHa\": 700}}";
  private static final String STUDY =
      "{\"factors\": {\"siteIndex\": [18], \"plantingDensity\": [1500], \"discountRatePercent\": [3], \"priceI\": [90], \"priceII\": [50], \"priceIII\": [18]}}";

  public static List<Route> all() throws IOException {
    try (InputStream matrix = Route.class.getResourceAsStream("/routes.txt")) {
      return new String(matrix.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.split(" +", -1))
          .map(words -> new Route(words[0], words[1], words[2]))
          .toList();
    }
  }

  /**
   * Creates a market, an estate with the stand "s", a study and a regime, all with the given name.
   */
  public static void createOneOfEach(Api planner, String name) {
    planner.json("POST", "markets/" + name + "/prices", PRICE);
    planner.json("PUT", "estates/" + name, ESTATE.formatted(name));
    planner.json("PUT", "estates/" + name + "/stands/s", STAND);
    planner.json("PUT", "studies/" + name, STUDY);
    planner.json("PUT", "regimes/" + name, "{}");
  }

  public boolean isApi() {
    return template.startsWith("/api/");
  }

  public boolean isOpen() {
    return role.equals("anyone");
  }

  /**
   * Calls the route with an empty body, about the market, estate, study or regime with the given
   * name.
   */
  public HttpResponse<String> call(Api caller, String name) {
    String path =
        template
            .replace("{name}", name)
            .replace("{kind}", "estate")
            .replace("{id}", "s")
            .replace("{feed}", "f")
            .replace("{date}", "2026-01-01")
            .replace("{year}", "2026")
            .replace("{number}", "1")
            .replace("{version}", "1")
            .replace("{draft}", "1")
            .replace("{lot}", "1")
            .replace("{schema}", "request")
            .replace("{file}", "app.css");
    // A page takes from the query what the API takes from the path.
    return caller.call(method, isApi() ? path : path + "?id=s&date=2026-01-01&year=2026", "");
  }

  @Override
  public String toString() {
    return method + " " + template;
  }
}
