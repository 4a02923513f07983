package org.quenda.documents.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.ExceptionConverter;
import com.lowagie.text.PageSize;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfTemplate;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.quenda.messages.Language;

/** Fills A4 pages with strips from the top down, and writes each page out when it is full. */
final class Pages {
  static final float PAPER_WIDTH = PageSize.A4.getWidth();
  static final float PAPER_HEIGHT = PageSize.A4.getHeight();
  static final float LEFT = 52;
  static final float WIDTH = PAPER_WIDTH - 2 * LEFT;
  static final float RIGHT = LEFT + WIDTH;
  static final float TOP = PAPER_HEIGHT - 62;
  static final float BOTTOM = 58;

  private final Document document = new Document(PageSize.A4);
  private final PdfWriter writer;
  private final List<Strip> waiting = new ArrayList<>();
  private final List<Runnable> last = new ArrayList<>();
  private Runnable onNewPage = () -> {};
  private List<Strip> header = List.of();
  private float top = TOP;
  private int number = 1;

  private Pages(String title, Language language, OutputStream out) {
    writer = PdfWriter.getInstance(document, out);
    writer.setCloseStream(false);
    // Without this, OpenPDF writes its index of objects in the digits of the default locale.
    writer.setFullCompression();
    document.addTitle(title);
    document.addCreator("Quenda");
    document.open();
    writer.setPageEmpty(false);
    writer.getExtraCatalog().put(PdfName.LANG, new PdfString(language.code()));
    // The clock would otherwise make each file differ, by its date and its id.
    writer.getInfo().remove(PdfName.CREATIONDATE);
    UUID name = UUID.nameUUIDFromBytes(title.getBytes(StandardCharsets.UTF_8));
    byte[] id =
        ByteBuffer.allocate(16)
            .putLong(name.getMostSignificantBits())
            .putLong(name.getLeastSignificantBits())
            .array();
    writer.getInfo().put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
  }

  /** Writes a PDF, and leaves the stream open. */
  static void write(String title, Language language, OutputStream out, Consumer<Pages> content)
      throws IOException {
    try {
      Pages pages = new Pages(title, language, out);
      content.accept(pages);
      pages.placeWaiting();
      pages.last.forEach(Runnable::run);
      pages.document.close();
    } catch (ExceptionConverter e) {
      if (e.getException() instanceof IOException cause) {
        throw cause;
      }
      throw e;
    }
  }

  PdfContentByte canvas() {
    return writer.getDirectContent();
  }

  /** The number of the page that is being filled, from 1. */
  int number() {
    return number;
  }

  void onNewPage(Runnable action) {
    onNewPage = action;
  }

  /** Keeps a place on this page for what is known only when all pages are filled. */
  void drawAtTheEnd(Consumer<PdfContentByte> drawing) {
    PdfTemplate place = canvas().createTemplate(PAPER_WIDTH, PAPER_HEIGHT);
    canvas().addTemplate(place, 0, 0);
    last.add(() -> drawing.accept(place));
  }

  void add(Strip strip) {
    waiting.add(strip);
    if (!strip.keepsNext()) {
      placeWaiting();
    }
  }

  /** Adds strips that stay on one page, if they fit on one. */
  void addTogether(List<Strip> strips) {
    waiting.addAll(strips);
    placeWaiting();
  }

  /** Has each new page start with these strips, until others or none are given. */
  void repeat(List<Strip> strips) {
    header = strips;
  }

  /** Leaves a space, unless the page ends or starts here. */
  void skip(float height) {
    if (!waiting.isEmpty()) {
      waiting.add(Strip.gap(height));
    } else if (top < TOP) {
      top -= height;
    }
  }

  boolean hasRoomFor(float height) {
    return top - height >= BOTTOM;
  }

  /** Starts a new page, unless this one has the given height left. */
  void need(float height) {
    if (!hasRoomFor(height)) {
      newPage();
    }
  }

  void newPage() {
    document.newPage();
    writer.setPageEmpty(false);
    number++;
    top = TOP;
    onNewPage.run();
    header.forEach(this::draw);
  }

  private void placeWaiting() {
    float height = heightOf(waiting);
    if (height <= TOP - BOTTOM - heightOf(header)) {
      need(height);
    } else {
      need((TOP - BOTTOM) / 2);
    }
    for (Strip strip : waiting) {
      need(strip.height() - 0.01f);
      draw(strip);
    }
    waiting.clear();
  }

  private void draw(Strip strip) {
    strip.drawing().draw(canvas(), top);
    top -= strip.height();
  }

  static float heightOf(List<Strip> strips) {
    float height = 0;
    for (Strip strip : strips) {
      height += strip.height();
    }
    return height;
  }
}
