package org.quenda.results.simulations;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.quenda.events.Json;
import org.quenda.events.MessageJson;
import org.quenda.events.Request;
import org.quenda.events.RequestJson;
import org.quenda.events.Result;
import org.quenda.events.ResultJson;
import org.quenda.simulator.InvalidInputException;

/** Writes requests for the REST client, and reads the simulator's results and problem documents. */
final class SimulatorJson implements MessageBodyWriter<Request>, MessageBodyReader<Result> {
  /** Reads the error that the simulator found in a request. */
  static InvalidInputException readProblem(byte[] document) {
    JsonNode problem = Json.parse(document);
    String field = problem.path("field").asText(Json.WHOLE);
    String detail = problem.path("detail").asText();
    // The detail is the field and then the reason, in English.
    String reason = detail.startsWith(field + ": ") ? detail.substring(field.length() + 2) : detail;
    return new InvalidInputException(field, MessageJson.readOr(problem, reason));
  }

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type == Request.class;
  }

  @Override
  public void writeTo(
      Request request,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream body)
      throws IOException {
    body.write(Json.bytes(RequestJson.write(request)));
  }

  @Override
  public boolean isReadable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type == Result.class;
  }

  @Override
  public Result readFrom(
      Class<Result> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, String> headers,
      InputStream body)
      throws IOException {
    return ResultJson.read(Json.parse(body.readAllBytes()));
  }
}
