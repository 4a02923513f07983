package org.quenda.simulator.internal;

import org.quenda.simulator.InvalidInputException;
import org.quenda.simulator.Species;
import org.quenda.simulator.message.Message;

/**
 * Checks of single values, each of which throws {@link InvalidInputException} for the named field.
 * The upper bounds are far beyond any forest, and keep results finite.
 */
public final class Require {
  public static final double MAX_MONEY = 1e9;
  private static final double MAX_TREES = 100_000;

  private Require() {}

  public static void positive(String field, double value) {
    if (!(value > 0)) {
      throw new InvalidInputException(field, Message.of("must-be-above-zero", "value", value));
    }
  }

  public static void between(String field, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InvalidInputException(
          field, Message.of("must-be-between", "least", least, "most", most, "value", value));
    }
  }

  public static void positiveBetween(String field, double value, double least, double most) {
    positive(field, value);
    between(field, value, least, most);
  }

  public static void money(String field, double value) {
    money(field, value, MAX_MONEY);
  }

  /**
   * Refuses a sum that is negative, or beyond any that was ever stored.
   *
   * @param advised the bound that the error states, which is the most that a user may give
   */
  public static void money(String field, double value, double advised) {
    if (value < 0) {
      throw new InvalidInputException(field, Message.of("cannot-be-negative", "value", value));
    }
    if (!(value <= MAX_MONEY)) {
      between(field, value, 0, advised);
    }
  }

  public static void signedMoney(String field, double value) {
    between(field, value, -MAX_MONEY, MAX_MONEY);
  }

  public static void trees(String field, double value) {
    positiveBetween(field, value, 0.01, MAX_TREES);
  }

  public static void slope(double percent) {
    between("stand.slopePercent", percent, 0, 1000);
  }

  public static void height(String field, double metres, Species species) {
    positive(field, metres);
    if (metres >= species.maxHeight()) {
      throw new InvalidInputException(
          field,
          Message.of(
              "stand-too-tall",
              "height",
              metres,
              "species",
              Message.species(species),
              "most",
              species.maxHeight()));
    }
    between(field, metres, 0.01, species.maxHeight());
  }
}
