package org.quenda.results.pages.programmes;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.quenda.planning.programme.ProgrammeStand;
import org.quenda.planning.programme.ProgrammeWords;
import org.quenda.results.pages.Words;
import org.quenda.simulator.flows.Operation;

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
    Function<List<Operation>, List<String>> inWords =
        operations ->
            operations.stream()
                .filter(cut -> cut.rotation() == 0 && cut.kind().isCut())
                .map(
                    cut ->
                        words.say(
                            "programme_cutWithVolume",
                            words.of(ProgrammeWords.name(cut.kind())),
                            year + cut.year(),
                            words.whole(cut.logs().total() * stand.hectares())))
                .toList();
    return new MovedStand(
        stand.id(),
        stand.hectares(),
        inWords.apply(own),
        inWords.apply(course.operations()),
        stand.loss());
  }
}
