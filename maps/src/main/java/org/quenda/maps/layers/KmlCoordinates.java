package org.quenda.maps.layers;

import com.fasterxml.jackson.core.io.NumberInput;

/**
 * Reads a ring from KML's text, which comes in pieces: "longitude,latitude,height" with white space
 * between vertices. The height may be missing, and a comma may have spaces around it.
 */
final class KmlCoordinates {
  private static final int LONGEST_NUMBER = 1000;

  private final Outline outline;
  private final StringBuilder digits = new StringBuilder();
  private final double[] vertex = new double[3];
  private int numbers;
  private boolean afterComma;

  KmlCoordinates(Outline outline) {
    this.outline = outline;
  }

  void read(String piece) {
    for (int i = 0; i < piece.length(); i++) {
      char c = piece.charAt(i);
      if (c == ',' || c <= ' ') {
        endNumber();
        afterComma |= c == ',';
      } else {
        if (digits.isEmpty() && !afterComma) {
          endVertex();
        }
        afterComma = false;
        if (digits.append(c).length() > LONGEST_NUMBER) {
          throw Limits.textTooLong();
        }
      }
    }
  }

  void end() {
    endNumber();
    endVertex();
  }

  private void endNumber() {
    if (digits.isEmpty()) {
      return;
    }
    if (numbers == vertex.length || outline.others().contains(Outline.Other.DAMAGE)) {
      outline.add(Double.NaN, Double.NaN);
    } else {
      try {
        vertex[numbers++] = NumberInput.parseDouble(digits.toString(), true);
      } catch (NumberFormatException e) {
        outline.add(Double.NaN, Double.NaN);
      }
    }
    digits.setLength(0);
  }

  private void endVertex() {
    if (numbers > 0) {
      outline.add(vertex[0], numbers == 1 ? Double.NaN : vertex[1]);
    }
    numbers = 0;
  }
}
