package org.quenda.results.pages.programmes;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.EstateLimit;
import org.quenda.planning.programme.Forecast;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.Programme;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.results.pages.Words;
import org.quenda.results.programmes.Drafts;
import org.quenda.results.programmes.ProgrammeState;

/**
 * One draft, as its page shows it.
 *
 * @param moved the first of the stands that leave their own optimum, those that lose most first
 */
public record DraftView(
    ProgrammeState.Draft draft, Programme programme, List<MovedStand> moved, Words words) {
  private static final int MOVED_LISTED = 10;

  /** Some years with the programme, and with each stand at its own optimum. */
  public record Row(PeriodTotals planned, PeriodTotals alone) {}

  static DraftView read(Drafts drafts, String estateName, ProgrammeState.Draft draft, Words words) {
    Programme programme = drafts.get(estateName, draft.number());
    return new DraftView(
        draft,
        programme,
        MovedStand.allOf(
            drafts.moved(estateName, draft.number(), 0, MOVED_LISTED), programme.year(), words),
        words);
  }

  public int number() {
    return draft.number();
  }

  public ChoiceReport choice() {
    return programme.choice();
  }

  public List<LimitOutcome> unmet() {
    return choice().limits().stream().filter(limit -> !ProgrammeExtensions.isMet(limit)).toList();
  }

  public List<LimitOutcome> met() {
    return choice().limits().stream().filter(ProgrammeExtensions::isMet).toList();
  }

  /** Lists what asking again with the nearest values would change, which may be nothing. */
  public String nearestInWords() {
    Map<EstateLimit, Double> nearest = NearestLimits.of(draft).limits();
    return NearestLimits.toEase(choice()).stream()
        .map(LimitOutcome::limit)
        .map(
            limit -> {
              Double value = nearest.get(limit);
              return words.of(ProgrammeWords.name(limit))
                  + ": "
                  + (value == null
                      ? words.say("programme_noLimit")
                      : words.of(ProgrammeWords.amount(limit, value)));
            })
        .collect(Collectors.joining("; "));
  }

  public PeriodTotals total() {
    return programme.planned().over(programme.horizon());
  }

  public List<PeriodTotals> years() {
    return programme.planned().byYear(programme.horizon());
  }

  public List<Row> periods() {
    return rows(forecast -> forecast.byPeriod(programme.horizon()));
  }

  public List<Row> decades() {
    return rows(Forecast::byDecade);
  }

  public DraftCharts charts() {
    return new DraftCharts(programme, words);
  }

  private List<Row> rows(Function<Forecast, List<PeriodTotals>> spans) {
    List<PeriodTotals> planned = spans.apply(programme.planned());
    List<PeriodTotals> alone = spans.apply(programme.alone());
    return IntStream.range(0, planned.size())
        .mapToObj(i -> new Row(planned.get(i), alone.get(i)))
        .toList();
  }
}
