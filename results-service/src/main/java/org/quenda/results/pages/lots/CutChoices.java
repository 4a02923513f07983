package org.quenda.results.pages.lots;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quenda.http.Params;
import org.quenda.planning.estate.StandPlan;
import org.quenda.planning.lots.Lot;
import org.quenda.planning.lots.LotCut;
import org.quenda.planning.plan.Plan;
import org.quenda.planning.stand.DatedCut;
import org.quenda.planning.stand.StandId;
import org.quenda.results.estates.Plans;
import org.quenda.results.estates.StandSearch;
import org.quenda.results.pages.Form;
import org.quenda.simulator.InvalidInputException;

/**
 * The stands that the form for a new lot lists.
 *
 * @param more whether others were left out
 */
public record CutChoices(List<Row> rows, boolean searched, boolean more) {
  private static final int MOST_LISTED = 25;

  /** A stand in the form, with its fields as they were typed. */
  public record Row(
      StandPlan stand,
      boolean chosen,
      boolean felling,
      String area,
      String systematic,
      String low) {
    /** The next cut of its plan, or null. */
    public @Nullable DatedCut nextCut() {
      return nextCutOf(stand);
    }

    public boolean isEdited() {
      return !(area + systematic + low).isEmpty() || felling != isFelledNext(stand);
    }
  }

  public boolean hasTicked() {
    return rows.stream().anyMatch(Row::chosen);
  }

  /** Lists the stands that are ticked, and then those that a text finds, or else those now due. */
  static CutChoices of(Plans plans, String estate, int year, Form form) {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (String row : ticked(form)) {
      StandPlan stand = plans.get(estate, form.text(row + "stand"));
      rows.put(
          stand.id(),
          new Row(
              stand,
              true,
              kindIn(form, row) == LotCut.Kind.FELLING,
              typed(form, row + "areaHa"),
              typed(form, row + "systematicPercent"),
              typed(form, row + "lowPercent")));
    }
    // The estate's map names the stands that were chosen on it as "stand.ID".
    for (String id : form.under("stand.").keySet()) {
      StandPlan stand = plans.get(estate, id);
      rows.putIfAbsent(stand.id(), new Row(stand, true, isFelledNext(stand), "", "", ""));
    }
    String text = form.get("q");
    List<Plans.Found> found = new ArrayList<>();
    if (text != null) {
      found.add(plans.search(estate, search(StandId.tidy(text), null, null)));
    } else {
      for (int due = year; due <= year + 1; due++) {
        found.add(plans.search(estate, search(null, StandSearch.Show.FELL, due)));
        found.add(plans.search(estate, search(null, StandSearch.Show.THIN, due)));
      }
    }
    found.stream()
        .flatMap(some -> some.stands().stream())
        .filter(stand -> text != null || stand.known().lockedCut() == null)
        .forEach(
            stand ->
                rows.putIfAbsent(
                    stand.id(), new Row(stand, false, isFelledNext(stand), "", "", "")));
    return new CutChoices(
        List.copyOf(rows.values()), text != null, found.stream().anyMatch(Plans.Found::more));
  }

  /** Reads the lot that the form asks for. */
  static Lot read(Form form) {
    return new Lot(
        ticked(form).stream().map(row -> readCut(form, row)).toList(),
        OfferForm.numberOrNull(form, "tonnesPerCubicMetre"));
  }

  private static LotCut readCut(Form form, String row) {
    String stand = form.text(row + "stand");
    List<@Nullable Double> numbers = new ArrayList<>();
    for (String field : List.of("areaHa", "systematicPercent", "lowPercent")) {
      try {
        numbers.add(OfferForm.numberOrNull(form, row + field));
      } catch (InvalidInputException e) {
        throw new InvalidInputException(row + field, LotCut.about(stand, e.text()));
      }
    }
    return new LotCut(stand, kindIn(form, row), numbers.get(0), numbers.get(1), numbers.get(2));
  }

  /** Returns the prefix of each ticked row's fields. */
  private static List<String> ticked(Form form) {
    return form.under("chosen.").keySet().stream().map(row -> "cut." + row + ".").toList();
  }

  private static LotCut.Kind kindIn(Form form, String row) {
    return Objects.requireNonNull(
        Params.choice(row + "kind", form.text(row + "kind"), LotCut.Kind.class));
  }

  private static String typed(Form form, String field) {
    return Objects.requireNonNullElse(form.get(field), "");
  }

  private static boolean isFelledNext(StandPlan stand) {
    DatedCut next = nextCutOf(stand);
    return next == null || next.isFelling();
  }

  private static @Nullable DatedCut nextCutOf(StandPlan stand) {
    Plan plan = stand.plan();
    return plan == null || plan.isForBareLand() ? null : plan.nextCut();
  }

  private static StandSearch search(
      @Nullable String text, StandSearch.@Nullable Show show, @Nullable Integer year) {
    return new StandSearch(
        text,
        show,
        year,
        null,
        null,
        null,
        null,
        StandSearch.Sort.NATURAL_ID,
        false,
        0,
        MOST_LISTED);
  }
}
