package org.quenda.maps.layers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quenda.simulator.InvalidInputException;

/** A layer that has been read once, and so is known to be whole and within the limits. */
final class SurveyedLayer implements Layer {
  private final Source source;
  private final Survey survey;
  private final Supplier<Optional<Projection>> projection;

  SurveyedLayer(Source source, Survey survey) {
    this(source, survey, () -> source.projection(survey.samples()));
  }

  private SurveyedLayer(Source source, Survey survey, Supplier<Optional<Projection>> projection) {
    this.source = source;
    this.survey = survey;
    this.projection = projection;
  }

  @Override
  public String name() {
    return Refusals.quote(source.name());
  }

  @Override
  public List<String> columns() {
    return survey.columns();
  }

  @Override
  public boolean statesProjection() {
    try {
      return projection.get().isPresent();
    } catch (InvalidInputException unusable) {
      return true; // Reading its features says what is wrong with it.
    }
  }

  @Override
  public List<Integer> likelyProjections() {
    return LikelyProjections.of(survey.samples());
  }

  @Override
  public Layer inProjection(int epsgCode) {
    Projection named = Projection.ofEpsg(epsgCode);
    named.placing(survey.samples());
    return new SurveyedLayer(source, survey, () -> Optional.of(named));
  }

  @Override
  public Stream<Feature> features() {
    Optional<Projection> known = projection.get();
    if (known.isEmpty()) {
      return attributesOnly();
    }
    ShapeMaker maker = new ShapeMaker(known.get().placing(survey.samples()));
    return read(true, maker::feature);
  }

  @Override
  public Stream<Feature> attributesOnly() {
    return read(false, (number, raw) -> new Feature(number, raw.attributes(), null, null));
  }

  private Stream<Feature> read(boolean outlines, BiFunction<Integer, RawFeature, Feature> finish) {
    String format = source.format();
    Source.Cursor cursor = Refusals.guarded(format, () -> source.read(new HashSet<>(), outlines));
    AtomicInteger number = new AtomicInteger();
    return Stream.generate(() -> Refusals.guarded(format, () -> Optional.ofNullable(cursor.next())))
        .takeWhile(Optional::isPresent)
        .map(raw -> finish.apply(number.incrementAndGet(), raw.orElseThrow()))
        .onClose(
            () -> {
              try {
                cursor.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }
}
