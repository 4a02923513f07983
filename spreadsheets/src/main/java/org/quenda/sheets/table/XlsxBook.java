package org.quenda.sheets.table;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** What the sheets of an xlsx workbook share: its texts, its number formats and its calendar. */
final class XlsxBook {
  private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A generous count for a format, and again for each character of its code. */
  private static final int BYTES_OF_A_FORMAT = 256;

  /** A link from one part of the archive to another. */
  private record Link(String id, String type, String part) {}

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<NumberFormat> formats = new ArrayList<>();
  private final MemoryLimit memory = MemoryLimit.ofWorkbook();
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);
  private boolean awaitsCalculation;

  XlsxBook(ZipFile zip) throws IOException, XMLStreamException {
    this.zip = zip;
    Collections.list(zip.getEntries()).forEach(part -> parts.put(key(part.getName()), part));
    String book = linked(linksOf(""), "officeDocument").orElse("xl/workbook.xml");
    List<Link> links = linksOf(book);
    readBook(book, links);
    String textsPart = linked(links, "sharedStrings").orElse("xl/sharedStrings.xml");
    if (has(textsPart)) {
      readTexts(textsPart);
    }
    String stylesPart = linked(links, "styles").orElse("xl/styles.xml");
    if (has(stylesPart)) {
      readFormats(stylesPart);
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  MemoryLimit memory() {
    return memory;
  }

  String text(int index) {
    return texts.get(index);
  }

  NumberFormat format(int style) {
    return style < formats.size() ? formats.get(style) : NumberFormat.GENERAL;
  }

  /** Returns the day from which the workbook counts its dates. */
  LocalDate dayZero() {
    return dayZero;
  }

  /** Whether the program that wrote the workbook left its formulas for Excel to work out. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  Xml open(String part) throws IOException, XMLStreamException {
    if (!has(part)) {
      throw new NoSuchFileException(part);
    }
    return new Xml(zip.getInputStream(parts.get(key(part))));
  }

  /** Reads a text that may be in several runs of type, without its phonetic guide. */
  static String richText(Xml xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int parent = xml.depth(); xml.nextIn(parent); ) {
      if (xml.name().equals("t")) {
        text.append(xml.text());
      } else if (xml.name().equals("rPh")) {
        xml.skip();
      }
    }
    return text.indexOf("_x") < 0
        ? text.toString()
        : ESCAPED_CHARACTER
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void readBook(String part, List<Link> links) throws IOException, XMLStreamException {
    List<Sheet> hidden = new ArrayList<>();
    try (Xml xml = open(part)) {
      while (xml.nextIn(Xml.DOCUMENT)) {
        if (xml.name().equals("workbookPr") && xml.isTrue("date1904")) {
          dayZero = LocalDate.of(1904, 1, 1);
        } else if (xml.name().equals("calcPr")) {
          awaitsCalculation = xml.isTrue("fullCalcOnLoad");
        } else if (xml.name().equals("sheet")) {
          List<Sheet> list = xml.attribute("state").matches("|visible") ? sheets : hidden;
          links.stream()
              .filter(link -> link.id().equals(xml.attribute("id")))
              .forEach(
                  link -> {
                    memory.take(Workbooks.BYTES_OF_A_SHEET);
                    list.add(new XlsxSheet(this, memory.keep(xml.attribute("name")), link.part()));
                  });
        }
      }
    }
    sheets.addAll(hidden);
  }

  private void readTexts(String part) throws IOException, XMLStreamException {
    try (Xml xml = open(part)) {
      while (xml.find("si", Xml.DOCUMENT)) {
        xml.holdWhole();
        texts.add(memory.keep(richText(xml)));
      }
    }
  }

  /** Conditional formats have codes too, whose ids may clash with those that the cells use. */
  private void readFormats(String part) throws IOException, XMLStreamException {
    Map<Integer, NumberFormat> custom = new HashMap<>();
    try (Xml xml = open(part)) {
      while (xml.nextIn(Xml.DOCUMENT)) {
        int parent = xml.depth();
        if (xml.name().equals("numFmts")) {
          while (xml.find("numFmt", parent)) {
            String code = xml.attribute("formatCode");
            memory.take(BYTES_OF_A_FORMAT * (1L + code.length()));
            custom.put(xml.attribute("numFmtId", 0), new NumberFormat(code));
          }
        } else if (xml.name().equals("cellXfs")) {
          while (xml.find("xf", parent)) {
            memory.take(BYTES_OF_A_FORMAT);
            formats.add(
                custom.computeIfAbsent(xml.attribute("numFmtId", 0), NumberFormat::builtIn));
          }
        }
      }
    }
  }

  private List<Link> linksOf(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    List<Link> links = new ArrayList<>();
    if (has(list)) {
      try (Xml xml = open(list)) {
        while (xml.find("Relationship", Xml.DOCUMENT)) {
          String target = xml.attribute("Target");
          links.add(
              new Link(
                  memory.keep(xml.attribute("Id")),
                  memory.keep(xml.attribute("Type")),
                  memory.keep(target.startsWith("/") ? target : folder + target)));
        }
      }
    }
    return links;
  }

  private static Optional<String> linked(List<Link> links, String type) {
    return links.stream()
        .filter(link -> link.type().endsWith("/" + type))
        .map(Link::part)
        .findFirst();
  }

  private boolean has(String part) {
    return parts.containsKey(key(part));
  }

  /** The names of parts are the same in any case, and may be written as paths. */
  private static String key(String part) {
    return part.replace('\\', '/')
        .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./|^/", "")
        .toLowerCase(Locale.ROOT);
  }
}
