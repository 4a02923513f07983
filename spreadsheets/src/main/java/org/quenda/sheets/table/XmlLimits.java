package org.quenda.sheets.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/**
 * The bytes of an XML part, which are refused where they would make the parser itself fill the
 * memory. It holds a whole text or tag, every open element, and every name that it has met.
 */
final class XmlLimits extends FilterInputStream {
  private static final int MOST_BYTES_AT_ONCE = 4 << 20;
  private static final int DEEPEST = 100;
  private static final int MOST_NAMES = 1000;
  private static final int LONGEST_NAME = 200;

  private final Set<String> names = new HashSet<>();
  private int bytesHeld;
  private int depthHeld = Integer.MAX_VALUE;

  XmlLimits(InputStream in) {
    super(in);
  }

  /** Counts all that lies inside the current element as one piece, since its reader keeps it so. */
  void holdWhole(int depth) {
    depthHeld = depth;
  }

  /** Checks the element that the parser has just entered. */
  void enter(XMLStreamReader element, int depth) {
    if (depth > DEEPEST) {
      throw damaged();
    }
    if (depth <= depthHeld) {
      depthHeld = Integer.MAX_VALUE;
      bytesHeld = 0;
    }
    meet(element.getLocalName());
    for (int i = 0; i < element.getAttributeCount(); i++) {
      meet(element.getAttributeLocalName(i));
    }
    for (int i = 0; i < element.getNamespaceCount(); i++) {
      meet(String.valueOf(element.getNamespacePrefix(i)));
    }
  }

  void meet(String name) {
    if (names.add(name) && (names.size() > MOST_NAMES || name.length() > LONGEST_NAME)) {
      throw damaged();
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = super.read(buffer, offset, length);
    bytesHeld += read;
    if (bytesHeld > MOST_BYTES_AT_ONCE) {
      throw SheetFile.refusal(Message.of("file-row-too-large"));
    }
    return read;
  }

  private static InvalidInputException damaged() {
    return SheetFile.refusal(Message.of("file-damaged"));
  }
}
