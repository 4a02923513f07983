package org.quenda.simulator.message;

/**
 * Words in English the messages that the cores' own bundle does not hold. The module {@code
 * messages} provides it as a service.
 */
public interface EnglishBundles {
  /** Whether a bundle has this message's code, and the message every argument that it needs. */
  boolean knows(Message message);

  String word(Message message);
}
