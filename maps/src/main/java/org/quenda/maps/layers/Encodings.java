package org.quenda.maps.layers;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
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

  static Charset detect(byte[] sample) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(sample);
    detector.dataEnd();
    // From a few short names, the detector takes Western accents for other alphabets.
    return "UTF-8".equals(detector.getDetectedCharset()) ? StandardCharsets.UTF_8 : WESTERN;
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
