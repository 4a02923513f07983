package org.quenda.launcher.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.launcher.CommandFailure;
import org.quenda.launcher.Faults;
import org.quenda.launcher.PricesOption;
import org.quenda.launcher.WrongCall;
import org.quenda.planning.plan.Terms;
import org.quenda.planning.tables.CoverTable;
import org.quenda.planning.tables.CoverTables;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Words;
import org.quenda.sheets.yields.YieldFile;
import org.quenda.simulator.Economics;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Prices;
import org.quenda.simulator.message.Message;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that give yield tables, for the stands that have no growth model. */
final class TablesOptions {
  /**
   * Terms with the tables in them.
   *
   * @param notes how the tables were read
   * @param faults the bad rows of their file, each of which keeps a table out
   */
  record Tables(Terms terms, List<Message> notes, List<Message> faults) {}

  /** Leaves a name as it is. An option with a converter for its values needs one for its keys. */
  static final class AsTyped implements ITypeConverter<String> {
    @Override
    public String convert(String name) {
      return name;
    }
  }

  @Option(
      names = "--tables",
      paramLabel = "FILE",
      description =
          "Yield tables for species with no growth model. A row an age: species, age, volume.")
  private @Nullable Path file;

  @Option(
      names = "--table-prices",
      paramLabel = "NAME=I/II/III",
      converter = {AsTyped.class, PricesOption.class},
      description =
          "The prices for the yield tables of a species or a market, in place of --prices and --spot.")
  private Map<String, Prices> prices = new LinkedHashMap<>();

  /** Returns the file of tables, if one is given. */
  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Reads the tables. Of the hints for the stands, only the decimal mark applies to them. */
  Tables addTo(Terms terms, @Nullable String decimalMark) throws IOException {
    YieldFile read =
        file == null ? new YieldFile(List.of(), List.of(), List.of()) : read(file, decimalMark);
    List<Message> notes = new ArrayList<>(read.notes());
    Map<String, Prices> byName = WrongCall.unlessValid(() -> pricesByName(read));
    Map<CoverTable, Economics> ownPrices = new HashMap<>();
    double unitsPerCubicMetre = Optional.ofNullable(terms.tonnesPerCubicMetre()).orElse(1.0);
    for (CoverTable table : read.tables()) {
      Optional<Prices> own =
          namesOf(table).filter(byName::containsKey).findFirst().map(byName::get);
      String market = table.market();
      if (own.isPresent()) {
        ownPrices.put(
            table,
            terms.economics().withPrices(own.get().times(unitsPerCubicMetre)).withSpot(null));
      } else if (market != null) {
        notes.add(
            Message.of("plan-table-market-unpriced", "table", table.name(), "market", market));
      }
    }
    return new Tables(
        terms.withTables(new CoverTables(read.tables()), ownPrices),
        notes,
        read.badRows().stream()
            .map(bad -> Faults.of(String.valueOf(file), bad.description()))
            .toList());
  }

  private static YieldFile read(Path file, @Nullable String decimalMark) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new CommandFailure(Faults.of(file.toString(), Message.of("plan-not-a-file")));
    }
    Hints hints = WrongCall.unlessValid(() -> Hints.of(null, Map.of(), decimalMark));
    try {
      return YieldFile.read(file, hints);
    } catch (InvalidInputException e) {
      throw new CommandFailure(Message.of("plan-file-fault", "file", file, "reason", e.text()));
    }
  }

  /** A name that no table has is refused, unless its table may be one that was left out. */
  private Map<String, Prices> pricesByName(YieldFile read) {
    Map<String, Prices> byName = new HashMap<>();
    prices.forEach(
        (name, own) -> {
          String key = Words.key(name);
          if (read.badRows().isEmpty()
              && read.tables().stream().flatMap(TablesOptions::namesOf).noneMatch(key::equals)) {
            throw new InvalidInputException(
                "--table-prices", Message.of("plan-table-prices-unused", "name", name));
          }
          byName.put(key, own);
        });
    return byName;
  }

  private static Stream<String> namesOf(CoverTable table) {
    return Stream.concat(Stream.of(table.cover()), Stream.ofNullable(table.market()))
        .map(Words::key);
  }
}
