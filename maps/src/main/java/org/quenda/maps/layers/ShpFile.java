package org.quenda.maps.layers;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The polygons of a .shp file (ESRI Shapefile Technical Description, 1998). */
final class ShpFile implements Closeable {
  private static final int FILE_CODE = 9994;
  private static final int HEADER = 100;
  private static final int RECORD_HEADER = 8;

  /** A polygon's type, box, count of rings and count of points. */
  private static final int POLYGON_HEADER = 44;

  private static final int POINT = 16;
  private static final int NULL_SHAPE = 0;
  private static final Set<Integer> POLYGON_TYPES = Set.of(5, 15, 25);

  private final FileChannel shp;
  private final long[] offsets;

  /** An editor may move a shape to the end of the file, and then only the .shx tells its place. */
  ShpFile(Path file, @Nullable Path shx) throws IOException {
    shp = FileChannel.open(file);
    try {
      offsets = shx == null ? walk() : index(shx);
    } catch (IOException | RuntimeException e) {
      shp.close();
      throw e;
    }
  }

  static boolean startsSo(byte[] start) {
    return start.length >= HEADER && ByteBuffer.wrap(start).getInt() == FILE_CODE;
  }

  /** Returns what the file's header says that it holds, if that is not polygons. */
  static Optional<Outline.Other> otherThanPolygons(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer header = read(channel, 0, HEADER);
      if (header.getInt(0) != FILE_CODE) {
        throw Refusals.damaged(".shp");
      }
      return other(header.order(ByteOrder.LITTLE_ENDIAN).getInt(32));
    }
  }

  private static Optional<Outline.Other> other(int type) {
    return switch (type) {
      case 1, 11, 21, 8, 18, 28 -> Optional.of(Outline.Other.POINTS);
      case 3, 13, 23 -> Optional.of(Outline.Other.LINES);
      default -> Optional.empty();
    };
  }

  int count() {
    return offsets.length;
  }

  Outline outline(int index) throws IOException {
    long start = offsets[index] + RECORD_HEADER;
    long length = contentLength(offsets[index]);
    ByteBuffer header = littleEndian(start, (int) Math.min(length, POLYGON_HEADER));
    int type = length < Integer.BYTES ? NULL_SHAPE : header.getInt(0);
    Outline outline = new Outline();
    if (POLYGON_TYPES.contains(type) && length >= POLYGON_HEADER) {
      int rings = header.getInt(36);
      int points = header.getInt(40);
      long needed = (long) Integer.BYTES * rings + (long) POINT * points;
      if (rings < 0 || points < rings || needed > length - POLYGON_HEADER) {
        outline.note(Outline.Other.DAMAGE);
      } else {
        Limits.checkVertices(points);
        readRings(littleEndian(start + POLYGON_HEADER, (int) needed), rings, points, outline);
      }
    } else if (type != NULL_SHAPE) {
      outline.note(other(type).orElse(Outline.Other.DAMAGE));
    }
    return outline;
  }

  private static void readRings(ByteBuffer content, int rings, int points, Outline outline) {
    content.position(Integer.BYTES * rings);
    int ring = 0;
    for (int point = 0; point < points; point++) {
      for (; ring < rings && content.getInt(Integer.BYTES * ring) == point; ring++) {
        outline.startRing(Outline.Role.UNSTATED);
      }
      outline.add(content.getDouble(), content.getDouble());
    }
    if (ring < rings) {
      outline.note(Outline.Other.DAMAGE);
    }
  }

  private static long[] index(Path shx) throws IOException {
    long count = (Files.size(shx) - HEADER) / RECORD_HEADER;
    Limits.checkFeatures(count);
    ByteBuffer index = ByteBuffer.wrap(Files.readAllBytes(shx));
    if (index.limit() < HEADER || index.getInt(0) != FILE_CODE) {
      throw Refusals.damaged(".shx");
    }
    return IntStream.range(0, (int) count)
        .mapToLong(i -> 2L * index.getInt(HEADER + RECORD_HEADER * i))
        .toArray();
  }

  private long[] walk() throws IOException {
    LongStream.Builder found = LongStream.builder();
    int count = 0;
    int last = 0;
    for (long at = HEADER;
        at + RECORD_HEADER <= shp.size();
        at += RECORD_HEADER + contentLength(at)) {
      int number = read(shp, at, Integer.BYTES).getInt();
      if (count > 0 && number != last + 1) {
        throw Refusals.damaged(".shp");
      }
      last = number;
      Limits.checkFeatures(++count);
      found.add(at);
    }
    return found.build().toArray();
  }

  private long contentLength(long offset) throws IOException {
    long length = offset < HEADER ? -1 : 2L * read(shp, offset, RECORD_HEADER).getInt(4);
    if (length < 0 || offset + RECORD_HEADER + length > shp.size()) {
      throw Refusals.damaged(".shp");
    }
    return length;
  }

  private ByteBuffer littleEndian(long offset, int length) throws IOException {
    return read(shp, offset, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer read(FileChannel file, long offset, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.position() < length) {
      // A channel copies through a native buffer as large as the read, and keeps that buffer.
      bytes.limit(Math.min(length, bytes.position() + (1 << 16)));
      if (file.read(bytes, offset + bytes.position()) < 0) {
        throw Refusals.damaged(".shp");
      }
    }
    return bytes.flip();
  }

  @Override
  public void close() throws IOException {
    shp.close();
  }
}
