package io.waybill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.waybill.broker.LocalBroker;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.metrics.JmxReporter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the Dockerfile's last stage without Docker: its COPY lines fill a folder that stands for
 * the image's root, and its command runs there with its variables and no others.
 */
@Timeout(300)
class ImageIT {
  private static final Path REPOSITORY = Path.of("../..");
  private static final Path BUILD = Path.of(System.getProperty("build.directory", "target"));
  private static final String BUILD_IN_IMAGE = "/src/worker/cli/target/quick/";
  private static final String INCUBATOR_WARNING =
      "WARNING: Using incubator modules: jdk.incubator.vector";
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path root;
  @TempDir Path scratch;

  @BeforeEach
  void copyWhatTheImageCopies() throws IOException {
    for (String copy : instructions("COPY --from=build")) {
      String[] paths = copy.split(" ", 2);
      assertThat(paths[0]).startsWith(BUILD_IN_IMAGE);
      Path source = BUILD.resolve(paths[0].substring(BUILD_IN_IMAGE.length()));
      Path folder = Files.createDirectories(Path.of(root + paths[1]));
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(source.getParent(), source.getFileName().toString())) {
        for (Path file : files) {
          Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
  }

  @Test
  void theImagesCommandLogsInByOauthAnswersAProblemAndStopsOnSigterm() throws Exception {
    Path log = scratch.resolve("log");
    try (TokenEndpoint tokens = new TokenEndpoint();
        LocalBroker broker =
            LocalBroker.start(scratch.resolve("kafka"), LocalBroker.ANY_PORT, tokens.forBroker())) {
      Path config = Files.writeString(scratch.resolve("client.properties"), tokens.forClients());
      ProcessBuilder container = container(execForm("CMD"));
      container.environment().put("WAYBILL_KAFKA_CONFIG", config.toString());
      container.environment().put("JAVA_OPTS", tokens.jvmOption());
      container.environment().put("WAYBILL_BOOTSTRAP_SERVERS", broker.bootstrapServers());
      container.environment().put("WAYBILL_SKIP_WARM_UP", "true");
      Path limit = Files.writeString(scratch.resolve("memory.max"), (2048L << 20) + "\n");
      container.environment().put("WAYBILL_MEMORY_LIMIT_FILE", limit.toString());
      container.environment().put("WAYBILL_HEAP_PERCENT", "35");
      container.environment().put("WAYBILL_THREADS", "2");
      container.environment().put("WAYBILL_HTTP_HOST", "127.0.0.1");
      container.environment().put("WAYBILL_HTTP_PORT", "0");
      Process worker = container.redirectOutput(log.toFile()).start();
      try {
        Path problem = Files.writeString(scratch.resolve("p.csv"), "2.5,5\n4,\n");
        Call submit =
            Call.of(
                "submit",
                "--wait",
                "--kafka-config",
                config,
                "--bootstrap-servers",
                broker.bootstrapServers(),
                problem);
        assertThat(submit.out()).as(submit.err() + Files.readString(log)).contains("Total cost 10");
        assertThat(readinessBy(log)).isEqualTo(200);

        worker.destroy();
        assertThat(worker.waitFor(30, TimeUnit.SECONDS)).isTrue();
        assertThat(worker.exitValue()).isZero();
      } finally {
        worker.destroyForcibly();
      }
    }
    assertThat(Files.readAllLines(log))
        .filteredOn(line -> !line.equals(INCUBATOR_WARNING))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(JSON.readTree(line).has("message")).isTrue())
        .anyMatch(line -> line.contains("512 MiB for each MIP engine"))
        .noneMatch(line -> line.contains(TokenEndpoint.SECRET));
  }

  @Test
  void theHeapIsAShareOfTheContainersLimitWhateverElseJavaOptsSets() throws Exception {
    Path limit = Files.writeString(scratch.resolve("memory.max"), (1000L << 20) + "\n");
    ProcessBuilder container = container(List.of("--version"));
    container.environment().put("WAYBILL_MEMORY_LIMIT_FILE", limit.toString());

    container.environment().put("JAVA_OPTS", "-XX:+PrintCommandLineFlags");
    assertThat(output(container)).contains("MaxHeapSize=" + (700L << 20));
    container.environment().put("JAVA_OPTS", "-XX:+PrintCommandLineFlags -Xmx300m");
    assertThat(output(container)).contains("MaxHeapSize=" + (300L << 20));
  }

  @Test
  void theImageChoosesWithItsOwnEngine() throws Exception {
    String example = REPOSITORY.resolve("schemas/examples/warehouses.json").toRealPath().toString();
    assertThat(output(container(List.of("solve", example)))).contains("OPTIMAL", "Open 3 of 5");
  }

  @Test
  void aUsersJarCanBeNamedInKafkaProperties() throws Exception {
    String name = Announcer.class.getName();
    String entry = name.replace('.', '/') + ".class";
    try (JarOutputStream jar =
            new JarOutputStream(Files.newOutputStream(scratch.resolve("a.jar")));
        ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      jar.putNextEntry(new JarEntry(entry));
      Files.copy(BUILD.resolve("test-classes").resolve(entry), jar);
      jar.finish();
      jar.flush();
      ProcessBuilder container =
          container(List.of("results", "--bootstrap-servers=127.0.0.1:" + silent.getLocalPort()));
      container.environment().put("WAYBILL_CLASSPATH", scratch + "/*");
      container.environment().put("WAYBILL_KAFKA_METRIC_REPORTERS", name);
      container.environment().put("WAYBILL_KAFKA_DEFAULT_API_TIMEOUT_MS", "200");
      assertThat(output(container)).contains("the user's class was loaded");
    }
  }

  /** A plug-in that only a user's jar holds. */
  public static final class Announcer extends JmxReporter {
    public Announcer() {
      System.out.println("the user's class was loaded");
    }
  }

  @Test
  void theImagePricesWithVectorsAndOnlyCommandsThatSolveBearTheWarning() throws Exception {
    ProcessBuilder version = container(List.of("--version")).redirectErrorStream(false);
    assertThat(output(version)).contains("vector pricing").doesNotContain("WARNING");
    assertThat(output(container(List.of("solve", "--version")))).contains("vector pricing");
    assertThat(output(container(List.of("results", "--help")))).startsWith("Usage:");
  }

  @Test
  void theImageGivesTheLicenceOfEveryLibraryInIt() throws IOException {
    String notice = Files.readString(root.resolve("opt/waybill/THIRD-PARTY.txt"));
    List<String> licensed =
        Pattern.compile("(?m)^\\S+:(\\S+):(\\S+)\\R(  http.*\\R)?  (?!http)\\w")
            .matcher(notice)
            .results()
            .map(entry -> entry.group(1) + "-" + entry.group(2) + ".jar")
            .toList();
    try (Stream<Path> jars = Files.list(root.resolve("opt/waybill/lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString()))
          .filteredOn(name -> !name.startsWith("waybill-"))
          .isNotEmpty()
          .isSubsetOf(licensed);
    }
  }

  @Test
  void theImageHasNoBrokerAndSaysSo() throws Exception {
    try (Stream<Path> files = Files.walk(root)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .noneMatch(name -> name.matches("(scala-|kafka_|kafka-server|waybill-broker).*"));
    }
    assertThat(output("demo")).contains("has no local broker").doesNotContain("\tat ");
  }

  private String output(String argument) throws IOException {
    return output(container(List.of(argument)));
  }

  private static String output(ProcessBuilder container) throws IOException {
    Process process = container.start();
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private ProcessBuilder container(List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>(execForm("ENTRYPOINT"));
    command.set(0, root + command.get(0));
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(root.toFile()).redirectErrorStream(true);
    Map<String, String> variables = builder.environment();
    variables.keySet().retainAll(List.of("PATH"));
    variables.put("JAVA_HOME", System.getProperty("java.home"));
    for (String variable : instructions("ENV")) {
      String[] nameAndValue = variable.split("=", 2);
      variables.put(nameAndValue[0], nameAndValue[1]);
    }
    return builder;
  }

  private static List<String> execForm(String keyword) throws IOException {
    return List.of(JSON.readValue(instructions(keyword).get(0), String[].class));
  }

  private static List<String> instructions(String keyword) throws IOException {
    return Files.readAllLines(REPOSITORY.resolve("deploy/Dockerfile")).stream()
        .filter(line -> line.startsWith(keyword + " "))
        .map(line -> line.substring(keyword.length() + 1))
        .toList();
  }

  /** Asks at the address that the log names. */
  private static int readinessBy(Path log) throws Exception {
    Matcher address = Pattern.compile("http://[\\d.:]+(?=/metrics)").matcher(Files.readString(log));
    assertThat(address.find()).isTrue();
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(address.group() + "/health/ready")).build();
    return HttpClient.newHttpClient().send(request, BodyHandlers.discarding()).statusCode();
  }
}
