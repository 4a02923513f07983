package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quenda.http.Precondition;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.EstateSettings;
import org.quenda.planning.stand.EstateStand;
import org.quenda.results.estates.Versions;
import org.quenda.simulator.message.Message;

/** Nobody's edit is lost to another's. */
class EditsTest extends OnEachDatabase {
  @BeforeEach
  void createEstate() {
    service.estates.set("e", EstateSettings.of("m", 3));
    service.edits.add("e", stand("s", 1));
  }

  @Test
  void ofSeveralWhoSaveTheSameVersionAtOnceOneSucceeds() {
    Precondition seen =
        Precondition.unchangedSince(
            Versions.ofStand(service.stands.get("e", "s").current()),
            Message.of("form-changed-meanwhile"));

    List<CompletableFuture<Integer>> saves =
        IntStream.rangeClosed(2, 5)
            .mapToObj(
                area ->
                    CompletableFuture.supplyAsync(
                        () -> saveArea(seen, area), task -> new Thread(task).start()))
            .toList();

    assertThat(saves.stream().map(CompletableFuture::join).filter(area -> area > 0).toList())
        .containsExactly((int) service.stands.get("e", "s").current().hectares());
  }

  @Test
  void aNewStandNeitherReplacesOneNorIsNamedWithDots() {
    assertThatThrownBy(() -> service.edits.add("e", stand(" s", 9))).isInstanceOf(Refusal.class);
    for (String id : List.of(".", "..", " .. ")) {
      assertThatThrownBy(() -> service.edits.put("e", stand(id, 1), null))
          .hasMessageStartingWith("id: cannot be");
    }
    assertThat(service.stands.get("e", "s").current().hectares()).isOne();
  }

  @Test
  void aStoredStandNamedWithDotsCanBeEditedAndRemoved() {
    service
        .database
        .jdbi()
        .useHandle(
            handle ->
                handle.execute(
                    "UPDATE stand SET id = '..', record = REPLACE(record, '\"s\"', '\"..\"')"));

    service.edits.put("e", stand("..", 7), null);
    assertThat(service.stands.get("e", " ..").current().hectares()).isEqualTo(7);
    service.stands.remove("e", " ..");
    assertThat(service.estates.summary("e").stands()).isZero();
  }

  /** Returns the area, or 0 if the save was refused. */
  private int saveArea(Precondition seen, int area) {
    try {
      service.stands.changeIf(
          "e", "s", seen, Versions::ofStand, () -> service.edits.put("e", stand("s", area), null));
      return area;
    } catch (Refusal conflict) {
      return 0;
    }
  }

  private static EstateStand stand(String id, int areaHa) {
    return Replica.stand(
        id,
        "{'areaHa': "
            + areaHa
            + ", 'stand': {'age': 35, 'dominantHeight': 16, 'treesPerHa': 1200}}");
  }
}
