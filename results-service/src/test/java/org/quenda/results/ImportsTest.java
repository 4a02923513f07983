package org.quenda.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.imports.PastImport;
import org.quenda.planning.imports.UndoneImport;
import org.quenda.planning.stand.DatedCut;
import org.quenda.results.estates.SettingsJson;
import org.quenda.results.estates.StandImports;
import org.quenda.sheets.imports.ImportFile;
import org.quenda.sheets.imports.StandImport;
import org.quenda.sheets.table.Hints;

/** Imports and their undoing, through the services and a database. */
class ImportsTest extends OnEachDatabase {
  private static final String HEADER = "id,age,dominant_height,trees_per_ha,area_ha";

  @TempDir Path files;

  @BeforeEach
  void createEstate() {
    offer("2026-01-01", 90);
    service.estates.set(
        "e",
        SettingsJson.read(
            Replica.json("{'market': 'm', 'discountRatePercent': 3, 'landValue': 4000}")));
  }

  @Test
  void undoingAnImportBringsBackTheEstatesStandsAndValue() throws IOException {
    send(HEADER, "a,70,25,400,10", "b,75,26,350,4");
    EstateSummary before = planned();

    long number = send(HEADER, "a,70,25,300,", "b,75,26,350,", "c,75,26,350,9").number();
    assertThat(planned().value()).isNotEqualTo(before.value());

    assertThat(service.undo.undo("e", number)).isEqualTo(new UndoneImport(1, 1, List.of()));
    assertThat(planned().stands()).isEqualTo(2);
    assertThat(planned().value()).isEqualTo(before.value());
    assertThatThrownBy(() -> service.undo.undo("e", number)).hasMessageContaining("undone already");
  }

  @Test
  void importsAreUndoneFromTheLastOneBackAndLaterEditsAreKept() throws IOException {
    long first = send(HEADER, "a,70,25,400,10", "b,75,26,350,4", "c,75,26,350,4").number();
    long second = send("id,area_ha", "a,11").number();
    assertThat(send("id,area_ha", "a,11").number()).isNull();
    service.stands.lock("e", "b", new DatedCut.DatedFelling(2030));
    service.stands.remove("e", "c");

    assertThatThrownBy(() -> service.undo.undo("e", first)).hasMessageContaining("undone first");
    service.undo.undo("e", second);

    assertThat(service.undo.undo("e", first)).isEqualTo(new UndoneImport(1, 0, List.of("b")));
    assertThat(service.estates.summary("e").stands()).isOne();
    assertThat(service.undo.list("e")).isEmpty();
  }

  @Test
  void onlyTheLastImportsAreKeptButAFileWithNoIdsIsStillKnown() throws IOException {
    String[] unnamed = {"age,dominant_height,trees_per_ha,area_ha", "70,25,400,1"};
    send(unnamed);
    for (int area = 2; area < PastImport.KEPT + 3; area++) {
      send("id,area_ha", "row 2," + area);
    }

    assertThat(service.undo.list("e")).hasSize(PastImport.KEPT).allMatch(done -> done.added() == 0);
    assertThat(send(unnamed).effect().unchanged()).isOne();
  }

  private StandImports.Imported send(String... lines) throws IOException {
    Path file = Files.write(files.resolve("stands.csv"), List.of(lines));
    return service.imports.put(
        "e", ImportFile.read(file, Hints.NONE, null, 2026), StandImport.Choices.NONE, "stands.csv");
  }

  private EstateSummary planned() {
    service.drain();
    return service.estates.summary("e");
  }
}
