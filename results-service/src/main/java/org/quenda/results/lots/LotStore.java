package org.quenda.results.lots;

import java.util.List;
import org.jdbi.v3.core.Handle;
import org.quenda.events.JsonBinding;
import org.quenda.http.Refusal;
import org.quenda.planning.estate.Estate;
import org.quenda.simulator.message.Message;

/** The table {@code lot}. A transaction that changes it has locked the estate. */
record LotStore(Handle handle, Estate estate) {
  /** Returns a number that no lot of the estate has had. */
  int nextNumber() {
    return handle
        .select("SELECT COALESCE(MAX(number), 0) + 1 FROM lot WHERE estate_id = ?", estate.id())
        .mapTo(Integer.class)
        .one();
  }

  void add(StoredLot lot) {
    handle.execute(
        "INSERT INTO lot (estate_id, number, content) VALUES (?, ?, ?)",
        estate.id(),
        lot.number(),
        JsonBinding.write(lot));
  }

  void save(StoredLot lot) {
    handle.execute(
        "UPDATE lot SET content = ? WHERE estate_id = ? AND number = ?",
        JsonBinding.write(lot),
        estate.id(),
        lot.number());
  }

  /** Keeps the row, so that an address that someone still has open never shows another lot. */
  void remove(int number) {
    handle.execute(
        "UPDATE lot SET content = NULL WHERE estate_id = ? AND number = ?", estate.id(), number);
  }

  StoredLot get(int number) {
    return newestBefore(number + 1L, 1).stream()
        .filter(lot -> lot.number() == number)
        .findFirst()
        .orElseThrow(() -> Refusal.notFound("lot", Message.of("lot-missing")));
  }

  List<StoredLot> newestBefore(long number, int limit) {
    return handle
        .select(
            "SELECT content FROM lot WHERE estate_id = ? AND number < ? AND content IS NOT NULL ORDER BY number DESC LIMIT ?",
            estate.id(),
            number,
            limit)
        .map((row, context) -> JsonBinding.read(row.getString("content"), StoredLot.class))
        .list();
  }
}
