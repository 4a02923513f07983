package org.quenda.simulator;

/** A reason to doubt a result that is still given. Programs read the code, people the message. */
public record Warning(String code, String message) {}
