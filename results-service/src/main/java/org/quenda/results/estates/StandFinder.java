package org.quenda.results.estates;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.quenda.planning.estate.Estate;
import org.quenda.planning.estate.StandGroup;

/** Counts and groups an estate's stands. {@link Plans#search} lists them. */
@Singleton
public class StandFinder {
  private static final int IDS_COMPARED = 200;

  private final Jdbi jdbi;

  public StandFinder(Jdbi jdbi) {
    this.jdbi = jdbi;
  }

  /** Counts the stands that pass a search's filters, on all its pages. */
  public int countMatches(String name, StandSearch search) {
    return in(
        name,
        (handle, estate) ->
            search.filters().isEmpty()
                ? new LedgerStore(handle).read(estate).stands()
                : new StandSearchStore(handle).countMatches(estate, search));
  }

  /** Returns what a map shows of every stand, and whether each passes a search's filters. */
  public List<StandOnMap> onMap(String name, StandSearch search) {
    return in(
        name,
        (handle, estate) -> {
          List<StandOnMap> stands = new ArrayList<>();
          new StandSearchStore(handle).forEachOnMap(estate, search, stands::add);
          return stands;
        });
  }

  /** Returns the headings of the owner's own columns. */
  public List<String> ownerColumns(String name) {
    return in(name, (handle, estate) -> new OwnerColumnStore(handle).headings(estate));
  }

  /** Sums all the stands by their text in one of the owner's own columns. */
  public List<StandGroup> groups(String name, String heading) {
    return in(name, (handle, estate) -> new OwnerColumnStore(handle).groups(estate, heading));
  }

  /** Whether an estate has over half of the first ids of a file. */
  public boolean hasMostOf(String name, List<String> ids) {
    List<String> first = ids.stream().limit(IDS_COMPARED).toList();
    return !first.isEmpty()
        && 2 * in(name, (handle, estate) -> new StandSearchStore(handle).countAmong(estate, first))
            > first.size();
  }

  private <T> T in(String name, BiFunction<Handle, Estate, T> read) {
    return jdbi.withHandle(
        handle -> {
          Estate estate = new EstateStore(handle).get(name);
          // Making a missing ledger also fills the columns that are searched.
          var unusedLedger = new LedgerStore(handle).read(estate);
          return read.apply(handle, estate);
        });
  }
}
