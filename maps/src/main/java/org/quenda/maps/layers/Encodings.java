package org.quenda.maps.layers;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells how the text of a file is encoded. */
final class Encodings {
  /** How many bytes are enough to tell an encoding from. */
  static final int SAMPLE = 100_000;

  private static final Charset WESTERN = Charset.forName("windows-1252");

  private Encodings() {}

  /** Reads the text of a .cpg file, such as "UTF-8", "ANSI 1252" or "88591". */
  static Optional<Charset> ofCodePage(String text) {
    String name =
        text.toUpperCase(Locale.ROOT)
            .replaceFirst("^(ANSI|OEM)\\s*", "")
            .replaceFirst("^65001$", "UTF-8")
            .replaceFirst("^8859-?", "ISO-8859-")
            .replaceFirst("^(\\d+)$", "CP$1");
    try {
      Charset charset = Charset.forName(name);
      return Optional.of(charset.equals(StandardCharsets.ISO_8859_1) ? WESTERN : charset);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Tells a text file's encoding from its first stretch that is not plain ASCII. */
  static Charset ofText(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      for (byte[] part = in.readNBytes(SAMPLE); part.length > 0; part = in.readNBytes(SAMPLE)) {
        if (part[0] == 0 || (part.length > 1 && part[1] == 0)) {
          return StandardCharsets.UTF_16;
        } else if (!isAscii(part, 0, part.length)) {
          ByteArrayOutputStream sample = new ByteArrayOutputStream();
          sample.write(part);
          // The stretch must not end in the middle of a letter.
          for (int next = in.read();
              next > Byte.MAX_VALUE && sample.size() < 2 * SAMPLE;
              next = in.read()) {
            sample.write(next);
          }
          return detect(sample.toByteArray());
        }
      }
    }
    return StandardCharsets.UTF_8;
  }

  static Charset detect(byte[] sample) {
    // The detector takes UTF-8 whose only such letter is the º of "Nº" for Thai.
    if (Arrays.equals(
        new String(sample, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), sample)) {
      return StandardCharsets.UTF_8;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    return ofCodePage(Objects.toString(detector.getDetectedCharset(), "")).orElse(WESTERN);
  }

  static boolean isAscii(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      if (bytes[i] < 0) {
        return false;
      }
    }
    return true;
  }
}
