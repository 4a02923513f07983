package org.quenda.maps.layers;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.Locale;

/** Reads the outline from the members of one GeoJSON object, whose type may come last. */
final class GeoJsonGeometry {
  private final JsonParser json;
  private final Outline outline;
  private final Outline coordinates;
  private String type = "";

  GeoJsonGeometry(JsonParser json, Outline outline) {
    this.json = json;
    this.outline = outline;
    coordinates = outline.newPart();
  }

  /** Reads or skips the member at whose value the parser stands. */
  void readMember(String member) throws IOException {
    JsonToken token = json.currentToken();
    if (member.equals("type") && token == JsonToken.VALUE_STRING) {
      type = json.getText().toLowerCase(Locale.ROOT);
    } else if (member.equals("geometry") && token != JsonToken.VALUE_NULL) {
      readPart();
    } else if (member.equals("geometries") && token == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        outline.countPart();
        readPart();
      }
    } else if (member.equals("coordinates") && token == JsonToken.START_ARRAY) {
      readArray(true, true);
    } else {
      json.skipChildren();
    }
  }

  /** Adds this object's own coordinates to the outline, once every member has been read. */
  void finish() {
    switch (type) {
      case "polygon", "multipolygon" -> outline.addPart(coordinates);
      case "point", "multipoint" -> outline.note(Outline.Other.POINTS);
      case "linestring", "multilinestring" -> outline.note(Outline.Other.LINES);
      default -> {
        if (!coordinates.rings().isEmpty()) {
          outline.note(Outline.Other.DAMAGE);
        }
      }
    }
  }

  private void readPart() throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT) {
      outline.note(Outline.Other.DAMAGE);
      json.skipChildren();
      return;
    }
    GeoJsonGeometry part = new GeoJsonGeometry(json, outline);
    for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
      json.nextToken();
      part.readMember(member);
    }
    part.finish();
  }

  /**
   * Reads a position, or an array of arrays. The first position of an array starts a ring, and the
   * first ring of an array is a shell.
   */
  private void readArray(boolean isFirst, boolean parentIsFirst) throws IOException {
    if (json.nextToken().isNumeric()) {
      if (isFirst) {
        coordinates.startRing(parentIsFirst ? Outline.Role.SHELL : Outline.Role.HOLE);
      }
      readPosition();
      return;
    }
    for (boolean first = true; json.currentToken() != JsonToken.END_ARRAY; first = false) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        readArray(first, isFirst);
      } else {
        coordinates.note(Outline.Other.DAMAGE);
        json.skipChildren();
      }
      json.nextToken();
    }
  }

  private void readPosition() throws IOException {
    double x = json.getDoubleValue();
    coordinates.add(x, json.nextToken().isNumeric() ? json.getDoubleValue() : Double.NaN);
    while (json.currentToken() != JsonToken.END_ARRAY) {
      json.skipChildren();
      json.nextToken();
    }
  }
}
