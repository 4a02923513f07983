package org.quenda.results.pages.lots;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Paged;
import org.quenda.http.Params;
import org.quenda.http.Refusal;
import org.quenda.messages.Language;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.lots.AppraisedCut;
import org.quenda.results.access.About;
import org.quenda.results.access.Kind;
import org.quenda.results.access.Needs;
import org.quenda.results.access.Role;
import org.quenda.results.estates.Estates;
import org.quenda.results.estates.Plans;
import org.quenda.results.lots.LotAppraisals;
import org.quenda.results.lots.LotResource;
import org.quenda.results.lots.LotSales;
import org.quenda.results.lots.LotState;
import org.quenda.results.lots.Lots;
import org.quenda.results.lots.StoredLot;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.PageRequest;
import org.quenda.simulator.message.Message;

/** The list of an estate's lots, the form for a new one, and each lot's own page. */
@Path("/estates/{name}/lots")
@About(Kind.ESTATE)
public class LotPages {
  private static final int LOTS_ON_A_PAGE = 20;

  @CheckedTemplate(basePath = "lots")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance lots(
        EstateSummary estate,
        List<StoredLot> lots,
        @Nullable String older,
        CutChoices choices,
        String query);

    static native TemplateInstance choices(CutChoices choices);

    static native TemplateInstance lot(
        EstateSummary estate, LotState state, OfferForm form, String here);

    static native TemplateInstance least(
        AppraisedCut cut, Message volatility, boolean hasArea, String lotsAddress);
  }

  private final PageRequest request;
  private final Estates estates;
  private final Plans plans;
  private final Lots lots;
  private final LotSales sales;
  private final LotAppraisals appraisals;

  LotPages(
      PageRequest request,
      Estates estates,
      Plans plans,
      Lots lots,
      LotSales sales,
      LotAppraisals appraisals) {
    this.request = request;
    this.estates = estates;
    this.plans = plans;
    this.lots = lots;
    this.sales = sales;
    this.appraisals = appraisals;
  }

  @GET
  public Response list(@PathParam("name") String name) {
    EstateSummary estate = estates.summary(name);
    Form query = request.query();
    List<Paged.Entry<StoredLot>> found =
        lots.all(name).after(query.get("after"), LOTS_ON_A_PAGE + 1);
    return request.show(
        Templates.lots(
            estate,
            found.stream().limit(LOTS_ON_A_PAGE).map(Paged.Entry::value).toList(),
            found.size() > LOTS_ON_A_PAGE ? found.get(LOTS_ON_A_PAGE - 1).key() : null,
            CutChoices.of(plans, name, estate.asOf(), query),
            Objects.requireNonNullElse(query.get("q"), "")));
  }

  /** Lists other stands to choose from, and keeps those that are ticked. */
  @POST
  @Path("choices")
  @Needs(Role.VIEWER)
  public Response choices(@PathParam("name") String name, InputStream body) throws IOException {
    return request.show(
        Templates.choices(
            CutChoices.of(plans, name, estates.summary(name).asOf(), request.form(body))));
  }

  /** The block on a stand's page. It is empty for a stand with no trees that may be felled. */
  @GET
  @Path("least-offer")
  public Response leastOffer(@PathParam("name") String name) {
    String id = request.query().text("id");
    try {
      LotAppraisals.Felling felling = appraisals.felling(name, id);
      return request.show(
          Templates.least(
              felling.cut(),
              felling.volatility(),
              plans.get(name, id).known().details().areaHa() != null,
              PageRequest.address("estates", name, "lots")));
    } catch (Refusal refusal) {
      if (refusal.status() != Response.Status.CONFLICT) {
        throw refusal;
      }
      return Response.ok("", PageRequest.HTML).build();
    }
  }

  @POST
  public Response create(@PathParam("name") String name, InputStream body) throws IOException {
    return open(name, lots.create(name, CutChoices.read(request.form(body)), null));
  }

  @GET
  @Path("{lot}")
  public Response show(@PathParam("name") String name, @PathParam("lot") String lot) {
    LotState state = lots.get(name, LotResource.number(lot));
    return request.show(
        Templates.lot(
            estates.summary(name),
            state,
            OfferForm.of(state.stored().offer(), request.words().notation()),
            addressOf(name, state)));
  }

  @GET
  @Path("{lot}/sheet")
  public Response sheet(@PathParam("name") String name, @PathParam("lot") String lot)
      throws IOException {
    Language language = Params.choice("language", request.query().get("language"), Language.class);
    return LotResource.sheet(
        lots,
        name,
        LotResource.number(lot),
        Objects.requireNonNullElse(language, request.words().language()));
  }

  @POST
  @Path("{lot}/offer")
  public Response offer(
      @PathParam("name") String name, @PathParam("lot") String lot, InputStream body)
      throws IOException {
    return open(
        name, lots.appraise(name, LotResource.number(lot), OfferForm.read(request.form(body))));
  }

  @POST
  @Path("{lot}/appraise")
  public Response appraise(@PathParam("name") String name, @PathParam("lot") String lot) {
    return open(name, lots.appraise(name, LotResource.number(lot), null));
  }

  @POST
  @Path("{lot}/accept")
  public Response accept(@PathParam("name") String name, @PathParam("lot") String lot) {
    return open(
        name,
        sales.accept(
            name, LotResource.number(lot), LotResource.revision(request.query().text("revision"))));
  }

  @POST
  @Path("{lot}/undo")
  public Response undo(@PathParam("name") String name, @PathParam("lot") String lot) {
    return open(
        name,
        sales.undo(
            name, LotResource.number(lot), LotResource.revision(request.query().text("revision"))));
  }

  @POST
  @Path("{lot}/remove")
  public Response remove(@PathParam("name") String name, @PathParam("lot") String lot) {
    lots.remove(name, LotResource.number(lot));
    return request.open("estates", name, "lots");
  }

  private Response open(String name, LotState state) {
    return request.openAddress(addressOf(name, state));
  }

  private static String addressOf(String name, LotState state) {
    return PageRequest.address("estates", name, "lots", Integer.toString(state.stored().number()));
  }
}
