package org.quenda.maps.layers;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.quenda.simulator.message.Message;

/**
 * Walks forward through an XML file in bounded memory, and reads nothing but that file. Names are
 * given without their prefixes, which files often fail to declare.
 */
final class XmlWalk implements Closeable {
  /** The depth of the whole document, as a parent. */
  static final int DOCUMENT = 0;

  /** The parser holds a whole tag or comment in memory. Text comes in pieces. */
  private static final int MOST_BYTES_OF_EVENT = 4 * Limits.TEXT_OF_FEATURE;

  /** The parser also keeps each name that it has met. KML has a few hundred. */
  private static final int MOST_NAMES = 10_000;

  private final InputStream in;
  private final XMLStreamReader reader;
  private final Set<String> names = new HashSet<>();
  private int bytesOfEvent;
  private int depth;

  XmlWalk(Path file) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.cdataChunkSize", 1 << 14);
    in =
        new FilterInputStream(Files.newInputStream(file)) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            bytesOfEvent += read;
            if (bytesOfEvent > MOST_BYTES_OF_EVENT) {
              throw Limits.textTooLong();
            }
            return read;
          }
        };
    try {
      reader = factory.createXMLStreamReader(in);
    } catch (XMLStreamException | RuntimeException e) {
      in.close();
      throw new IOException(e);
    }
  }

  /** Returns the depth of the current element, by which to name it as a parent. */
  int depth() {
    return depth;
  }

  int line() {
    return Math.max(1, reader.getLocation().getLineNumber());
  }

  /** Moves to the next element at any level inside a parent. Returns false at the parent's end. */
  boolean nextIn(int parent) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Hands over the current element's text in pieces, and moves to its end. */
  void text(Consumer<String> pieces) throws XMLStreamException {
    for (int element = depth; depth >= element; ) {
      int event = next();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        pieces.accept(reader.getText());
      }
    }
  }

  /** Returns the current element's text, and moves to its end. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    text(piece -> Limits.checkText(text.append(piece).length()));
    return text.toString().strip();
  }

  String name() {
    String name = reader.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** Returns an attribute of the current element, which is empty if the element has none. */
  String attribute(String name) {
    return Objects.toString(reader.getAttributeValue(null, name), "");
  }

  private int next() throws XMLStreamException {
    bytesOfEvent = 0;
    int event = reader.next();
    switch (event) {
      case XMLStreamConstants.START_ELEMENT -> {
        Limits.checkDepth(++depth);
        names.add(reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
          names.add(reader.getAttributePrefix(i) + reader.getAttributeLocalName(i));
        }
      }
      case XMLStreamConstants.END_ELEMENT -> depth--;
      case XMLStreamConstants.PROCESSING_INSTRUCTION -> names.add(reader.getPITarget());
      case XMLStreamConstants.DTD -> throw Refusals.of(Message.of("layer-has-doctype"));
      default -> {}
    }
    if (names.size() > MOST_NAMES) {
      throw Refusals.of(Message.of("layer-too-many-tags", "most", MOST_NAMES));
    }
    return event;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
