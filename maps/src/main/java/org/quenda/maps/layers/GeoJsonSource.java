package org.quenda.maps.layers;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.quenda.simulator.message.Message;

/**
 * Reads GeoJSON (RFC 7946, and the crs member of the 2008 specification) as a stream: a collection,
 * a lone feature or geometry, or several of those in a row. Members may come in any order.
 */
final class GeoJsonSource implements Source {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Limits.TEXT_OF_FEATURE)
                  .maxNestingDepth(Limits.DEPTH)
                  .build())
          .build();
  private static final Set<String> OWN_MEMBERS =
      Set.of("features", "geometry", "coordinates", "geometries");
  private static final Pattern EPSG = Pattern.compile("(?i)(?:.*EPSG.*[:/#])?(\\d{1,9})");

  private final Path file;
  private String name;
  private @Nullable String crs;
  private @Nullable Charset charset;

  GeoJsonSource(Path file, String name) {
    this.file = file;
    this.name = name;
  }

  /** Whether this is a JSON object with a member that marks it as GeoJSON. */
  static boolean recognizes(Path file) throws IOException {
    try (JsonParser json = parser(file, StandardCharsets.UTF_8)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        return false;
      }
      for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
        json.nextToken();
        if (OWN_MEMBERS.contains(member)
            || (member.equals("type") && json.getText().startsWith("Feature"))) {
          return true;
        }
        json.skipChildren();
      }
      return false;
    } catch (JsonProcessingException | CharConversionException notJson) {
      return false;
    }
  }

  @Override
  public String format() {
    return "GeoJSON";
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<Projection> projection(List<Coordinate> samples) {
    if (crs == null) {
      return LikelyProjections.areDegrees(samples)
          ? Optional.of(Projection.ofEpsg(Epsg.WGS84))
          : Optional.empty();
    }
    if (crs.toUpperCase(Locale.ROOT).matches(".*CRS:?8[34]H?")) {
      return Optional.of(Projection.ofEpsg(Epsg.WGS84));
    }
    Matcher code = EPSG.matcher(crs);
    if (!code.matches()) {
      throw Projection.unknown(crs);
    }
    return Optional.of(Projection.ofEpsg(Integer.parseInt(code.group(1))));
  }

  @Override
  public Cursor read(Set<String> columns, boolean outlines) throws IOException {
    if (charset == null) {
      charset = Encodings.ofText(file);
    }
    return new Reading(parser(file, charset), columns, outlines);
  }

  /** Jackson itself tells the encodings of Unicode apart, and passes a byte order mark. */
  private static JsonParser parser(Path file, Charset charset) throws IOException {
    return charset.name().startsWith("UTF")
        ? JSON.createParser(file.toFile())
        : JSON.createParser(new InputStreamReader(Files.newInputStream(file), charset));
  }

  private final class Reading implements Cursor {
    private final JsonParser json;
    private final Set<String> columns;
    private final boolean outlines;
    private boolean inCollection;

    Reading(JsonParser json, Set<String> columns, boolean outlines) {
      this.json = json;
      this.columns = columns;
      this.outlines = outlines;
    }

    @Override
    public @Nullable RawFeature next() throws IOException {
      try {
        return nextFeature();
      } catch (StreamConstraintsException e) {
        Limits.checkDepth(json.getParsingContext().getNestingDepth());
        throw Limits.textTooLong();
      } catch (JsonProcessingException e) {
        throw Refusals.of(
            Message.of(
                "layer-damaged-at",
                "format",
                format(),
                "line",
                json.currentLocation().getLineNr()));
      }
    }

    private @Nullable RawFeature nextFeature() throws IOException {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (inCollection && token == JsonToken.END_ARRAY) {
          inCollection = false;
          object(true); // The rest of the collection, which may state its projection.
        } else if (token == JsonToken.START_OBJECT) {
          RawFeature feature = object(!inCollection);
          if (feature != null) {
            return feature;
          }
        } else {
          json.skipChildren();
          Outline none = new Outline();
          none.note(Outline.Other.DAMAGE);
          return new RawFeature(Map.of(), none);
        }
      }
      return null;
    }

    /** Reads an object as a feature, or returns null on entering its list of features. */
    private @Nullable RawFeature object(boolean outermost) throws IOException {
      Attributes attributes = new Attributes(columns);
      Outline outline = new Outline();
      GeoJsonGeometry geometry = new GeoJsonGeometry(json, outline);
      Object id = null;
      for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
        JsonToken token = json.nextToken();
        if (outermost && member.equals("features") && token == JsonToken.START_ARRAY) {
          inCollection = true;
          return null;
        } else if (outermost && member.equals("name") && token == JsonToken.VALUE_STRING) {
          name = Refusals.quote(json.getText());
        } else if (member.equals("crs")) {
          readCrs();
        } else if (member.equals("id")) {
          id = value();
        } else if (member.equals("properties") && token == JsonToken.START_OBJECT) {
          for (String column = json.nextFieldName();
              column != null;
              column = json.nextFieldName()) {
            json.nextToken();
            attributes.put(column, value());
          }
        } else if (outlines) {
          geometry.readMember(member);
        } else {
          json.skipChildren();
        }
      }
      if (id != null && !attributes.has("id")) {
        attributes.put("id", id);
      }
      geometry.finish();
      return new RawFeature(attributes.values(), outline);
    }

    /** Returns null for a list or an object, which no column can hold. */
    private @Nullable Object value() throws IOException {
      return switch (json.currentToken()) {
        case VALUE_STRING -> json.getText();
        case VALUE_NUMBER_INT ->
            json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                ? json.getText()
                : (Object) json.getLongValue();
        case VALUE_NUMBER_FLOAT ->
            Double.isNaN(json.getDoubleValue()) ? null : (Object) json.getDoubleValue();
        case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
        default -> {
          json.skipChildren();
          yield null;
        }
      };
    }

    /** Takes the name, code or address of a crs member. An address is never followed. */
    private void readCrs() throws IOException {
      if (json.currentToken() == JsonToken.VALUE_STRING) {
        crs = Refusals.quote(json.getText());
      }
      for (int open = json.currentToken().isStructStart() ? 1 : 0; open > 0; ) {
        JsonToken token = json.nextToken();
        open += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        String member = Objects.toString(json.currentName());
        if (token.isScalarValue() && Set.of("name", "code", "href").contains(member)) {
          crs = Refusals.quote(json.getText().strip());
        }
      }
    }

    @Override
    public void close() throws IOException {
      json.close();
    }
  }
}
