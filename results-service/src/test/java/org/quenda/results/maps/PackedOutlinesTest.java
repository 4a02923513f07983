package org.quenda.results.maps;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.quenda.maps.Shape;

class PackedOutlinesTest {
  @Test
  void aStandIsItsIdAndTheStepsOfEachRingInWebMercator() throws ParseException {
    PackedOutlines packed = new PackedOutlines();
    packed.add(
        "ñ",
        Shape.of(new WKTReader().read("POLYGON ((0 0, 90 0, 0 45, 0 0), (1 1, 2 1, 1 2, 1 1))")));

    int half = 1 << 25;
    // The parallel of 45° lies ln(1 + √2) radians north of the equator.
    int north = (int) Math.round(Math.log(1 + Math.sqrt(2)) / Math.PI * half);
    byte[] bytes = packed.bytes();
    assertThat(bytes).startsWith(4, 0xc3, 0xb1);
    assertThat(numbers(bytes, 3))
        .startsWith(2, 3, half, half, half / 2, 0, -half / 2, -north, 3)
        .hasSize(15);
  }

  private static List<Integer> numbers(byte[] bytes, int from) {
    List<Integer> numbers = new ArrayList<>();
    for (int at = from, zigzag = 0, shift = 0; at < bytes.length; at++) {
      zigzag += (bytes[at] & 127) << shift;
      shift += 7;
      if (bytes[at] >= 0) {
        numbers.add(zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2);
        zigzag = 0;
        shift = 0;
      }
    }
    return numbers;
  }
}
