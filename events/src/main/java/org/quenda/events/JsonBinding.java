package org.quenda.events;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Function;
import org.quenda.simulator.Prices;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.Stand;
import org.quenda.simulator.Warning;
import org.quenda.simulator.flows.Pool;
import org.quenda.simulator.message.Message;

/**
 * Binds records to and from JSON, for replies and for storage. A record's components are its
 * fields, in order; constants are in lower case, and dates in ISO form. Requests, results, stands,
 * schedules, pools, prices, warnings and messages take the form that they have on the wire.
 *
 * <p>What users send is read with {@link Fields} instead, whose errors name the field at fault.
 */
public final class JsonBinding {
  private static final JsonMapper MAPPER = mapper().build();

  private JsonBinding() {}

  /** The settings described above, for a mapper that binds more types. */
  public static JsonMapper.Builder mapper() {
    SimpleModule wire = new SimpleModule();
    bind(wire, Request.class, RequestJson::write, RequestJson::read);
    bind(wire, Result.class, ResultJson::write, ResultJson::read);
    bind(wire, Pool.class, PoolJson::write, PoolJson::read);
    bind(wire, Message.class, MessageJson::write, MessageJson::read);
    bind(wire, Warning.class, WarningJson::write, json -> WarningJson.read(Fields.of(json)));
    bind(wire, Stand.class, StandJson::write, json -> StandJson.read(Fields.of(json)));
    bind(wire, Schedule.class, ScheduleJson::write, json -> ScheduleJson.read(Fields.of(json)));
    bind(
        wire,
        Prices.class,
        EconomicsJson::write,
        json -> EconomicsJson.readPrices(Fields.of(json)));
    return JsonMapper.builder()
        .addModules(wire, new JavaTimeModule())
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
        .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
        .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
  }

  /** Has a module write and read one type with these two functions. */
  public static <T> void bind(
      SimpleModule module,
      Class<T> type,
      Function<T, JsonNode> writer,
      Function<JsonNode, T> reader) {
    module.addSerializer(
        type,
        new JsonSerializer<>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider provider)
              throws IOException {
            writer.apply(value).serialize(out, provider);
          }
        });
    module.addDeserializer(
        type,
        new JsonDeserializer<>() {
          @Override
          public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return reader.apply(context.readTree(in));
          }
        });
  }

  /** Writes a value as one line of JSON. */
  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads JSON that Quenda itself wrote. */
  public static <T> T read(String json, Class<T> type) {
    try {
      return MAPPER.readValue(json, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
