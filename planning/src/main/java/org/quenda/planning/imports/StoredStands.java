package org.quenda.planning.imports;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.quenda.planning.stand.StandRecord;

/**
 * The stands that an estate has before an import.
 *
 * @param records by id, in the order in which the stands were added. Each is parsed only when it is
 *     asked for
 * @param fingerprints by id, of the stands that came from {@link UnnamedStands rows with no id}
 */
public record StoredStands(
    Map<String, Supplier<StandRecord>> records, Map<String, String> fingerprints) {
  /** For an estate that is yet to be made. */
  public static final StoredStands NONE = new StoredStands(Map.of(), Map.of());

  public Set<String> ids() {
    return records.keySet();
  }

  public Optional<StandRecord> find(String id) {
    return Optional.ofNullable(records.get(id)).map(Supplier::get);
  }

  Optional<String> fingerprint(String id) {
    return Optional.ofNullable(fingerprints.get(id));
  }
}
