package org.quenda.results.access;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone who is signed in.
 *
 * @param subject the provider's lasting id for them
 */
public record User(String subject, String name, Role role, List<String> groups) {
  static final User NOBODY = new User("", "", Role.NONE, List.of());

  public boolean has(Role needed) {
    return role.compareTo(needed) >= 0;
  }

  /**
   * Returns whether the user is in a group. Admins stand in for the null group, so that they can
   * give what has no owner to a group.
   */
  boolean isIn(@Nullable String group) {
    return group == null ? has(Role.ADMIN) : groups.contains(group);
  }
}
