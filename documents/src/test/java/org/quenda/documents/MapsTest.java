package org.quenda.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quenda.documents.content.MapViews;
import org.quenda.documents.content.StandMap;
import org.quenda.documents.lots.LotSheet;
import org.quenda.documents.plan.PlanBooklet;
import org.quenda.maps.MapColors;
import org.quenda.maps.Shape;
import org.quenda.messages.Language;
import org.quenda.messages.Wording;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.lots.LotTimber;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.Grades;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

class MapsTest {
  private static final Horizon TEN_YEARS = new Horizon(10, 2);
  private static final ManagementPlan PLAN = MadeUpPlans.of(12, TEN_YEARS);
  private static final Wording ENGLISH = Wording.in(Language.EN);

  @Test
  void eachPeriodsMapShowsEveryStandThatIsCutInIt() {
    List<StandMap> maps = mapsOf(PLAN, MadeUpShapes.grid(12));
    int cuts = 0;
    for (ProgrammeStand stand : PLAN.stands().get().toList()) {
      for (Operation cut : stand.operations()) {
        if (cut.kind().isCut() && cut.year() < 10) {
          int first = MadeUpPlans.YEAR + cut.year() / 2 * 2;
          assertThat(titled(maps, "Cuts and works, " + first + "–" + (first + 1)).stands().get())
              .extracting(StandMap.Patch::name, StandMap.Patch::detail, patch -> patch.key().name())
              .contains(
                  tuple(
                      stand.id(),
                      Integer.toString(MadeUpPlans.YEAR + cut.year()),
                      ProgrammeWords.name(cut.kind())));
          cuts++;
        }
      }
    }
    assertThat(cuts).isGreaterThan(3);
    assertThat(
            maps.stream()
                .filter(map -> map.title().code().equals("map-title-works"))
                .flatMap(map -> map.stands().get().stream())
                .filter(patch -> patch.key().name().code().matches("operation-(fell|thinn)ing")))
        .hasSize(cuts);
  }

  @Test
  void thirtyPeriodsGetTenMapsAndSixClassesOfFellingsThatHoldTheirYears() {
    List<StandMap> maps = mapsOf(MadeUpPlans.of(40, new Horizon(30, 1)), MadeUpShapes.grid(40));
    assertThat(maps).filteredOn(map -> map.title().code().equals("map-title-works")).hasSize(10);
    StandMap fellings = titled(maps, "Each stand’s first felling, 2027–2056");
    assertThat(fellings.legend()).filteredOn(StandMap.Key::standsOut).hasSize(6);
    assertThat(fellings.stands().get())
        .filteredOn(patch -> patch.key().standsOut())
        .hasSize(32)
        .allSatisfy(
            patch -> {
              String years = ENGLISH.of(patch.key().name());
              assertThat(patch.detail()).isBetween(years.substring(0, 4), years.substring(5));
            });
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aPlanNamesItsStandsOnTheMapAndThoseThatHaveNoShape(Language language) throws IOException {
    Wording words = Wording.in(language);
    String page =
        Written.pages(pdf(MadeUpShapes.grid(10), language)).stream()
            .filter(text -> text.contains(words.text("map-title-covers")))
            .findFirst()
            .orElseThrow();
    assertThat(page.replaceAll("\\s+", " "))
        .contains("R0", "R9", "43.00300, -7.49600", "200 m")
        .containsPattern("2 (stands|roda).* 5[.,]74 ha.*: R10.* R11");
  }

  @Test
  void shapesOfOtherStandsChangeNothingAndTheSameShapesGiveTheSameBytes() throws IOException {
    assertThat(pdf(Map.of("another", MadeUpShapes.square(0, 0)), Language.EN))
        .isEqualTo(Written.bytes(DocumentFormat.PDF, PLAN, Language.EN));
    assertThat(pdf(new TreeMap<>(MadeUpShapes.grid(12)), Language.EN))
        .isEqualTo(pdf(MadeUpShapes.grid(12), Language.EN));
  }

  @Test
  void blocksThatLieFarApartGetFramesOfTheirOwn() {
    List<Shape> shapes = new ArrayList<>(MadeUpShapes.grid(9).values());
    shapes.add(MadeUpShapes.square(-7.49, 43));
    assertThat(MapViews.of(shapes, 6)).hasSize(1);

    shapes.addAll(List.of(MadeUpShapes.square(-7.1, 43.1), MadeUpShapes.square(-7.5, 42.5)));
    assertThat(MapViews.of(shapes, 6))
        .extracting(view -> shapes.stream().filter(shape -> view.contains(shape.bounds())).count())
        .containsExactly(1L, 10L, 1L);
    assertThat(MapViews.of(shapes, 2)).hasSize(2);
  }

  @Test
  void aLotSheetGivesAPointInEachStandAndNamesItsNeighbors() throws IOException {
    String text = String.join(" ", Written.pages(lotSheet(MadeUpShapes.grid(9))));
    assertThat(text.replaceAll("\\s+", " "))
        .contains("R4 43.00300, -7.49700", "R3", "Not in the lot", "only a part of R4")
        .contains("for lack of a shape: lost");
    assertThat(Written.pages(lotSheet(Map.of("R0", MadeUpShapes.square(-7.5, 43)))))
        .singleElement()
        .asString()
        .doesNotContain("map", "WGS");
  }

  @Test
  void aStandIsDrawnInItsTrueProportions() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(lotSheet(MadeUpShapes.grid(9)))) {
      BufferedImage page = new PDFRenderer(pdf).renderImage(pdf.getNumberOfPages() - 1, 2);
      int felled = Integer.parseInt(MapColors.FELL.substring(1), 16);
      Set<Integer> columns = new HashSet<>();
      Set<Integer> rows = new HashSet<>();
      // The legend's swatch lies in the left quarter.
      for (int x = page.getWidth() / 4; x < page.getWidth(); x++) {
        for (int y = 0; y < page.getHeight(); y++) {
          if ((page.getRGB(x, y) & 0xFFFFFF) == felled) {
            columns.add(x);
            rows.add(y);
          }
        }
      }
      assertThat(columns.size() / (double) rows.size()).isCloseTo(163.1 / 222.2, within(0.02));
    }
  }

  private static byte[] lotSheet(Map<String, Shape> shapes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new LotSheet("Monte", 2027, List.of(felling("R4"), felling("lost")), Grades.DEFAULT, shapes)
        .write(Language.EN, out);
    return out.toByteArray();
  }

  private static LotTimber felling(String stand) {
    return new LotTimber(
        stand,
        Message.verbatim("Pine"),
        LotCut.Kind.FELLING,
        2,
        false,
        40,
        new Volumes(100, 50, 20),
        1,
        null,
        null,
        null,
        false);
  }

  private static byte[] pdf(Map<String, Shape> shapes, Language language) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DocumentFormat.PDF.write(PLAN, shapes, language, out);
    return out.toByteArray();
  }

  private static List<StandMap> mapsOf(ManagementPlan plan, Map<String, Shape> shapes) {
    return PlanBooklet.of(plan, shapes).chapters().stream()
        .flatMap(chapter -> chapter.blocks().stream())
        .filter(StandMap.class::isInstance)
        .map(StandMap.class::cast)
        .toList();
  }

  private static StandMap titled(List<StandMap> maps, String title) {
    return maps.stream()
        .filter(map -> ENGLISH.of(map.title()).equals(title))
        .findFirst()
        .orElseThrow();
  }
}
