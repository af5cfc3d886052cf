package io.waybill.serdes;

import static io.waybill.serdes.Samples.TOPIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.waybill.avro.TransportProblem;
import io.waybill.serdes.LoopbackRegistry.Canned;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.config.provider.FileConfigProvider;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaRegistryTest {
  private static final String SECRET = "s3cr3t-word";

  @AutoClose private final LoopbackRegistry registry = new LoopbackRegistry();

  SchemaRegistryTest() throws Exception {}

  @Test
  void theSchemaIsRegisteredOnceAndFetchedOnce() {
    registry.add("\"string\"");
    ProblemSerde serde = serde(registry.url() + "/");
    byte[] value = write(serde);
    assertThat(write(serde)).isEqualTo(value).isEqualTo(confluent(2));
    assertThat(read(serde, value)).isEqualTo(read(serde, value)).isEqualTo(Samples.problem());
    assertThat(registry.requests)
        .containsExactly(
            "POST /subjects/plans-value/versions", "GET /schemas/ids/2?subject=plans-value");
    assertThat(registry.schemas.get(1)).contains("\"doc\"").doesNotContain("avro.java.string");
  }

  @Test
  void theOtherFramingsAreReadWithoutAskingTheRegistry() {
    byte[] framed = write(new ProblemSerde());
    ProblemSerde serde = serde(registry.url());
    assertThat(read(serde, framed)).isEqualTo(Samples.problem());
    assertThat(read(serde, Arrays.copyOfRange(framed, 10, framed.length)))
        .isEqualTo(Samples.problem());
    assertThat(registry.requests).isEmpty();
  }

  @Test
  void anUnknownIdIsTheEventsFaultUntilItIsRegistered() {
    ProblemSerde serde = serde(registry.url());
    assertThatThrownBy(() -> read(serde, confluent(1)))
        .isInstanceOf(SerializationException.class)
        .hasMessage("schema id 1 is not in the schema registry");
    write(serde);
    assertThat(read(serde, confluent(1))).isEqualTo(Samples.problem());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"schema":"message A {}","schemaType":"PROTOBUF"} | is PROTOBUF, not Avro
          {"schema":"\\"A\\"","references":[{"name":"A"}]}  | must be self-contained
          {"schema":"{"}                                    | is not valid Avro
          {"schema":"\\"long\\""}                           | has long for the event
          """)
  void aSchemaThatIsNoProblemIsTheEventsFault(String body, String cause) {
    registry.canned = new Canned(200, body);
    assertThatThrownBy(() -> read(serde(registry.url()), confluent(1)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          500 | {"error_code":50001}
          503 | <html>maintenance</html>
          429 | {"error_code":42901}
          404 | <html>no backend</html>
          404 | {"error_code":404}
          200 | <html>please sign in</html>
          307 | moved
          """)
  void anOutageIsRetriableAndIsNotRemembered(int status, String body) {
    ProblemSerde serde = serde(registry.url());
    registry.canned = new Canned(status, body);
    assertThatThrownBy(() -> write(serde)).isInstanceOf(RegistryUnavailableException.class);
    assertThatThrownBy(() -> read(serde, confluent(1)))
        .isInstanceOf(RegistryUnavailableException.class)
        .hasMessageContaining("HTTP " + status);
    registry.canned = null;
    assertThat(read(serde, write(serde))).isEqualTo(Samples.problem());
    assertThat(registry.requests).noneMatch(request -> request.contains("elsewhere"));
  }

  @Test
  void aStoppedRegistryIsAnOutageAndTheNextAddressIsTried() throws Exception {
    String stopped;
    try (LoopbackRegistry other = new LoopbackRegistry()) {
      stopped = other.url();
    }
    assertThatThrownBy(() -> write(serde(stopped.replace("//", "//ops:" + SECRET + "@"))))
        .isInstanceOf(RegistryUnavailableException.class)
        .hasMessage("the schema registry at " + stopped + " cannot be reached");
    assertThat(write(serde(stopped + ", " + registry.url()))).isEqualTo(confluent(1));
  }

  @Test
  void anInterruptEndsTheWaitForASilentRegistry() throws Exception {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      ProblemSerde serde = serde("http://localhost:" + silent.getLocalPort());
      Thread.currentThread().interrupt();
      assertThatThrownBy(() -> write(serde)).isInstanceOf(CancellationException.class);
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void anIncompatibleSubjectIsNotRetriable() {
    registry.canned = new Canned(409, "{\"error_code\":409,\"message\":\"incompatible\"}");
    assertThatThrownBy(() -> write(serde(registry.url())))
        .isInstanceOf(RegistryRefusedException.class)
        .hasMessageEndingWith("under the subject plans-value (HTTP 409): incompatible");
  }

  @ParameterizedTest
  @ValueSource(ints = {409, 500})
  void aConflictWithAnotherWriterOfTheSameSchemaIsNoRefusal(int status) {
    registry.cannedOnce.add(new Canned(status, "{\"message\":\"already exists\"}"));
    assertThat(write(serde(registry.url()))).startsWith(0, 0, 0, 0, 1);
  }

  @Test
  void withoutAutoRegistrationTheSchemaIsOnlyLookedUp() {
    ProblemSerde serde = serde(registry.url(), "auto.register.schemas", "false");
    assertThatThrownBy(() -> write(serde))
        .isInstanceOf(RegistryRefusedException.class)
        .hasMessageContaining("does not hold TransportProblem");
    assertThat(registry.schemas).isEmpty();
    byte[] value = write(serde(registry.url()));
    assertThat(write(serde)).isEqualTo(value);
  }

  @Test
  void credentialsComeFromThePropertyOrTheUrl() {
    registry.userInfo = "ops:p@ss:wörd";
    assertThat(write(serde(registry.url(), "basic.auth.user.info", registry.userInfo)))
        .isEqualTo(write(serde(registry.url().replace("//", "//ops:p%40ss:w%C3%B6rd@"))))
        .isEqualTo(confluent(1));
  }

  @Test
  void aConfigProviderGivesTheCredentials(@TempDir Path folder) throws Exception {
    registry.userInfo = "ops:" + SECRET;
    Path file = Files.writeString(folder.resolve("secrets"), "registry=" + registry.userInfo);
    String variable = "${file:" + file + ":registry}";
    ProblemSerde serde =
        serde(
            registry.url(),
            "basic.auth.user.info",
            variable,
            "config.providers",
            "file",
            "config.providers.file.class",
            FileConfigProvider.class.getName());
    assertThat(write(serde)).isEqualTo(confluent(1));

    assertThatThrownBy(() -> serde(registry.url(), "basic.auth.user.info", variable))
        .isInstanceOf(ConfigException.class)
        .hasMessage("basic.auth.user.info is a variable that no config.providers resolve");
  }

  @Test
  void anIdIsSoughtInTheContextOfTheTopicsSubjectAndThenAlone() {
    ProblemSerde serde = serde(registry.url());
    byte[] value = write(serde);
    // Another topic's subject lies in a context where the same id is another schema.
    registry.cannedByPath.put(
        "/schemas/ids/1?subject=other-value", new Canned(200, "{\"schema\":\"\\\"long\\\"\"}"));
    registry.cannedByPath.put(
        "/schemas/ids/1?subject=plans-value", new Canned(404, "{\"error_code\":40403}"));

    assertThat(read(serde, value)).isEqualTo(Samples.problem());
    assertThatThrownBy(() -> serde.deserializer().deserialize("other", value))
        .hasMessageContaining("has long for the event");
  }

  @Test
  void aProblemsSchemaIdMayBeInAHeaderWhichAResultOnlyInherits() {
    ProblemSerde serde = serde(registry.url());
    byte[] value = write(serde);
    Headers headers = new RecordHeaders().add("__value_schema_id", Arrays.copyOf(value, 5));
    byte[] body = Arrays.copyOfRange(value, 5, value.length);
    assertThat(serde.deserializer().deserialize(TOPIC, headers, ByteBuffer.wrap(body)))
        .isEqualTo(Samples.problem());
    assertThatThrownBy(() -> new ProblemDeserializer().deserialize(TOPIC, headers, body))
        .hasMessageContaining("no schema registry URL");

    SolutionSerde results = new SolutionSerde();
    results.configure(Map.of("schema.registry.url", registry.url()), false);
    byte[] result = results.serializer().serialize("results", Samples.solution());
    assertThat(results.deserializer().deserialize("results", headers, result))
        .isEqualTo(Samples.solution());
  }

  @Test
  void wrongCredentialsAreNeitherRetriableNorQuotedNorTheEventsFault() {
    registry.userInfo = "ops:right";
    ProblemSerde serde = serde(registry.url(), "basic.auth.user.info", "ops:" + SECRET);
    assertThatThrownBy(() -> read(serde, confluent(1)))
        .isInstanceOf(RegistryRefusedException.class)
        .hasNoCause()
        .hasMessage(
            "the schema registry at %s denied GET /schemas/ids/1 with HTTP 401: check"
                + " basic.auth.user.info and its permissions",
            registry.url());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ftp://ops:%s@localhost", "http://ops:%s x@localhost", "ops:%s@localhost"})
  void aWrongUrlIsRefusedWithoutBeingQuoted(String url) {
    assertThatThrownBy(() -> serde(url.formatted(SECRET)))
        .isInstanceOf(ConfigException.class)
        .hasNoCause()
        .hasMessageNotContaining(SECRET);
  }

  @Test
  void tlsNeedsATrustedCertificateForTheRightHost(@TempDir Path folder) throws Exception {
    Path store = folder.resolve("registry.p12");
    KeyStore keys = selfSigned(store);
    KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
    managers.init(keys, SECRET.toCharArray());
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(managers.getKeyManagers(), null, null);
    Path pem = folder.resolve("registry.pem");
    Files.writeString(
        pem,
        "-----BEGIN CERTIFICATE-----\n%s\n-----END CERTIFICATE-----\n"
            .formatted(Base64.getEncoder().encodeToString(keys.getCertificate("r").getEncoded())));
    String location = "schema.registry.ssl.truststore.location";
    String type = "schema.registry.ssl.truststore.type";
    String password = "schema.registry.ssl.truststore.password";

    try (LoopbackRegistry secure = LoopbackRegistry.withTls(tls)) {
      assertThat(write(serde(secure.url(), location, pem.toString(), type, "PEM")))
          .isEqualTo(write(serde(secure.url(), location, store.toString(), password, SECRET)))
          .isEqualTo(confluent(1));
      assertThatThrownBy(() -> write(serde(secure.url())))
          .isInstanceOf(RegistryRefusedException.class)
          .hasMessageContaining("is not trusted");
      String otherName = secure.url().replace("localhost", "127.0.0.1");
      assertThatThrownBy(() -> write(serde(otherName, location, pem.toString(), type, "PEM")))
          .isInstanceOf(RegistryRefusedException.class);
      assertThatThrownBy(
              () -> serde(secure.url(), location, store.toString(), password, "x" + SECRET))
          .isInstanceOf(ConfigException.class)
          .hasMessageContaining("registry.p12")
          .hasMessageNotContaining(SECRET);
    }
  }

  private static KeyStore selfSigned(Path store) throws Exception {
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-alias",
                "r",
                "-keyalg",
                "EC",
                "-dname",
                "CN=registry",
                "-ext",
                "san=dns:localhost",
                "-keystore",
                store.toString(),
                "-storepass",
                SECRET)
            .start();
    assertThat(keytool.waitFor()).isZero();
    return KeyStore.getInstance(store.toFile(), SECRET.toCharArray());
  }

  private static ProblemSerde serde(String url, String... properties) {
    Map<String, String> config = new HashMap<>(Map.of("schema.registry.url", url));
    for (int i = 0; i < properties.length; i += 2) {
      config.put(properties[i], properties[i + 1]);
    }
    ProblemSerde serde = new ProblemSerde();
    serde.configure(config, false);
    return serde;
  }

  private static byte[] confluent(int id) {
    byte[] framed = write(new ProblemSerde());
    return ByteBuffer.allocate(framed.length - 5)
        .put((byte) 0)
        .putInt(id)
        .put(framed, 10, framed.length - 10)
        .array();
  }

  private static byte[] write(ProblemSerde serde) {
    return serde.serializer().serialize(TOPIC, Samples.problem());
  }

  private static TransportProblem read(ProblemSerde serde, byte[] value) {
    return serde.deserializer().deserialize(TOPIC, value);
  }
}
