package org.quenda.documents.pdf;

import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDestination;
import com.lowagie.text.pdf.PdfOutline;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.quenda.documents.content.Booklet;
import org.quenda.messages.Wording;
import org.quenda.simulator.message.Message;

/** Writes a booklet as a PDF: a cover, a table of contents, and chapters on numbered pages. */
public final class BookletPdf {
  private static final float COVER_BAND = 400;
  private static final float CONTENTS_LINE = 25;

  /** A chapter starts on a new page unless this much of the page is left. */
  private static final float ROOM_FOR_A_CHAPTER = 200;

  private final Booklet booklet;
  private final Pages pages;
  private final Notation notation;
  private final Fonts fonts = new Fonts();
  private final Typesetter typesetter;
  private final List<Integer> firstPages = new ArrayList<>();

  private BookletPdf(Booklet booklet, Wording wording, Pages pages) {
    this.booklet = booklet;
    this.pages = pages;
    notation = new Notation(wording);
    typesetter = new Typesetter(pages, fonts, notation);
  }

  /** Writes the PDF, and leaves the stream open. */
  public static void write(Booklet booklet, Wording wording, OutputStream out) throws IOException {
    String title =
        booklet.title() + " · " + wording.of(booklet.kind()) + " · " + wording.of(booklet.status());
    Pages.write(
        title, wording.language(), out, pages -> new BookletPdf(booklet, wording, pages).setAll());
  }

  private void setAll() {
    pages.canvas().getPdfWriter().setViewerPreferences(PdfWriter.PageModeUseOutlines);
    setCover();
    pages.onNewPage(this::drawMargins);
    pages.newPage();
    setContents();
    for (int i = 0; i < booklet.chapters().size(); i++) {
      // The first chapter is a summary, which has a page to itself.
      if (i <= 1) {
        pages.newPage();
      }
      setChapter(i);
    }
  }

  private void setCover() {
    pages.add(
        new Strip(
            COVER_BAND - 24,
            false,
            (canvas, top) -> {
              Ink.ACCENT.fill(canvas, 0, Pages.PAPER_HEIGHT, Pages.PAPER_WIDTH, COVER_BAND);
              float foot = Pages.PAPER_HEIGHT - COVER_BAND;
              Ink.AMBER.fill(canvas, Pages.LEFT, foot + 3, 90, 6);
              Pen pen = fonts.bold(booklet.title().length() > 60 ? 20 : 32, Ink.WHITE);
              List<String> lines = pen.wrap(booklet.title(), Pages.WIDTH, 6);
              float y = foot + 44 + lines.size() * pen.leading();
              fonts
                  .regular(17, Ink.WHITE)
                  .draw(canvas, notation.of(booklet.kind()), Pages.LEFT, y + 32);
              for (String line : lines) {
                pen.draw(canvas, line, Pages.LEFT, y);
                y -= pen.leading();
              }
            }));
    setTitle(notation.of(booklet.status()));
    typesetter.set(booklet.particulars());
    Pen small = fonts.regular(8, Ink.MUTED);
    float y = Pages.BOTTOM + 20;
    for (String line : small.wrap(notation.of(booklet.smallPrint()), Pages.WIDTH)) {
      small.draw(pages.canvas(), line, Pages.LEFT, y);
      y -= small.leading();
    }
  }

  private void setContents() {
    setTitle(notation.of(Message.of("document-contents")));
    Pen pen = fonts.regular(11, Ink.TEXT);
    for (int i = 0; i < booklet.chapters().size(); i++) {
      int chapter = i;
      pages.add(
          new Strip(
              CONTENTS_LINE,
              false,
              (canvas, top) -> {
                Ink.RULE.fill(canvas, Pages.LEFT, top - CONTENTS_LINE, Pages.WIDTH, 0.4f);
                canvas.localGoto(
                    anchor(chapter), Pages.LEFT, top - CONTENTS_LINE, Pages.RIGHT, top);
                pages.drawAtTheEnd(
                    place -> {
                      pen.draw(place, title(chapter), Pages.LEFT, top - 5);
                      pen.drawToRight(
                          place, firstPages.get(chapter).toString(), Pages.RIGHT, top - 5);
                    });
              }));
    }
  }

  private void setChapter(int chapter) {
    pages.skip(22);
    pages.need(ROOM_FOR_A_CHAPTER);
    pages.add(
        new Strip(
            0,
            true,
            (canvas, top) -> {
              firstPages.add(pages.number());
              canvas.localDestination(
                  anchor(chapter), new PdfDestination(PdfDestination.FITH, top + 10));
              new PdfOutline(
                  canvas.getRootOutline(),
                  new PdfDestination(PdfDestination.FITH, top + 10),
                  title(chapter));
            }));
    setTitle(title(chapter));
    typesetter.set(booklet.chapters().get(chapter).blocks());
  }

  private void setTitle(String title) {
    TextBox.row(List.of(TextBox.of(fonts.bold(17, Ink.ACCENT), title, Pages.LEFT, Pages.WIDTH)), 0)
        .forEach(line -> pages.add(line.keepingNext()));
    pages.skip(8);
  }

  private void drawMargins() {
    Pen pen = fonts.regular(7.5f, Ink.MUTED);
    PdfContentByte canvas = pages.canvas();
    float head = Pages.TOP + 32;
    pen.draw(canvas, pen.wrap(booklet.title(), Pages.WIDTH * 0.6f, 1).get(0), Pages.LEFT, head);
    pen.drawToRight(canvas, notation.of(booklet.kind()), Pages.RIGHT, head);
    Ink.RULE.fill(canvas, Pages.LEFT, head - 13, Pages.WIDTH, 0.4f);
    float foot = Pages.BOTTOM - 16;
    pen.draw(canvas, notation.of(booklet.status()), Pages.LEFT, foot);
    int page = pages.number();
    pages.drawAtTheEnd(
        place ->
            pen.drawToRight(
                place,
                notation.of(Message.of("document-page", "page", page, "pages", pages.number())),
                Pages.RIGHT,
                foot));
  }

  private String title(int chapter) {
    return (chapter + 1) + ". " + notation.of(booklet.chapters().get(chapter).title());
  }

  private static String anchor(int chapter) {
    return "chapter-" + (chapter + 1);
  }
}
