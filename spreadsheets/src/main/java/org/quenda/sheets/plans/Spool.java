package org.quenda.sheets.plans;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.quenda.events.Json;
import org.quenda.events.RequestJson;
import org.quenda.events.ResultJson;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandRowJson;

/** Gathers the lines of a report in a temporary file, since 200,000 plans do not fit in memory. */
public final class Spool implements Closeable {
  private final Path file = Files.createTempFile("quenda-plans", ".jsonl");
  private final Writer out = Files.newBufferedWriter(file);
  private final Totals totals = new Totals();
  private int badRows;

  public Spool() throws IOException {}

  public void add(Line line) {
    ObjectNode json = Json.object();
    Plan plan = line.plan();
    if (plan != null) {
      totals.add(plan);
      json.put("year", plan.year())
          .put("stale", plan.stale())
          .set("record", StandRowJson.write(plan.row()));
      json.set("request", RequestJson.write(plan.request()));
      json.set("result", ResultJson.write(plan.result()));
    } else {
      badRows++;
      json = line.toJson();
    }
    try {
      out.write(Json.text(json) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of the lines added so far. It can be written until this is closed. */
  public Report report(String title, Terms terms, List<String> notes) throws IOException {
    out.flush();
    return new Report(title, terms, notes, totals, badRows, this::lines);
  }

  @Override
  public void close() throws IOException {
    out.close();
    Files.deleteIfExists(file);
  }

  @SuppressWarnings("StreamResourceLeak") // Its reader closes it.
  private Stream<Line> lines() {
    try {
      return Files.lines(file).map(Json::parse).map(Spool::read);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Line read(JsonNode json) {
    if (ResultJson.isFailure(json)) {
      return Line.of(
          new BadRow(
              json.get("id").textValue(),
              json.at("/error/row").asInt(),
              json.at("/error/field").asText(),
              json.at("/error/message").asText()));
    }
    return Line.of(
        new Plan(
            StandRowJson.read(json.get("record")),
            json.get("year").asInt(),
            RequestJson.read(json.get("request")),
            ResultJson.read(json.get("result")),
            json.get("stale").asBoolean()));
  }
}
