package io.waybill.cli.client;

import io.waybill.broker.LocalBroker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** A real broker with logins, ACLs and a policy on topics. One serves all tests that ask for it. */
final class ManagedCluster implements AutoCloseable {
  private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule";

  private final Path folder = Files.createTempDirectory("waybill-managed");
  final LocalBroker broker =
      LocalBroker.start(
          folder.resolve("data"),
          LocalBroker.ANY_PORT,
          Map.of(
              "listener.security.protocol.map",
              "CLIENT:SASL_PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT",
              "sasl.enabled.mechanisms",
              "PLAIN",
              "listener.name.client.plain.sasl.jaas.config",
              LOGIN + " required user_admin=\"sesame\" user_planner=\"sesame\";",
              "authorizer.class.name",
              "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
              "super.users",
              "User:admin;User:ANONYMOUS",
              "create.topic.policy.class.name",
              Policy.class.getName()));

  private ManagedCluster() throws IOException {}

  Site site(String prefix) throws IOException {
    return new Site(prefix, broker.bootstrapServers(), login("admin"));
  }

  Path login(String user) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, user, ".properties"),
        """
        security.protocol=SASL_PLAINTEXT
        sasl.mechanism=PLAIN
        sasl.jaas.config=%s required username="%s" password="sesame";
        """
            .formatted(LOGIN, user));
  }

  @Override
  public void close() throws IOException {
    broker.close();
    Utils.delete(folder.toFile());
  }

  /** Topics named {@code capped…} may have 8 MiB, and those named {@code fixed…} no settings. */
  public static final class Policy implements CreateTopicPolicy {
    @Override
    public void validate(RequestMetadata request) {
      long size = Long.parseLong(request.configs().getOrDefault("max.message.bytes", "0"));
      if ((request.topic().startsWith("capped") && size > (8 << 20))
          || (request.topic().startsWith("fixed") && !request.configs().isEmpty())) {
        throw new PolicyViolationException("not on this plan");
      }
    }

    @Override
    public void configure(Map<String, ?> configs) {}

    @Override
    public void close() {}
  }

  /** Hands the cluster to a test's constructor. */
  static final class Shared implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
      return parameter.getParameter().getType() == ManagedCluster.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
      return context
          .getRoot()
          .getStore(ExtensionContext.Namespace.GLOBAL)
          .getOrComputeIfAbsent(ManagedCluster.class, unused -> start());
    }

    private static ManagedCluster start() {
      try {
        return new ManagedCluster();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
