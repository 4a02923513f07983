package org.quenda.results.access;

import org.quenda.events.Fields;
import org.quenda.http.Refusal;

/** What belongs to a group. */
public enum Kind {
  ESTATE,
  STUDY,
  MARKET;

  /** Its name in JSON, which is also its table's. */
  String id() {
    return Fields.nameOf(this);
  }

  /** What a call for one that does not exist gets. */
  Refusal missing(String name) {
    return Refusal.notFound(this == MARKET ? id() : "name", "no " + id() + " is called " + name);
  }
}
