package org.quenda.results.programmes;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.http.Version;
import org.quenda.planning.programme.Budget;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.Openings;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.simulator.Use;

/** A programme's JSON, which is the same in storage and in replies. */
public final class ProgrammeJson {
  private static final JsonMapper MAPPER = mapper();

  private ProgrammeJson() {}

  /** Reads options as a user gives them. Every field has a default. */
  public static ProgrammeOptions readOptions(JsonNode json) {
    Fields given =
        Fields.of(json)
            .only("years", "period", "limits", "openingYears", "budget", "compartmentColumn");
    Fields limits =
        given
            .objectOrEmpty("limits")
            .only(Stream.of(EstateLimit.values()).map(EstateLimit::field).toList());
    Map<EstateLimit, Double> values = new EnumMap<>(EstateLimit.class);
    for (EstateLimit limit : EstateLimit.values()) {
      if (limits.has(limit.field())) {
        values.put(limit, limits.number(limit.field()));
      }
    }
    return new ProgrammeOptions(
        ProgrammeOptions.horizon(given.wholeOrNull("years"), given.wholeOrNull("period")),
        values,
        readBudget(given.objectOrEmpty("budget")),
        given.has("compartmentColumn") ? given.text("compartmentColumn") : null,
        ProgrammeOptions.openingYears(given.wholeOrNull("openingYears"), values));
  }

  /** Reads a budget as a user gives it. */
  public static Budget readBudget(Fields budget) {
    budget.only("items", "subsidyPercent", "thirdPartyPercent", "reinvestmentPercent");
    List<Fields> items = budget.has("items") ? budget.objects("items") : List.of();
    return new Budget(
        items.stream()
            .map(item -> item.only("name", "euros", "year"))
            .map(
                item ->
                    new Budget.Item(
                        item.text("name").strip(), item.number("euros"), item.wholeOrNull("year")))
            .toList(),
        budget.number("subsidyPercent", 0),
        budget.number("thirdPartyPercent", 0),
        budget.number("reinvestmentPercent", 0));
  }

  /** Writes options as a user would give them. */
  public static ObjectNode write(ProgrammeOptions options) {
    ObjectNode json =
        Json.object()
            .put("years", options.horizon().years())
            .put("period", options.horizon().periodYears());
    ObjectNode limits = json.putObject("limits");
    options.limits().forEach((limit, value) -> limits.put(limit.field(), value));
    if (options.limitsOpenings()) {
      json.put("openingYears", options.openingYears());
    }
    json.set("budget", tree(options.budget()));
    return json.put("compartmentColumn", options.compartmentColumn());
  }

  static ProgrammeOptions readOptions(String stored) {
    return read(stored, ProgrammeOptions.class);
  }

  static Version versionOf(ProgrammeOptions options) {
    return Version.of(text(options));
  }

  static ObjectNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  static String text(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T read(String stored, Class<T> type) {
    try {
      return MAPPER.readValue(stored, type);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonMapper mapper() {
    SimpleModule module = new SimpleModule();
    JsonBinding.bind(
        module, ProgrammeOptions.class, ProgrammeJson::write, ProgrammeJson::readOptions);
    bindByName(module, EstateLimit.class, EstateLimit::field);
    bindByName(module, Use.class, Use::id);
    return JsonBinding.mapper()
        .addModule(module)
        .addMixIn(LimitOutcome.class, WithoutAbsentOpenings.class)
        .build();
  }

  /** The other limits' outcomes have no such field, so an approved version keeps its bytes. */
  private interface WithoutAbsentOpenings {
    @SuppressWarnings("UnusedMethod") // Jackson reads its annotation.
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Nullable Openings openings();
  }

  private static <T extends Enum<T>> void bindByName(
      SimpleModule module, Class<T> type, Function<T, String> naming) {
    JsonBinding.bind(
        module,
        type,
        constant -> Json.object().textNode(naming.apply(constant)),
        json ->
            Stream.of(type.getEnumConstants())
                .filter(constant -> naming.apply(constant).equals(json.asText()))
                .findFirst()
                .orElseThrow());
  }
}
