package org.quenda.results.programmes;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Optional;
import org.jdbi.v3.core.Handle;

/**
 * One document in the table {@code programme_document}, in parts so that none fills the memory.
 *
 * @param name its language and format, as in {@code gl.pdf}
 */
record DocumentStore(Handle handle, String estateId, int version, String name) {
  private static final int PART_BYTES = 48 * 1024;

  boolean exists() {
    return part(0).isPresent();
  }

  /** Stores the document, unless another call has done so meanwhile. */
  void addUnlessStored(InputStream document) throws IOException {
    boolean approved =
        handle
            .select(
                "SELECT 1 FROM programme_approval WHERE estate_id = ? AND version = ? FOR UPDATE",
                estateId,
                version)
            .mapTo(Integer.class)
            .findOne()
            .isPresent();
    if (!approved || exists()) {
      return;
    }
    int part = 0;
    for (byte[] bytes = document.readNBytes(PART_BYTES);
        bytes.length > 0;
        bytes = document.readNBytes(PART_BYTES)) {
      handle.execute(
          "INSERT INTO programme_document (estate_id, version, name, part, bytes) VALUES (?, ?, ?, ?, ?)",
          estateId,
          version,
          name,
          part++,
          Base64.getEncoder().encodeToString(bytes));
    }
  }

  /** Returns a part, counted from 0. It is empty past the last. */
  Optional<byte[]> part(int number) {
    return handle
        .select(
            "SELECT bytes FROM programme_document WHERE estate_id = ? AND version = ? AND name = ? AND part = ?",
            estateId,
            version,
            name,
            number)
        .mapTo(String.class)
        .findOne()
        .map(Base64.getDecoder()::decode);
  }
}
