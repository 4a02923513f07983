package org.quenda.sheets.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Walks forward through one XML part of a workbook. Names are compared without their namespaces,
 * which are all that sets Strict Open XML apart from the usual kind.
 */
final class Xml implements Closeable {
  /** The depth of the whole document, as a parent. */
  static final int DOCUMENT = 0;

  private static final XMLInputFactory FACTORY = new InputFactoryImpl();

  static {
    FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
  }

  private final XmlLimits in;
  private final XMLStreamReader reader;
  private int depth;

  Xml(InputStream in) throws XMLStreamException {
    this.in = new XmlLimits(in);
    reader = FACTORY.createXMLStreamReader(this.in);
  }

  /** Returns the depth of the current element, by which to name it as a parent. */
  int depth() {
    return depth;
  }

  /**
   * Returns the depth of the current element, which is refused if it is too large to keep whole.
   */
  int holdWhole() {
    in.holdWhole(depth);
    return depth;
  }

  /** Moves to the next element at any level inside a parent. Returns false at the parent's end. */
  boolean nextIn(int parent) throws XMLStreamException {
    return nextIn(parent, null);
  }

  /** As {@link #nextIn(int)}, and collects the text on the way. */
  boolean nextIn(int parent, @Nullable StringBuilder text) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        in.enter(reader, ++depth);
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
        in.meet(reader.getPITarget());
      } else if (text != null
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.append(reader.getText());
      }
    }
    return false;
  }

  /** Moves to the next element of a name inside a parent. Returns false at the parent's end. */
  boolean find(String name, int parent) throws XMLStreamException {
    while (nextIn(parent)) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the end of the current element. */
  void skip() throws XMLStreamException {
    find("", depth);
  }

  String name() {
    return reader.getLocalName();
  }

  /** Returns an attribute of the current element, which is empty if the element has none. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  int attribute(String name, int ifAbsent) {
    String value = attribute(name);
    return value.isEmpty() ? ifAbsent : Integer.parseInt(value);
  }

  boolean isTrue(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  /** Returns the text of the current element, and moves to its end. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    if (nextIn(depth, text)) {
      throw new XMLStreamException("An element lies inside a text");
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
