package io.waybill.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.waybill.cli.client.Site.Call;
import io.waybill.service.Worker;
import io.waybill.service.kafka.TopicLayout;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;

@Timeout(300)
@ExtendWith(ManagedCluster.Shared.class)
class DeadLettersIT {
  private static final byte[] GARBAGE = {7, 7, 7};

  private final Site site;
  private final String problems;

  DeadLettersIT(ManagedCluster cluster) throws IOException {
    site = cluster.site("");
    problems = site.topics.problems();
    Records.create(site, problems, new TopicLayout(2, 1024));
    Records.create(site, site.topics.deadLetters(), new TopicLayout(2, 8 << 20));
  }

  @Test
  @SuppressWarnings("try")
  void aWorkersLetterIsListedWithItsCauseAndReplayedAsItWasSent() throws Exception {
    Records.send(site, List.of(Records.of(problems, "a\u001b[2J", GARBAGE, "order", "17")));
    try (Worker worker = site.startWorker(site.settings)) {
      Records.await(site, site.topics.deadLetters(), 1);
    }

    assertThat(site.run("dead-letters").out.toString())
        .hasLineCount(1)
        .contains("undecodable", problems + "-", "@0, key \"a\\u001B[2J\": ");
    assertThat(site.run("dead-letters", "--format=json").field("status")).containsOnly("REJECTED");
    assertThat(site.run("dead-letters", "--format=csv").out.toString())
        .contains("time,source,key,status,cause,message,omitted\r\n", ",REJECTED,undecodable,");

    assertThat(site.run("dead-letters", "--replay").status).isZero();
    assertThat(Records.await(site, problems, 2))
        .hasSize(2)
        .allSatisfy(
            record -> {
              assertThat(keyOf(record)).isEqualTo("a\u001b[2J");
              assertThat(record.value()).isEqualTo(GARBAGE);
              assertThat(record.headers()).extracting(Header::key).containsExactly("order");
            });
  }

  @Test
  void eachLetterIsReplayedOnceThoughReplaysRepeat() throws Exception {
    List<String> keys = IntStream.range(0, 1200).mapToObj(String::valueOf).toList();
    Records.send(site, keys.stream().skip(1).map(key -> letter(key, GARBAGE)).toList());

    assertThat(site.run("dead-letters", "--replay").err.toString()).contains("Replayed 1,199");
    assertThat(site.run("dead-letters", "--replay").err.toString()).contains("Replayed 0");
    Records.send(site, List.of(letter("0", GARBAGE)));
    assertThat(site.run("dead-letters", "--replay", "--format=json").field("key"))
        .containsOnly("0");

    assertThat(Records.await(site, problems, 1200).stream().map(DeadLettersIT::keyOf).sorted())
        .isEqualTo(keys.stream().sorted().toList());
    assertThat(site.run("dead-letters").out.toString()).hasLineCount(1200);
  }

  @Test
  void lettersThatCannotBeSentAreNamedAndStopNoOther() throws Exception {
    byte[] large = new byte[2 << 20];
    new Random(1).nextBytes(large);
    Records.send(
        site,
        List.of(
            letter("k", GARBAGE),
            letter("k", new byte[0], "waybill.omitted", "value", "waybill.source.offset", "41"),
            letter("k", large, "waybill.source.offset", "42"),
            letter("k", GARBAGE)));

    Call call = site.run("dead-letters", "--replay");

    assertThat(call.err.toString())
        .contains("@41: its value was left out", "@42: it is too large", "Replayed 2 ");
    assertThat(call.status).isEqualTo(1);
    assertThat(Records.await(site, problems, 2))
        .extracting(ConsumerRecord::value)
        .containsExactly(GARBAGE, GARBAGE);
  }

  private ProducerRecord<byte[], byte[]> letter(String key, byte[] value, String... headers) {
    return Records.of(site.topics.deadLetters(), key, value, headers);
  }

  private static String keyOf(ConsumerRecord<byte[], byte[]> record) {
    return new String(record.key(), UTF_8);
  }
}
