package org.quenda.results.pages;

import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateExtension.TemplateAttribute;
import java.util.List;
import org.quenda.messages.Language;

/** What any template can ask about the page that it is part of, as in {@code {page:words}}. */
@TemplateExtension(namespace = "page")
final class PageExtensions {
  private PageExtensions() {}

  static Words words(@TemplateAttribute Object words) {
    return (Words) words;
  }

  /** Returns the call that the page answers. Only a template that it renders may ask. */
  static PageRequest request(@TemplateAttribute Object request) {
    return (PageRequest) request;
  }

  /** Returns the fingerprint that {@link PageRequest#showLive} gave the page's state. */
  static String fingerprint(@TemplateAttribute Object fingerprint) {
    return (String) fingerprint;
  }

  static List<Language> languages() {
    return List.of(Language.values());
  }

  /** Returns the address of a script, style sheet or image. */
  static String asset(String file) {
    return Assets.address(file);
  }
}
