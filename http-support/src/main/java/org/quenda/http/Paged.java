package org.quenda.http;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A list that may be too long for memory, and so is read a page at a time, in order of key. */
@FunctionalInterface
public interface Paged<T> {
  /** One item, with the key after which the next page would start. */
  record Entry<T>(String key, T value) {}

  /** Returns up to {@code limit} items after the given key, or from the first if that is null. */
  List<Entry<T>> after(@Nullable String key, int limit);

  /** Returns every item. Use it only on a list that is known to be short. */
  default List<T> all() {
    return after(null, Integer.MAX_VALUE).stream().map(Entry::value).toList();
  }

  default <U> Paged<U> map(Function<? super T, U> conversion) {
    return (key, limit) ->
        after(key, limit).stream()
            .map(entry -> new Entry<>(entry.key(), conversion.apply(entry.value())))
            .toList();
  }
}
