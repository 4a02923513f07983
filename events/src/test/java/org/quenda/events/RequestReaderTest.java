package org.quenda.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.simulator.InvalidInputException;

class RequestReaderTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'id':'a'}\n{'id':'}\\'{'}",
        "\uFEFF{'id':'a'}\r\n\r\n{'id':'}\\'{'}\r\n",
        "[{'id':'a'},{'id':'}\\'{'}]",
        "[\n  {\n    'id': 'a', 'x': [\n{'y':1}]\n  },\n  {'id':'}\\'{'}\n]\n"
      })
  void linesAndArraysGiveTheSameRequests(String text) throws IOException {
    assertThat(read(text, UTF_8)).map(entry -> entry.substring(2)).containsExactly("a", "}\"{");
  }

  @Test
  void utf16IsReadByItsByteOrderMark() throws IOException {
    assertThat(read("\uFEFF{'id':'piñeiral'}", StandardCharsets.UTF_16LE))
        .containsExactly("1 piñeiral");
  }

  @Test
  void anotherEncodingIsNamedRatherThanMisread() throws IOException {
    assertThat(read("{'id':'piñeiral'}", StandardCharsets.ISO_8859_1).get(0)).contains("UTF-8");
  }

  @Test
  void aLineCutAtAnyPointCostsOnlyItself() throws IOException {
    String line = "{'id':'a','stand':{'age':30},'list':[{'x':1}]}";
    for (int length = 1; length < line.length(); length++) {
      List<String> entries = read(line.substring(0, length) + "\n{'id':'b'}\n{'id':'c'}\n", UTF_8);
      assertThat(entries).hasSize(3).endsWith("2 b", "3 c");
      assertThat(entries.get(0)).startsWith("1 ").contains("cut short");
    }
  }

  @Test
  void anOversizedRequestAndStrayTextCostOnlyThemselves() throws IOException {
    assertThat(read("{'id':'" + "x".repeat(200_000) + "'}\nhello, world\n{'id':'b'}", UTF_8))
        .containsExactly(
            "1 request: is larger than the limit of 64 KB",
            "2 request: is not JSON: a request is an object, {...}",
            "3 b");
  }

  @Test
  void anArrayThatIsCutShortIsReported() throws IOException {
    assertThat(read("[{'id':'a'},", UTF_8))
        .containsExactly(
            "1 a", "1 request: the list of requests is cut short: it has no closing ]");
  }

  private static List<String> read(String text, Charset charset) throws IOException {
    RequestReader reader =
        new RequestReader(new ByteArrayInputStream(text.replace('\'', '"').getBytes(charset)));
    List<String> entries = new ArrayList<>();
    for (RequestReader.Entry entry; (entry = reader.next()) != null; ) {
      try {
        entries.add(entry.line() + " " + entry.json().path("id").asText());
      } catch (InvalidInputException e) {
        entries.add(entry.line() + " " + e.getMessage());
      }
    }
    return entries;
  }
}
