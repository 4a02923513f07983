package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check that {@link Api} makes of every reply finds each kind of departure from the file. */
class OpenApiFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET estates/e | 200 | application/json | {"stands": 3, "colour": 1} | /colour is not listed
          GET estates/e/overview | 200 | application/json | {"valueRange": {"mid": 1}} | /valueRange/mid is not listed
          GET estates | 200 | application/json | {"items": [{"colour": 1}], "next": null} | /items/*/colour is not listed
          GET estates | 200 | application/x-ndjson | {"prices": {"colour": 1}} | /prices/colour is not listed
          GET estates/e | 200 | application/json | {"stands": "3"} | /stands
          GET estates | 200 | application/json | {"items": []} | next
          GET estates/e | 201 | application/json | {} | status 201 is not listed
          GET estates/e | 200 | text/plain | {} | text/plain
          GET estates/e | 404 | application/json | {} | application/json
          GET estates/e | 404 | application/problem+json | {"title": "", "status": 404} | detail
          DELETE estates/e | 204 | application/json | {} | has no body
          GET unlisted | 200 | application/json | {} | status 200 is not listed
          """)
  void aReplyThatDepartsFromTheFileIsCaught(
      String call, int status, String type, String body, String fault) {
    String[] words = call.split(" ", -1);
    assertThat(OpenApiFile.faultsIn(words[0], "/api/v1/" + words[1], status, type, body))
        .singleElement()
        .asString()
        .contains(fault);
  }

  @Test
  void aReplyThatFitsHasNoFault() {
    assertThat(
            OpenApiFile.faultsIn(
                "GET", "/api/v1/estates/e", 200, "application/json", "{\"stands\": 3}"))
        .isEmpty();
  }
}
