package org.quenda.results.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.quenda.http.Refusal;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.simulator.message.Message;

/** The pages' scripts, styles and other files, from the class path. */
@Path("/assets")
@Needs(Role.NONE)
public class Assets {
  private static final Set<String> FILES =
      Set.of(
          "app.css",
          "app.js",
          "charts.js",
          "focus.js",
          "folds.js",
          "forms.js",
          "studies.js",
          "ticks.js",
          "icon.svg",
          "map.css",
          "map.js",
          "map-data.js",
          "map-drawing.js",
          "map-outlines.js",
          "echarts/echarts.common.min.js",
          "htmx.org/htmx.min.js",
          "leaflet/leaflet.css",
          "leaflet/leaflet.js");

  /** The parts that are served as app.css, in order: a later rule overrides an earlier one. */
  private static final List<String> STYLES =
      List.of(
          "base", "navigation", "cards", "tables", "forms", "programme", "sheet", "phone", "print");

  private static final Map<String, String> MEDIA_TYPES =
      Map.of("css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
  private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

  @GET
  @Path("{file:.+}")
  public Response get(@PathParam("file") String file) {
    if (!FILES.contains(file)) {
      throw Refusal.notFound("file", Message.of("http-no-such-file"));
    }
    String type = MEDIA_TYPES.get(file.substring(file.lastIndexOf('.') + 1));
    return Response.ok(text("assets/" + file), type + ";charset=UTF-8")
        .header("Cache-Control", "max-age=31536000, immutable")
        .build();
  }

  /**
   * Returns a file's address, which changes with its content, so that browsers may cache it
   * forever.
   */
  static String address(String file) {
    return "/assets/" + file + "?v=" + Integer.toHexString(text("assets/" + file).hashCode());
  }

  /** Returns the text of a resource on the class path. */
  public static String text(String resource) {
    return TEXTS.computeIfAbsent(
        resource,
        name ->
            name.equals("assets/app.css")
                ? STYLES.stream()
                    .map(part -> read("assets/styles/" + part + ".css"))
                    .collect(Collectors.joining())
                : read(name));
  }

  private static String read(String resource) {
    try (InputStream in = Assets.class.getResourceAsStream("/" + resource)) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
