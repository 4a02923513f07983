package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.quenda.maps.layers.TrialFiles.SQUARE_HECTARES;
import static org.quenda.maps.layers.TrialFiles.features;
import static org.quenda.maps.layers.TrialFiles.layerNames;
import static org.quenda.maps.layers.TrialFiles.refusal;
import static org.quenda.maps.layers.TrialFiles.shape;
import static org.quenda.maps.layers.TrialFiles.write;
import static org.quenda.maps.layers.TrialFiles.zip;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KmlTest {
  private static final String RING =
      "-7.56,43.01,0 -7.55,43.01,0\n\t-7.55, 43.02 -7.56,43.02,0 -7.56,43.01,0";
  private static final String POLYGON = "<Polygon>" + boundary("outer", RING) + "</Polygon>";

  @TempDir Path folder;

  @Test
  void aPlacemarkHasItsNameItsFolderAndBothKindsOfData() throws IOException {
    String text =
        """
        <?xml version="1.0" encoding="ISO-8859-1"?>
        <k:kml xmlns:k="http://www.opengis.net/kml/2.2" xsi:schemaLocation="x"><Document><name>Monte</name>
        <Schema><SimpleField name="g" type="double"/><SimpleField name="code" type="string"/></Schema>
        <Folder><name>North</name><Folder><name>Inner</name></Folder>
        <k:Placemark><name><![CDATA[Muíño <1>]]></name><atom:author><atom:name>Ana</atom:name></atom:author><ExtendedData>
        <Data name="age"><displayName>Age</displayName><value>12</value></Data>
        <SchemaData><SimpleData name="g">1.515</SimpleData><SimpleData name="code">007</SimpleData></SchemaData>
        </ExtendedData>%1$s</k:Placemark></Folder><Placemark>%1$s</Placemark></Document></k:kml>
        """
            .formatted(POLYGON);
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);

    for (Path file :
        List.of(
            write(folder, bytes),
            zip(folder, Map.of("doc.kml", bytes, "files/a.png", new byte[9])))) {
      assertThat(layerNames(file)).containsExactly("Monte");
      assertThat(features(file))
          .extracting(Feature::attributes)
          .containsExactly(
              Map.of(
                  "name", "Muíño <1>", "age", "12", "g", 1.515, "code", "007", "folder", "North"),
              Map.of());
    }
  }

  @Test
  void aMultiGeometryGivesItsPolygonsLessTheirHoles() throws IOException {
    String holed =
        "<Polygon>"
            + boundary(
                "inner", "-7.558,43.012 -7.553,43.012 -7.553,43.017 -7.558,43.017 -7.558,43.012")
            + boundary("outer", RING)
            + "</Polygon>";
    String parts =
        "<MultiGeometry><Point><coordinates>1,2</coordinates></Point>"
            + POLYGON.replace("-7.5", "-7.6")
            + holed
            + "</MultiGeometry>";

    Feature feature = features(write(folder, kml(parts))).get(0);

    assertThat(feature.remark()).isNull();
    assertThat(shape(feature).hectares()).isCloseTo(1.75 * SQUARE_HECTARES, withinPercentage(0.01));
  }

  @Test
  void decimalCommasAreNamedAsDamageAndNotMisread() throws IOException {
    assertThat(features(write(folder, kml(POLYGON.replace('.', ','), POLYGON))))
        .extracting(TrialFiles::remark)
        .containsExactly("feature-damaged", "");
  }

  @Test
  void aFileThatIsCutShortIsRefusedWithItsLine() throws IOException {
    assertThat(refusal(write(folder, kml(POLYGON).replace("</kml>", ""))))
        .contains("cut short at line 2");
  }

  @Test
  void entitiesDoctypesAndLinksReachNothingOutsideTheFile() throws IOException {
    AtomicInteger requests = new AtomicInteger();
    HttpServer mock =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    mock.createContext(
        "/",
        exchange -> {
          requests.incrementAndGet();
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    mock.start();
    try {
      String url = "http://127.0.0.1:" + mock.getAddress().getPort() + "/a";
      for (String outside : List.of(url, write(folder, kml(POLYGON)).toUri().toString())) {
        for (String doctype :
            List.of("SYSTEM '@'", "[<!ENTITY e SYSTEM '@'>]", "[<!ENTITY % p SYSTEM '@'> %p;]")) {
          String text =
              "<!DOCTYPE kml "
                  + doctype.replace("@", outside)
                  + ">"
                  + kml("<name>&e;</name>" + POLYGON);
          assertThat(refusal(write(folder, text))).contains("DOCTYPE");
        }
        String links =
            "<kml><NetworkLink><Link><href>@</href></Link></NetworkLink><xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='@'/></kml>";
        assertThat(refusal(write(folder, links.replace("@", outside)))).contains("not followed");
      }
      assertThat(requests).hasValue(0);

      URI.create(url).toURL().openStream().close();
      assertThat(requests).as("the mock counts a request that is made").hasValue(1);
    } finally {
      mock.stop(0);
    }
  }

  private static String boundary(String side, String ring) {
    return "<"
        + side
        + "BoundaryIs><LinearRing><coordinates>"
        + ring
        + "</coordinates></LinearRing></"
        + side
        + "BoundaryIs>";
  }

  private static String kml(String... placemarks) {
    return "<kml><Placemark>"
        + String.join("</Placemark><Placemark>", placemarks)
        + "</Placemark></kml>";
  }
}
