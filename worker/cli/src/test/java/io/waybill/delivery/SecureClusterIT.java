package io.waybill.delivery;

import static io.waybill.delivery.JavaProcess.QUICK_START;
import static org.apache.kafka.common.acl.AclOperation.READ;
import static org.apache.kafka.common.acl.AclOperation.WRITE;
import static org.apache.kafka.common.resource.PatternType.LITERAL;
import static org.apache.kafka.common.resource.PatternType.PREFIXED;
import static org.apache.kafka.common.resource.ResourceType.GROUP;
import static org.apache.kafka.common.resource.ResourceType.TOPIC;
import static org.apache.kafka.common.resource.ResourceType.TRANSACTIONAL_ID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.waybill.broker.LocalBroker;
import io.waybill.service.Worker;
import io.waybill.service.kafka.ClientSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The local broker with SASL, TLS and ACLs all on. */
class SecureClusterIT {
  private static final String PASSWORD = "correct-horse-7391";
  private static final String STORE_PASSWORD = "battery-staple-2846";
  private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule";

  @TempDir static Path folder;
  private static LocalBroker broker;
  private static Path properties;
  private Stage stage;

  @BeforeAll
  static void startTheBroker() throws Exception {
    Path store = selfSignedStore();
    broker =
        LocalBroker.start(
            folder.resolve("data"),
            LocalBroker.ANY_PORT,
            Map.of(
                "listener.security.protocol.map",
                "CLIENT:SASL_SSL,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "listener.name.client.plain.sasl.jaas.config",
                "%s required user_admin=\"%s\" user_worker=\"%2$s\" user_reader=\"%2$s\";"
                    .formatted(LOGIN, PASSWORD),
                "ssl.keystore.location",
                store.toString(),
                "ssl.keystore.password",
                STORE_PASSWORD,
                "authorizer.class.name",
                "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
                "super.users",
                "User:admin;User:ANONYMOUS"));
    properties =
        Files.write(
            folder.resolve("client.properties"),
            List.of(
                "security.protocol=SASL_SSL",
                "sasl.mechanism=PLAIN",
                "ssl.truststore.location=" + store,
                "ssl.truststore.password=" + STORE_PASSWORD));
  }

  @AfterAll
  static void stopTheBroker() {
    broker.close();
  }

  @BeforeEach
  void setTheStage() {
    stage = new Stage(as("admin", PASSWORD), 1);
    stage.create(stage.topics.results(), stage.topics.deadLetters());
    stage.send("depot", Problems.tiny("good"));
    stage.send("depot", Problems.invalid("bad"));
  }

  @AfterEach
  void clearTheStage() {
    stage.close();
  }

  @Test
  void theDocumentedAclsSufficeAndNoSecretIsLoggedAtAnyLevel() throws Exception {
    grant(documentedAcls());

    WorkerProcess worker = launch(jaas("worker", PASSWORD), "debug");
    stage.drain().assertExactlyOnce(2);
    worker.terminate();

    assertThat(worker.log().toString())
        .contains("ssl.truststore.password")
        .doesNotContain(PASSWORD, STORE_PASSWORD);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4})
  void eachOfThoseAclsIsNeeded(int withheld) throws Exception {
    List<AclBinding> acls = documentedAcls();
    acls.remove(withheld);
    grant(acls);

    try (Worker worker = Worker.start(stage.settings(as("worker", PASSWORD)).build())) {
      assertThatThrownBy(worker::awaitStop).hasMessageContaining("denied authorisation");
    }
  }

  @Test
  void aFatalErrorExitsNonZeroWithItsCause() throws Exception {
    WorkerProcess worker = launch(jaas("worker", PASSWORD), "off");

    assertThat(worker.exitStatus()).isEqualTo(1);
    // On a busy machine the first handshake can outlast the first attempt to connect.
    assertThat(worker.log())
        .filteredOn(line -> !line.contains("Waiting to start"))
        .hasSize(3)
        .last()
        .asString()
        .contains("denied authorisation", stage.topics.problems());
  }

  @Test
  void aSenderWhoMayWriteNowhereIsToldOfThatRight() throws Exception {
    ResourcePattern problems = new ResourcePattern(TOPIC, stage.topics.problems(), LITERAL);
    grant(
        List.of(
            new AclBinding(
                problems,
                new AccessControlEntry("User:reader", "*", READ, AclPermissionType.ALLOW))));
    ClientSettings reader = as("reader", PASSWORD);

    try (Producer<byte[], byte[]> sender = new KafkaProducer<>(reader.producer(stage.layout))) {
      Throwable failure = catchThrowable(() -> sender.send(stage.record("a", new byte[1])).get());
      assertThat(reader.explain(failure)).hasMessageContaining("grant this user Write");
    }
  }

  @Test
  void aWrongPasswordIsFatal() throws Exception {
    try (Worker worker = Worker.start(stage.settings(as("worker", "guess")).build())) {
      assertThatThrownBy(worker::awaitStop).hasMessageContaining("cannot authenticate");
    }
  }

  @Test
  void aMalformedLoginDoesNotLeakItsPassword() throws Exception {
    WorkerProcess worker = launch(LOGIN + " required username=w password=open sesame;", "debug");

    assertThat(worker.exitStatus()).isEqualTo(1);
    assertThat(worker.log().toString()).doesNotContain("sesame");
  }

  private WorkerProcess launch(String jaas, String libraryLogLevel) throws Exception {
    return stage.launch(
        QUICK_START,
        Map.of(
            "WAYBILL_KAFKA_CONFIG", properties.toString(),
            "WAYBILL_KAFKA_SASL_JAAS_CONFIG", jaas,
            "WAYBILL_LIBRARY_LOG_LEVEL", libraryLogLevel));
  }

  private List<AclBinding> documentedAcls() {
    return new ArrayList<>(
        List.of(
            allow(READ, new ResourcePattern(TOPIC, stage.topics.problems(), LITERAL)),
            allow(WRITE, new ResourcePattern(TOPIC, stage.topics.results(), LITERAL)),
            allow(WRITE, new ResourcePattern(TOPIC, stage.topics.deadLetters(), LITERAL)),
            allow(READ, new ResourcePattern(GROUP, stage.group, LITERAL)),
            allow(WRITE, new ResourcePattern(TRANSACTIONAL_ID, stage.group + "-", PREFIXED))));
  }

  private void grant(List<AclBinding> acls) throws Exception {
    stage.admin.createAcls(acls).all().get();
    for (AclBinding acl : acls) {
      Await.until(
          "the broker knows " + acl,
          () -> !stage.admin.describeAcls(acl.toFilter()).values().get().isEmpty());
    }
  }

  private static AclBinding allow(AclOperation operation, ResourcePattern resource) {
    return new AclBinding(
        resource, new AccessControlEntry("User:worker", "*", operation, AclPermissionType.ALLOW));
  }

  private static ClientSettings as(String user, String password) {
    return ClientSettings.load(broker.bootstrapServers(), properties, Map.of())
        .with("sasl.jaas.config", jaas(user, password));
  }

  private static String jaas(String user, String password) {
    return "%s required username=\"%s\" password=\"%s\";".formatted(LOGIN, user, password);
  }

  private static Path selfSignedStore() throws Exception {
    Path store = folder.resolve("broker.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=broker"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1", "-keystore", store.toString()));
    command.addAll(List.of("-storepass", STORE_PASSWORD));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    return store;
  }
}
