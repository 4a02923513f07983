package org.quenda.sheets.shapes;

import java.util.Optional;
import org.quenda.maps.layers.Layer;
import org.quenda.sheets.table.Hints;
import org.quenda.sheets.table.Question;
import org.quenda.sheets.table.Questions;
import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.message.Message;

/** Asks which projection a layer is in, where its file does not say. No answer is assumed. */
final class ProjectionQuestion {
  private final Layer layer;
  private final Questions questions;
  private final Hints hints;

  ProjectionQuestion(Layer layer, Questions questions, Hints hints) {
    this.layer = layer;
    this.questions = questions;
    this.hints = hints;
  }

  /**
   * Returns the layer in the projection that it states or the user names, or nothing while the
   * question is open. A page is asked again after a wrong answer, and any other caller is refused.
   */
  Optional<Layer> settle() {
    if (layer.statesProjection()) {
      return Optional.of(layer);
    }
    Question question = question();
    try {
      Optional<Layer> placed =
          new Questions(hints).ask(question).map(Integer::parseInt).map(layer::inProjection);
      questions.ask(question);
      return placed;
    } catch (InvalidInputException wrong) {
      if (!hints.channel().isPage()) {
        throw new InvalidInputException(Questions.FIELD, wrong.text());
      }
      questions.askAgain(question, Message.of("shapes-wrong-projection", "reason", wrong.text()));
      return Optional.empty();
    }
  }

  Question question() {
    return Question.of(
        Question.PROJECTION,
        Message.of("shapes-ask-projection"),
        layer.likelyProjections().stream()
            .map(code -> new Question.Choice(code.toString(), Message.verbatim(nameOf(code))))
            .toArray(Question.Choice[]::new));
  }

  /** Returns the name under which a GIS lists a projection. */
  private static String nameOf(int code) {
    int zone = code % 100;
    return switch (code / 100) {
      case 230 -> "ED50 / UTM " + zone + "N";
      case 258 -> "ETRS89 / UTM " + zone + "N";
      case 326 -> "WGS 84 / UTM " + zone + "N";
      case 327 -> "WGS 84 / UTM " + zone + "S";
      default ->
          switch (code) {
            case 3763 -> "ETRS89 / Portugal TM06";
            case 3857 -> "WGS 84 / Pseudo-Mercator";
            case 4230 -> "ED50";
            case 4258 -> "ETRS89";
            case 4326 -> "WGS 84";
            default -> "EPSG:" + code;
          };
    };
  }
}
