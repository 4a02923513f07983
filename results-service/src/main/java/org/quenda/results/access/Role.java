package org.quenda.results.access;

/** Each may do all that those before it may. */
public enum Role {
  NONE,
  /** Reads, and asks what-if questions. */
  VIEWER,
  /** Changes estates, studies and prices. */
  PLANNER,
  /** Manages feeds, owners and dead letters. */
  ADMIN
}
