package org.quenda.maps.layers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.quenda.simulator.message.Message;

/** Reads all the placemarks of a KML file as one table, with each one's folder as an attribute. */
final class KmlSource implements Source {
  private static final Set<String> NUMBER_TYPES =
      Set.of("int", "uint", "short", "ushort", "float", "double");

  private final Path file;
  private String name;
  private boolean hasLinks;

  KmlSource(Path file, String name) {
    this.file = file;
    this.name = name;
  }

  @Override
  public String format() {
    return "KML";
  }

  @Override
  public String name() {
    return name;
  }

  /** KML is always in degrees of WGS 84. */
  @Override
  public Optional<Projection> projection(List<Coordinate> samples) {
    return Optional.of(Projection.ofEpsg(Epsg.WGS84));
  }

  @Override
  public Set<Outline.Other> passedOver() {
    return hasLinks ? Set.of(Outline.Other.LINK) : Set.of();
  }

  @Override
  public Cursor read(Set<String> columns, boolean outlines) throws IOException {
    return new Reading(new XmlWalk(file), columns, outlines);
  }

  private final class Reading implements Cursor {
    private final XmlWalk xml;
    private final Set<String> columns;
    private final boolean outlines;
    private final Set<String> numberColumns = new HashSet<>();

    /** The elements around the current one, each at its depth. */
    private final String[] tags = new String[Limits.DEPTH + 1];

    /** The name of the innermost folder, by depth. */
    private final String[] folders = new String[Limits.DEPTH + 1];

    Reading(XmlWalk xml, Set<String> columns, boolean outlines) {
      this.xml = xml;
      this.columns = columns;
      this.outlines = outlines;
      Arrays.fill(tags, "");
      Arrays.fill(folders, "");
    }

    @Override
    public @Nullable RawFeature next() {
      try {
        while (xml.nextIn(XmlWalk.DOCUMENT)) {
          int depth = xml.depth();
          tags[depth] = xml.name();
          folders[depth] = folders[depth - 1];
          switch (tags[depth]) {
            case "Placemark" -> {
              return placemark(folders[depth]);
            }
            case "name" -> readName(depth - 1);
            case "SimpleField" -> readField();
            case "NetworkLink" -> hasLinks = true;
            default -> {}
          }
        }
        return null;
      } catch (XMLStreamException e) {
        throw Refusals.of(Message.of("layer-damaged-at", "format", format(), "line", xml.line()));
      }
    }

    private void readName(int parent) throws XMLStreamException {
      if (tags[parent].equals("Folder")) {
        folders[parent] = Refusals.quote(xml.text());
      } else if (tags[parent].equals("Document") && tags[parent - 1].equals("kml")) {
        name = Refusals.quote(xml.text());
      }
    }

    private void readField() {
      if (NUMBER_TYPES.contains(xml.attribute("type").replace("xsd:", ""))) {
        numberColumns.add(Refusals.quote(xml.attribute("name")));
        Limits.checkColumns(numberColumns.size());
      }
    }

    private RawFeature placemark(String folder) throws XMLStreamException {
      Attributes attributes = new Attributes(columns);
      Outline outline = new Outline();
      String column = "";
      for (int placemark = xml.depth(); xml.nextIn(placemark); ) {
        switch (xml.name()) {
          case "name" -> {
            if (xml.depth() == placemark + 1 && !attributes.has("name")) {
              attributes.put("name", xml.text());
            }
          }
          case "Data" -> column = xml.attribute("name");
          case "value" -> attributes.put(column, xml.text());
          case "SimpleData" -> {
            String field = xml.attribute("name");
            String text = xml.text();
            attributes.put(
                field, numberColumns.contains(field) ? Attributes.numberOrText(text) : text);
          }
          case "Polygon" -> readPolygon(outline);
          case "Point", "Model" -> outline.note(Outline.Other.POINTS);
          case "LineString", "LinearRing", "Track" -> outline.note(Outline.Other.LINES);
          default -> {}
        }
      }
      if (!folder.isEmpty() && !attributes.has("folder")) {
        attributes.put("folder", folder);
      }
      return new RawFeature(attributes.values(), outline);
    }

    private void readPolygon(Outline outline) throws XMLStreamException {
      Outline holes = outline.newPart();
      boolean inner = false;
      for (int polygon = xml.depth(); xml.nextIn(polygon); ) {
        if (xml.name().endsWith("BoundaryIs")) {
          inner = xml.name().startsWith("inner");
        } else if (outlines && xml.name().equals("coordinates")) {
          Outline target = inner ? holes : outline;
          target.startRing(inner ? Outline.Role.HOLE : Outline.Role.SHELL);
          KmlCoordinates coordinates = new KmlCoordinates(target);
          xml.text(coordinates::read);
          coordinates.end();
        }
      }
      outline.addPart(holes);
    }

    @Override
    public void close() throws IOException {
      xml.close();
    }
  }
}
