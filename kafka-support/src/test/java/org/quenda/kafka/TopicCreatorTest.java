package org.quenda.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quenda.events.Topics;

class TopicCreatorTest {
  @ParameterizedTest
  @CsvSource({",0,1", ",1,1", ",2,2", ",3,3", ",9,3", "2,9,2", "3,2,3"})
  void aMissingTopicGetsTheCopiesThatAreSetOrElseUpToThree(
      Short setting, int brokers, short copies) {
    TopicCreator creator = new TopicCreator(Map.of(), true, 12, Optional.ofNullable(setting));

    assertThat(creator.missing(Set.of(Topics.PRICES, "another"), brokers))
        .hasSize(Topics.ALL.size() - 1)
        .allMatch(topic -> topic.replicationFactor() == copies && topic.numPartitions() == 12)
        .extracting(NewTopic::name)
        .doesNotContain(Topics.PRICES);
  }
}
