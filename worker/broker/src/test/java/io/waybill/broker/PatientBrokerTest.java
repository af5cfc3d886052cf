package io.waybill.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.metadata.PartitionRecord;
import org.apache.kafka.common.metadata.TopicRecord;
import org.apache.kafka.common.network.ListenerName;
import org.apache.kafka.image.MetadataDelta;
import org.apache.kafka.image.MetadataImage;
import org.apache.kafka.image.MetadataProvenance;
import org.apache.kafka.metadata.KRaftMetadataCache;
import org.apache.kafka.server.common.KRaftVersion;
import org.junit.jupiter.api.Test;

class PatientBrokerTest {
  @Test
  void aPartitionWithoutALeaderIsWaitedForAndADeletedOneIsNot() {
    KRaftMetadataCache cache = new PatientBroker.Cache(1, () -> KRaftVersion.KRAFT_VERSION_0);

    assertThat(leaderOf("leaderless", cache)).contains(Node.noNode());
    assertThat(leaderOf("deleted", cache)).isEmpty();
  }

  /** When this fails, Kafka has the fix, and {@link PatientBroker} can go. */
  @Test
  void kafkaItselfStillTakesItForDeleted() {
    KRaftMetadataCache stock = new KRaftMetadataCache(1, () -> KRaftVersion.KRAFT_VERSION_0);

    assertThat(leaderOf("leaderless", stock)).isEmpty();
  }

  private static Optional<Node> leaderOf(String topic, KRaftMetadataCache cache) {
    Uuid id = Uuid.randomUuid();
    MetadataDelta delta = new MetadataDelta.Builder().setImage(MetadataImage.EMPTY).build();
    delta.replay(new TopicRecord().setName("leaderless").setTopicId(id));
    delta.replay(
        new PartitionRecord()
            .setTopicId(id)
            .setPartitionId(0)
            .setReplicas(List.of(1))
            .setLeader(-1));
    cache.setImage(delta.apply(MetadataProvenance.EMPTY));
    return cache.getPartitionLeaderEndpoint(topic, 0, new ListenerName("INTERNAL"));
  }
}
