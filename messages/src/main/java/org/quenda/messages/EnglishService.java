package org.quenda.messages;

import org.quenda.simulator.message.EnglishBundles;
import org.quenda.simulator.message.Message;

/** Lets {@link Message#english()} word the messages of every module. */
public final class EnglishService implements EnglishBundles {
  @Override
  public boolean knows(Message message) {
    return Wording.in(Language.EN).knows(message);
  }

  @Override
  public String word(Message message) {
    return Wording.in(Language.EN).of(message);
  }
}
