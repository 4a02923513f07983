package org.quenda.results.estates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.CutJson;
import org.quenda.events.Fields;
import org.quenda.events.Json;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.http.Upload;
import org.quenda.results.access.About;
import org.quenda.results.access.Access;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.files.FileOptions;
import org.quenda.results.optimizations.OptimizationResource;
import org.quenda.results.optimizations.Optimizations;
import org.quenda.sheets.stands.BadRow;
import org.quenda.sheets.stands.StandFile;
import org.quenda.sheets.stands.StandRow;
import org.quenda.sheets.stands.StandRowJson;

/** The routes for an estate's stands. */
@Path("/api/v1/estates/{name}/stands")
@About(Kind.ESTATE)
public class StandResource {
  private final Stands stands;
  private final Plans plans;
  private final Optimizations optimizations;
  private final Access access;

  StandResource(Stands stands, Plans plans, Optimizations optimizations, Access access) {
    this.stands = stands;
    this.plans = plans;
    this.optimizations = optimizations;
    this.access = access;
  }

  @POST
  public Response addFile(
      @PathParam("name") String name,
      @BeanParam FileOptions options,
      @QueryParam("species") @Nullable String species,
      InputStream body)
      throws IOException {
    StandFile file;
    try (Upload upload = FileOptions.upload(body)) {
      file = StandFile.read(upload.file(), options.hints(), FileOptions.species(species));
    }
    Stands.Imported imported = stands.put(name, file.stands());
    List<BadRow> badRows =
        Stream.concat(file.badRows().stream(), imported.badRows().stream())
            .sorted(Comparator.comparingInt(BadRow::row))
            .toList();
    ObjectNode done =
        Json.object()
            .put("added", imported.added())
            .put("updated", imported.updated())
            .put("unchanged", imported.unchanged());
    return FileOptions.reply(
        done,
        file.stands().size() - imported.badRows().size(),
        file.columnsUsed(),
        file.notes(),
        badRows);
  }

  @GET
  public Response list(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.of(stands.all(name));
  }

  @PUT
  @Path("{id}")
  public Response put(@PathParam("name") String name, @PathParam("id") String id, InputStream body)
      throws IOException {
    stands.put(name, StandRowJson.readGiven(id, Bodies.json(body)));
    return get(name, id);
  }

  @GET
  @Path("{id}")
  public Response get(@PathParam("name") String name, @PathParam("id") String id) {
    return reply(stands.get(name, id));
  }

  @DELETE
  @Path("{id}")
  public void remove(@PathParam("name") String name, @PathParam("id") String id) {
    stands.remove(name, id);
  }

  @GET
  @Path("{id}/plan")
  public Response plan(@PathParam("name") String name, @PathParam("id") String id) {
    return Bodies.ok(plans.of(name, id));
  }

  @GET
  @Path("{id}/changes")
  public Response changes(
      @PathParam("name") String name, @PathParam("id") String id, @BeanParam Listing listing) {
    return listing.of(plans.changes(name, id));
  }

  @POST
  @Path("{id}/cuts")
  public Response recordCut(
      @PathParam("name") String name, @PathParam("id") String id, InputStream body)
      throws IOException {
    return reply(stands.recordCut(name, id, CutJson.read(Fields.of(Bodies.json(body)), "year")));
  }

  @DELETE
  @Path("{id}/cuts/{year}")
  public Response undoCut(
      @PathParam("name") String name, @PathParam("id") String id, @PathParam("year") String year) {
    return reply(stands.undoCut(name, id, Params.whole("year", year, 0, 9999)));
  }

  @PUT
  @Path("{id}/lock")
  public Response lock(@PathParam("name") String name, @PathParam("id") String id, InputStream body)
      throws IOException {
    JsonNode cut = Bodies.json(body);
    return reply(
        stands.lock(
            name, id, cut.equals(Json.object()) ? null : CutJson.read(Fields.of(cut), "year")));
  }

  @DELETE
  @Path("{id}/lock")
  public Response unlock(@PathParam("name") String name, @PathParam("id") String id) {
    return reply(stands.unlock(name, id));
  }

  @POST
  @Path("{id}/trigger-price")
  @Needs(Role.VIEWER)
  public Response triggerPrice(@PathParam("name") String name, @PathParam("id") String id) {
    return OptimizationResource.accepted(
        optimizations.acceptFrom(access.asker(), plans.triggerRequest(name, id)));
  }

  private static Response reply(StandRow record) {
    return Bodies.ok(StandRowJson.write(record));
  }
}
