package org.quenda.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quenda.events.JsonBinding;

/**
 * Replies with a long list: one page of it, or all of it as JSON lines if the client accepts those.
 * Each item has a key, and a page gives the key after which the next page starts.
 */
public class Listing {
  private static final String JSON_LINES = "application/x-ndjson";
  private static final int DEFAULT_LIMIT = 100;
  private static final int MAX_LIMIT = 1000;

  private record Page(List<?> items, @Nullable String next) {}

  @HeaderParam("Accept")
  @Nullable String accept;

  @QueryParam("after")
  @Nullable String after;

  @QueryParam("limit")
  @Nullable String limit;

  /** Replies with the part of a list that this call asks for, each item bound to JSON. */
  public <T> Response reply(Paged<T> list) {
    int size = limit == null ? DEFAULT_LIMIT : Params.whole("limit", limit, 1, MAX_LIMIT);
    return accept != null && accept.contains(JSON_LINES)
        ? lines(list, after)
        : page(list, after, size);
  }

  private static <T> Response page(Paged<T> list, @Nullable String after, int size) {
    List<Paged.Entry<T>> found = list.after(after, size + 1);
    return Bodies.ok(
        new Page(
            found.stream().limit(size).map(Paged.Entry::value).toList(),
            found.size() > size ? found.get(size - 1).key() : null));
  }

  private static <T> Response lines(Paged<T> list, @Nullable String after) {
    // The first page is read now, while a failure can still become a problem document.
    List<Paged.Entry<T>> first = list.after(after, MAX_LIMIT);
    StreamingOutput lines =
        out -> {
          for (List<Paged.Entry<T>> some = first;
              !some.isEmpty();
              some = list.after(some.get(some.size() - 1).key(), MAX_LIMIT)) {
            out.write(
                some.stream()
                    .map(entry -> JsonBinding.write(entry.value()))
                    .collect(Collectors.joining("\n", "", "\n"))
                    .getBytes(UTF_8));
          }
        };
    return Response.ok(lines, JSON_LINES).build();
  }
}
