package org.quenda.documents.content;

import java.util.List;
import org.quenda.simulator.message.Message;

/**
 * A document with a cover and numbered chapters.
 *
 * @param status such as "Draft", which every page repeats
 * @param particulars what the cover says below the title
 * @param smallPrint what the cover says at its foot
 */
public record Booklet(
    Message kind,
    String title,
    Message status,
    List<Block.Entry> particulars,
    Message smallPrint,
    List<Chapter> chapters) {
  /** A part of a booklet that the table of contents lists. */
  public record Chapter(Message title, List<Block> blocks) {}
}
