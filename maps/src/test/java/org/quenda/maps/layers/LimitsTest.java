package org.quenda.maps.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quenda.maps.layers.TrialFiles.SQUARE;
import static org.quenda.maps.layers.TrialFiles.collection;
import static org.quenda.maps.layers.TrialFiles.features;
import static org.quenda.maps.layers.TrialFiles.polygon;
import static org.quenda.maps.layers.TrialFiles.refusal;
import static org.quenda.maps.layers.TrialFiles.write;
import static org.quenda.maps.layers.TrialFiles.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"features":[                            | {},           | 200001  | 200,000 features
      {"coordinates":[[                        | [1,2],        | 5000001 | 5,000,000 vertices
      {"coordinates":                          | [             | 200     | nested deeper
      {"type":"Feature","properties":{"a":"    | x             | 2000000 | too long
      {"coordinates":[                         | 1             | 2000000 | too long
      <kml>                                    | <Placemark/>  | 200001  | 200,000 features
      <kml>                                    | <Folder>      | 200     | nested deeper
      <kml><Placemark><name>                   | x             | 2000000 | too long
      <kml><Placemark id="                     | x             | 5000000 | too long
      <kml><!--                                | x             | 5000000 | too long
      <kml><Placemark><Polygon><coordinates>   | 1             | 2000000 | too long
      """)
  void aFilePastALimitIsRefusedByItsNameBeforeItsEnd(
      String start, String repeated, int times, String cause) throws IOException {
    assertThat(refusal(write(folder, start + repeated.repeat(times))))
        .startsWith("file: ")
        .contains(cause);
  }

  @Test
  void tooManyColumnsTagsOrEntriesAreRefused() throws IOException {
    assertThat(
            refusal(
                write(
                    folder,
                    "{\"type\":\"Feature\",\"properties\":{" + numbered("\"c%d\":1,", 2001))))
        .contains("2,000 columns");
    assertThat(refusal(write(folder, "<kml>" + numbered("<a%d/>", 10_001))))
        .contains("kinds of XML tag");
    assertThat(
            refusal(
                zip(
                    folder,
                    IntStream.range(0, 20_001)
                        .boxed()
                        .collect(Collectors.toMap(i -> i + ".kml", i -> new byte[0])))))
        .contains("20,000 files");
  }

  @Test
  void aFeatureWithTooManyVerticesIsNamedAndTheRestAreRead() throws IOException {
    Path file =
        write(
            folder,
            collection(polygon("[" + "[1,2],".repeat(500_000) + "[1,2]]"), polygon(SQUARE)));

    assertThat(features(file))
        .extracting(TrialFiles::remark)
        .containsExactly("feature-too-large", "");
  }

  @Test
  void theVerticesOfPartsInsideEachOtherAreCountedTogether() throws IOException {
    String part = "{\"coordinates\":[" + "[1,2],".repeat(500_000) + "[1,2]],\"geometries\":[";

    assertThat(refusal(write(folder, part.repeat(10)))).contains("5,000,000 vertices");
  }

  @Test
  void aFileOfOverFiftyMegabytesIsRefused() throws IOException {
    Path file = write(folder, "<kml>");
    try (RandomAccessFile longer = new RandomAccessFile(file.toFile(), "rw")) {
      longer.setLength((50 << 20) + 1);
    }

    assertThat(refusal(file)).contains("larger than the limit of 50 MB");
  }

  @Test
  void aZipThatUnpacksPastTheLimitIsRefusedEvenIfItStatesLess() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      zip.putNextEntry(new ZipEntry("doc.kml"));
      byte[] megabyte = new byte[1 << 20];
      for (int i = 0; i < 501; i++) {
        zip.write(megabyte);
      }
    }
    ByteBuffer lying = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
    int directory = lying.getInt(lying.limit() - 6);
    lying.putInt(directory + 24, 1000);

    assertThat(refusal(write(folder, lying.array())))
        .contains("unpacks to more than the limit of 500 MB");
  }

  private static String numbered(String format, int count) {
    return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
  }
}
