package org.quenda.maps.layers;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** The bytes of a file, or of an entry in a zip. */
@FunctionalInterface
interface Content {
  InputStream open() throws IOException;

  /** Returns the first bytes, each as one character. */
  default String start(int length) throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
    }
  }
}
