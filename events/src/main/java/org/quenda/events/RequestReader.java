package org.quenda.events;

import static java.lang.Math.min;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * Splits a stream into requests: one, an array of them, or one a line. A broken request costs only
 * itself, since reading goes on at the next line that opens a request. A JSON parser could not
 * recover like that, so this finds the ends by counting braces.
 */
public final class RequestReader {
  private static final int END = -1;

  /** The text of one request and the line on which it starts, or else what is wrong there. */
  public record Entry(int line, String text, @Nullable InvalidInputException error) {
    /** Throws {@link InvalidInputException} unless the entry is JSON. */
    public JsonNode json() {
      if (error != null) {
        throw error;
      }
      if (text.contains("\uFFFD")) {
        throw new InvalidInputException(Json.WHOLE, Message.of("json-letter-not-utf8"));
      }
      return Json.parse(text);
    }
  }

  private final BufferedReader in;
  private int line = 1;
  private int column;
  private boolean inArray;

  /** The stream is in UTF-8, or in UTF-16 with a byte order mark. */
  public RequestReader(InputStream stream) throws IOException {
    InputStream bytes = new BufferedInputStream(stream);
    bytes.mark(1);
    boolean wide = bytes.read() >= 0xFE;
    bytes.reset();
    in = new BufferedReader(new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : UTF_8));
  }

  /** The next entry, or null after the last. */
  public @Nullable Entry next() throws IOException {
    while (true) {
      int c = read();
      if (c == '{') {
        return object();
      } else if (c == END) {
        boolean unclosed = inArray;
        inArray = false;
        return unclosed ? broken(line, Message.of("json-list-not-closed")) : null;
      } else if (c == (inArray ? ']' : '[')) {
        inArray = !inArray;
      } else if (!Character.isWhitespace(c) && c != ',' && c != '\uFEFF') {
        int start = line;
        while (c != '\n' && c != END && !(inArray && (c == ',' || opensAt(0)))) {
          c = read();
        }
        return broken(start, Message.of("json-not-a-request"));
      }
    }
  }

  private Entry object() throws IOException {
    int startLine = line;
    int startColumn = column;
    in.mark(Json.MAX_REQUEST_BYTES + 1);
    Braces braces = new Braces();
    StringBuilder text = new StringBuilder("{");
    for (int c; text.length() < Json.MAX_REQUEST_BYTES && (c = read()) != END; ) {
      text.append((char) c);
      if (braces.closedBy(c)) {
        return new Entry(startLine, text.toString(), null);
      }
      if (c == '\n' && braces.inText) {
        break;
      }
    }
    in.reset();
    line = startLine;
    column = startColumn;
    return brokenObject();
  }

  /** Reads an oversized or unclosed object, up to the next line that opens one as far left. */
  private Entry brokenObject() throws IOException {
    int startLine = line;
    int indent = column - 1;
    Braces braces = new Braces();
    StringBuilder text = new StringBuilder("{");
    for (int c; (c = read()) != END; ) {
      if (text.length() <= Json.MAX_REQUEST_BYTES) {
        text.append((char) c);
      }
      if (braces.closedBy(c) || (c == '\n' && opensAt(indent))) {
        break;
      }
    }
    return text.length() > Json.MAX_REQUEST_BYTES
        ? new Entry(startLine, "", Json.tooLarge())
        : new Entry(startLine, text.toString().stripTrailing(), null);
  }

  /** Whether an opening brace comes next, after at most {@code indent} blanks. */
  private boolean opensAt(int indent) throws IOException {
    int blanks = min(indent, 100);
    in.mark(blanks + 2);
    int c = in.read();
    while ((c == ' ' || c == '\t') && blanks-- > 0) {
      c = in.read();
    }
    in.reset();
    return c == '{';
  }

  private static Entry broken(int line, Message reason) {
    return new Entry(line, "", new InvalidInputException(Json.WHOLE, reason));
  }

  private int read() throws IOException {
    int c = in.read();
    line += c == '\n' ? 1 : 0;
    column = c == '\n' ? 0 : column + 1;
    return c;
  }

  /** Follows the depth of braces from just inside an opening one, passing over quoted text. */
  private static final class Braces {
    private int depth = 1;
    private boolean inText;
    private boolean escaped;

    boolean closedBy(int c) {
      if (escaped) {
        escaped = false;
      } else if (c == '"') {
        inText = !inText;
      } else if (inText) {
        escaped = c == '\\';
      } else {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      }
      return depth == 0;
    }
  }
}
