package io.waybill.delivery;

import io.waybill.broker.LocalBroker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.kafka.common.utils.Utils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/**
 * The broker that the suite shares: Testcontainers' where a Docker engine answers, and else, or
 * with {@code -Dwaybill.localKafka}, the local one.
 */
public final class TestKafka {
  private static String bootstrapServers;

  private TestKafka() {}

  public static synchronized String bootstrapServers() throws IOException {
    if (bootstrapServers == null) {
      boolean docker = !Boolean.getBoolean("waybill.localKafka") && dockerAnswers();
      bootstrapServers = docker ? startContainer() : startLocal();
      String which = docker ? "Testcontainers' Kafka" : "the local broker";
      System.out.println("The integration suite runs on " + which + " at " + bootstrapServers);
    }
    return bootstrapServers;
  }

  /** Testcontainers is asked only where there is a sign of an engine, as its search is slow. */
  private static boolean dockerAnswers() {
    Path home = Path.of(System.getProperty("user.home"));
    Stream<Path> signs =
        Stream.of(
            Path.of("/var/run/docker.sock"),
            Path.of(System.getenv().getOrDefault("XDG_RUNTIME_DIR", "/run"), "docker.sock"),
            home.resolve(".docker/run/docker.sock"),
            home.resolve(".docker/desktop/docker.sock"),
            home.resolve(".testcontainers.properties"));
    return (System.getenv("DOCKER_HOST") != null || signs.anyMatch(Files::exists))
        && DockerClientFactory.instance().isDockerAvailable();
  }

  private static String startContainer() {
    KafkaContainer container = new KafkaContainer("apache/kafka:4.4.0");
    container.start();
    return container.getBootstrapServers();
  }

  private static String startLocal() throws IOException {
    Path folder = Files.createTempDirectory("waybill-kafka");
    LocalBroker broker = LocalBroker.start(folder, LocalBroker.ANY_PORT);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(broker, folder)));
    return broker.bootstrapServers();
  }

  private static void discard(LocalBroker broker, Path folder) {
    broker.close();
    try {
      Utils.delete(folder.toFile());
    } catch (IOException e) {
      System.err.println("Could not delete " + folder);
    }
  }
}
