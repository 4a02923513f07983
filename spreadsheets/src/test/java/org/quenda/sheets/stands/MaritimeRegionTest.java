package org.quenda.sheets.stands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quenda.sheets.table.Hints;

class MaritimeRegionTest {
  private static final Hints INLAND =
      Hints.NONE.answering(Map.of("which-maritime-pine", "maritime-pine-inland"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"Pinus pinaster", "26", "Piñeiro do país", "Pinus pinaster Ait. (26)"})
  void aNameWithNoRegionIsTheCoastWithANoteUnlessTheUserSaysOtherwise(String name)
      throws IOException {
    StandFile assumed = read(name, Hints.NONE);

    assertThat(speciesOf(assumed)).isEqualTo("maritime-pine");
    assertThat(assumed.notes())
        .singleElement()
        .asString()
        .contains("--answer which-maritime-pine=");
    assertThat(speciesOf(read(name, INLAND))).isEqualTo("maritime-pine-inland");
  }

  @ParameterizedTest
  @CsvSource({
    "maritime-pine, maritime-pine",
    "Pinus pinaster (costa), maritime-pine",
    "maritime-pine-inland, maritime-pine-inland",
    "Pino pinaster de interior, maritime-pine-inland"
  })
  void aNameWithItsRegionRaisesNoQuestion(String name, String id) throws IOException {
    StandFile file = read(name, Hints.NONE);

    assertThat(speciesOf(file)).isEqualTo(id);
    assertThat(file.notes()).isEmpty();
  }

  private StandFile read(String species, Hints hints) throws IOException {
    String text = "id,species,age,dominant_height,trees_per_ha\nA," + species + ",20,14,1100\n";
    return StandFile.read(Files.writeString(folder.resolve("stands.csv"), text), hints);
  }

  private static String speciesOf(StandFile file) {
    assertThat(file.badRows()).isEmpty();
    return file.stands().get(0).measured().species().id();
  }
}
