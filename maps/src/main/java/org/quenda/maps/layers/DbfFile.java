package org.quenda.maps.layers;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The attributes of a shapefile: a table in the format of dBASE III. */
final class DbfFile {
  /** The length of the file's header, and of each field's description after it. */
  private static final int BLOCK = 32;

  private static final int END_OF_FIELDS = 0x0d;
  private static final int NAME_LENGTH = 11;
  private static final byte DELETED = '*';

  private record Field(String name, char type, int offset, int length) {}

  private final Path file;
  private final int count;
  private final int headerLength;
  private final int recordLength;
  private final Charset charset;
  private final List<Field> fields;

  /** Takes the text of the .cpg file, which is empty if there is none. */
  DbfFile(Path file, String codePage) throws IOException {
    this.file = file;
    ByteBuffer header;
    try (InputStream in = Files.newInputStream(file)) {
      header = ByteBuffer.wrap(in.readNBytes(1 << 16)).order(ByteOrder.LITTLE_ENDIAN);
    }
    count = header.getInt(4);
    headerLength = header.getChar(8);
    recordLength = header.getChar(10);
    if (count < 0
        || headerLength < BLOCK
        || recordLength < 1
        || headerLength + (long) count * recordLength > Files.size(file)) {
      throw Refusals.damaged(".dbf");
    }
    Limits.checkFeatures(count);
    Optional<Charset> stated = Encodings.ofCodePage(codePage);
    charset = stated.isPresent() ? stated.get() : Encodings.detect(sampleOfText(header));
    fields = fields(header, charset);
  }

  /** Whether a file starts with a header that accounts for its size. */
  static boolean startsSo(byte[] start, long size) {
    if (start.length <= 2 * BLOCK || start[2] > 12 || start[3] > 31) {
      return false; // Those two bytes are a month and a day.
    }
    ByteBuffer header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    long spare = size - header.getChar(8) - (long) header.getInt(4) * header.getChar(10);
    return spare == 0 || spare == 1;
  }

  /** Returns the number of records, with those that are deleted. */
  int count() {
    return count;
  }

  /** Opens the file at its first record. */
  InputStream records() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
    in.skipNBytes(headerLength);
    return in;
  }

  /** Reads the next record, or passes it and returns false if it is deleted. */
  boolean readRecord(InputStream records, Attributes attributes) throws IOException {
    byte[] record = records.readNBytes(recordLength);
    if (record[0] == DELETED) {
      return false;
    }
    for (Field field : fields) {
      attributes.put(field.name(), value(field, record));
    }
    return true;
  }

  private List<Field> fields(ByteBuffer header, Charset names) {
    List<Field> found = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    int offset = 1;
    for (int at = BLOCK;
        at + BLOCK <= headerLength && header.get(at) != END_OF_FIELDS;
        at += BLOCK) {
      byte[] nameBytes = new byte[NAME_LENGTH];
      header.get(at, nameBytes);
      String stated = text(nameBytes, 0, NAME_LENGTH, names);
      String name = stated;
      for (int copy = 2; !taken.add(name); copy++) {
        name = stated + "_" + copy; // Names are cut to ten letters, so two may be the same.
      }
      int length = Byte.toUnsignedInt(header.get(at + 16));
      found.add(new Field(name, (char) header.get(at + NAME_LENGTH), offset, length));
      offset += length;
    }
    if (offset > recordLength) {
      throw Refusals.damaged(".dbf");
    }
    return found;
  }

  /** Returns the first names and values that are not plain ASCII, with a space after each. */
  private byte[] sampleOfText(ByteBuffer header) throws IOException {
    Charset bytes = StandardCharsets.ISO_8859_1;
    List<Field> all = fields(header, bytes);
    List<Field> texts = all.stream().filter(field -> field.type() == 'C').toList();
    StringBuilder sample = new StringBuilder();
    all.forEach(field -> sample.append(field.name()).append(' '));
    try (InputStream in = records()) {
      for (int i = 0; i < count && sample.length() < Encodings.SAMPLE; i++) {
        byte[] record = in.readNBytes(recordLength);
        for (Field field : texts) {
          if (!Encodings.isAscii(record, field.offset(), field.length())) {
            String value = text(record, field.offset(), field.length(), bytes);
            // A value that fills its field may have been cut in the middle of a letter.
            sample
                .append(
                    value.length() < field.length()
                        ? value
                        : value.replaceFirst("[\\xC0-\\xFF][\\x80-\\xBF]?$", ""))
                .append(' ');
          }
        }
      }
    }
    return sample.toString().getBytes(bytes);
  }

  private @Nullable Object value(Field field, byte[] record) {
    if (field.type() == 'I' && field.length() == Integer.BYTES) {
      return (long) ByteBuffer.wrap(record).order(ByteOrder.LITTLE_ENDIAN).getInt(field.offset());
    }
    String text = text(record, field.offset(), field.length(), charset);
    if (text.isEmpty()) {
      return null;
    }
    return switch (field.type()) {
      case 'C' -> text;
      case 'N', 'F' -> text.startsWith("*") ? null : Attributes.numberOrText(text);
      case 'D' -> text.equals("00000000") ? null : dateOrText(text);
      case 'L' -> text.equals("?") ? null : (Object) "TtYy".contains(text);
      default -> null; // A memo, which lies in another file, or binary data.
    };
  }

  private static Object dateOrText(String text) {
    try {
      return LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE);
    } catch (DateTimeParseException e) {
      return text;
    }
  }

  /** Returns the text of a field, which ends at its first zero byte, without its padding. */
  private static String text(byte[] bytes, int offset, int most, Charset charset) {
    int length = 0;
    while (length < most && bytes[offset + length] != 0) {
      length++;
    }
    return new String(bytes, offset, length, charset).strip();
  }
}
