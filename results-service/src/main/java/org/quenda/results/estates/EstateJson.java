package org.quenda.results.estates;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.events.CutJson;
import org.quenda.events.Fields;
import org.quenda.events.FireAndCarbon;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;
import org.quenda.events.MessageJson;
import org.quenda.events.RestrictionsJson;
import org.quenda.planning.estate.EstateOverview;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.imports.FigureChange;
import org.quenda.planning.market.Quote;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.EstateStand;
import org.quenda.planning.stand.Measurement;
import org.quenda.planning.stand.NextPlanting;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandRecord;
import org.quenda.planning.stand.StandRules;
import org.quenda.results.markets.MarketJson;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;
import org.quenda.sheets.stands.StandRulesJson;
import org.quenda.simulator.FixedCut;
import org.quenda.simulator.Use;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.message.Message;

/**
 * Binds the types of estates and their stands to JSON, for storage and for replies. A record's
 * components are its fields, so their names are a released format.
 */
public final class EstateJson {
  private static final JsonMapper MAPPER = mapper();

  /** Gives each kind of event the field "kind", which is its record's name as in "cut_made". */
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
  interface WithKind {}

  /** Puts an overview's summary at its top, and leaves out what few estates have. */
  interface WithFlatSummary {
    @JsonUnwrapped
    EstateSummary summary();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    List<EstateOverview.Restricted> restrictions();

    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    int eased();
  }

  /** Leaves out a count that is 0 in most groups of stands. */
  interface WithoutEmptyCount {
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    int standsWithoutCustom();
  }

  /** Leaves out the owner's own columns where a stand has none. */
  interface WithoutEmptyColumns {
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    Map<String, String> columns();
  }

  /** Leaves out the tree sample of a measurement that has none. */
  interface WithoutMissingSample {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Nullable Object sample();
  }

  /** Leaves out the sum of a sale that has none. */
  interface WithoutUnknownSum {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    @Nullable Double netSum();
  }

  /** Marks a change only if it is in one of the owner's own columns. */
  interface WithOwnIfTrue {
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    boolean own();
  }

  private EstateJson() {}

  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a value's JSON for {@code Bodies} or a {@code Listing} to send as it is. */
  static RawValue raw(Object value) {
    return new RawValue(write(value));
  }

  /**
   * Returns a summary as its route gives it, which also says what an estate with no prices waits
   * for.
   */
  public static ObjectNode toReply(EstateSummary summary) {
    return withWaitingFor(tree(summary), summary);
  }

  /** Returns an overview with its fields in their released order, which puts the terms last. */
  public static ObjectNode toReply(EstateOverview overview) {
    ObjectNode json = tree(overview);
    for (String field : List.of("asOf", "optimizations", "settings", "prices")) {
      if (json.has(field)) {
        json.set(field, json.remove(field));
      }
    }
    return withWaitingFor(json, overview.summary());
  }

  private static ObjectNode withWaitingFor(ObjectNode json, EstateSummary summary) {
    return summary.prices() != null
        ? json
        : json.put(
            "waitingFor",
            Message.of("estate-waits-for-prices", "market", summary.settings().market()).english());
  }

  /** Returns an entry of a stand's log as its route gives it. */
  static ObjectNode toReply(StandRecord record, StandRecord.Entry entry) {
    Message text = entry.event().describe();
    return MessageJson.addTo(
        tree(entry)
            .put("year", entry.event().year())
            .put("canUndo", record.canUndo(entry))
            .put("text", text.english()),
        text);
  }

  public static <T> T read(String json, Class<T> type) {
    try {
      // Jackson parses bytes faster than characters.
      return MAPPER.readValue(json.getBytes(StandardCharsets.UTF_8), type);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static <T> T read(JsonNode json, Class<T> type) {
    return MAPPER.convertValue(json, type);
  }

  /** Reads a cut that a user gives, by its calendar year. */
  public static DatedCut readCut(JsonNode json) {
    FixedCut cut = CutJson.read(Fields.of(json), "year");
    return DatedCut.of(cut, cut.age());
  }

  /** Reads a use by its name, which may be null. */
  static @Nullable Use readUse(@Nullable String name) {
    return name == null
        ? null
        : RestrictionsJson.readUse(Fields.of(Json.object().put("use", name)));
  }

  static ObjectNode tree(Object value) {
    return MAPPER.valueToTree(value);
  }

  private static JsonMapper mapper() {
    SimpleModule forms = new SimpleModule();
    JsonBinding.bind(forms, EstateSettings.class, SettingsJson::write, SettingsJson::read);
    JsonBinding.bind(forms, Quote.class, MarketJson::write, MarketJson::readQuote);
    JsonBinding.bind(
        forms,
        DatedCut.class,
        cut -> CutJson.write(cut.atAge(cut.year()), "year"),
        EstateJson::readCut);
    JsonBinding.bind(
        forms,
        EstateStand.class,
        stand -> StandRowJson.write(StandRow.of(stand)),
        json -> StandRowJson.read(json).toEstateStand());
    JsonBinding.bind(
        forms,
        FireAndCarbon.class,
        FireAndCarbon::toJson,
        json -> FireAndCarbon.read(Fields.of(json)));
    JsonBinding.bind(
        forms,
        StandRules.class,
        StandRulesJson::write,
        json -> StandRulesJson.read(Fields.of(json)));
    JsonBinding.bind(
        forms,
        Use.class,
        use -> TextNode.valueOf(use.id()),
        json -> Objects.requireNonNull(readUse(json.asText())));
    JsonBinding.bind(
        forms,
        NextPlanting.class,
        StandRulesJson::write,
        json -> StandRulesJson.readNext(Fields.of(json)));
    for (Class<?> kind : StandEvent.class.getPermittedSubclasses()) {
      forms.registerSubtypes(
          new NamedType(
              kind,
              PropertyNamingStrategies.SnakeCaseStrategy.INSTANCE.translate(kind.getSimpleName())));
    }
    return JsonBinding.mapper()
        .addModule(forms)
        .addMixIn(StandEvent.class, WithKind.class)
        .addMixIn(StandEvent.CutLocked.class, WithoutUnknownSum.class)
        .addMixIn(EstateOverview.class, WithFlatSummary.class)
        .addMixIn(EstateOverview.Group.class, WithoutEmptyCount.class)
        .addMixIn(Measurement.class, WithoutMissingSample.class)
        .addMixIn(StandDetails.class, WithoutEmptyColumns.class)
        .addMixIn(FigureChange.class, WithOwnIfTrue.class)
        .addMixIn(Volumes.class, ByGrade.class)
        .build();
  }

  /** Names volumes by their grades, as prices are. */
  interface ByGrade {
    @JsonProperty("I")
    double gradeI();

    @JsonProperty("II")
    double gradeII();

    @JsonProperty("III")
    double gradeIII();
  }
}
