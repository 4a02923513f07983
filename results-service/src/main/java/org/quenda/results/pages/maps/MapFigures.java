package org.quenda.results.pages.maps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.quenda.results.estates.StandOnMap;
import org.quenda.results.pages.Words;

/**
 * All that map.js shows of an estate's stands but their outlines. Each list has an item for each
 * stand.
 *
 * @param matches whether the stand passes the table's filters
 * @param covers in words
 * @param areas in words; so are the values, which are empty for a stand with no plan
 * @param works for each planting or cut, its year and then its entry in the legend "work"
 * @param legends by the name of their colouring
 */
record MapFigures(
    int today,
    List<String> ids,
    List<Boolean> matches,
    List<Boolean> toCheck,
    List<String> covers,
    List<String> areas,
    List<String> values,
    List<List<Integer>> works,
    Map<String, Legend> legends) {

  static MapFigures of(List<StandOnMap> stands, int today, Words words) {
    Legends legends = new Legends(stands, words);
    return new MapFigures(
        today,
        stands.stream().map(StandOnMap::id).toList(),
        stands.stream().map(StandOnMap::matches).toList(),
        ofAdvice(stands, StandOnMap.Advice::toCheck, false),
        stands.stream().map(StandOnMap::cover).map(once(cover -> words.of(cover.name()))).toList(),
        stands.stream()
            .map(StandOnMap::hectares)
            .map(once(area -> words.notation().hectares(area) + " ha"))
            .toList(),
        ofAdvice(
            stands,
            once((Double value) -> words.whole(value) + " €/ha").compose(Legends::shownValue),
            ""),
        ofAdvice(stands, MapFigures::worksOf, List.of()),
        Map.of(
            "work",
            legends.byKindOfWork(),
            "action",
            legends.byAction(today),
            "year",
            legends.byYear(today),
            "cover",
            legends.byCover(),
            "use",
            legends.byUse(),
            "value",
            legends.byValue()));
  }

  private static List<Integer> worksOf(StandOnMap.Advice advice) {
    return advice.works().stream()
        .flatMap(work -> Stream.of(work.year(), Legends.ACTIONS.indexOf(work.kind())))
        .toList();
  }

  private static <T> List<T> ofAdvice(
      List<StandOnMap> stands, Function<StandOnMap.Advice, T> figure, T without) {
    return stands.stream()
        .map(stand -> Optional.ofNullable(stand.advice()).map(figure).orElse(without))
        .toList();
  }

  /** Words each thing once, since many stands share it. */
  private static <T> Function<T, String> once(Function<T, String> wording) {
    Map<T, String> worded = new HashMap<>();
    return thing -> worded.computeIfAbsent(thing, wording);
  }
}
