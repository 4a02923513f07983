package org.quenda.results.pages.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quenda.messages.Language;
import org.quenda.planning.estate.Cover;
import org.quenda.planning.plan.NextAction;
import org.quenda.results.estates.StandOnMap;
import org.quenda.results.pages.Words;
import org.quenda.simulator.Use;

class LegendsTest {
  @Test
  void aFellingAfterTheNextFiveYearsHasItsOwnClass() {
    List<StandOnMap> stands = List.of(stand("oak", 1, 2032, 1), stand("oak", 1, 2033, 1));

    assertThat(labels(legends(stands).byAction(2027)))
        .containsExactly("Fell in 2027–2032", "Fell later");
  }

  @Test
  void aStandsValueLiesInItsClassAndLossesHaveTheirOwn() {
    List<StandOnMap> stands =
        DoubleStream.of(-350, 20, 1240, 4999.9, 12_345, 30_000)
            .mapToObj(value -> stand("oak", 1, 2030, value))
            .toList();

    assertThat(labels(legends(stands).byValue()))
        .containsExactly(
            "Under 0 €/ha",
            "20 to under 1,200 €/ha",
            "1,200 to under 5,000 €/ha",
            "5,000 to under 12,000 €/ha",
            "12,000 €/ha or more",
            "12,000 €/ha or more");
    assertThat(labels(legends(stands.subList(2, 3)).byValue()))
        .containsExactly("1,240 €/ha or more");
  }

  @Test
  void theYearsOfTheNextActionAreFinerTheSoonerTheyCome() {
    List<StandOnMap> stands =
        IntStream.of(2027, 2028, 2029, 2030, 2037, 2047, 2048)
            .mapToObj(year -> stand("oak", 1, year, 1))
            .toList();

    assertThat(labels(legends(stands).byYear(2027)))
        .containsExactly(
            "2027",
            "2028–2029",
            "2028–2029",
            "2030–2032",
            "2033–2037",
            "2038–2047",
            "2048 or later");
  }

  @Test
  void theSmallestCoversShareAColourWhenTheColoursRunOut() {
    List<StandOnMap> stands =
        IntStream.rangeClosed(1, 8).mapToObj(i -> stand("c" + i, i, 2030, 1)).toList();

    assertThat(labels(legends(stands).byCover()))
        .containsExactly("All others", "All others", "c3", "c4", "c5", "c6", "c7", "c8");
    assertThat(labels(legends(stands.subList(0, 7)).byCover())).doesNotContain("All others");
  }

  @Test
  void aStandThatAwaitsItsPlanIsToldFromOneThatCanHaveNone() {
    Legends legends =
        legends(
            Stream.of(true, false)
                .map(
                    awaits ->
                        new StandOnMap(
                            "s", true, new Cover("kind:scrub"), Use.PRODUCTIVE, 1, awaits, null))
                .toList());

    assertThat(List.of(legends.byAction(2027), legends.byYear(2027), legends.byValue()))
        .allSatisfy(
            legend -> assertThat(labels(legend)).containsExactly("Awaiting its plan", "No plan"));
    assertThat(legends.byAction(2027).entries())
        .extracting(Legend.Entry::color, Legend.Entry::pattern)
        .doesNotHaveDuplicates();
  }

  private static StandOnMap stand(String cover, double hectares, int fellingYear, double value) {
    List<StandOnMap.Work> works = List.of(new StandOnMap.Work(NextAction.Kind.FELL, fellingYear));
    return new StandOnMap(
        "s",
        true,
        new Cover("written:" + cover),
        Use.PRODUCTIVE,
        hectares,
        false,
        new StandOnMap.Advice(NextAction.Kind.FELL, works, value, false));
  }

  private static Legends legends(List<StandOnMap> stands) {
    return new Legends(stands, Words.in(Language.EN));
  }

  private static List<String> labels(Legend legend) {
    return legend.entryOfStand().stream()
        .map(entry -> legend.entries().get(entry).label())
        .toList();
  }
}
