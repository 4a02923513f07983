package org.quenda.planning.programme.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.OpeningWords;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.simulator.flows.Horizon;

class OpeningsTest {
  private static final int LATER = 2050;
  private final List<Candidate> estate = new ArrayList<>();
  private final List<Ground.Site> sites = new ArrayList<>();

  @Test
  void aChainIsOneOpeningAlthoughItsEndsAreFurtherApartInSpaceAndTime() {
    stand("a", 3, 2027);
    stand("b", 3, 2030);
    stand("c", 3, 2033, 2034);

    Choice choice = choose(8);

    assertThat(choice.chosen()).containsExactly(0, 0, 1);
    assertThat(sentence(choice))
        .isEqualTo(
            "Greatest opening, 8 ha: met, at a cost of 300 €. The largest opening is 6 ha in 2027–2030 (a, b)."
                + " Touching stands count as one opening if they are felled at most 3 years apart.");
  }

  @Test
  void anOversizedStandIsNamedAndLoosensTheLimitForNoOther() {
    stand("huge", 20, 2027);
    stand("beside", 1, 2027, 2031);
    stand("b", 4, 2036, 2035);
    stand("c", 4, 2036, 2031);

    Choice choice = choose(5);

    assertThat(choice.chosen()).containsExactly(0, 1, 0, 1);
    assertThat(sentence(choice))
        .contains(
            "5 ha: cannot be met.",
            "The nearest found is 20 ha",
            "Too large: 20 ha in 2027 (huge).",
            "costs 500 €");
  }

  @Test
  void anOversizedStandThatCanWaitDoesAndIsNamed() {
    stand("huge", 20, 2027, LATER);

    Choice choice = choose(5);

    assertThat(choice.report().meetsAllLimits()).isTrue();
    assertThat(choice.report().openings().orElseThrow().heldBack().ids()).containsExactly("huge");
  }

  @Test
  void fellingsThatArePutOffToJustAfterTheHorizonGetACaution() {
    stand("a", 4, 2036);
    stand("b", 4, 2036, 2037);

    assertThat(OpeningWords.cautions(choose(5).report().openings().orElseThrow()))
        .singleElement()
        .satisfies(caution -> assertThat(caution.english()).contains("8 ha in 2036–2037 (a, b)"));
  }

  @Test
  void anOpeningOnRecordBreaksNoLimitButNoFellingMayJoinIt() {
    stand("a", 1, 2028, 2029, 2030);
    sites.add(new Ground.Site("felled", 30, true, List.of(), List.of(2026), List.of(List.of())));

    Choice choice = choose(5);

    assertThat(choice.chosen()).containsExactly(2);
    assertThat(choice.report().meetsAllLimits()).isTrue();
  }

  /** Adds a stand to a row. Each later year of felling loses another 100 €/ha. */
  private void stand(String id, double hectares, int... years) {
    estate.add(
        new Candidate(
            id,
            hectares,
            IntStream.range(0, years.length)
                .mapToObj(at -> MadeUpPools.cutting(5000 - 100 * at, 0, 100))
                .toList()));
    sites.add(
        new Ground.Site(
            id,
            hectares,
            true,
            List.of(),
            List.of(),
            Arrays.stream(years).mapToObj(List::of).toList()));
  }

  private Choice choose(double limit) {
    List<Ground.Site> row = new ArrayList<>();
    for (Ground.Site site : sites) {
      List<Integer> beside =
          Stream.of(row.size() - 1, row.size() + 1)
              .filter(at -> at >= 0 && at < sites.size())
              .toList();
      row.add(
          new Ground.Site(
              site.id(), site.hectares(), true, beside, site.recorded(), site.fellings()));
    }
    return Chooser.choose(
        estate,
        new Horizon(10, 10),
        Map.of(EstateLimit.MAX_OPENING, limit),
        new Ground(row, 2036, 3),
        () -> {});
  }

  private static String sentence(Choice choice) {
    return ProgrammeWords.outcome(choice.report().limits().get(0)).english();
  }
}
