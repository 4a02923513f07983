package org.quenda.results.pages.estates;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import org.quenda.http.Params;
import org.quenda.planning.imports.UndoneImport;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.ImportUndo;
import org.quenda.results.pages.PageRequest;

/** The page on which a file is imported into an estate, and on which an import is undone. */
@Path("/estates/{name}/add")
@About(Kind.ESTATE)
public class ImportPages {
  private final PageRequest request;
  private final Estates estates;
  private final ImportUndo undo;

  ImportPages(PageRequest request, Estates estates, ImportUndo undo) {
    this.request = request;
    this.estates = estates;
    this.undo = undo;
  }

  @GET
  public Response add(@PathParam("name") String name) {
    return request.show(ImportTemplates.add(name, estates.summary(name), undo.list(name)));
  }

  @POST
  @Path("undo")
  public Response undo(@PathParam("name") String name, InputStream body) throws IOException {
    int number = Params.whole("import", request.form(body).text("import"), 1, Integer.MAX_VALUE);
    UndoneImport undone = undo.undo(name, number);
    return request.done(ImportTemplates.importUndone(name, undone, undo.list(name)));
  }
}
