package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.quenda.maps.Shape;
import org.quenda.planning.plan.NextAction;
import org.quenda.planning.plan.Plan;
import org.quenda.results.estates.EstateReader;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.estates.StandFinder;
import org.quenda.results.estates.StandOnMap;
import org.quenda.results.estates.StandSearch;
import org.quenda.results.maps.Outlines;
import org.quenda.results.shapes.ShapeStore;
import org.quenda.sheets.stands.StandRulesJson;
import org.quenda.simulator.Use;

class MapsTest extends OnEachDatabase {
  private StandFinder finder;
  private Outlines outlines;

  @BeforeEach
  void plant() {
    finder = new StandFinder(service.database.jdbi());
    outlines = new Outlines(service.database.jdbi());
    offer("2026-01-01", 90);
    for (String name : List.of("e", "other")) {
      service.estates.set(
          name,
          SettingsJson.read(
              Replica.json(
                  "{'market': 'm', 'discountRatePercent': 3, 'landValue': 4000, 'limits': {'maxThinnings': 1}}")));
    }
    put("young", "{'areaHa': 2, 'stand': {'age': 35, 'dominantHeight': 16, 'treesPerHa': 1200}}");
    put("ripe", "{'areaHa': 0.4, 'stand': {'age': 85, 'dominantHeight': 27, 'treesPerHa': 400}}");
    put("bare", "{'stand': {'siteIndex': 22, 'plantingDensity': 1500}}");
    service.drain();
  }

  @Test
  void theMapHasEachPlansWorkAndItsValueAtTheNewestPrices() {
    double before = onMap(Map.of()).get(0).advice().valuePerHa();
    offer("2026-01-02", 91);

    assertThat(onMap(Map.of()))
        .hasSize(3)
        .allSatisfy(
            stand -> {
              Plan plan = service.plans.get("e", stand.id()).plan();
              assertThat(stand.advice().valuePerHa()).isCloseTo(plan.value(), within(0.01));
              assertThat(stand.advice().works())
                  .extracting(StandOnMap.Work::year)
                  .containsExactlyElementsOf(plan.workYears());
              assertThat(stand.advice().works().get(0))
                  .isEqualTo(new StandOnMap.Work(plan.action(), plan.actionYear()));
              assertThat(stand.advice().works())
                  .last()
                  .extracting(StandOnMap.Work::kind)
                  .isEqualTo(NextAction.Kind.FELL);
            });
    assertThat(onMap(Map.of()).get(0).advice().valuePerHa()).isGreaterThan(before);
  }

  @Test
  void aStandThatIsNowRetainedIsNeverShownWithItsOldFelling() {
    service.bulk.change(
        "e", List.of("ripe"), StandRulesJson.readEdit(Replica.json("{'use': 'retain'}")));

    assertThat(onMap(Map.of()).get(1))
        .returns(true, StandOnMap::awaitsPlan)
        .returns(null, StandOnMap::advice)
        .returns(Use.RETAIN, StandOnMap::use);
    service.drain();
    assertThat(onMap(Map.of()).get(1).advice())
        .returns(NextAction.Kind.NO_CUT, StandOnMap.Advice::action)
        .returns(List.of(), StandOnMap.Advice::works);
  }

  @Test
  void theMapKeepsEveryStandAndMarksThoseThatPassTheFilter() {
    assertThat(onMap(Map.of("q", "RIP")))
        .extracting(StandOnMap::matches)
        .containsExactly(false, true, false);
    assertThat(onMap(Map.of("show", "plant")))
        .extracting(StandOnMap::matches)
        .containsExactly(false, false, true);
  }

  @Test
  void anEstateSeesOnlyItsOwnShapesAndNoMoreNeighborsThanItAsksFor() {
    Envelope ground = new Envelope(-7.5, -7.499, 43, 43.001);
    Shape square = Shape.of(new GeometryFactory().toGeometry(ground));
    service
        .database
        .jdbi()
        .useHandle(
            handle ->
                new ShapeStore(handle, new EstateReader(handle).get("e"))
                    .put(Map.of("young", square, "ripe", square)));

    assertThat(List.of(outlines.hasAny("e"), outlines.hasAny("other")))
        .containsExactly(true, false);
    assertThat(outlines.packed("other")).isEmpty();
    assertThat(outlines.of("e", List.of("bare", "ripe"))).containsOnlyKeys("ripe");
    assertThat(outlines.within("e", ground, 2).orElseThrow()).containsOnlyKeys("young", "ripe");
    assertThat(outlines.within("e", ground, 1)).isEmpty();
  }

  @Test
  void theOutlinesThatAreKeptInMemoryFollowTheRemovalOfAStand() {
    Shape square =
        Shape.of(new GeometryFactory().toGeometry(new Envelope(-7.5, -7.499, 43, 43.001)));
    service
        .database
        .jdbi()
        .useHandle(
            handle ->
                new ShapeStore(handle, new EstateReader(handle).get("e"))
                    .put(Map.of("ripe", square)));
    assertThat(outlines.packed("e")).isNotEmpty().isSameAs(outlines.packed("e"));

    service.stands.remove("e", "ripe");

    assertThat(outlines.packed("e")).isEmpty();
  }

  private void put(String id, String stand) {
    service.edits.put("e", Replica.stand(id, stand), null);
  }

  private List<StandOnMap> onMap(Map<String, String> filters) {
    return finder.onMap("e", StandSearch.read(filters::get));
  }
}
