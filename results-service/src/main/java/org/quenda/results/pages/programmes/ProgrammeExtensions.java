package org.quenda.results.pages.programmes;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.planning.estate.EstateSummary;
import org.quenda.planning.programme.ChoiceReport;
import org.quenda.planning.programme.FollowUp;
import org.quenda.planning.programme.LimitOutcome;
import org.quenda.planning.programme.Openings;
import org.quenda.planning.programme.PeriodTotals;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.results.pages.PageRequest;
import org.quenda.results.pages.Words;
import org.quenda.results.programmes.ProgrammeState;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/** What the programme's templates ask of the planning's types, beyond their own methods. */
@TemplateExtension
final class ProgrammeExtensions {
  private ProgrammeExtensions() {}

  /** Returns the address of the page of an estate's programme. */
  static String programmeAddress(EstateSummary estate) {
    return PageRequest.address("estates", estate.name(), "programme");
  }

  /** Returns the calendar years, as in "2027–2028". */
  static String span(PeriodTotals period) {
    return span(period.firstYear(), period.lastYear());
  }

  @TemplateExtension(matchName = "span")
  static String spanOfDraft(ProgrammeState.Draft draft) {
    return span(draft.year(), draft.year() + draft.options().horizon().years() - 1);
  }

  static String kindName(Operation.Kind kind, @TemplateAttribute Object words) {
    return ((Words) words).of(ProgrammeWords.name(kind));
  }

  /** Says what a limit costs or, if it is not met, how near the programme comes. */
  static Message sentence(LimitOutcome outcome) {
    return ProgrammeWords.outcome(outcome);
  }

  static Message limitName(LimitOutcome outcome) {
    return ProgrammeWords.name(outcome.limit());
  }

  static Message askedAmount(LimitOutcome outcome) {
    Message amount = ProgrammeWords.amount(outcome.limit(), outcome.asked());
    Openings openings = outcome.openings();
    return openings == null
        ? amount
        : Message.of("openings-asked", "area", amount, "count", openings.years());
  }

  /** Returns the area of a programme's largest opening, or null if it has no limit on them. */
  static @Nullable Message largestOpening(LimitOutcome outcome) {
    Double reached = outcome.reached();
    return outcome.openings() == null || reached == null
        ? null
        : Message.of(
            "openings-largest-area",
            "area",
            ProgrammeWords.amount(
                outcome.limit(), ProgrammeWords.rounded(outcome.limit(), reached)));
  }

  static boolean isMet(LimitOutcome outcome) {
    return outcome.status() == LimitOutcome.Status.MET;
  }

  static Message valueSentence(ChoiceReport choice) {
    return ProgrammeWords.value(choice);
  }

  static Message gapSentence(ChoiceReport choice) {
    return ProgrammeWords.gap(choice);
  }

  /** Returns the statuses that some cut or planting has, the most urgent first. */
  static List<FollowUp.Status> statuses(FollowUp followUp) {
    return Stream.of(FollowUp.Status.values())
        .filter(status -> followUp.counts().getOrDefault(status, 0) > 0)
        .toList();
  }

  static boolean isCutShort(FollowUp followUp) {
    return followUp.lines().size() >= FollowUp.MOST_LINES;
  }

  static String badgeClass(FollowUp.Status status) {
    return switch (status) {
      case OVERDUE -> "bad";
      case UNPLANNED, LAPSED -> "warn";
      case DONE -> "protected";
      case DUE, SOLD, AHEAD -> "";
    };
  }

  private static String span(int firstYear, int lastYear) {
    return firstYear == lastYear ? Integer.toString(firstYear) : firstYear + "–" + lastYear;
  }
}
