package org.quenda.results.estates;

import com.fasterxml.jackson.annotation.JsonInclude;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Bodies;
import org.quenda.http.Precondition;
import org.quenda.http.Upload;
import org.quenda.http.Version;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.files.FileOptions;
import org.quenda.sheets.shapes.ShapeChanges;
import org.quenda.sheets.shapes.ShapeJoin;
import org.quenda.simulator.message.Message;

/** The routes that join a GIS layer's shapes to an estate's stands, and remove them. */
@Path("/api/v1/estates/{name}/shapes")
@About(Kind.ESTATE)
public class ShapeResource {
  private static final int IDS_LISTED = 1000;

  private record Counts(int stands, int withShapes) {}

  /** What matches nothing on one side: how many ids, and the first of them. */
  private record Unmatched(int count, List<String> ids) {
    static Unmatched of(List<String> ids) {
      return new Unmatched(ids.size(), ids.stream().limit(IDS_LISTED).toList());
    }
  }

  /** The import's number is absent if nothing was stored, and the problem if there is none. */
  private record Reply(
      int added,
      int replaced,
      int unchanged,
      int areasTaken,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long importNumber,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String problem,
      String layer,
      List<String> layers,
      @Nullable String id,
      List<String> columns,
      Unmatched unmatchedFeatures,
      Unmatched unmatchedStands,
      List<String> notes,
      List<Message> noteMessages) {}

  private final ShapeImports shapes;

  ShapeResource(ShapeImports shapes) {
    this.shapes = shapes;
  }

  /** Counts the shapes. The ETag, which an estate with none lacks, is that of them all. */
  @GET
  public Response count(@PathParam("name") String name) {
    ShapeImports.Coverage coverage = shapes.coverage(name);
    Counts counts = new Counts(coverage.stands(), coverage.withShapes());
    Version version = coverage.version();
    return version == null ? Bodies.ok(counts) : version.reply(counts);
  }

  @POST
  public Response join(
      @PathParam("name") String name,
      @BeanParam FileOptions options,
      @QueryParam("id") @Nullable String idColumn,
      @QueryParam("preview") boolean onlyPreview,
      Request call,
      HttpHeaders headers,
      InputStream body)
      throws IOException {
    if (onlyPreview) {
      return preview(name, options, idColumn, body);
    }
    ShapeJoin join = read(name, options, idColumn, body);
    return replyTo(shapes.put(name, join, null, Precondition.of(call, headers)), null);
  }

  @POST
  @Path("preview")
  @Needs(Role.VIEWER)
  public Response preview(
      @PathParam("name") String name,
      @BeanParam FileOptions options,
      @QueryParam("id") @Nullable String idColumn,
      InputStream body)
      throws IOException {
    ShapeJoin join = read(name, options, idColumn, body);
    return replyTo(
        shapes.preview(name, join), join.problem().map(Throwable::getMessage).orElse(null));
  }

  @DELETE
  public void remove(@PathParam("name") String name, Request call, HttpHeaders headers) {
    shapes.removeAll(name, Precondition.of(call, headers));
  }

  private ShapeJoin read(
      String name, FileOptions options, @Nullable String idColumn, InputStream body)
      throws IOException {
    try (Upload upload = FileOptions.upload(body)) {
      return shapes.read(name, upload.file(), options.hints(), idColumn);
    }
  }

  private static Response replyTo(ShapeImports.Joined joined, @Nullable String problem) {
    ShapeJoin join = joined.join();
    ShapeChanges changes = joined.changes();
    List<Message> notes = joined.notes();
    return Bodies.ok(
        new Reply(
            changes.added(),
            changes.replaced(),
            changes.unchanged(),
            changes.resized().size(),
            joined.number(),
            problem,
            join.layer(),
            join.layers(),
            join.idColumn(),
            join.columns(),
            Unmatched.of(join.unmatchedFeatures()),
            Unmatched.of(join.unmatchedStands()),
            notes.stream().map(Message::english).toList(),
            notes));
  }
}
