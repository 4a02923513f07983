package org.quenda.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Json;
import org.quenda.events.JsonBinding;

/**
 * Replies with a long list: one page of it, or all of it as JSON lines if the client accepts those.
 * Each item has a key, and a page gives the key after which the next page starts.
 */
public class Listing {
  private static final String JSON_LINES = "application/x-ndjson";
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1000;

  /** One item, as JSON text. */
  public record Item(String key, String json) {}

  /** Where the items come from. */
  @FunctionalInterface
  public interface Source {
    /**
     * Returns up to {@code limit} items in key order, after the given key, or from the first if
     * that is null.
     */
    List<Item> after(@Nullable String key, int limit);

    /** Every item, of a list that is known to be short. */
    default List<JsonNode> all() {
      return after(null, Integer.MAX_VALUE).stream().map(item -> Json.parse(item.json())).toList();
    }
  }

  @HeaderParam("Accept")
  @Nullable String accept;

  @QueryParam("after")
  @Nullable String after;

  @QueryParam("limit")
  @Nullable String limit;

  /** Replies with the part of a list that this call asks for, each item bound to JSON. */
  public Response reply(Paged<?> list) {
    return of(
        (key, size) ->
            list.after(key, size).stream()
                .map(entry -> new Item(entry.key(), JsonBinding.write(entry.value())))
                .toList());
  }

  /** The part of a list that this call asks for. */
  public Response of(Source source) {
    int size = limit == null ? DEFAULT_LIMIT : Params.whole("limit", limit, 1, MAX_LIMIT);
    return accept != null && accept.contains(JSON_LINES)
        ? lines(source, after)
        : page(source, after, size);
  }

  private static Response page(Source source, @Nullable String after, int size) {
    List<Item> items = source.after(after, size + 1);
    ObjectNode page = Json.object();
    ArrayNode array = page.putArray("items");
    items.stream().limit(size).forEach(item -> array.addRawValue(new RawValue(item.json())));
    return Bodies.ok(page.put("next", items.size() > size ? items.get(size - 1).key() : null));
  }

  private static Response lines(Source source, @Nullable String after) {
    // The first page is read now, while a failure can still become a problem document.
    List<Item> first = source.after(after, MAX_LIMIT);
    StreamingOutput lines =
        out -> {
          for (List<Item> items = first;
              !items.isEmpty();
              items = source.after(items.get(items.size() - 1).key(), MAX_LIMIT)) {
            out.write(
                items.stream()
                    .map(Item::json)
                    .collect(Collectors.joining("\n", "", "\n"))
                    .getBytes(UTF_8));
          }
        };
    return Response.ok(lines, JSON_LINES).build();
  }
}
