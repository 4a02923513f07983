package org.quenda.results.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EngineBuilder;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ReflectionValueResolver;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.Results;
import io.quarkus.qute.StringTemplateLocation;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.UserTagSectionHelper;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.Variant;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quenda.simulator.Figures;

/**
 * The Qute templates in {@code pages/}. Every value is escaped as HTML. Beside Qute's own, they
 * have:
 *
 * <ul>
 *   <li>{@code t:key(values)} for a text, {@code t:of(prefix, value)} for one whose key ends in a
 *       value, and {@code n:key(count)} for a count;
 *   <li>the fields of JSON, of which an absent one is null;
 *   <li>the properties of numbers and strings that are listed below.
 * </ul>
 */
final class Templates {
  private static final String WORDS = "words";

  private static final Map<String, BiFunction<Words, Double, String>> OF_NUMBERS =
      Map.of(
          "n0",
          Words::whole,
          "n1",
          Words::tenths,
          "n2",
          (words, value) -> words.notation().number(value, 2),
          "n3",
          (words, value) -> words.notation().number(value, 3),
          "digits4",
          (words, value) -> words.notation().significant(value, 4),
          "signed",
          (words, value) -> (value >= 0.5 ? "+" : "") + words.whole(value),
          "typed",
          (words, value) -> words.notation().typed(value),
          "typed1",
          (words, value) -> words.notation().typed(Math.rint(10 * value) / 10),
          "typed2",
          (words, value) -> words.notation().typed(Math.rint(100 * value) / 100),
          "plain",
          (words, value) -> Figures.exact(value));

  private static final Map<String, BiFunction<Words, String, String>> OF_STRINGS =
      Map.of(
          "label", Words::label,
          "help", (words, field) -> words.ofField("help_", field).orElse(""),
          "translated", Words::translate,
          "date", (words, iso) -> words.notation().date(LocalDate.parse(iso.substring(0, 10))),
          "time",
              (words, iso) ->
                  words.notation().date(LocalDate.parse(iso.substring(0, 10)))
                      + " "
                      + iso.substring(11, 16)
                      + " UTC",
          "url", (words, text) -> URLEncoder.encode(text, UTF_8));

  private static final Engine ENGINE = engine();

  private Templates() {}

  static String render(String template, Words words, Map<String, @Nullable Object> data) {
    TemplateInstance page = ENGINE.getTemplate(template).instance().setAttribute(WORDS, words);
    data.forEach(page::data);
    return page.render();
  }

  private static Engine engine() {
    EngineBuilder engine =
        Engine.builder()
            .addDefaults()
            .removeStandaloneLines(true)
            .addValueResolver(new ReflectionValueResolver())
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .addLocator(
                id ->
                    Optional.of(
                        new StringTemplateLocation(
                            Assets.text("pages/" + id + ".html"),
                            Optional.of(Variant.forContentType(Variant.TEXT_HTML)))))
            .addNamespaceResolver(
                texts(
                    "t",
                    (call, values) ->
                        call.getName().equals("of")
                            ? words(call).say(values[0] + "_" + values[1])
                            : words(call).say(call.getName(), values)))
            .addNamespaceResolver(
                texts(
                    "n",
                    (call, values) ->
                        words(call).count(call.getName(), ((Number) values[0]).longValue())))
            .addValueResolver(
                resolver(
                    call -> call.getBase() instanceof JsonNode && !isFallback(call),
                    call -> plain(((JsonNode) call.getBase()).path(call.getName()))))
            .strictRendering(false)
            .addResultMapper(new NothingOfNull())
            .addValueResolver(
                resolver(
                    call ->
                        call.getBase() instanceof Number && OF_NUMBERS.containsKey(call.getName()),
                    call ->
                        Objects.requireNonNull(OF_NUMBERS.get(call.getName()))
                            .apply(words(call), ((Number) call.getBase()).doubleValue())))
            .addValueResolver(
                resolver(
                    call ->
                        (call.getBase() instanceof String || call.getBase() instanceof LocalDate)
                            && OF_STRINGS.containsKey(call.getName()),
                    call ->
                        Objects.requireNonNull(OF_STRINGS.get(call.getName()))
                            .apply(words(call), call.getBase().toString())));
    Stream.of("field", "term", "chart")
        .forEach(
            tag -> engine.addSectionHelper(new UserTagSectionHelper.Factory(tag, "tags/" + tag)));
    return engine.build();
  }

  /** Any property of null is written as nothing. Any other that is not found is a fault. */
  private static final class NothingOfNull implements ResultMapper {
    @Override
    public boolean appliesTo(TemplateNode.Origin origin, Object result) {
      return Results.isNotFound(result);
    }

    @Override
    public int getPriority() {
      return DEFAULT_PRIORITY + 1;
    }

    @Override
    public String map(Object result, Expression expression) {
      Object base =
          result instanceof Results.NotFound missing ? missing.getBase().orElse(null) : null;
      if (base != null && !Results.isNotFound(base)) {
        throw new IllegalStateException(
            expression.toOriginalString() + " is not found in " + expression.getOrigin());
      }
      return base == null ? "" : map(base, expression);
    }
  }

  private static boolean isFallback(EvalContext call) {
    return !call.getParams().isEmpty();
  }

  private static ValueResolver resolver(
      Predicate<EvalContext> applies, Function<EvalContext, @Nullable Object> value) {
    return ValueResolver.builder().priority(20).appliesTo(applies).resolveSync(value).build();
  }

  private static NamespaceResolver texts(
      String namespace, BiFunction<EvalContext, Object[], String> text) {
    return NamespaceResolver.builder(namespace)
        .resolve(
            call ->
                text.apply(
                    call,
                    call.getParams().stream()
                        .map(value -> call.evaluate(value).toCompletableFuture().join())
                        .map(value -> value == null || Results.isNotFound(value) ? "" : value)
                        .toArray()))
        .build();
  }

  private static Words words(EvalContext call) {
    return (Words) call.getAttribute(WORDS);
  }

  private static @Nullable Object plain(JsonNode json) {
    return switch (json.getNodeType()) {
      case OBJECT -> json;
      case ARRAY -> json.valueStream().map(Templates::plain).toList();
      case NUMBER -> json.numberValue();
      case STRING -> json.textValue();
      case BOOLEAN -> json.booleanValue();
      default -> null;
    };
  }
}
