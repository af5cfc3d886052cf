package io.waybill.serdes.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.AbstractConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.security.ssl.DefaultSslEngineFactory;
import org.jspecify.annotations.Nullable;

/**
 * Where a schema registry is and how to prove ourselves to it, under the property names that
 * Confluent's clients use. No message from here quotes a value, since a URL can hold a password.
 *
 * @param urls without credentials or a closing slash, in the order in which to try them
 * @param authorization the value of the Authorization header
 * @param tls null for the JVM's own trust
 * @param autoRegister whether our schema is registered, or only looked up
 * @param patience how long one request may fail while the registry answers others
 */
record RegistrySettings(
    List<String> urls,
    @Nullable String authorization,
    @Nullable SSLContext tls,
    boolean autoRegister,
    Duration patience) {

  private static final String PREFIX = "schema.registry.";
  private static final String URL = PREFIX + "url";
  private static final String USER_INFO = "basic.auth.user.info";
  private static final String AUTO_REGISTER = "auto.register.schemas";
  private static final String PATIENCE = PREFIX + "patience.ms";
  private static final Duration USUAL_PATIENCE = Duration.ofSeconds(30);
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{[^:}]*:[^}]*}");

  /** Returns null if the properties name no registry. */
  static @Nullable RegistrySettings from(Map<String, ?> clientProperties) {
    if (text(clientProperties, URL) == null) {
      return null;
    }
    Map<String, ?> properties = withVariablesResolved(clientProperties);
    String given = text(properties, URL);
    if (given == null) {
      throw new ConfigException(URL + " is empty after its config provider has been asked");
    }
    String userInfo = text(properties, USER_INFO);
    userInfo = userInfo != null ? userInfo : text(properties, PREFIX + USER_INFO);
    List<String> urls = new ArrayList<>();
    for (String url : given.split(",", -1)) {
      URI uri = parse(url.strip());
      String authority = uri.getRawAuthority();
      int at = authority.lastIndexOf('@');
      if (userInfo == null && at >= 0) {
        userInfo = uri.getAuthority().substring(0, uri.getAuthority().lastIndexOf('@'));
      }
      String path = uri.getRawPath().replaceAll("/+$", "");
      urls.add(uri.getScheme() + "://" + authority.substring(at + 1) + path);
    }
    return new RegistrySettings(
        List.copyOf(urls),
        basic(userInfo),
        tls(properties),
        autoRegister(properties),
        patience(properties));
  }

  @Override
  public String toString() {
    return String.join(", ", urls);
  }

  /** Asks the {@code config.providers} for each {@code ${provider:path:key}}, as Kafka does. */
  private static Map<String, ?> withVariablesResolved(Map<String, ?> properties) {
    Map<String, Object> resolved;
    try {
      resolved = new AbstractConfig(new ConfigDef(), properties, false).originals();
    } catch (KafkaException e) {
      throw new ConfigException("the config.providers cannot be used: " + e.getMessage());
    }
    resolved.forEach(
        (name, value) -> {
          boolean ours = name.startsWith(PREFIX) || name.equals(USER_INFO);
          if (ours && VARIABLE.matcher(String.valueOf(value)).matches()) {
            throw new ConfigException(name + " is a variable that no config.providers resolve");
          }
        });
    return resolved;
  }

  private static URI parse(String url) {
    try {
      URI uri = new URI(url);
      boolean http = "http".equals(uri.getScheme()) || "https".equals(uri.getScheme());
      if (http && uri.getHost() != null && uri.getQuery() == null && uri.getFragment() == null) {
        return uri;
      }
    } catch (URISyntaxException e) {
      // Its message quotes the URL.
    }
    throw new ConfigException(
        "the schema registry URL must look like https://host:8081, with no underscore in the host;"
            + " give a password in "
            + USER_INFO);
  }

  private static @Nullable String basic(@Nullable String userInfo) {
    if (userInfo == null) {
      return null;
    }
    if (!userInfo.contains(":")) {
      throw new ConfigException(USER_INFO + " must have the form user:password");
    }
    return "Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8));
  }

  /** Kafka's own factory reads the stores, so they take the same types and forms as a broker's. */
  private static @Nullable SSLContext tls(Map<String, ?> properties) {
    Map<String, Object> ssl = new HashMap<>();
    properties.forEach(
        (name, value) -> {
          if (name.startsWith(PREFIX + "ssl.")) {
            ssl.put(name.substring(PREFIX.length()), value);
          }
        });
    if (ssl.isEmpty()) {
      return null;
    }
    try (DefaultSslEngineFactory factory = new DefaultSslEngineFactory()) {
      factory.configure(new ConfigDef().withClientSslSupport().parse(ssl));
      return factory.sslContext();
    } catch (KafkaException e) {
      throw new ConfigException("the " + PREFIX + "ssl settings cannot be used: " + e.getMessage());
    }
  }

  private static boolean autoRegister(Map<String, ?> properties) {
    String given = text(properties, AUTO_REGISTER);
    return given == null
        || (Boolean) ConfigDef.parseType(AUTO_REGISTER, given, ConfigDef.Type.BOOLEAN);
  }

  private static Duration patience(Map<String, ?> properties) {
    String given = text(properties, PATIENCE);
    return given == null
        ? USUAL_PATIENCE
        : Duration.ofMillis((Integer) ConfigDef.parseType(PATIENCE, given, ConfigDef.Type.INT));
  }

  private static @Nullable String text(Map<String, ?> properties, String name) {
    Object value = properties.get(name);
    String text =
        value instanceof List<?> list
            ? String.join(",", list.stream().map(String::valueOf).toList())
            : value == null ? "" : value.toString().strip();
    return text.isEmpty() ? null : text;
  }
}
