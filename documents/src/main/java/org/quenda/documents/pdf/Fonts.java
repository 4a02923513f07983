package org.quenda.documents.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.Objects;

/** The fonts of one PDF, which embeds the letters that it uses. */
final class Fonts {
  private final BaseFont regular = load("Roboto-Regular.ttf", 0);
  private final BaseFont bold = load("Roboto-Medium.ttf", 0.5);

  Pen regular(float size, Ink ink) {
    return new Pen(regular, size, ink);
  }

  Pen bold(float size, Ink ink) {
    return new Pen(bold, size, ink);
  }

  private static BaseFont load(String file, double draw) {
    try (InputStream in =
        Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/" + file)) {
      byte[] bytes = Objects.requireNonNull(in, file).readAllBytes();
      BaseFont font =
          BaseFont.createFont(
              file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, bytes, null);
      font.setSecureRandom(new Constant(draw));
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** OpenPDF starts an embedded font's name with random letters, which would change each file. */
  private static final class Constant extends SecureRandom {
    private static final long serialVersionUID = 1;

    /** From 0 to 1, and another for each font, since their first letters must differ. */
    private final double draw;

    Constant(double draw) {
      this.draw = draw;
    }

    @Override
    public double nextDouble() {
      return draw;
    }
  }
}
