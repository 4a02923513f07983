package org.quenda.sheets.stands;

import static org.quenda.sheets.stands.StandColumns.AGE;
import static org.quenda.sheets.stands.StandColumns.AREA;
import static org.quenda.sheets.stands.StandColumns.BASAL_AREA;
import static org.quenda.sheets.stands.StandColumns.CARBON_PRICE;
import static org.quenda.sheets.stands.StandColumns.COPPICE;
import static org.quenda.sheets.stands.StandColumns.FIRE;
import static org.quenda.sheets.stands.StandColumns.HEIGHT;
import static org.quenda.sheets.stands.StandColumns.ID;
import static org.quenda.sheets.stands.StandColumns.INDEX_AGE;
import static org.quenda.sheets.stands.StandColumns.LAST_THINNING_AGE;
import static org.quenda.sheets.stands.StandColumns.NEXT_DENSITY;
import static org.quenda.sheets.stands.StandColumns.NEXT_SITE_INDEX;
import static org.quenda.sheets.stands.StandColumns.PLANTING_DENSITY;
import static org.quenda.sheets.stands.StandColumns.PLANTING_YEAR;
import static org.quenda.sheets.stands.StandColumns.RELEASE;
import static org.quenda.sheets.stands.StandColumns.SALVAGE;
import static org.quenda.sheets.stands.StandColumns.SITE_INDEX;
import static org.quenda.sheets.stands.StandColumns.SLOPE;
import static org.quenda.sheets.stands.StandColumns.THINNINGS_DONE;
import static org.quenda.sheets.stands.StandColumns.TREES;
import static org.quenda.sheets.stands.StandColumns.VOLUME;
import static org.quenda.sheets.stands.StandColumns.YEAR;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quenda.events.FireAndCarbon;
import org.quenda.planning.stand.GivenCover;
import org.quenda.planning.stand.GivenRules;
import org.quenda.planning.stand.GivenStand;
import org.quenda.planning.stand.StandDetails;
import org.quenda.planning.trees.TreeSample;
import org.quenda.sheets.table.Column;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.MeasuredStand;
import org.quenda.simulator.SaneMoney;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * One row's figures while a file is read. Some can be understood only beside the other rows', so
 * all rows are kept in this form until the file's doubts are settled.
 */
final class RowFigures {
  /** The columns that hold a figure. */
  static final List<Column> COLUMNS =
      List.of(
          AREA,
          FIRE,
          SALVAGE,
          CARBON_PRICE,
          RELEASE,
          SLOPE,
          SITE_INDEX,
          INDEX_AGE,
          YEAR,
          PLANTING_YEAR,
          AGE,
          HEIGHT,
          TREES,
          BASAL_AREA,
          LAST_THINNING_AGE,
          THINNINGS_DONE,
          PLANTING_DENSITY,
          NEXT_SITE_INDEX,
          NEXT_DENSITY,
          VOLUME,
          COPPICE);

  private final int row;

  /** By the place of each column in {@link #COLUMNS}, and NaN for none: a file has many rows. */
  private final double[] figures = new double[COLUMNS.size()];

  /** A bit for each column whose unit the header or the cell states. */
  private int statedUnits;

  private Map<Column, Message> faults = Map.of();
  private String id = "";
  private RowSpecies species = RowSpecies.UNNAMED;
  private RuleCells rules = RuleCells.EMPTY;
  private Map<String, String> columns = Map.of();
  private @Nullable BadRow refusal;
  private @Nullable TreeSample sample;

  /** Whether the row's id or area is in doubt, so that not even its area can be counted. */
  private boolean lost;

  RowFigures(int row) {
    this.row = row;
    Arrays.fill(figures, Double.NaN);
  }

  int row() {
    return row;
  }

  /** Returns the stand's id, which is empty if the row has no usable one. */
  String id() {
    return id;
  }

  void setId(String id) {
    this.id = id;
  }

  int faultCount() {
    return faults.size();
  }

  RowSpecies species() {
    return species;
  }

  void setSpecies(RowSpecies species) {
    this.species = species;
  }

  RuleCells rules() {
    return rules;
  }

  void setRules(RuleCells rules) {
    this.rules = rules;
  }

  /** Returns the owner's own cells, by their headings. */
  Map<String, String> columns() {
    return columns;
  }

  void setColumns(Map<String, String> columns) {
    this.columns = columns;
  }

  /** Returns what the stand's plots show, or null if it has no tree list. */
  @Nullable TreeSample sample() {
    return sample;
  }

  void setSample(TreeSample sample) {
    this.sample = sample;
  }

  boolean has(Column column) {
    return !Double.isNaN(figure(column));
  }

  /**
   * Returns a figure, or NaN if its cell is empty or cannot be read. NaN fails every comparison.
   */
  double figure(Column column) {
    return figures[COLUMNS.indexOf(column)];
  }

  /**
   * Returns a figure on which the stand depends, or null if its cell is empty.
   *
   * @throws InvalidInputException if the cell cannot be read
   */
  @Nullable Double require(Column column) {
    Message fault = faults.get(column);
    if (fault != null) {
      throw new InvalidInputException(column.name(), fault);
    }
    return has(column) ? figure(column) : null;
  }

  /** Whether the cell holds anything, even if it cannot be read. */
  boolean isFilled(Column column) {
    return has(column) || faults.containsKey(column);
  }

  /** Whether the row gives a figure that only standing trees have. */
  boolean countsTrees() {
    return isFilled(HEIGHT) || isFilled(TREES) || isFilled(BASAL_AREA);
  }

  void set(Column column, double figure) {
    figures[COLUMNS.indexOf(column)] = figure;
  }

  void clear(Column column) {
    set(column, Double.NaN);
  }

  /** Takes a figure from another row, or the reason why it cannot be read there. */
  void copy(Column column, RowFigures other) {
    set(column, other.figure(column));
    Optional.ofNullable(other.faults.get(column)).ifPresent(fault -> setFault(column, fault));
  }

  /** Marks a cell as unreadable. The row is refused only if its stand depends on that cell. */
  void setFault(Column column, Message reason) {
    clear(column);
    faults = new HashMap<>(faults);
    faults.put(column, reason);
  }

  boolean statesUnit(Column column) {
    return (statedUnits & (1 << COLUMNS.indexOf(column))) != 0;
  }

  void setUnitStated(Column column) {
    statedUnits |= 1 << COLUMNS.indexOf(column);
  }

  /** Whether another row says exactly what this one does. */
  boolean saysTheSameAs(RowFigures other) {
    return Arrays.equals(figures, other.figures)
        && faults.equals(other.faults)
        && species.isSameAs(other.species)
        && rules.agreesWith(other.rules);
  }

  /** Whether another row says what this one does of its trees and its rules, whatever its area. */
  boolean differsOnlyInArea(RowFigures other) {
    return COLUMNS.stream()
            .allMatch(
                column ->
                    column.equals(AREA)
                        || (Double.compare(figure(column), other.figure(column)) == 0
                            && Objects.equals(faults.get(column), other.faults.get(column))))
        && species.isSameAs(other.species)
        && rules.agreesWith(other.rules);
  }

  @Nullable BadRow refusal() {
    return refusal;
  }

  /** Whether nothing found so far keeps the row from being planned. */
  boolean mayBePlanned() {
    return refusal == null && species.fault() == null;
  }

  /** Whether the row is known to be one stand, with a readable area or none. */
  boolean isOfOneStand() {
    return !lost && (!isFilled(AREA) || AREA.allows(figure(AREA)));
  }

  /** Whether the row's stand may get a plan, or else is kept for its area. */
  boolean mayBeKept() {
    return mayBePlanned() || (isOfOneStand() && has(AREA));
  }

  /** Makes this a bad row. Of several reasons, the first is kept. */
  void refuse(String column, Message reason) {
    lost |= List.of("row", ID.name(), AREA.name()).contains(column);
    refuseItsFigures(column, reason);
  }

  /** Makes this a bad row, whose stand is still kept for its area. */
  void refuseItsFigures(String column, Message reason) {
    if (refusal == null) {
      refusal = new BadRow(id.isEmpty() ? null : id, row, StandColumns.of(column), reason);
    }
  }

  /**
   * Returns what the row says of its stand.
   *
   * @param defaultSpecies taken if the row names none; or null
   * @throws InvalidInputException if a cell on which the stand depends is unreadable or impossible
   */
  GivenStand toGivenStand(@Nullable Species defaultSpecies) {
    boolean bareLand =
        !countsTrees()
            && !(figure(AGE) > 0)
            && (isFilled(SITE_INDEX) || isFilled(PLANTING_DENSITY));
    boolean bySiteIndex = needsSiteIndex();
    SaneMoney.checkPrice(CARBON_PRICE.name(), require(CARBON_PRICE));
    GivenStand given =
        new GivenStand(
            new StandDetails(
                id,
                row,
                possible(AREA),
                new FireAndCarbon(
                    require(FIRE), require(SALVAGE), require(CARBON_PRICE), require(RELEASE)),
                columns),
            null,
            require(SLOPE),
            bySiteIndex ? require(SITE_INDEX) : null,
            new GivenStand.Trees(
                bareLand ? null : whole(YEAR),
                require(AGE),
                require(HEIGHT),
                possible(TREES),
                require(BASAL_AREA),
                sample),
            new MeasuredStand.History(
                figure(LAST_THINNING_AGE) == 0 ? null : whole(LAST_THINNING_AGE),
                whole(THINNINGS_DONE),
                possible(PLANTING_DENSITY)),
            bySiteIndex && has(SITE_INDEX) ? possible(INDEX_AGE) : null,
            GivenRules.NONE,
            cover());
    List<String> missing = given.missingColumns();
    if (species.mixed() && !missing.isEmpty()) {
      throw new InvalidInputException(
          missing.get(0), Message.of("row-lacks-values-and-is-mixed", "columns", missing));
    }
    return given
        .withSpecies(species.require().orElse(defaultSpecies))
        .withRules(rules.toGivenRules(require(NEXT_SITE_INDEX), possible(NEXT_DENSITY)));
  }

  /** A growth model needs no volume, but a row with no species may correct a stand that does. */
  private GivenCover cover() {
    boolean needed = !species.isNamed() && !countsTrees();
    Double volume = needed || VOLUME.allows(figure(VOLUME)) ? possible(VOLUME) : null;
    Double coppice = needed || COPPICE.allows(figure(COPPICE)) ? possible(COPPICE) : null;
    return new GivenCover(
        species.text(),
        null,
        volume,
        coppice == null ? null : (int) Math.rint(coppice),
        null,
        null);
  }

  /** Whether the stand depends on the row's site index, since no trees can tell it. */
  boolean needsSiteIndex() {
    return !countsTrees()
        || (has(AGE) && GivenStand.isTooYoungToShowItsSite(figure(AGE), isFilled(HEIGHT)));
  }

  /** Returns a column's figure, or refuses one that no stand can have. */
  @Nullable Double possible(Column column) {
    Double value = require(column);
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

  private @Nullable Integer whole(Column column) {
    Double value = require(column);
    return value == null ? null : (int) Math.rint(value);
  }
}
