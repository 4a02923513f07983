package org.quenda.results.estates;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.quenda.events.Json;

/**
 * Sums by name, kept as whole millionths. So taking a figure out again leaves no trace, and the
 * order in which plans arrive does not matter.
 */
final class Sums {
  private static final int DECIMALS = 6;
  private final SortedMap<String, BigInteger> millionths = new TreeMap<>();

  Sums(JsonNode stored) {
    stored.forEachEntry((name, sum) -> millionths.put(name, sum.bigIntegerValue()));
  }

  ObjectNode toJson() {
    ObjectNode json = Json.object();
    millionths.forEach(json::put);
    return json;
  }

  void add(String name, double figure) {
    BigInteger change = new BigDecimal(Math.rint(figure * 1e6)).toBigInteger();
    if (change.signum() != 0) {
      millionths.merge(
          name, change, (sum, more) -> sum.equals(more.negate()) ? null : sum.add(more));
    }
  }

  void set(String name, double figure) {
    millionths.remove(name);
    add(name, figure);
  }

  double get(String name) {
    return new BigDecimal(millionths.getOrDefault(name, BigInteger.ZERO), DECIMALS).doubleValue();
  }

  int count(String name) {
    return (int) get(name);
  }

  /** The years, in order, that lead a name after this prefix. */
  List<Integer> yearsUnder(String prefix) {
    return millionths.subMap(prefix + "0", prefix + ":").keySet().stream()
        .map(
            name ->
                Integer.valueOf(
                    name.substring(prefix.length(), name.indexOf('/', prefix.length()))))
        .distinct()
        .toList();
  }
}
