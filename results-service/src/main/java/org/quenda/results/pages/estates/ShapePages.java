package org.quenda.results.pages.estates;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.http.Version;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.ImportUndo;
import org.quenda.results.estates.ShapeImports;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.sheets.shapes.ShapeJoin;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * The page on which a GIS layer's shapes join an estate's stands, and on which they are removed.
 */
@Path("/estates/{name}/shapes")
@About(Kind.ESTATE)
public class ShapePages {
  private final PageRequest request;
  private final Estates estates;
  private final ShapeImports shapes;
  private final ImportUndo undo;

  ShapePages(PageRequest request, Estates estates, ShapeImports shapes, ImportUndo undo) {
    this.request = request;
    this.estates = estates;
    this.shapes = shapes;
    this.undo = undo;
  }

  @GET
  public Response page(@PathParam("name") String name) {
    return request.show(
        ShapeTemplates.page(name, estates.summary(name), shapes.coverage(name), undo.list(name)));
  }

  /** The body is the file, so the form's fields are in the address. */
  @POST
  @Path("preview")
  public Response preview(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = request.query();
    return request.show(
        ShapeTemplates.preview(
            name, shapes.preview(name, read(name, form, body)), form.get("estate") != null));
  }

  @POST
  public Response join(@PathParam("name") String name, InputStream body) throws IOException {
    Form form = request.query();
    ShapeJoin join = read(name, form, body);
    if (join.hasOpenQuestion()) {
      throw new InvalidInputException(Questions.FIELD, Message.of("import-question-open"));
    }
    ShapeImports.Joined joined =
        shapes.put(name, join, new ImportForm(form, List.of()).fileName(), Precondition.NONE);
    return request.done(ShapeTemplates.joined(name, joined, undo.list(name)));
  }

  @POST
  @Path("remove")
  public Response remove(@PathParam("name") String name, InputStream body) throws IOException {
    Version seen = new Version(request.form(body).text("version"));
    // A 412 would have the page offer to merge the form's fields, and this form has none.
    shapes.removeAll(
        name,
        stored -> {
          if (!seen.equals(stored)) {
            throw Refusal.conflict("shapes", Message.of("shapes-changed-since"));
          }
        });
    return request.open("estates", name, "shapes");
  }

  private ShapeJoin read(String name, Form form, InputStream body) throws IOException {
    try (StandUploads upload = StandUploads.of(body, form)) {
      return new ShapeForm(form).read(shapes, name, upload.file());
    }
  }
}
