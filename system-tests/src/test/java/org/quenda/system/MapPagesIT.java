package org.quenda.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.quenda.launcher.Route;

/**
 * The maps as a person meets them. Three square stands lie in a row from west to east, and a fourth
 * has no shape.
 */
class MapPagesIT extends InBrowser {
  private static final String MARKUP = "<b>Souto & 1";
  private static final List<String> WEST_TO_EAST = List.of("west", "middle", MARKUP);

  @BeforeAll
  static void twoEstates() {
    api.json("POST", "markets/map/prices", Route.PRICE);
    for (String estate : List.of("mapped", "plain")) {
      api.json("PUT", "estates/" + estate, Route.ESTATE.formatted("map"));
      api.json(
          "POST",
          "estates/" + estate + "/stands",
          Stream.concat(WEST_TO_EAST.stream(), Stream.of("nowhere"))
              .map(id -> id + ",3.6,85,27,400\n")
              .collect(
                  Collectors.joining("", "id,area_ha,age,dominant_height,trees_per_ha\n", "")));
    }
    api.json(
        "POST",
        "estates/mapped/shapes?id=id",
        IntStream.range(0, 3)
            .mapToObj(MapPagesIT::square)
            .collect(
                Collectors.joining(
                    ",", "{\"type\": \"FeatureCollection\", \"features\": [", "]}")));
    api.awaitUntil("estates/mapped", estate -> estate.get("current").asInt() == 4);
  }

  @Test
  void standsChosenOnTheMapChangeTheirUseAndChangeBackWhileTheMapKeepsItsView() {
    Tab tab = openMap("/estates/mapped");
    assertThat(tab.text("#map-without-shape")).endsWith(": 1.");
    tab.page.selectOption("#map-colouring", "use");
    tab.page.click("#map-choose");
    click(tab, 0);
    click(tab, 2);
    assertThat(tab.text("#map-stand a")).isEqualTo(MARKUP);
    assertThat(tab.page.isChecked("#table [value=west]")).isTrue();
    tab.audit();
    String scale = tab.text(".leaflet-control-scale");
    tab.page.click(".leaflet-control-zoom-in");
    assertThat(tab.page.locator(".leaflet-control-scale")).not().hasText(scale);
    scale = tab.text(".leaflet-control-scale");

    tab.page.click("#map-change");
    tab.page.selectOption("[name='change.use']", "retain");
    tab.press("Change these stands");
    awaitLegend(tab, "(1)", "(2)");
    assertThat(api.get("estates/mapped/stands/west").findValue("use").asText()).isEqualTo("retain");
    tab.press("Undo this change");
    awaitLegend(tab, "(3)");

    assertThat(tab.text(".leaflet-control-scale")).isEqualTo(scale);
    api.awaitUntil("estates/mapped", estate -> estate.get("current").asInt() == 4);
    tab.close();
  }

  @Test
  void theMapFollowsTheFilterAndItsSliderShowsTheYearOfTheFelling() {
    Tab tab = openMap("/estates/mapped?q=middle");
    String year = tab.text("#table td.prose strong");
    assertThat(tab.text("#map-legend"))
        .containsPattern("Fell.*\\s+\\(1\\)\\s+Outside the filter\\s+\\(2\\)");

    tab.page.fill("#map-year", Integer.toString(Integer.parseInt(year) + 1));
    assertThat(tab.text("#map-legend")).contains("No work in").doesNotContain("Fell");
    tab.page.press("#map-year", "ArrowLeft");
    assertThat(tab.text("#map-legend")).contains("Fell").doesNotContain("No work in");

    tab.page.press("#map-choose", "Tab");
    tab.page.keyboard().press("Enter");
    tab.page.waitForURL("**/stand?id=middle");
    assertThat(tab.page.locator("#sketch text").allTextContents())
        .containsAll(WEST_TO_EAST)
        .contains("N");
    tab.audit();
    tab.follow("Field sheet");
    assertThat(tab.text("#coordinates")).isEqualTo("43.00100, -7.49700");
    tab.close();
  }

  @Test
  void standsChosenOnTheMapMakeALotThatHasItsOwnMap() {
    Tab tab = openMap("/estates/mapped");
    tab.page.click("#map-choose");
    IntStream.of(0, 1, 2, 0).forEach(place -> click(tab, place));
    tab.page.click("#map-lot");
    tab.page.click("#create-lot");
    tab.page.waitForURL("**/lots/1");

    assertThat(tab.page.locator("#sketch .marked").allTextContents())
        .containsExactly("middle", MARKUP);
    tab.close();
  }

  @Test
  void onlyAPageWithAMapLoadsItsScriptsAndMayCallTheBackground() {
    Tab tab = openMap("/estates/mapped");
    tab.page.waitForSelector(".leaflet-tile-loaded");
    assertThat(site.elsewhere.referers).containsOnly(api.server() + "/");
    assertThat(tab.text(".map-credit")).isEqualTo("<i>Made up");
    tab.close();

    HttpResponse<String> plain = api.call("GET", "/estates/plain", "");
    assertThat(plain.body()).contains("west").doesNotContain("leaflet", "/assets/map");
    assertThat(plain.headers().firstValue("Content-Security-Policy").orElseThrow())
        .doesNotContain(site.elsewhere.origin());
  }

  @Test
  void outlinesAreCompressedAndNotSentTwice() {
    HttpResponse<String> first = outlines("Accept-Encoding", "gzip");

    assertThat(first.headers().firstValue("Content-Encoding")).hasValue("gzip");
    assertThat(
            outlines("If-None-Match", first.headers().firstValue("ETag").orElseThrow())
                .statusCode())
        .isEqualTo(304);
  }

  private static HttpResponse<String> outlines(String... header) {
    return api.call(
        "GET", "/estates/mapped/map/outlines", HttpRequest.BodyPublishers.noBody(), header);
  }

  private static Tab openMap(String path) {
    Tab tab = open("en", path);
    tab.page.waitForSelector("#map-view[aria-busy=false]");
    return tab;
  }

  /** Clicks the stand that is so many places from the west. */
  private static void click(Tab tab, int place) {
    Locator map = tab.page.locator("#map-view");
    BoundingBox box = map.boundingBox();
    map.click(
        new Locator.ClickOptions().setPosition(box.width * (0.2 + 0.3 * place), box.height / 2));
  }

  private static void awaitLegend(Tab tab, String... counts) {
    tab.page.waitForCondition(
        () -> tab.page.locator("#map-legend small").allTextContents().equals(List.of(counts)));
  }

  private static String square(int place) {
    double west = -7.5 + 0.002 * place;
    return """
        {"type": "Feature", "properties": {"id": "%s"}, "geometry": {"type": "Polygon", "coordinates":
          [[[%2$s, 43], [%3$s, 43], [%3$s, 43.002], [%2$s, 43.002], [%2$s, 43]]]}}"""
        .formatted(WEST_TO_EAST.get(place), west, west + 0.002);
  }
}
