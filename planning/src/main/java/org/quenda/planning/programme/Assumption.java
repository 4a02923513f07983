package org.quenda.planning.programme;

import org.quenda.simulator.message.Message;

/** Something that a programme takes for granted, under the name of its topic. */
public record Assumption(Message topic, Message text) {}
