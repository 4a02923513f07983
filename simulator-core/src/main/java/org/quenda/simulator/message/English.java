package org.quenda.simulator.message;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.quenda.simulator.Figures;

/**
 * Words messages in English. The cores' warnings and errors give English sentences to programs that
 * have only the cores, so their bundle lies here, and uses nothing but {@code {name}}.
 */
final class English {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
  private static final ResourceBundle CORES =
      ResourceBundle.getBundle("org.quenda.simulator.message.cores", Locale.ENGLISH);
  private static final Optional<EnglishBundles> OTHER_MODULES =
      ServiceLoader.load(EnglishBundles.class, English.class.getClassLoader()).findFirst();

  /** The names of the arguments that each code of the cores needs. */
  private static final Map<String, List<String>> ARGUMENTS = new ConcurrentHashMap<>();

  private English() {}

  static boolean knows(Message message) {
    return CORES.containsKey(message.code())
        ? message
            .args()
            .keySet()
            .containsAll(
                ARGUMENTS.computeIfAbsent(
                    message.code(),
                    code -> placeholders(message).results().map(at -> at.group(1)).toList()))
        : OTHER_MODULES.filter(bundles -> bundles.knows(message)).isPresent();
  }

  static String word(Message message) {
    if (!CORES.containsKey(message.code())) {
      return OTHER_MODULES.orElseThrow().word(message);
    }
    return placeholders(message)
        .replaceAll(
            at ->
                Matcher.quoteReplacement(
                    wordArgument(Objects.requireNonNull(message.args().get(at.group(1))))));
  }

  private static Matcher placeholders(Message message) {
    return PLACEHOLDER.matcher(CORES.getString(message.code()));
  }

  private static String wordArgument(Object value) {
    if (value instanceof Double number) {
      return Figures.exact(number);
    }
    if (value instanceof List<?> items) {
      return items.stream().map(English::wordArgument).collect(Collectors.joining(", "));
    }
    return value instanceof Message message ? word(message) : value.toString();
  }
}
