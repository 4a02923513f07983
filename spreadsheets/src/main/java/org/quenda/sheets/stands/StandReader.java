package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AGE;
import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.BARE;
import static org.quenda.sheets.stands.StandColumns.BASAL_AREA;
import static org.quenda.sheets.stands.StandColumns.FIRST_SPECIES;
import static org.quenda.sheets.stands.StandColumns.HEIGHT;
import static org.quenda.sheets.stands.StandColumns.LAST_THINNING_AGE;
import static org.quenda.sheets.stands.StandColumns.PLANTING_DENSITY;
import static org.quenda.sheets.stands.StandColumns.SECOND_SPECIES;
import static org.quenda.sheets.stands.StandColumns.SITE_INDEX;
import static org.quenda.sheets.stands.StandColumns.SLOPE;
import static org.quenda.sheets.stands.StandColumns.SPECIES;
import static org.quenda.sheets.stands.StandColumns.THINNINGS_DONE;
import static org.quenda.sheets.stands.StandColumns.TREES;
import static org.quenda.sheets.stands.StandColumns.YEAR;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.StandDetails;
import org.quenda.sheets.table.Cell;
import org.quenda.sheets.table.Column;
import org.quenda.sheets.table.Table;
import org.quenda.sheets.table.Words;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * Reads what one row says of a stand, or throws {@link InvalidInputException} with the column at
 * fault.
 */
final class StandReader {
  private static final Pattern YEAR_IN_A_DATE =
      Pattern.compile(
          "(\\d{4})[-/.]\\d\\d?(?:[-/.]\\d\\d?.*)?|(?:\\d\\d?[-/.]){1,2}(\\d{4})(?: .*)?");

  private static final Map<String, Species> SPECIES_BY_KEY = new HashMap<>();

  static {
    for (Species species : Species.ALL) {
      Stream.of(
              List.of(species.id(), species.name()),
              species.translatedNames().values(),
              species.commonNames())
          .flatMap(Collection::stream)
          .forEach(name -> SPECIES_BY_KEY.put(Words.key(name), species));
    }
  }

  private final Table.Values values;

  StandReader(Table.Values values) {
    this.values = values;
  }

  GivenStand read(String id, @Nullable Species defaultSpecies) {
    values.checkWidth();
    // The trees' own figures settle their site index, and bare land has no year of measurement.
    boolean counted = isGiven(HEIGHT) || isGiven(TREES) || isGiven(BASAL_AREA);
    boolean bare = !counted && BARE.stream().anyMatch(this::isGiven);
    GivenStand given =
        new GivenStand(
            new StandDetails(
                id,
                values.row(),
                possible(AREA),
                new FireAndCarbon(
                    values.number(StandColumns.FIRE),
                    values.number(StandColumns.SALVAGE),
                    values.number(StandColumns.CARBON_PRICE),
                    values.number(StandColumns.RELEASE))),
            null,
            values.number(SLOPE),
            counted ? null : values.number(SITE_INDEX),
            new GivenStand.Trees(
                bare ? null : year(),
                values.number(AGE),
                values.number(HEIGHT),
                possible(TREES),
                values.number(BASAL_AREA)),
            history());
    List<String> missing = given.missingColumns();
    if (isMixed() && !missing.isEmpty()) {
      throw new InvalidInputException(
          missing.get(0), Message.of("row-lacks-values-and-is-mixed", "columns", missing));
    }
    return given.withSpecies(species().orElse(defaultSpecies));
  }

  private boolean isGiven(Column column) {
    return !values.cell(column).isMissing();
  }

  private double required(Column column) {
    return Objects.requireNonNull(values.number(column));
  }

  /** Returns a column's number, or refuses one that no stand can have. */
  private @Nullable Double possible(Column column) {
    Double value = values.number(column);
    if (value != null && !column.allows(value)) {
      // A spreadsheet in another language may already have turned 1.200 into 1.2.
      boolean lostThousands = value != Math.rint(value) && column.allows(1000 * value);
      throw new InvalidInputException(
          column.name(),
          lostThousands
              ? Message.of(
                  "cell-impossible-but-for-thousands",
                  "value",
                  value,
                  "meant",
                  Math.round(1000 * value))
              : Message.of("cell-impossible", "value", value));
    }
    return value;
  }

  private MeasuredStand.History history() {
    Integer lastThinningAge = whole(LAST_THINNING_AGE);
    return new MeasuredStand.History(
        Objects.equals(lastThinningAge, 0) ? null : lastThinningAge,
        whole(THINNINGS_DONE),
        possible(PLANTING_DENSITY));
  }

  private @Nullable Integer whole(Column column) {
    return isGiven(column) ? (int) Math.rint(required(column)) : null;
  }

  private @Nullable Integer year() {
    if (!isGiven(YEAR)) {
      return null;
    }
    Cell cell = values.cell(YEAR);
    Matcher date = YEAR_IN_A_DATE.matcher(cell.text());
    double year =
        cell.number() == null && date.matches()
            ? Integer.parseInt(Objects.requireNonNullElse(date.group(1), date.group(2)))
            : required(YEAR);
    if (year != Math.rint(year) || !YEAR.allows(year)) {
      throw new InvalidInputException(
          YEAR.name(), Message.of("cell-not-a-year", "text", cell.quoted()));
    }
    return (int) year;
  }

  private boolean isMixed() {
    Column first = isGiven(FIRST_SPECIES) ? FIRST_SPECIES : SPECIES;
    return isGiven(SECOND_SPECIES)
        && !values.cell(SECOND_SPECIES).text().equals("0")
        && !values.cell(SECOND_SPECIES).text().equals(values.cell(first).text());
  }

  private Optional<Species> species() {
    if (isMixed()) {
      throw new InvalidInputException(SECOND_SPECIES.name(), Message.of("row-mixed-stand"));
    }
    return Stream.of(SPECIES, FIRST_SPECIES)
        .filter(this::isGiven)
        .findFirst()
        .map(values::cell)
        .map(StandReader::species);
  }

  private static Species species(Cell cell) {
    Species species =
        SPECIES_BY_KEY.get(
            Words.key(cell.text().replaceFirst("^0*(\\d+)[.,]0*$|^0+(\\d+)$", "$1$2")));
    if (species == null) {
      throw new InvalidInputException(
          SPECIES.name(),
          Message.of(
              "cell-unknown-species",
              "text",
              cell.quoted(),
              "species",
              Species.ALL.stream().map(Message::species).toList()));
    }
    return species;
  }
}
