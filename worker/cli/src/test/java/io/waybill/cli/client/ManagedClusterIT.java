package io.waybill.cli.client;

import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.apache.kafka.common.resource.ResourceType.GROUP;
import static org.apache.kafka.common.resource.ResourceType.TOPIC;
import static org.apache.kafka.common.resource.ResourceType.TRANSACTIONAL_ID;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import io.waybill.service.Worker;
import io.waybill.service.kafka.Cluster;
import io.waybill.service.kafka.TopicLayout;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;

/** Workers and commands on a cluster that allows less than they would like. */
@Timeout(300)
@SuppressWarnings("try") // A worker runs for as long as its block.
@ExtendWith(ManagedCluster.Shared.class)
class ManagedClusterIT {
  private static final String EXAMPLE = "../../schemas/examples/classrooms.json";

  private final ManagedCluster cluster;
  private final Logger logger = (Logger) LoggerFactory.getLogger("io.waybill");
  private final ListAppender<ILoggingEvent> log = new ListAppender<>();

  ManagedClusterIT(ManagedCluster cluster) {
    this.cluster = cluster;
    log.start();
    logger.addAppender(log);
  }

  @AfterEach
  void stopListening() {
    logger.detachAppender(log);
  }

  @ParameterizedTest
  @CsvSource({"capped, 8388608, has 8388608", "fixed, 1048588, has the cluster's default"})
  void aRefusedRecordSizeGivesWayToWhatTheClusterAllows(String plan, String size, String warning)
      throws Exception {
    Site site = cluster.site(plan);

    assertThat(site.run("submit", EXAMPLE).status).isZero();

    assertThat(logged(site.name))
        .singleElement()
        .asString()
        .contains("refuses max.message.bytes", warning);
    var topic = new ConfigResource(ConfigResource.Type.TOPIC, site.topics.problems());
    try (Admin admin = Admin.create(site.settings.admin())) {
      var config = admin.describeConfigs(List.of(topic)).values().get(topic).get();
      assertThat(config.get("max.message.bytes").value()).isEqualTo(size);
    }
  }

  @Test
  void onlyATopicThatAnEarlyProducerCreatedIsWarnedOf() throws Exception {
    Site site = cluster.site("");
    Records.send(site, List.of(Records.of(site.topics.problems(), "early", new byte[1])));
    Records.create(site, site.topics.results(), TopicLayout.DEFAULT);

    try (Cluster kafka = Cluster.connect(site.settings, Duration.ofSeconds(30))) {
      kafka.prepare(site.topics, TopicLayout.DEFAULT);
    }

    assertThat(logged(site.name))
        .satisfiesExactly(
            first -> assertThat(first).startsWith(site.topics.problems() + " has one partition"),
            last -> assertThat(last).contains("-problems has max.message.bytes=1048588"));
  }

  @Test
  void aTopicThatLimitsUnpackedRecordsIsWarnedOf() throws Exception {
    Site site = cluster.site("");
    Map<String, String> limits =
        Map.of("max.message.bytes", "99000000", "max.decompressed.message.bytes", "69206016");
    try (Admin admin = Admin.create(site.settings.admin());
        Cluster kafka = Cluster.connect(site.settings, Duration.ofSeconds(30))) {
      NewTopic topic = new NewTopic(site.topics.results(), 1, (short) 1).configs(limits);
      admin.createTopics(List.of(topic)).all().get();
      Records.create(site, site.topics.results(), TopicLayout.DEFAULT); // Waits until it shows.
      kafka.prepare(site.topics, new TopicLayout(1, 80 << 20));
    }

    assertThat(logged(site.name))
        .singleElement()
        .asString()
        .contains("max.decompressed.message.bytes=69206016");
  }

  @Test
  void aRefusedCodecIsDroppedByTheWorkerAndTheCommands() throws Exception {
    try (CodecRefusingProxy proxy = new CodecRefusingProxy(cluster.broker.port())) {
      Site site = new Site("", proxy.address(), cluster.login("admin"));
      try (Worker worker = site.startWorker(site.settings)) {
        assertThat(site.run("submit", "--wait", "--format=json", EXAMPLE, EXAMPLE).field("status"))
            .containsExactly("OPTIMAL", "OPTIMAL");
      }
      Records.send(site, List.of(Records.of(site.topics.deadLetters(), "key", new byte[1])));

      assertThat(site.run("dead-letters", "--replay").err.toString()).contains("Replayed 1 ");

      assertThat(Records.await(site, site.topics.problems(), 3)).hasSize(3);
      assertThat(proxy.refusals).hasValueGreaterThanOrEqualTo(3);
      assertThat(logged("lz4 compression")).hasSize(3);
    }
  }

  @Test
  void theCommandsNeedOnlyTheRightsInTheManual() throws Exception {
    Site site = cluster.site("");
    String planner = "--kafka-config=" + cluster.login("planner");
    String replays = site.topics.problems() + "-replay";
    site.topics.all().forEach(topic -> Records.create(site, topic, new TopicLayout(2, 8 << 20)));
    Records.send(site, List.of(Records.of(site.topics.deadLetters(), "key", new byte[1])));
    assertThat(site.run("results", planner).err.toString())
        .contains(site.topics.results(), "denied");

    grant(site, READ, TOPIC, site.topics.results());
    assertThat(site.run("results", planner).status).isZero();
    grant(site, READ, TOPIC, site.topics.deadLetters());
    assertThat(site.run("dead-letters", planner).out.toString()).hasLineCount(1);
    grant(site, WRITE, TOPIC, site.topics.problems());
    try (Worker worker = site.startWorker(site.settings)) {
      assertThat(site.run("submit", "--wait", planner, EXAMPLE).status).isZero();
    }
    assertThat(site.run("dead-letters", "--replay", planner).status).isEqualTo(1);
    grant(site, READ, GROUP, replays);
    grant(site, WRITE, TRANSACTIONAL_ID, replays);
    assertThat(site.run("dead-letters", "--replay", planner).err.toString())
        .contains("Replayed 1 ");
  }

  /** Other tests write to the same log meanwhile. */
  private List<String> logged(String subject) {
    synchronized (log) {
      return log.list.stream()
          .map(ILoggingEvent::getFormattedMessage)
          .filter(line -> line.contains(subject))
          .toList();
    }
  }

  private static void grant(Site site, AclOperation operation, ResourceType type, String name)
      throws Exception {
    AclBinding acl =
        new AclBinding(
            new ResourcePattern(type, name, PatternType.LITERAL),
            new AccessControlEntry("User:planner", "*", operation, AclPermissionType.ALLOW));
    try (Admin admin = Admin.create(site.settings.admin())) {
      admin.createAcls(List.of(acl)).all().get();
      while (admin.describeAcls(acl.toFilter()).values().get().isEmpty()) {
        Thread.sleep(20);
      }
    }
  }
}
