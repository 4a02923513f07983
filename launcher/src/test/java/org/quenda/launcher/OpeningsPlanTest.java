package org.quenda.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;

/** {@code quenda plan --max-opening}, judged by the union of the polygons that its plans fell. */
class OpeningsPlanTest {
  private static final String TERMS =
      "--rate 3 --prices 70/48/24 --land-value 3000 --regime conventional ";

  private static final String HEADER =
      "id,species,age,dominant_height,trees_per_ha,basal_area,prescribed_cuts\n";
  private static final GeometryFactory FACTORY = new GeometryFactory();

  @TempDir Path folder;

  private final int today = Year.now(ZoneId.systemDefault()).getValue();

  /** In metres from a point at 43° north. */
  private final Map<String, Geometry> polygons = new LinkedHashMap<>();

  private final StringBuilder rows = new StringBuilder(HEADER);

  @Test
  void noUnionOfFelledPolygonsExceedsTheLimitThatTheOwnOptimaBreak() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Coordinate> centres = new ArrayList<>();
    for (int at = 0; at < 25; at++) {
      int row = at / 5;
      centres.add(
          new Coordinate(150 * (at % 5 + random.nextDouble()), 150 * (row + random.nextDouble())));
    }
    VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
    voronoi.setSites(centres);
    Geometry cells = voronoi.getDiagram(FACTORY);
    for (int at = 0; at < cells.getNumGeometries(); at++) {
      int age = random.nextInt(24, 36);
      // The cells are drawn a little apart, as real outlines are.
      add(
          "s" + at,
          "radiata-pine," + age + "," + (10 + age / 2) + ",500,40,",
          cells.getGeometryN(at).intersection(square(0, 750)).buffer(-0.5));
    }

    Outcome free = plan("--years 10 --even-volume 40");
    Outcome limited = plan("--years 10 --even-volume 40 --max-opening 7 --opening-years 2");

    assertThat(limited.status()).as(limited.err()).isZero();
    assertThat(largestOpening(free, 2)).isGreaterThan(10);
    assertThat(largestOpening(limited, 2)).isBetween(4.0, 7.0);
    assertThat(limited.err())
        .contains("Greatest opening, 7 ha: met, at a cost of", "±40% of the mean: met");
  }

  @Test
  void aLaterRotationsFellingJoinsAPrescribedOneAndIsNamed() throws IOException {
    add("gum", "Eucalyptus,12,,,,fell " + today, square(0, 200));
    Path table =
        Files.writeString(
            folder.resolve("table.csv"),
            "species,age,volume,coppices\nEucalyptus,8,95,2\nEucalyptus,12,190,\n");
    add("pine", "radiata-pine,25,22,500,40,fell " + (today + 12), square(200, 200));
    Path report = folder.resolve("plan.pdf");

    Outcome outcome =
        plan(
            "--years 20 --max-opening 5 --opening-years 4 --tables "
                + table
                + " --report "
                + report);

    assertThat(outcome.status()).as(outcome.err()).isEqualTo(1);
    assertThat(outcome.err())
        .contains("Greatest opening, 5 ha: cannot be met.")
        .contains("Too large: 8 ha in " + (today + 12) + "–" + (today + 13) + " (gum, pine)");
    assertThat(report).isNotEmptyFile();
  }

  /**
   * Merges felled polygons that meet, within some years of each other, until none is left to merge.
   */
  private double largestOpening(Outcome outcome, int years) {
    Map<String, Integer> felledIn = new HashMap<>();
    for (JsonNode plan : outcome.lines()) {
      int year = plan.get("cuts").get(plan.get("cuts").size() - 1).get("year").asInt();
      if (year < today + 10) {
        felledIn.put(plan.get("id").asText(), year);
      }
    }
    List<Set<String>> openings = new ArrayList<>();
    felledIn.forEach(
        (id, year) -> {
          Set<String> merged = new HashSet<>(Set.of(id));
          openings.removeIf(
              opening ->
                  opening.stream()
                          .anyMatch(
                              other ->
                                  Math.abs(felledIn.get(other) - year) <= years
                                      && union(Set.of(id, other)).buffer(2).getNumGeometries() == 1)
                      && merged.addAll(opening));
          openings.add(merged);
        });
    return openings.stream().mapToDouble(ids -> union(ids).getArea() / 10_000).max().orElseThrow();
  }

  private Geometry union(Set<String> ids) {
    return UnaryUnionOp.union(ids.stream().map(polygons::get).toList());
  }

  private static Geometry square(double west, double side) {
    return FACTORY.toGeometry(new Envelope(west, west + side, 0, side));
  }

  private void add(String id, String cells, Geometry polygon) {
    rows.append(id).append(',').append(cells).append('\n');
    polygons.put(id, polygon);
  }

  private Outcome plan(String options) throws IOException {
    String features =
        polygons.entrySet().stream()
            .map(
                stand ->
                    "{'type': 'Feature', 'properties': {'id': '"
                        + stand.getKey()
                        + "'}, 'geometry': {'type': 'Polygon', 'coordinates': ["
                        + Stream.of(stand.getValue().getCoordinates())
                            .map(point -> List.of(-8 + point.x / 81_541, 43 + point.y / 111_093))
                            .toList()
                        + "]}}")
            .collect(Collectors.joining(",", "{'type': 'FeatureCollection', 'features': [", "]}"));
    Path shapes = Files.writeString(folder.resolve("shapes.geojson"), features.replace('\'', '"'));
    Path stands = Files.writeString(folder.resolve("stands.csv"), rows);
    return Outcome.of(
        "",
        ("plan " + stands + " --shapes " + shapes + " --format jsonl " + TERMS + options)
            .split(" "));
  }
}
