package org.quenda.results.access;

/** What a user may do. Each role also allows all that the roles before it allow. */
public enum Role {
  NONE,
  /** Reads, and asks what-if questions. */
  VIEWER,
  /** Changes estates, studies and prices. */
  PLANNER,
  /** Manages feeds, owners and dead letters. */
  ADMIN
}
