package org.quenda.results.pages.maps;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.EntityTag;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.quenda.events.JsonBinding;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.StandFinder;
import org.quenda.results.estates.StandSearch;
import org.quenda.results.maps.Outlines;
import org.quenda.results.pages.PageRequest;
import org.quenda.simulator.message.Message;

/**
 * What the map on an estate's page fetches. The outlines are large and seldom change, so they come
 * apart from the figures.
 */
@Path("/estates/{name}/map")
@About(Kind.ESTATE)
public class MapPages {
  private final PageRequest page;
  private final Estates estates;
  private final StandFinder finder;
  private final Outlines outlines;

  MapPages(PageRequest page, Estates estates, StandFinder finder, Outlines outlines) {
    this.page = page;
    this.estates = estates;
    this.finder = finder;
    this.outlines = outlines;
  }

  @GET
  @Path("outlines")
  public Response outlines(
      @PathParam("name") String name, @Context Request request, @Context HttpHeaders headers)
      throws IOException {
    var unused = mappable(name);
    return reply(outlines.packed(name), "application/octet-stream", request, headers);
  }

  /** Takes the filters of the estate's table in its query. */
  @GET
  @Path("figures")
  public Response figures(
      @PathParam("name") String name, @Context Request request, @Context HttpHeaders headers)
      throws IOException {
    int today = mappable(name).asOf();
    MapFigures figures =
        MapFigures.of(finder.onMap(name, StandSearch.read(page.query()::get)), today, page.words());
    return reply(JsonBinding.write(figures).getBytes(UTF_8), "application/json", request, headers);
  }

  private EstateSummary mappable(String name) {
    EstateSummary estate = estates.summary(name);
    if (estate.stands() > EstateMap.MOST_STANDS) {
      throw Refusal.conflict(
          "name", Message.verbatim(page.words().say("map_tooMany", EstateMap.MOST_STANDS)));
    }
    return estate;
  }

  /** Sends a body compressed, or not at all if the browser has it already. */
  private static Response reply(byte[] body, String type, Request request, HttpHeaders headers)
      throws IOException {
    EntityTag tag = new EntityTag(UUID.nameUUIDFromBytes(body).toString(), true);
    Response.ResponseBuilder reply = request.evaluatePreconditions(tag);
    if (reply == null) {
      boolean gzip =
          String.valueOf(headers.getHeaderString(HttpHeaders.ACCEPT_ENCODING)).contains("gzip");
      reply = gzip ? Response.ok(compressed(body), type).encoding("gzip") : Response.ok(body, type);
    }
    return reply
        .tag(tag)
        .header("Cache-Control", "private, no-cache")
        .header("Vary", HttpHeaders.ACCEPT_ENCODING)
        .build();
  }

  private static byte[] compressed(byte[] body) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new QuickGzip(bytes)) {
      out.write(body);
    }
    return bytes.toByteArray();
  }

  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
