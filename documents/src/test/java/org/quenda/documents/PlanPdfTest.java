package org.quenda.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.messages.Language;
import org.quenda.planning.programme.Approval;
import org.quenda.planning.programme.Forecast;
import org.quenda.planning.programme.ManagementPlan;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.simulator.Volumes;
import org.quenda.simulator.flows.Horizon;

class PlanPdfTest {
  private static final Horizon TEN_YEARS = new Horizon(10, 2);
  private static final ManagementPlan PLAN = MadeUpPlans.of(20, TEN_YEARS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EN|Page %d of %d|Total 20 100.40 100.0 84.92 15,216 744 1,238",
        "ES|Página %d de %d|Total 20 100,40 100,0 84,92 15.216 744 1.238",
        "GL|Páxina %d de %d|Total 20 100,40 100,0 84,92 15.216 744 1.238"
      })
  void pagesAreNumberedAndEachDivisionTotalsTheWholeAreaInTheLanguagesNotation(
      Language language, String footer, String total) throws IOException {
    List<String> pages = Written.pages(PLAN, language);
    for (int page = 2; page <= pages.size(); page++) {
      assertThat(pages.get(page - 1)).contains(footer.formatted(page, pages.size()));
    }
    assertThat(String.join("", pages).lines().filter(total::equals)).hasSize(4);
    assertThat(pages).noneMatch(page -> page.contains("[U+"));
  }

  @Test
  void theContentsAndTheBookmarksLeadToEachChapter() throws IOException {
    List<String> pages = Written.pages(PLAN, Language.GL);
    List<MatchResult> contents = find("(?m)^(\\d+\\. .+) (\\d+)$", pages.get(1));
    assertThat(contents).hasSize(10);
    contents.forEach(
        entry ->
            assertThat(pages.get(Integer.parseInt(entry.group(2)) - 1).lines())
                .contains(entry.group(1)));
    List<String> bookmarks = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(Written.bytes(DocumentFormat.PDF, PLAN, Language.GL))) {
      for (PDOutlineItem item : pdf.getDocumentCatalog().getDocumentOutline().children()) {
        bookmarks.add(
            item.getTitle() + " " + (pdf.getPages().indexOf(item.findDestinationPage(pdf)) + 1));
      }
    }
    assertThat(bookmarks).isEqualTo(contents.stream().map(MatchResult::group).toList());
  }

  @Test
  void theCoverSaysWhetherThePlanIsApproved() throws IOException {
    assertThat(Written.pages(PLAN, Language.EN).get(0))
        .contains("Monte de Proba", "2027–2036", "100.40 ha", "Draft", "no conformity");
    assertThat(
            Written.pages(
                new ManagementPlan(PLAN.programme(), 7, null, PLAN.stands()), Language.EN))
        .allMatch(page -> page.contains("Draft 7"));
    ManagementPlan approved =
        new ManagementPlan(
            PLAN.programme(),
            null,
            new Approval(2, LocalDate.of(2027, 3, 14), "Asemblea xeral"),
            PLAN.stands());
    List<String> pages = Written.pages(approved, Language.GL);
    assertThat(pages.get(0)).contains("Asemblea xeral");
    assertThat(pages)
        .allMatch(
            page ->
                page.contains("Versión 2, aprobada o 14/03/2027") && !page.contains("Borrador"));
  }

  @Test
  void theSummaryGivesTheCautionsAndTheLimitsThatAreNotMetOnOnePage() throws IOException {
    List<String> pages = Written.pages(PLAN, Language.EN);
    assertThat(pages.get(2))
        .contains("1. Summary", "Permits", "cannot be met", "16 of 20", "How sure");
    assertThat(pages.get(2).replace("\n", " ")).contains("another 6,740 €", "cuts more than grows");
    assertThat(pages.get(3)).contains("2. The forest");
  }

  @Test
  void theStockBalancesAsPrintedInEachOfThirtyPeriods() throws IOException {
    ManagementPlan plan = MadeUpPlans.of(7, new Horizon(150, 5));
    String text = Written.text(plan, Language.EN);
    String chapter =
        text.substring(text.indexOf("This is the balance"), text.indexOf("Volumes are rounded"));
    List<MatchResult> rows =
        find("\\d{4}–\\d{4} ([\\d,]+) ([\\d,]+) ([\\d,]+) ([\\d,]+) \\d", chapter);
    assertThat(rows).hasSize(30);
    for (int i = 0; i < rows.size(); i++) {
      MatchResult row = rows.get(i);
      assertThat(number(row, 1) + number(row, 2) - number(row, 3)).isEqualTo(number(row, 4));
      assertThat(number(row, 2))
          .isCloseTo(
              Math.round(
                  plan.programme().planned().byPeriod(plan.programme().horizon()).get(i).growth()),
              within(1L));
    }
  }

  @Test
  void aStockThatDoesNotBalanceIsNotMadeTo() throws IOException {
    Programme sound = PLAN.programme();
    Forecast wrong =
        new Forecast(
            IntStream.range(2027, 2087)
                .mapToObj(
                    year ->
                        new PeriodTotals(
                            year, year, 500, 70, 500, new Volumes(20, 0, 0), 0, 0, 0, 0, 0, 0, 0))
                .toList());
    Programme unsound =
        new Programme(
            sound.title(),
            sound.year(),
            sound.options(),
            sound.choice(),
            sound.valueRange(),
            sound.timberIncomeRange(),
            wrong,
            wrong,
            sound.extent(),
            null,
            List.of(),
            List.of(),
            "1");
    assertThat(Written.text(new ManagementPlan(unsound, null, null, PLAN.stands()), Language.EN))
        .contains("2027–2028 500 140 40 500");
  }

  @Test
  void everyFellingIsFollowedByItsPlantingEvenAfterTheLastYear() throws IOException {
    String text = Written.text(PLAN, Language.EN);
    String works = text.substring(text.indexOf("Stand by stand"), text.indexOf("Owed after 2036"));
    assertThat(find(" Felling ", works))
        .hasSize(6)
        .hasSameSizeAs(find(" Felling [\\d., ]+ Planting 20\\d\\d: [\\d,]+ €", works));
    assertThat(works)
        .contains("Felling 3.37 963 33,716 Planting 2037: 6,740 €", "Total 963 24,976");
    assertThat(text.substring(text.indexOf("Owed after 2036")))
        .contains("2037 R2 Planting 3.37 6,740 Total 6,740");
  }

  @Test
  void theBudgetSetsTheSumToReinvestBesideThePlannedWorks() throws IOException {
    assertThat(Written.text(PLAN, Language.EN))
        .contains(
            "Total 329,992 9,000 29,850 98,998 59,700 15,000 195,144",
            "Firebreaks Each year 1,500",
            "Wind farm 2029 9,000",
            "Total 95,998 44,850 51,148");
  }

  @Test
  void movedAndRestrictedStandsAreListedWithWhatEachLoses() throws IOException {
    assertThat(Written.text(PLAN, Language.EN))
        .contains(
            "R3 4.37 felling 2027 felling 2029 100 437",
            "R6 Scots pine productive 7.37 250 1,843",
            "Total 12.74 3,185");
  }

  @Test
  void aStandsSheetIsWholeOnOnePage() throws IOException {
    List<String> pages = Written.pages(PLAN, Language.EN);
    for (int number = 0; number < 20; number++) {
      String title = "Stand R" + number + " ";
      assertThat(pages)
          .filteredOn(page -> page.contains(title))
          .singleElement()
          .asString()
          .containsSubsequence(
              title,
              "Canton: C" + number % 3,
              number % 5 == 4 ? "No model grows it." : "A note on R" + number + ".");
    }
    assertThat(Written.text(PLAN, Language.EN))
        .contains(
            "2033 18 Thinning Take 416 trees/ha (31% of basal area): 20% of the trees",
            "2050* 35 Felling");
  }

  @Test
  void aTableRepeatsItsHeaderOnEachPage() throws IOException {
    assertThat(Written.pages(MadeUpPlans.of(150, TEN_YEARS), Language.EN))
        .filteredOn(page -> page.contains("Later rotation"))
        .hasSizeGreaterThan(2)
        .allMatch(page -> page.contains("Year Canton Stand Species Work"));
  }

  @Test
  void longNamesAndLettersThatTheFontLacksAreNotLost() throws IOException {
    ProgrammeStand stand =
        MadeUpPlans.unplanned(
            "Ж".repeat(300) + "林",
            2,
            Map.of("Canton", "Łąka\n🌲 Mun\u0303o", "Remarks", "word ".repeat(4000) + "end"));
    List<String> pages =
        Written.pages(
            MadeUpPlans.of("Monte ".repeat(200), TEN_YEARS, () -> Stream.of(stand)), Language.EN);
    assertThat(String.join("", pages)).contains("Łąka [U+1F332] Muño");
    assertThat(String.join("", pages).replace("\n", "")).contains("Ж[U+6797]");
    assertThat(find("Ж", String.join("", pages))).hasSize(300);
    assertThat(find("word", String.join("", pages))).hasSize(4000);
  }

  @Test
  void anEstateWithNoPlansOrNoStandsHasADocument() throws IOException {
    ManagementPlan scrub =
        MadeUpPlans.of(
            "Scrub", new Horizon(1, 1), () -> Stream.of(MadeUpPlans.unplanned("A", 2.5, Map.of())));
    assertThat(Written.text(scrub, Language.EN))
        .contains("0 of 1", "Total 1 2.50 100.0 0.00 200", "No cuts or works")
        .doesNotContain("NaN", "∞");
    assertThat(Written.text(MadeUpPlans.of(0, TEN_YEARS), Language.EN))
        .contains("0 of 0")
        .doesNotContain("NaN", "∞");
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static long number(MatchResult row, int group) {
    return Long.parseLong(row.group(group).replace(",", ""));
  }
}
