package org.quenda.sheets.stands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.sheets.table.Channel;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Layout;
import org.quenda.sheets.table.Outline;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.SheetFile;
import org.quenda.sheets.table.Table;
import org.quenda.simulator.Figures;

/** In these tests' files, a backslash ends a line. */
class StandHeadersTest {
  private static final Path FILES = Path.of("src/test/resources/ordinary-files");

  /** What a table holds: each row's values by our names for their columns. */
  private record Read(List<Map<String, String>> rows, List<String> questions, List<String> notes) {
    String column(String name) {
      return rows.stream().map(row -> row.getOrDefault(name, "-")).collect(Collectors.joining(","));
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          edad;H;Hdominante;N\\30;12.5;15;1100                          | dominant_height | 15   |
          AGE,DENSITY,MEAN_H,DOMINANT_H\\30,1100,12.5,15                | dominant_height | 15   |
          Edad;Altura (m);H/D;N\\22;23,5;74;800                         | dominant_height | 23.5 |
          Edad;Altura;H.D;N\\22;23,5;74;800                             | dominant_height | 23.5 |
          Edad;Altura;HD;N\\22;20;23,5;800                              | dominant_height | 23.5 |
          Rodal;Edad;Altura (cm);;N\\;;Media;Dominante;\\A;30;1250;1500;900 | dominant_height | 15 |
          Monte Alto\\;;Altura;;\\Rodal;Edad;Media;Dominante;N\\A;30;12;15;900 | dominant_height | 15 |
          Stand;Age;Mean;Top;N\\;;height;height;\\;yr;dm;dm;1/ha\\A;30;120;150;900 | dominant_height | 15 |
          Rodal;Edad;Ho;N;Área\\;;;;basal\\A;30;15;900;35               | area_ha         | -    |
          Rodal;Edad;Ho;N;Área\\;;;;basal\\A;30;15;900;35               | basal_area      | 35   |
          rodal;edad;Ho;N;superficie\\;años;m;árb/ha;m2\\A;30;15;900;8500 | area_ha       | 0.85 |
          rodal;edad;Ho;N;superficie\\;años;m;Stk/ha;m2\\A;30;15;900;8500 | area_ha       | 0.85 | unit-trees_per_ha
          rodal;edad;Ho;N;superficie\\;años;m;;ferrados\\A;30;15;900;12 | area_ha         | -    |
          age (months),hdom,N\\72,9.5,1300                              | age             | 6    |
          edad;Ho;N\\meses;m;\\72;9,5;1300                              | age             | 6    |
          Age,TopHt,Tpa\\30,50,445                                      | dominant_height | 15.24 | units
          Age,TopHt,Tph\\30,15,1100                                     | dominant_height | 15   |
          "","age.yr","Hdom.m","N","BA.m2"\\"1",36,16.9,1180,28         | basal_area      | 28   |
          age.yr,Hdom.m,N,meas.year\\36,16.9,1180,2018                  | year            | 2018 |
          "id" "age" "Ho" "N"\\"Fonte Fría" 30 15 1100                  | id              | Fonte Fría |
          "id" "age" "Ho" "N"\\"1" "A" 30 15 1100                       | age             | 30   |
          id   age    Ho     N\\A     30  15,5  1100                    | dominant_height | 15.5 |
          id,SI100,planting_density\\A,28,1500                          | site_index_base_age | 100 |
          id;Índice de sitio (m a los 20 años);N0\\A;22;1500            | site_index_base_age | 20 |
          id,site index (base age 50),N0\\A,22,1500                     | site_index      | 22   |
          stand,planted,site index\\A,1996,19\\B,2000,19                | planting_year   | 1996,2000 |
          stand,planted,site index\\A,1996,19                           | planting_density | -   |
          stand,planted,site index\\A,1600,19\\B,2000,19                | planting_density | 1600,2000 |
          stand,planted,site index\\A,2000,19                           | planting_density | 2000 | planted
          monte;rodal;edad;Ho;N\\Norte;1;30;15;900\\Sur;1;45;20;800     | id              | Norte 1,Sur 1 |
          monte;rodal;edad;Ho;N\\Norte;1;30;15;900\\Sur;2;45;20;800     | id              | 1,2  |
          monte;rodal;T;Ho;N\\N;1;9;9;9\\;2;9;9;9\\S;1;9;9;9\\;2;9;9;9  | id              | N 1,N 2,S 1,S 2 |
          rodal;código;T;Ho;N\\a;1a;9;9;9\\a;2a;9;9;9\\a;2a;8;8;8       | id              | 1a,2a,2a |
          monte;rodal;año;T;Ho;N\\N;1;2005;9;9;9\\N;1;2015;19;9;9       | id              | 1,1  |
          rodal;nombre;T;Ho;N\\1;Pinus radiata;9;9;9\\1;Quercus robur;9;9;9 | id          | 1,1  |
          plot,ref,year,T,Ho,N\\1,r1,2005,9,9,9\\1,r2,2015,19,9,9       | id              | 1,1  |
          stand,code,sp,ha,T,Ho,N\\1,1p,21,5,9,9,9\\1,1q,41,5,9,9,9     | id              | 1,1  |
          id,sp,T,Ho,N\\A,28,9,9,9\\B,,9,9,9\\C,,9,9,9                  | species         | 28,-,- | blank-cells
          id,age,Ho,N\\,30,15,900                                       | id              | -    |
          id,name,age,Ho,N\\,Alto,30,15,900                             | id              | Alto |
          """)
  void aFileIsReadRightlyAndThePreviewsHintsReadItTheSame(
      String text, String column, String values, String question) throws IOException {
    Path path = write(text);
    Read read = read(path, StandColumns.LAYOUT, Hints.NONE);
    assertThat(read.column(column)).isEqualTo(values);
    assertThat(read.questions()).isEqualTo(question == null ? List.of() : List.of(question));
    Read again = read(path, StandColumns.LAYOUT, hintsOfPreview(path));
    assertThat(again.rows()).isEqualTo(read.rows());
    assertThat(again.questions()).isEqualTo(read.questions());
  }

  @Test
  void aHeaderMergedOverMeanAndDominantHeightGivesTheDominant() throws IOException {
    Path path = FILES.resolve("two-row-header-altura-media-dominante.xlsx");
    for (Hints hints : List.of(Hints.NONE, hintsOfPreview(path))) {
      assertThat(read(path, StandColumns.LAYOUT, hints).column("dominant_height"))
          .isEqualTo("15,20");
    }
  }

  @Test
  void theCommunalForestsIdsAreItsCodes() throws IOException {
    Path path = FILES.resolve("communal-forest.xlsx");
    for (Hints hints : List.of(Hints.NONE, hintsOfPreview(path))) {
      Read read = read(path, StandColumns.CORRECTIONS, hints);
      assertThat(read.column("id")).startsWith("A-1a,A-1b,");
      assertThat(read.rows().subList(0, 80))
          .extracting(row -> row.get("id"))
          .doesNotHaveDuplicates();
      assertThat(read.questions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id;edad;H;Ho campo;N\\A;30;12;15;900                | two columns that could be dominant_height
          id;edad;Ho;nยบ pies\\A;30;15;900                    | save the file as xlsx or as "CSV UTF-8"
          id;edad;H/D;N\\A;30;74;900                          | no column for dominant_height
          id;edad;Altura;;N\\;;Media;Máxima;\\A;30;12;17;900  | no column for dominant_height
          id;edad;Altura;;N\\;;2015;2025;\\A;30;12;17;900     | no column for dominant_height
          id;edad;Ho;N\\;años;m;pies/parcela\\A;30;15;55      | "pies/parcela" is no known unit
          """)
  void aHeaderThatCouldMisleadIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read(text, Map.of())).hasMessageContaining(cause);
  }

  @Test
  void aChosenColumnKeepsTheUnitThatItsHeaderNames() throws IOException {
    assertThat(read("rot_months,Ho,N\\72,9,900", Map.of("age", "rot_months")).column("age"))
        .isEqualTo("6");
    assertThatThrownBy(() -> read("age (days),Ho,N\\72,9,900", Map.of("age", "#1")))
        .hasMessageContaining("\"days\" is no known unit");
    Read fvs =
        read("Age,TopHt,Tpa\\30,49,445", Map.of("dominant_height", "TopHt", "trees_per_ha", "Tpa"));
    assertThat(Double.parseDouble(fvs.column("trees_per_ha"))).isCloseTo(1100, within(1.0));
    assertThat(fvs.notes()).singleElement().asString().contains("--answer units=metric");
  }

  @Test
  void anAnswerChangesTheReading() throws IOException {
    Hints hints =
        Hints.NONE.answering(
            Map.of("units", "metric", "planted", "year", "unit-area_ha", "unread"));
    Read read =
        read(
            write("id,planted,TopHt,Tpa,area\\,,,,Morgen\\A,2000,15,445,4"),
            StandColumns.LAYOUT,
            hints);
    assertThat(read.rows().get(0))
        .containsEntry("dominant_height", "15")
        .containsEntry("planting_year", "2000")
        .doesNotContainKeys("planting_density", "area_ha");
  }

  @Test
  void aSpeciesAndAYearThatWereMergedBeforeTheFileWasSavedAsTextCanBeFilledDown()
      throws IOException {
    Path path =
        write("id,T,Ho,N,sp,year\\A,9,9,9,28,2015\\B,9,9,9\\C,9,9,9,,\\D,9,9,9,21,2020\\E,9,9,9");
    Read read =
        read(path, StandColumns.LAYOUT, Hints.NONE.answering(Map.of("blank-cells", "above")));
    assertThat(read.column("species")).isEqualTo("28,28,28,21,21");
    assertThat(read.column("year")).isEqualTo("2015,2015,2015,2020,2020");
  }

  @Test
  void columnsCanBeJoinedIntoAnIdButNotASpeciesOrAYear() throws IOException {
    String text = "zona;rodal;especie;año;T;Ho;N\\Alta;1;radiata;2020;9;9;900";
    assertThat(read(text, Map.of("id", "zona+#2")).column("id")).isEqualTo("Alta 1");
    for (String part : List.of("especie", "año", "Ho")) {
      assertThatThrownBy(() -> read(text, Map.of("id", "rodal+" + part)))
          .hasMessageContaining("cannot be part of an id");
    }
  }

  @Test
  void aRemeasuredPlotKeepsItsIdBesideARecordNumber() throws IOException {
    Path path = write("plot,ref,year,T,Ho,N,G\\1,r1,2005,25,12,1400,28\\1,r2,2015,35,16,1200,39");
    assertThat(Remeasurement.read(path, Hints.NONE, null).pairs()).hasSize(1);
  }

  @Test
  void aRowWithAGapBetweenSpacesIsRefused() throws IOException {
    StandFile file =
        StandFile.read(write("id T Ho N G\\A 30 15 900 35\\B 30    900 35"), Hints.NONE);
    assertThat(file.badRows())
        .singleElement()
        .asString()
        .contains("row 3", "4 values between spaces");
  }

  @Test
  void aFirstRowOfWordsIsABadRowAndNoPartOfTheHeader() throws IOException {
    StandFile file = StandFile.read(write("id,T,Ho,N\\A,old,tall,many\\B,30,15,900"), Hints.NONE);
    assertThat(file.badRows()).extracting(BadRow::id).containsExactly("A");
  }

  @Test
  void aSecondTableWithItsColumnsInAnotherOrderIsNotReadUnderTheFirstHeader() throws IOException {
    StandFile file =
        StandFile.read(write("id,T,Ho,N\\A,30,15,900\\id,Ho,T,N\\B,18,25,900"), Hints.NONE);
    assertThat(file.stands()).extracting(StandRow::id).containsExactly("A");
    assertThat(file.badRows().get(1).message()).contains("starts in row 3");
  }

  @Test
  void aRefusalListsAllTheHeaders() {
    String headers = IntStream.range(0, 60).mapToObj(i -> "c" + i).collect(Collectors.joining(","));
    assertThatThrownBy(() -> read(headers, Map.of())).hasMessageContaining("\"c59\"");
  }

  /** Returns what the preview page sends back: a header, or none, for every column. */
  private static Hints hintsOfPreview(Path path) throws IOException {
    Outline outline = Outline.of(path, StandColumns.LAYOUT, Hints.NONE);
    Map<String, String> columns = new HashMap<>();
    for (Column column : StandColumns.LAYOUT.columns()) {
      columns.put(column.name(), outline.hintFor(outline.indexes(column.name())));
    }
    return Hints.of(null, columns, null).via(Channel.PAGE);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("stands"), "\uFEFF" + text.replace('\\', '\n'));
  }

  private Read read(String text, Map<String, String> columns) throws IOException {
    return read(write(text), StandColumns.LAYOUT, Hints.of(null, columns, null));
  }

  private static Read read(Path path, Layout layout, Hints hints) throws IOException {
    try (SheetFile file = SheetFile.open(path)) {
      Table table = new Table(file, layout, hints);
      List<Map<String, String>> rows = new ArrayList<>();
      table.forEach(
          values -> {
            values.checkWidth();
            Map<String, String> row = new HashMap<>();
            for (Column column : layout.columns()) {
              if (!values.cell(column).isMissing()) {
                row.put(
                    column.name(),
                    column.possible() == null
                        ? values.text(column)
                        : Figures.exact(values.number(column)));
              }
            }
            rows.add(row);
          });
      return new Read(
          rows, table.questions().all().stream().map(Question::key).toList(), table.notes());
    }
  }
}
