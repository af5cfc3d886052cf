package io.waybill.broker;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.common.utils.internals.Exit;
import org.apache.kafka.metadata.storage.Formatter;

/**
 * A real one-node Apache Kafka that runs in this JVM and listens on loopback only. Started again on
 * the same folder, it has the same topics, records and group offsets.
 */
public final class LocalBroker implements AutoCloseable {
  /** Asks for whichever port is free. */
  public static final int ANY_PORT = 0;

  private static final String HOST = "127.0.0.1";
  private static final int NODE_ID = 1;

  // The JVM's shutdown belongs to the caller, whose hook may be stopping this broker. That hook
  // would take Kafka's exit on a fatal error for a request to stop. And a broker that is still
  // starting could not add the hooks of Kafka's meters and of Log4j, which save nothing.
  static {
    Exit.setExitProcedure(Exit::halt);
    Exit.setShutdownHookAdder((name, hook) -> {});
    System.setProperty("log4j2.shutdownHookEnabled", "false");
  }

  private final KafkaRaftServer server;
  private final DataFolder folder;
  private final int port;
  private boolean closed;

  private LocalBroker(KafkaRaftServer server, DataFolder folder, int port) {
    this.server = server;
    this.folder = folder;
    this.port = port;
  }

  /** Starts a plain-text broker, and returns when it takes requests. */
  public static LocalBroker start(Path dataDir, int port) throws IOException {
    return start(dataDir, port, Map.of());
  }

  /**
   * Starts a broker, and returns when it takes requests.
   *
   * @param overrides broker properties that replace ours. Clients use the listener {@code CLIENT};
   *     the broker talks to itself through {@code INTERNAL} and {@code CONTROLLER}.
   * @throws IOException with a one-line cause, such as a port or a folder that is in use
   */
  public static LocalBroker start(Path dataDir, int port, Map<String, String> overrides)
      throws IOException {
    DataFolder folder = DataFolder.lock(dataDir);
    try {
      Ports ports = Ports.reserve(port);
      Map<String, String> properties = properties(folder.logs(), ports);
      properties.putAll(overrides);
      KafkaConfig config = new KafkaConfig(properties, false);
      formatIfNew(folder.logs());
      KafkaRaftServer server = new KafkaRaftServer(config, Time.SYSTEM);
      PatientBroker.installIn(server);
      startUp(server);
      return new LocalBroker(server, folder, ports.client());
    } catch (IOException | RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** Returns the address for clients, as {@code host:port}. */
  public String bootstrapServers() {
    return HOST + ":" + port;
  }

  /** Returns the clients' port. */
  public int port() {
    return port;
  }

  /** Waits until the broker has stopped. */
  public void awaitStop() {
    server.awaitShutdown();
  }

  /** Stops the broker cleanly and keeps its data. */
  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      server.shutdown();
      server.awaitShutdown();
      folder.close();
    }
  }

  private static Map<String, String> properties(Path logs, Ports ports) {
    String advertised =
        "CLIENT://%s:%d,INTERNAL://%s:%d,CONTROLLER://%s:%d"
            .formatted(HOST, ports.client(), HOST, ports.internal(), HOST, ports.controller());
    Map<String, String> properties = new HashMap<>();
    properties.put("process.roles", "broker,controller");
    properties.put("node.id", String.valueOf(NODE_ID));
    properties.put("log.dir", logs.toString());
    properties.put("listeners", advertised);
    properties.put("advertised.listeners", advertised);
    properties.put(
        "listener.security.protocol.map",
        "CLIENT:PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT");
    properties.put("inter.broker.listener.name", "INTERNAL");
    properties.put("controller.listener.names", "CONTROLLER");
    properties.put("controller.quorum.voters", NODE_ID + "@" + HOST + ":" + ports.controller());

    // One node holds one copy, and needs no more than one partition, of Kafka's own topics.
    properties.put("offsets.topic.replication.factor", "1");
    properties.put("offsets.topic.num.partitions", "1");
    properties.put("transaction.state.log.replication.factor", "1");
    properties.put("transaction.state.log.min.isr", "1");
    properties.put("transaction.state.log.num.partitions", "1");
    properties.put("share.coordinator.state.topic.replication.factor", "1");
    properties.put("share.coordinator.state.topic.min.isr", "1");

    // Quick to start, to join and to stop, and small in memory.
    properties.put("group.initial.rebalance.delay.ms", "0");
    properties.put("broker.heartbeat.interval.ms", "250");
    // A restart waits until the last run's session has ended.
    properties.put("broker.session.timeout.ms", "3000");
    properties.put("controlled.shutdown.enable", "false");
    properties.put("log.cleaner.dedupe.buffer.size", String.valueOf(8 << 20));
    return properties;
  }

  private static void formatIfNew(Path logs) throws IOException {
    if (Files.exists(logs.resolve("meta.properties"))) {
      return;
    }
    try {
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setNodeId(NODE_ID)
          .setClusterId(Uuid.randomUuid().toString())
          .setControllerListenerName("CONTROLLER")
          .addDirectory(logs.toString())
          .setMetadataLogDirectory(logs.toString())
          .run();
    } catch (Exception e) {
      throw new IOException("cannot prepare " + logs + " for Kafka: " + e.getMessage(), e);
    }
  }

  private static void startUp(KafkaRaftServer server) throws IOException {
    try {
      server.startup();
    } catch (RuntimeException e) {
      server.shutdown();
      throw new IOException("the broker did not start: " + e.getMessage(), e);
    }
  }

  private record Ports(int client, int internal, int controller) {
    /** Holds all three sockets at once, so that the ports differ. */
    static Ports reserve(int clientPort) throws IOException {
      try (ServerSocket client = bind(clientPort);
          ServerSocket internal = bind(ANY_PORT);
          ServerSocket controller = bind(ANY_PORT)) {
        return new Ports(client.getLocalPort(), internal.getLocalPort(), controller.getLocalPort());
      }
    }

    /**
     * Kafka binds the port only seconds later. Until then a connection that this side has closed
     * lingers in TIME_WAIT, and keeps the system from giving the port to another program.
     */
    @SuppressWarnings("try")
    private static ServerSocket bind(int port) throws IOException {
      try {
        InetAddress host = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        ServerSocket listener = new ServerSocket(port, 0, host);
        try (Socket caller = new Socket(host, listener.getLocalPort())) {
          listener.accept().close();
        }
        return listener;
      } catch (BindException e) {
        throw new IOException("cannot listen on " + HOST + ":" + port + ": " + e.getMessage(), e);
      }
    }
  }
}
