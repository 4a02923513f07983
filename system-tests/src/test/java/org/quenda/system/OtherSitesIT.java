package org.quenda.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a page of another site can do in the same browser. */
class OtherSitesIT extends InBrowser {
  @Test
  void anotherSiteCanNeitherChangeNorReadAnything() {
    site.elsewhere.say(
        "<form method=post action='%s/api/v1/markets/forged/prices' enctype=text/plain><input name='{\"date\":\"2024-01-01\",\"prices\":{\"I\":1,\"II\":1,\"III\":1},\"x\":\"' value='\"}'></form>"
            .formatted(api.server()));
    try (Tab tab = open("en", "/")) {
      assertThat(tab.page.reload().headerValue("Content-Security-Policy"))
          .contains("default-src 'none'", "frame-ancestors 'none'")
          .doesNotContain("unsafe");
      for (String host : List.of("other.test", "127.0.0.1")) {
        tab.page.navigate("http://" + host + ":" + site.elsewhere.port());
        tab.page.evaluate(
            "server => fetch(server + '/api/v1/markets/forged/prices', {method: 'POST', mode: 'no-cors', body: 'date,I,II,III\\n2024-01,1,1,1'}).catch(() => 0)",
            api.server());
        assertThat(
                tab.page
                    .waitForResponse(
                        "**/prices", () -> tab.page.evaluate("document.forms[0].submit()"))
                    .status())
            .isEqualTo(403);
        tab.see("is another site");
      }
      assertThat(api.call("GET", "markets/forged", "").statusCode()).isEqualTo(404);
      assertThat(
              tab.page
                  .navigate(api.server().replace("127.0.0.1", "other.test") + "/api/v1/estates")
                  .status())
          .isEqualTo(403);
      assertThat(
              tab.page
                  .navigate(api.server().replace("127.0.0.1", "localhost") + "/estates/absent")
                  .status())
          .isEqualTo(404);
      tab.see("no estate is called absent");
      tab.faults.clear();
    }
    Function<String, Integer> from =
        origin ->
            api.call(
                    "PUT",
                    "markets/by-origin",
                    HttpRequest.BodyPublishers.ofString("{}"),
                    "Origin",
                    origin)
                .statusCode();
    assertThat(Stream.of("http://other.test", "null", api.server()).map(from))
        .containsExactly(403, 403, 200);
  }
}
