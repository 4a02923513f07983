package org.quenda.messages;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One pattern of a bundle, in the syntax of ICU's {@link MessageFormat}. */
final class ParsedPattern {
  private final MessageFormat format;
  private final Set<String> arguments = new HashSet<>();
  private final Set<String> numericArguments = new HashSet<>();

  ParsedPattern(String pattern, Locale locale) {
    format = new MessageFormat(pattern, locale);
    MessagePattern parts = new MessagePattern(pattern);
    for (int i = 0; i < parts.countParts(); i++) {
      MessagePattern.Part part = parts.getPart(i);
      if (part.getType() == MessagePattern.Part.Type.ARG_START) {
        String name = parts.getSubstring(parts.getPart(i + 1));
        arguments.add(name);
        if (part.getArgType() != MessagePattern.ArgType.NONE
            && part.getArgType() != MessagePattern.ArgType.SELECT) {
          numericArguments.add(name);
        }
      }
    }
  }

  /** The names of the arguments that it shows or chooses by. */
  Set<String> arguments() {
    return arguments;
  }

  /** Whether ICU itself formats this argument, as in {@code {count, plural, ...}}. */
  boolean takesAsNumber(String argument) {
    return numericArguments.contains(argument);
  }

  /** Synchronized, since a {@link MessageFormat} is not safe for threads. */
  synchronized String format(Map<String, Object> values) {
    return format.format(values);
  }
}
