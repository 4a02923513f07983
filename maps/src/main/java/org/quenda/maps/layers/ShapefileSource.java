package org.quenda.maps.layers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.quenda.simulator.message.Message;

/** A shapefile: the shapes of a .shp, each with the record of a .dbf that has the same place. */
final class ShapefileSource implements Source {
  private static final String FORMAT = "shapefile";
  private static final int LONGEST_PRJ = 20_000;

  private final String name;
  private final Path shp;
  private final @Nullable Path shx;
  private final DbfFile dbf;
  private final String prj;

  private ShapefileSource(String name, Path shp, @Nullable Path shx, DbfFile dbf, String prj) {
    this.name = name;
    this.shp = shp;
    this.shx = shx;
    this.dbf = dbf;
    this.prj = prj;
  }

  /** Takes a shapefile's parts by their extensions, which include shp and dbf. */
  static Source of(String name, Map<String, Path> parts) throws IOException {
    Path shp = Objects.requireNonNull(parts.get("shp"));
    Optional<Outline.Other> other = Refusals.guarded(".shp", () -> ShpFile.otherThanPolygons(shp));
    if (other.isPresent()) {
      return new UnreadTable(FORMAT, name, other.get());
    }
    String codePage = text(parts.get("cpg"));
    DbfFile dbf =
        Refusals.guarded(
            ".dbf", () -> new DbfFile(Objects.requireNonNull(parts.get("dbf")), codePage));
    return new ShapefileSource(name, shp, parts.get("shx"), dbf, text(parts.get("prj")));
  }

  private static String text(@Nullable Path part) throws IOException {
    if (part == null) {
      return "";
    }
    try (InputStream in = Files.newInputStream(part)) {
      return new String(in.readNBytes(LONGEST_PRJ), StandardCharsets.UTF_8)
          .replaceAll("[\\uFEFF\\uFFFD\\x00]", "")
          .strip();
    }
  }

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Optional<Projection> projection(List<Coordinate> samples) {
    return WktProjections.read(prj);
  }

  @Override
  public Cursor read(Set<String> columns, boolean outlines) throws IOException {
    ShpFile shapes = new ShpFile(shp, shx);
    try {
      if (shapes.count() != dbf.count()) {
        throw Refusals.of(
            Message.of("layer-parts-differ", "shapes", shapes.count(), "records", dbf.count()));
      }
      return new Reading(shapes, dbf.records(), columns, outlines);
    } catch (IOException | RuntimeException e) {
      shapes.close();
      throw e;
    }
  }

  private final class Reading implements Cursor {
    private final ShpFile shapes;
    private final InputStream records;
    private final Set<String> columns;
    private final boolean outlines;
    private int index = -1;

    Reading(ShpFile shapes, InputStream records, Set<String> columns, boolean outlines) {
      this.shapes = shapes;
      this.records = records;
      this.columns = columns;
      this.outlines = outlines;
    }

    @Override
    public @Nullable RawFeature next() throws IOException {
      while (++index < dbf.count()) {
        Attributes attributes = new Attributes(columns);
        if (dbf.readRecord(records, attributes)) {
          return new RawFeature(
              attributes.values(), outlines ? shapes.outline(index) : new Outline());
        }
      }
      return null;
    }

    @Override
    public void close() throws IOException {
      try (shapes) {
        records.close();
      }
    }
  }
}
