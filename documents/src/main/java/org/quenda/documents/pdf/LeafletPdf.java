package org.quenda.documents.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.quenda.documents.content.Block;
import org.quenda.messages.Wording;

/** Writes a short document as a PDF, with no cover and no table of contents. */
public final class LeafletPdf {
  private LeafletPdf() {}

  /** Writes the PDF, and leaves the stream open. */
  public static void write(String title, List<Block> blocks, Wording wording, OutputStream out)
      throws IOException {
    Pages.write(
        title,
        wording.language(),
        out,
        pages -> {
          Fonts fonts = new Fonts();
          TextBox.row(
                  List.of(TextBox.of(fonts.bold(17, Ink.ACCENT), title, Pages.LEFT, Pages.WIDTH)),
                  0)
              .forEach(pages::add);
          pages.skip(8);
          new Typesetter(pages, fonts, new Notation(wording)).set(blocks);
        });
  }
}
