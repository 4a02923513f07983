package org.quenda.results.pages.programmes;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.quenda.http.Params;
import org.quenda.http.Precondition;
import org.quenda.http.Version;
import org.quenda.planning.programme.Budget;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.ProgrammeOptions;
import org.quenda.results.pages.Form;
import org.quenda.results.pages.Notation;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.flows.Horizon;
import org.quenda.simulator.message.Message;

/**
 * The form of a programme's options: what it shows, and how it is read.
 *
 * @param ownColumns the headings of the estate's own columns
 */
public record OptionsForm(ProgrammeOptions options, List<String> ownColumns, Notation notation) {
  private static final int USUAL_LIMITS = 4;

  /** Stands in for the version of the options while none are stored. */
  static final Version NO_OPTIONS = new Version("none");

  private static final ProgrammeOptions SUGGESTED =
      new ProgrammeOptions(
          ProgrammeOptions.USUAL_HORIZON, Map.of(EstateLimit.EVEN_VOLUME, 10.0), Budget.NONE, null);

  /** A limit's field. The value is empty if the limit is not set. */
  public record LimitInput(String name, String value, boolean mayBeNegative) {}

  /** The fields of one of the owners' own costs or incomes, whose amount has no sign. */
  public record ItemInputs(String name, boolean isIncome, String euros, String year) {}

  /** Shows what is asked for, or else the options of the newest draft, or else a suggestion. */
  static OptionsForm of(StateView state, List<String> ownColumns) {
    ProgrammeState.Work work = state.work();
    ProgrammeState.Draft newest = state.newest();
    return new OptionsForm(
        work != null ? work.options() : newest != null ? newest.options() : SUGGESTED,
        ownColumns,
        state.words().notation());
  }

  /** Returns the limits on volume and money, which the form shows at once. */
  public List<LimitInput> usualLimits() {
    return limits().subList(0, USUAL_LIMITS);
  }

  public List<LimitInput> furtherLimits() {
    return limits().stream().skip(USUAL_LIMITS).toList();
  }

  public boolean hasFurtherLimits() {
    return furtherLimits().stream().anyMatch(limit -> !limit.value().isEmpty());
  }

  private List<LimitInput> limits() {
    return Stream.of(EstateLimit.values())
        .map(
            limit -> {
              Double value = options.limits().get(limit);
              return new LimitInput(
                  fieldOf(limit),
                  value == null ? "" : notation.typed(value),
                  limit == EstateLimit.MIN_INCOME);
            })
        .toList();
  }

  /** Returns the stored items, and then an empty one to fill in. */
  public List<ItemInputs> items() {
    return Stream.concat(
            options.budget().items().stream()
                .map(
                    item ->
                        new ItemInputs(
                            item.name(),
                            item.euros() > 0,
                            notation.typed(Math.abs(item.euros())),
                            Objects.toString(item.year(), ""))),
            Stream.of(new ItemInputs("", false, "", "")))
        .toList();
  }

  /** Returns the headings to choose from. The chosen one is among them even if no stand has it. */
  public List<String> columns() {
    return Stream.concat(ownColumns.stream(), Stream.ofNullable(options.compartmentColumn()))
        .distinct()
        .toList();
  }

  public boolean hasBudget() {
    return !options.budget().equals(Budget.NONE);
  }

  /** Returns a percentage of the budget as it is typed, which is empty for 0. */
  public String percent(double value) {
    return value == 0 ? "" : notation.typed(value);
  }

  static ProgrammeOptions read(Form form) {
    Horizon horizon =
        ProgrammeOptions.horizon(
            years(form, "years"), form.get("period") == null ? null : years(form, "period"));
    Map<EstateLimit, Double> limits = new EnumMap<>(EstateLimit.class);
    for (EstateLimit limit : EstateLimit.values()) {
      if (form.get(fieldOf(limit)) != null) {
        limits.put(limit, form.number(fieldOf(limit)));
      }
    }
    Budget budget =
        new Budget(
            readItems(form),
            numberOrZero(form, "budget.subsidyPercent"),
            numberOrZero(form, "budget.thirdPartyPercent"),
            numberOrZero(form, "budget.reinvestmentPercent"));
    int openingYears =
        form.get("openingYears") == null
            ? ProgrammeOptions.USUAL_OPENING_YEARS
            : Params.whole(
                "openingYears", form.text("openingYears"), 0, ProgrammeOptions.MOST_OPENING_YEARS);
    return new ProgrammeOptions(
        horizon, limits, budget, form.get("compartmentColumn"), openingYears);
  }

  /** Expects the options that a form showed, which may be none. */
  static Precondition precondition(Form form) {
    return stored -> form.precondition().check(Objects.requireNonNullElse(stored, NO_OPTIONS));
  }

  /** A line's fields are "item.N.itemName" and so on. A line that is left empty is no item. */
  private static List<Budget.Item> readItems(Form form) {
    return form.under("item.").keySet().stream()
        .map(field -> "item." + field.substring(0, field.indexOf('.') + 1))
        .distinct()
        .filter(
            line ->
                Stream.of("itemName", "itemEuros", "itemYear")
                    .anyMatch(field -> form.get(line + field) != null))
        .map(line -> readItem(form, line))
        .toList();
  }

  private static Budget.Item readItem(Form form, String line) {
    String name = form.text(line + "itemName");
    double euros = form.number(line + "itemEuros");
    if (euros < 0) {
      throw new InvalidInputException(line + "itemEuros", Message.of("budget-amount-with-sign"));
    }
    Budget.Item item =
        new Budget.Item(
            name,
            "income".equals(form.get(line + "itemKind")) ? euros : 0 - euros,
            form.get(line + "itemYear") == null ? null : form.whole(line + "itemYear"));
    try {
      // A budget checks its items. Checking this one alone tells which line to blame.
      return new Budget(List.of(item), 0, 0, 0).items().get(0);
    } catch (InvalidInputException e) {
      String field =
          e.field().endsWith(".name")
              ? "itemName"
              : e.field().endsWith(".year") ? "itemYear" : "itemEuros";
      throw e.at(line + field);
    }
  }

  private static int years(Form form, String field) {
    return Params.whole(field, form.text(field), 1, Horizon.MOST_YEARS);
  }

  private static double numberOrZero(Form form, String field) {
    return form.get(field) == null ? 0 : form.number(field);
  }

  private static String fieldOf(EstateLimit limit) {
    return "limits." + limit.field();
  }
}
