package io.waybill.delivery;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;

/** Unaltered Apache Kafka in three processes on loopback, with three copies of every partition. */
final class ThreeBrokers implements AutoCloseable {
  static final int COUNT = 3;

  private static final String PROPERTIES =
      """
      process.roles=broker,controller
      node.id=%d
      log.dirs=%s
      listeners=PLAINTEXT://%s,CONTROLLER://%s
      controller.listener.names=CONTROLLER
      controller.quorum.voters=%s
      default.replication.factor=3
      min.insync.replicas=2
      offsets.topic.num.partitions=3
      transaction.state.log.num.partitions=3
      group.initial.rebalance.delay.ms=0
      broker.heartbeat.interval.ms=500
      broker.session.timeout.ms=5000
      log.cleaner.dedupe.buffer.size=8388608
      log.segment.bytes=16777216
      """;

  private final Path folder;
  private final List<String> addresses = freeAddresses();
  private final JavaProcess[] nodes = new JavaProcess[COUNT];
  private final Admin admin;

  ThreeBrokers(Path folder) throws Exception {
    this.folder = folder;
    String clusterId = Uuid.randomUuid().toString();
    String voters = joined(node -> node + "@" + addresses.get(COUNT + node));
    for (int node = 0; node < COUNT; node++) {
      String logs = folder.resolve("logs-" + node).toString();
      Files.writeString(
          propertiesOf(node),
          PROPERTIES.formatted(
              node, logs, addresses.get(node), addresses.get(COUNT + node), voters));
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setNodeId(node)
          .setClusterId(clusterId)
          .setControllerListenerName("CONTROLLER")
          .addDirectory(logs)
          .setMetadataLogDirectory(logs)
          .run();
      start(node);
    }
    admin = Admin.create(Map.of("bootstrap.servers", bootstrapServers()));
  }

  String bootstrapServers() {
    return joined(addresses::get);
  }

  JavaProcess node(int node) {
    return nodes[node];
  }

  void start(int node) throws IOException {
    nodes[node] =
        new JavaProcess(
            "broker-" + node,
            JavaProcess.QUICK_START,
            Map.of(),
            "kafka.Kafka",
            propertiesOf(node).toString());
  }

  /** Waits until every broker is in the cluster and every copy has caught up. */
  void awaitWhole() throws Exception {
    Await.until("the cluster is whole", () -> brokersInService() == COUNT && allAreInSync());
  }

  /** Waits until the others have given up on a broker. */
  void awaitLoss() throws Exception {
    Await.until("a broker is missed", () -> brokersInService() == COUNT - 1);
  }

  @Override
  public void close() {
    admin.close(Duration.ZERO);
    for (JavaProcess node : nodes) {
      node.close();
    }
  }

  private int brokersInService() throws InterruptedException {
    try {
      var quickly = new DescribeClusterOptions().timeoutMs(1_000);
      return admin.describeCluster(quickly).nodes().get().size();
    } catch (ExecutionException unanswered) {
      return 0;
    }
  }

  private boolean allAreInSync() throws InterruptedException {
    try {
      var topics = admin.listTopics(new ListTopicsOptions().listInternal(true)).names().get();
      return admin.describeTopics(topics).allTopicNames().get().values().stream()
          .flatMap(topic -> topic.partitions().stream())
          .allMatch(partition -> partition.isr().size() == COUNT);
    } catch (ExecutionException unanswered) {
      return false;
    }
  }

  private Path propertiesOf(int node) {
    return folder.resolve(node + ".properties");
  }

  private static String joined(IntFunction<String> ofNode) {
    return IntStream.range(0, COUNT).mapToObj(ofNode).collect(Collectors.joining(","));
  }

  /** Holds all the sockets at once, so that the ports differ. */
  private static List<String> freeAddresses() throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    for (int i = 0; i < 2 * COUNT; i++) {
      sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    }
    for (ServerSocket socket : sockets) {
      socket.close();
    }
    return sockets.stream().map(socket -> "127.0.0.1:" + socket.getLocalPort()).toList();
  }
}
