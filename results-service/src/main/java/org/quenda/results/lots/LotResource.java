package org.quenda.results.lots;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.quenda.events.Fields;
import org.quenda.http.Bodies;
import org.quenda.http.Listing;
import org.quenda.http.Params;
import org.quenda.messages.Language;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.language.AcceptedLanguage;

/** The routes of an estate's lots. */
@Path("/api/v1/estates/{name}/lots")
@About(Kind.ESTATE)
public class LotResource {
  private final Lots lots;
  private final LotSales sales;
  private final AcceptedLanguage language;

  LotResource(Lots lots, LotSales sales, AcceptedLanguage language) {
    this.lots = lots;
    this.sales = sales;
    this.language = language;
  }

  /** Reads a lot's number from a path. */
  public static int number(String text) {
    return Params.whole("lot", text, 1, Lots.HIGHEST_NUMBER);
  }

  /** Replies with a lot's sheet as a PDF. */
  public static Response sheet(Lots lots, String name, int number, Language language)
      throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    lots.sheet(name, number).write(language, pdf);
    return Response.ok(pdf.toByteArray(), "application/pdf")
        .header("Cache-Control", "no-store")
        .header(
            "Content-Disposition",
            Bodies.attachment(name + "-lot-" + number + "-" + language.code() + ".pdf"))
        .build();
  }

  @POST
  public Response create(@PathParam("name") String name, InputStream body, @Context UriInfo uri)
      throws IOException {
    Fields asked = Fields.of(Bodies.json(body)).only("cuts", "tonnesPerCubicMetre", "offer");
    LotState lot =
        lots.create(
            name,
            LotJson.readLot(asked),
            asked.has("offer") ? LotJson.readOffer(asked.object("offer")) : null);
    URI address =
        uri.getAbsolutePathBuilder().path(Integer.toString(lot.stored().number())).build();
    return Bodies.with(
        Response.status(Response.Status.CREATED).header("Location", address.getRawPath()),
        LotJson.write(lot));
  }

  @GET
  public Response list(@PathParam("name") String name, @BeanParam Listing listing) {
    return listing.reply(lots.all(name).map(LotJson::write));
  }

  @GET
  @Path("{lot}")
  public Response get(@PathParam("name") String name, @PathParam("lot") String lot) {
    return reply(lots.get(name, number(lot)));
  }

  @DELETE
  @Path("{lot}")
  public void remove(@PathParam("name") String name, @PathParam("lot") String lot) {
    lots.remove(name, number(lot));
  }

  @PUT
  @Path("{lot}/offer")
  public Response offer(
      @PathParam("name") String name, @PathParam("lot") String lot, InputStream body)
      throws IOException {
    return reply(lots.appraise(name, number(lot), LotJson.readOffer(Fields.of(Bodies.json(body)))));
  }

  @POST
  @Path("{lot}/appraisal")
  public Response appraise(@PathParam("name") String name, @PathParam("lot") String lot) {
    return reply(lots.appraise(name, number(lot), null));
  }

  @PUT
  @Path("{lot}/sale")
  public Response accept(
      @PathParam("name") String name,
      @PathParam("lot") String lot,
      @QueryParam("revision") @Nullable String revision) {
    return reply(sales.accept(name, number(lot), revision(revision)));
  }

  @DELETE
  @Path("{lot}/sale")
  public Response undo(
      @PathParam("name") String name,
      @PathParam("lot") String lot,
      @QueryParam("revision") @Nullable String revision) {
    return reply(sales.undo(name, number(lot), revision(revision)));
  }

  @GET
  @Path("{lot}/sheet")
  public Response sheet(
      @PathParam("name") String name,
      @PathParam("lot") String lot,
      @QueryParam("language") @Nullable String code)
      throws IOException {
    return sheet(lots, name, number(lot), language.fromParameterOrHeader(code));
  }

  /** Reads the revision that a caller has seen, if it names one. */
  public static @Nullable Integer revision(@Nullable String text) {
    return text == null ? null : Params.whole("revision", text, 1, Lots.HIGHEST_NUMBER);
  }

  private static Response reply(LotState lot) {
    return Bodies.ok(LotJson.write(lot));
  }
}
