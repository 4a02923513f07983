package org.quenda.feeds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.sheets.prices.Dates;
import org.quenda.simulator.message.Message;

/** A client for version 1 of PxWeb, whose tables give their variables by GET and data by POST. */
final class PxWeb {
  private final Feed feed;
  private final Function<@Nullable JsonNode, JsonNode> table;
  private @Nullable JsonNode variables;

  /** Takes a function that posts a query to the table, or gets its variables if given null. */
  PxWeb(Feed feed, Function<@Nullable JsonNode, JsonNode> table) {
    this.feed = feed;
    this.table = table;
  }

  StatisticalTable fetch() {
    String time = feed.timeVariable != null ? feed.timeVariable : timeVariable();
    JsonNode reply = table.apply(query(time));
    return reply.has("columns") ? new Rows(reply, time) : new JsonStat(reply, time);
  }

  /** Asks for every period of the categories that any grade uses. */
  private ObjectNode query(String time) {
    Map<String, Set<String>> wanted = new LinkedHashMap<>();
    feed.series
        .values()
        .forEach(
            chosen ->
                chosen.forEach(
                    (code, value) ->
                        wanted.computeIfAbsent(code, unused -> new LinkedHashSet<>()).add(value)));
    ObjectNode query = Json.object();
    ArrayNode selections = query.putArray("query");
    wanted.forEach(
        (code, values) ->
            values.forEach(
                selections
                        .addObject()
                        .put("code", code)
                        .putObject("selection")
                        .put("filter", "item")
                        .putArray("values")
                    ::add));
    selections
        .addObject()
        .put("code", time)
        .putObject("selection")
        .put("filter", "all")
        .putArray("values")
        .add("*");
    query.putObject("response").put("format", feed.format);
    return query;
  }

  private Stream<JsonNode> variables() {
    if (variables == null) {
      variables = table.apply(null).path("variables");
    }
    return variables.valueStream();
  }

  private String timeVariable() {
    return variables()
        .filter(variable -> variable.path("time").asBoolean())
        .map(variable -> variable.path("code").asText())
        .findFirst()
        .orElseThrow(() -> new FeedFailure(Message.of("feed-no-time-variable")));
  }

  /** PxWeb's own "json" format: a row for each key, with values as text and ".." for a gap. */
  private final class Rows implements StatisticalTable {
    private final JsonNode data;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final int time;

    Rows(JsonNode reply, String timeVariable) {
      data = reply.path("data");
      List<String> ids =
          reply
              .get("columns")
              .valueStream()
              .filter(column -> !column.path("type").asText().equals("c"))
              .map(column -> column.path("code").asText())
              .toList();
      time = ids.indexOf(timeVariable);
      if (time < 0 || reply.get("columns").size() != ids.size() + 1) {
        throw new FeedFailure(Message.of("feed-wrong-columns", "variable", timeVariable));
      }
      for (String id : ids) {
        List<String> codes =
            data.valueStream()
                .map(row -> row.path("key").path(dimensions.size()).asText())
                .distinct()
                .toList();
        boolean needsLabels =
            id.equals(timeVariable)
                && codes.stream().anyMatch(code -> Dates.unambiguous(code).isEmpty());
        dimensions.add(new Dimension(id, codes, needsLabels ? labels(id) : Map.of()));
      }
    }

    @Override
    public SortedMap<LocalDate, Double> series(Map<String, String> chosen) {
      Dimension.requireAll(chosen, dimensions);
      Map<Integer, String> key = new HashMap<>();
      IntStream.range(0, data.isEmpty() ? 0 : dimensions.size())
          .filter(i -> i != time)
          .forEach(
              i -> key.put(i, dimensions.get(i).codes().get(dimensions.get(i).position(chosen))));
      SortedMap<LocalDate, Double> series = new TreeMap<>();
      for (JsonNode row : data) {
        String value = row.at("/values/0").asText();
        if (value.matches("-?\\d+(\\.\\d+)?")
            && key.entrySet().stream()
                .allMatch(
                    part -> row.path("key").path(part.getKey()).asText().equals(part.getValue()))) {
          time()
              .dateOf(row.path("key").path(time).asText())
              .ifPresent(date -> series.put(date, Double.parseDouble(value)));
        }
      }
      return series;
    }

    @Override
    public Dimension time() {
      return dimensions.get(time);
    }

    @Override
    public Message whyEmpty() {
      return Message.of("feed-no-values");
    }

    private Map<String, String> labels(String id) {
      Map<String, String> labels = new HashMap<>();
      variables()
          .filter(variable -> variable.path("code").asText().equals(id))
          .forEach(
              variable ->
                  IntStream.range(0, variable.path("values").size())
                      .forEach(
                          i ->
                              labels.put(
                                  variable.path("values").path(i).asText(),
                                  variable.path("valueTexts").path(i).asText())));
      return labels;
    }
  }
}
