package org.quenda.results.pages;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quenda.results.access.AuditRecord;
import org.quenda.simulator.message.Message;

/** The templates that belong to no one part of the site. The build checks their expressions. */
@CheckedTemplate(basePath = "")
final class SharedTemplates {
  private SharedTemplates() {}

  static native TemplateInstance account(List<AuditRecord> records, @Nullable String next);

  static native TemplateInstance conflict(Message reason);

  static native TemplateInstance done(String notice);

  static native TemplateInstance error(int status, @Nullable String field, Message reason);

  static native TemplateInstance problem(@Nullable String field, Message reason);
}
