package org.quenda.results.pages.programmes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.results.pages.Words;
import org.quenda.simulator.Schedule;
import org.quenda.simulator.flows.Operation;
import org.quenda.simulator.message.Message;

/**
 * A stand that a programme moves from its own optimum. The cuts are those of its present rotation.
 *
 * @param loss in euros, for the whole stand
 */
public record MovedStand(
    String id, double hectares, List<String> ownCuts, List<String> plannedCuts, double loss) {

  /** The year is the programme's first. */
  static List<MovedStand> allOf(List<ProgrammeStand> stands, int year, Words words) {
    return stands.stream().map(stand -> of(stand, year, words)).toList();
  }

  private static MovedStand of(ProgrammeStand stand, int year, Words words) {
    ProgrammeStand.Course course = Objects.requireNonNull(stand.course());
    List<Operation> own = Objects.requireNonNull(course.own()).cuts();
    List<Operation> inHorizon =
        course.operations().stream()
            .filter(cut -> cut.rotation() == 0 && cut.kind().isCut())
            .toList();
    Function<Operation, String> withVolume =
        cut ->
            words.say(
                "programme_cutWithVolume",
                words.of(ProgrammeWords.name(cut.kind())),
                year + cut.year(),
                words.whole(cut.logs().total() * stand.hectares()));

    // Beyond the horizon a programme holds only the ages of a stand's cuts.
    List<String> planned = new ArrayList<>(inHorizon.stream().map(withVolume).toList());
    int ageToday =
        Stream.concat(inHorizon.stream(), own.stream())
            .findFirst()
            .map(cut -> cut.age() - cut.year())
            .orElse(Objects.requireNonNullElse(stand.age(), 0));
    Schedule schedule = course.schedule();
    for (int age : schedule.cutAges()) {
      if (inHorizon.stream().noneMatch(cut -> cut.age() == age)) {
        boolean felling = schedule.hasFelling() && age == schedule.fellingAge();
        Message kind =
            ProgrammeWords.name(felling ? Operation.Kind.FELLING : Operation.Kind.THINNING);
        planned.add(words.say("programme_workIn", words.of(kind), year + age - ageToday));
      }
    }
    return new MovedStand(
        stand.id(), stand.hectares(), own.stream().map(withVolume).toList(), planned, stand.loss());
  }
}
