package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.quenda.documents.DocumentFormat;
import org.quenda.http.Precondition;
import org.quenda.maps.Shape;
import org.quenda.messages.Language;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.programme.Approval;
import org.quenda.planning.programme.FollowUp;
import org.quenda.planning.programme.Openings;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.StandEvent;
import org.quenda.planning.stand.StandParts;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.pipeline.Outbox;
import org.quenda.results.programmes.Choosing;
import org.quenda.results.programmes.ProgrammeJson;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.results.programmes.ProgrammeState.Status;
import org.quenda.results.programmes.ProgrammeUpkeep;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

class ProgrammesTest extends OnEachDatabase {
  private static final String EVEN =
      "{'years': 6, 'period': 2, 'limits': {'evenVolumePercent': 30}}";
  private static final int STANDS = 7;

  @BeforeEach
  void fill() {
    offer("2026-01-01", 90);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json(
                "{'market': 'm', 'discountRatePercent': 3, 'landValue': 3000, 'regime': 'conventional'}")));
    for (int i = 0; i < STANDS - 1; i++) {
      put(
          "s" + i,
          2 + i * 0.25,
          "'species': 'radiata-pine', 'age': "
              + (38 + i)
              + ", 'dominantHeight': 29, 'treesPerHa': 500, 'basalArea': 44");
    }
    put("scrub", 4, "'noModel': 'scrub'");
    service.drain();
  }

  @Test
  void aDraftMeetsItsLimitAndItsStandsAddUpToIt() {
    Programme programme = make(EVEN);

    List<Double> volumes =
        programme.planned().byPeriod(programme.horizon()).stream()
            .map(PeriodTotals::volume)
            .toList();
    double mean = volumes.stream().mapToDouble(volume -> volume).average().orElseThrow();
    assertThat(volumes)
        .allSatisfy(volume -> assertThat(volume).isCloseTo(mean, within(0.3 * mean)));
    assertThat(programme.choice().cost()).isPositive();
    List<ProgrammeStand> stands = service.drafts.stands("e", 1, 0, 100);
    assertThat(stands).hasSize(STANDS);
    assertThat(stands.stream().mapToDouble(ProgrammeStand::hectares).sum())
        .isEqualTo(19.75)
        .isEqualTo(programme.extent().areaHa());
    assertThat(stands.stream().mapToDouble(ProgrammeStand::worth).sum())
        .isCloseTo(programme.choice().value(), within(0.01));
    assertThat(
            service.drafts.moved("e", 1, 0, 100).stream().mapToDouble(ProgrammeStand::loss).sum())
        .isCloseTo(programme.choice().cost(), within(0.01));
    assertThat(programme.planned().years())
        .allSatisfy(
            year ->
                assertThat(year.openingStock() + year.growth() - year.volume())
                    .isCloseTo(year.closingStock(), within(1e-6)));
  }

  @Test
  void anAgreedSumEntersTheValueAndTheCashThatTheLimitsSee() {
    service.stands.lock("e", "s0", new DatedCut.DatedFelling(2028), 123_456.0);

    Programme programme = make("{'years': 6, 'period': 2, 'limits': {'minIncome': -1e9}}");

    ProgrammeStand sold = service.drafts.stand("e", 1, "s0").orElseThrow();
    assertThat(sold.course().soldYear()).isEqualTo(2028);
    assertThat(sold.operations().get(0).net() * sold.hectares()).isCloseTo(123_456, within(1e-6));
    assertThat(
            service.drafts.stands("e", 1, 0, 100).stream().mapToDouble(ProgrammeStand::worth).sum())
        .isCloseTo(programme.choice().value(), within(0.01));
    double poorest =
        programme.planned().byPeriod(programme.horizon()).stream()
            .mapToDouble(PeriodTotals::netCash)
            .min()
            .orElseThrow();
    assertThat(programme.choice().limits().get(0).reached()).isCloseTo(poorest, within(0.01));
  }

  @Test
  void openingsCountFellingsOnRecordAndSoldOnesOfStandsWithNoPlan() {
    put("gum", 3, "'noModel': 'other_species', 'cover': 'Eucalyptus', 'age': 12");
    service.stands.lock("e", "gum", new DatedCut.DatedFelling(2028), null);
    service.stands.lock("e", "s1", new DatedCut.DatedFelling(2027), null);
    service.stands.recordCut("e", "s0", new DatedCut.DatedFelling(2026), null);
    putShapesInARow("s0", "s1", "gum", "s2");
    service.drain();

    Programme programme = make("{'years': 10, 'limits': {'maxOpeningHa': 5}, 'openingYears': 1}");

    Openings openings = programme.choice().openings().orElseThrow();
    assertThat(openings.tooLarge())
        .containsExactly(
            new Openings.Opening(
                7.25, 2026, 2028, new Openings.Stands(3, List.of("s0", "s1", "gum"))));
    assertThat(openings.withoutShape().ids()).containsExactly("s3", "s4", "s5");
    assertThat(programme.options().openingYears()).isEqualTo(1);
    assertThat(programme.cautions())
        .extracting(Message::code)
        .contains("openings-without-shape", "openings-unplanned");
  }

  @Test
  void aLimitOnOpeningsIsRefusedWithNoShapes() {
    assertThatThrownBy(() -> ask("{'limits': {'maxOpeningHa': 5}}")).hasMessageContaining("shapes");
  }

  @Test
  void aDraftWithNoLimitOnOpeningsIsStoredWithNoTraceOfThem() {
    make(EVEN);

    String stored =
        service
            .database
            .jdbi()
            .withHandle(
                handle -> handle.select("SELECT content FROM programme").mapTo(String.class).one());
    assertThat(stored).contains("standsShort").doesNotContain("openings", "openingYears");
  }

  /** The shapes are squares of under 1 ha, so each stand counts with its own area. */
  private void putShapesInARow(String... ids) {
    Map<String, Shape> shapes = new HashMap<>();
    for (String id : ids) {
      double west = -8 + 0.001 * shapes.size();
      shapes.put(
          id,
          Shape.of(new GeometryFactory().toGeometry(new Envelope(west, west + 0.001, 43, 43.001))));
    }
    service
        .database
        .jdbi()
        .useTransaction(
            transaction ->
                new ShapeStore(transaction, new EstateReader(transaction).lock("e")).put(shapes));
  }

  @Test
  void otherLimitsNeedNoWorkerAndAnEditNeedsOnePool() {
    make(EVEN);

    ask(EVEN.replace("30", "50"));
    assertThat(service.dispatch()).isEmpty();
    service.choosing.run();
    assertThat(state().drafts()).extracting(ProgrammeState.Draft::number).containsExactly(2, 1);

    put(
        "s0",
        2,
        "'species': 'radiata-pine', 'age': 30, 'dominantHeight': 25, 'treesPerHa': 500, 'basalArea': 40");
    service.stands.remove("e", "s1");
    service.drain();
    assertThat(state().newest().outdated()).isTrue();
    letItRest();
    List<Outbox.Outgoing> sent = service.dispatch();
    assertThat(sent).hasSize(1);
    service.receive(Replica.answers(sent));
    service.choosing.run();
    assertThat(state().drafts()).extracting(ProgrammeState.Draft::number).containsExactly(3, 1);
    assertThat(service.drafts.stands("e", 3, 0, 100))
        .extracting(ProgrammeStand::id)
        .containsExactly("s0", "s2", "s3", "s4", "s5", "scrub");
  }

  @Test
  void workThatIsCancelledStaysStoppedUntilItIsAskedForAgain() {
    ask(EVEN);
    List<String> late = Replica.answers(service.dispatch());

    service.programmes.cancel("e");
    service.receive(late);
    offer("2026-02-01", 91);
    keepUp();

    assertThat(state().work().status()).isEqualTo(Status.CANCELLED);
    assertThat(state().drafts()).isEmpty();
    assertThat(make(EVEN).choice().meetsAllLimits()).isTrue();
  }

  @Test
  void anAnswerAtOldPricesEntersNoDraft() {
    ask(EVEN);
    List<String> late = Replica.answers(service.dispatch());
    offer("2026-02-01", 120);
    letItRest();
    List<Outbox.Outgoing> fresh = service.dispatch();

    int pooled = state().work().pooled();
    service.receive(late);
    assertThat(state().work().pooled()).isEqualTo(pooled);
    service.receive(Replica.answers(fresh));
    keepUp();

    assertThat(state().newest().outdated()).isFalse();
    assertThat(state().newest().choice().valueAlone())
        .isCloseTo(
            service.plans.all("e").all().stream()
                .map(StandPlan::plan)
                .filter(Objects::nonNull)
                .mapToDouble(Plan::worth)
                .sum(),
            within(500.0));
  }

  @Test
  void aChoiceWhoseReplicaDiedIsTakenUpOnceItsClaimLapses() {
    ask(EVEN);
    service.drain();
    service
        .database
        .jdbi()
        .useHandle(
            handle ->
                handle.execute(
                    "UPDATE programme_run SET claim = 'of a dead replica', claimed_at = ?",
                    service.clock.millis()));

    try (Replica restarted = new Replica(url, service.clock)) {
      restarted.choosing.run();
      assertThat(state().work().status()).isEqualTo(Status.CHOOSING);
      service.clock.pass(Choosing.CLAIM.plusSeconds(1));
      restarted.choosing.run();
    }

    assertThat(state().work().status()).isEqualTo(Status.FINISHED);
  }

  @Test
  void anUpdateReplacesItsDraftUnlessThatWasPrintedOrApproved() {
    make(EVEN);
    service.documents.ofDraft("e", 1, DocumentFormat.PDF, Language.GL);
    for (int month = 2; month <= 3; month++) {
      offer("2026-0" + month + "-01", 90 + month);
      keepUp();
    }

    assertThat(state().drafts())
        .extracting(ProgrammeState.Draft::number, ProgrammeState.Draft::outdated)
        .containsExactly(tuple(3, false), tuple(1, true));
    assertThatThrownBy(() -> service.approvals.approve("e", 2, null, ""))
        .hasMessageContaining("no draft 2");

    service.approvals.approve("e", 1, null, "");
    service.programmes.remove("e", Precondition.NONE);
    letItRest();
    assertThat(state().drafts()).extracting(ProgrammeState.Draft::number).containsExactly(1);
    assertThat(rowsOf("programme_stand")).isEqualTo(STANDS);
    make(EVEN);
    assertThat(state().newest().number()).isEqualTo(4);

    service.estates.remove("e");
    assertThat(rowsOf("programme_stand") + rowsOf("programme_pool") + rowsOf("programme_approval"))
        .isZero();
  }

  @Test
  void anApprovalIsMadeOnceAndCanBeTakenBack() throws IOException {
    make(EVEN);
    service.approvals.approve("e", 1, LocalDate.parse("2026-12-12"), "Asemblea");
    service.approvals.approve("e", 1, LocalDate.parse("2026-12-12"), "Asemblea ");
    byte[] first = document(1);
    service.approvals.approve("e", 1, null, "By mistake");
    assertThat(state().inForce().approval().version()).isEqualTo(2);

    service.approvals.withdraw("e", 2);

    assertThat(state().inForce().approval())
        .isEqualTo(new Approval(1, LocalDate.parse("2026-12-12"), "Asemblea"));
    assertThat(document(2)).startsWith('%', 'P', 'D', 'F').isNotEqualTo(first);
    assertThat(document(1)).isEqualTo(first);
    assertThatThrownBy(() -> service.approvals.approve("e", 1, LocalDate.parse("2027-02-01"), ""))
        .hasMessageStartingWith("date");
  }

  @Test
  void aVersionKeepsTheShapesOfTheDayOfItsApproval() throws Exception {
    make(EVEN);
    service.approvals.approve("e", 1, null, "No shapes yet");
    giveAShape("POLYGON ((-7.5 43, -7.498 43, -7.498 43.002, -7.5 43))");
    service.approvals.approve("e", 1, null, "Mapped");
    giveAShape("POLYGON ((-8.5 42, -8.498 42, -8.498 42.002, -8.5 42))");

    assertThat(text(service.documents.ofVersion("e", 2, DocumentFormat.GEOJSON, Language.ES)))
        .contains("[-7.498,43.002]")
        .doesNotContain("-8.498");
    assertThat(text(service.documents.ofDraft("e", 1, DocumentFormat.GEOJSON, Language.ES)))
        .contains("[-8.498,42.002]");
    try (PdfReader pdf = new PdfReader(document(2))) {
      assertThat(new PdfTextExtractor(pdf).getTextFromPage(4)).contains("43.00100, -7.49900");
    }
    assertThatThrownBy(() -> service.documents.ofVersion("e", 1, DocumentFormat.GPKG, Language.EN))
        .hasMessageContaining("had none when this version was approved");
    service.estates.remove("e");
    assertThat(rowsOf("programme_shape")).isZero();
  }

  @Test
  void theFollowUpSetsEachCutAgainstThePlan() {
    make(EVEN);
    service.approvals.approve("e", 1, null, "");
    assertThat(followUp().revision()).isEqualTo(new FollowUp.Revision(1, 0, 0, 0));
    List<String> due =
        followUp().lines().stream()
            .filter(line -> line.kind() == Operation.Kind.FELLING)
            .map(FollowUp.Line::id)
            .toList();
    assertThat(due).hasSizeGreaterThan(1);
    String later =
        IntStream.range(0, STANDS - 1)
            .mapToObj(i -> "s" + i)
            .filter(id -> !due.contains(id))
            .findFirst()
            .orElseThrow();

    service.stands.recordOn(
        "e",
        due.get(0),
        new StandParts.Part(0.5, "half"),
        new StandEvent.CutMade(new DatedCut.DatedFelling(2026), false));
    service.stands.recordCut("e", later, new DatedCut.DatedThinning(2026, 0, 25), null);
    service.stands.remove("e", due.get(1));
    service.clock.pass(Duration.ofDays(2 * 365));
    service.estateUpkeep.keepUpWithTheYear();
    keepUp();

    FollowUp found = followUp();
    assertThat(found.lines())
        .extracting(FollowUp.Line::id, FollowUp.Line::kind, FollowUp.Line::status)
        .contains(
            tuple("half", Operation.Kind.FELLING, FollowUp.Status.DONE),
            tuple(due.get(0), Operation.Kind.FELLING, FollowUp.Status.OVERDUE),
            tuple(due.get(1), Operation.Kind.FELLING, FollowUp.Status.LAPSED),
            tuple(later, Operation.Kind.THINNING, FollowUp.Status.UNPLANNED));
    assertThat(found.years().get(0).done().felled()).isEqualTo(0.5);
    assertThat(found.revision().standsLeftOut()).isEqualTo(1);
  }

  @Test
  void revisingToNoLimitsGainsWhatTheLimitsCost() {
    Programme even = make(EVEN);
    service.approvals.approve("e", 1, null, "");

    make("{'years': 6, 'period': 2}");

    assertThat(followUp().revision().gain()).isCloseTo(even.choice().cost(), within(0.01));
    assertThat(followUp().revision().standsChanged()).isEqualTo(even.extent().moved());
  }

  private Programme make(String options) {
    ask(options);
    service.drain();
    service.choosing.run();
    assertThat(state().work().status()).isEqualTo(Status.FINISHED);
    return service.drafts.get("e", state().newest().number());
  }

  private void ask(String options) {
    service.programmes.ask(
        "e", ProgrammeJson.readOptions(Replica.json(options)), Precondition.NONE);
  }

  private void letItRest() {
    service.programmeUpkeep.run();
    service.clock.pass(ProgrammeUpkeep.REST);
    service.programmeUpkeep.run();
  }

  private void keepUp() {
    letItRest();
    service.drain();
    service.choosing.run();
  }

  private byte[] document(int version) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    service.documents.ofVersion("e", version, DocumentFormat.PDF, Language.GL).write(bytes);
    return bytes.toByteArray();
  }

  private static String text(StreamingOutput document) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    document.write(bytes);
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private void giveAShape(String outline) throws ParseException {
    Map<String, Shape> shapes = Map.of("s0", Shape.of(new WKTReader().read(outline)));
    service
        .database
        .jdbi()
        .useTransaction(
            handle -> new ShapeStore(handle, new EstateReader(handle).lock("e")).put(shapes));
  }

  private int rowsOf(String table) {
    return service
        .database
        .jdbi()
        .withHandle(
            handle -> handle.select("SELECT COUNT(*) FROM " + table).mapTo(Integer.class).one());
  }

  private FollowUp followUp() {
    return service.followUps.of("e").orElseThrow();
  }

  private ProgrammeState state() {
    return service.programmes.state("e");
  }

  private void put(String id, double hectares, String figures) {
    service.edits.put(
        "e", Replica.stand(id, "{'areaHa': " + hectares + ", 'stand': {" + figures + "}}"), null);
  }

  @Test
  void aProgrammeThatMeetsItsLimitsByCuttingNothingSaysSo() {
    put(
        "ripe",
        2,
        "'species': 'radiata-pine', 'age': 60, 'dominantHeight': 36, 'treesPerHa': 300, 'basalArea': 60");

    assertThat(make("{'years': 5, 'period': 5, 'limits': {'maxFelledAreaHa': 0}}").cautions())
        .extracting(Message::code)
        .contains("programme-cuts-nothing");
  }
}
