package org.quenda.results.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who asked to change what, and by which call. Its JSON is both stored and served.
 *
 * @param user the user's name at the time
 * @param subject the sign-in provider's lasting id for the user
 * @param kind what was changed, such as "estate"
 * @param group the group that owned it, or null if none did
 * @param call the HTTP method and address
 * @param body the start of the request's body, or null if that is a workbook
 */
public record AuditRecord(
    Instant at,
    String user,
    String subject,
    String kind,
    String name,
    @Nullable String group,
    @Nullable String call,
    @Nullable String body,
    @Nullable String requestId) {

  /** The parts of a record that describe the HTTP call. */
  record Call(
      @Nullable String methodAndAddress, @Nullable String body, @Nullable String requestId) {
    /** Stands for a call that only reads, and so is not recorded. */
    static final Call UNDESCRIBED = new Call(null, null, null);
  }
}
