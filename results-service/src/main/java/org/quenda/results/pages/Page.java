package org.quenda.results.pages;

import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A template with its data, which may be rendered on any thread. */
public final class Page {
  private final String template;
  private final Words words;
  private final Map<String, @Nullable Object> data = new HashMap<>();

  public Page(String template, Words words) {
    this.template = template;
    this.words = words;
    with("words", words);
  }

  public Page with(String name, @Nullable Object value) {
    data.put(name, value);
    return this;
  }

  public String html() {
    return Templates.render(template, words, data);
  }

  public Response ok() {
    return reply().build();
  }

  public Response.ResponseBuilder reply() {
    return Response.ok(html(), "text/html;charset=UTF-8").header("Cache-Control", "no-store");
  }
}
