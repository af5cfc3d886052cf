package io.waybill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.lang.JoseException;

/** An OAuth server on loopback: signed tokens for one client, and the key that checks them. */
final class TokenEndpoint implements AutoCloseable {
  static final String SECRET = "open-sesame-5172";
  private static final String ALLOWED_URLS = "org.apache.kafka.sasl.oauthbearer.allowed.urls";
  private static final String PACKAGE = "org.apache.kafka.common.security.oauthbearer.";

  private final HttpServer server;
  private final String url;

  TokenEndpoint() throws IOException, JoseException {
    RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);
    key.setKeyId("only");
    String token = "{\"access_token\":\"" + sign(key) + "\"}";
    String login = Base64.getEncoder().encodeToString(("waybill:" + SECRET).getBytes(UTF_8));

    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/keys", call -> answer(call, 200, new JsonWebKeySet(key).toJson()));
    server.createContext(
        "/token",
        call -> {
          boolean known =
              ("Basic " + login).equals(call.getRequestHeaders().getFirst("Authorization"));
          answer(call, known ? 200 : 401, known ? token : "{}");
        });
    server.start();
    url = "http://127.0.0.1:" + server.getAddress().getPort();
    System.setProperty(ALLOWED_URLS, url + "/keys," + url + "/token");
  }

  Map<String, String> forBroker() {
    return Map.of(
        "listener.security.protocol.map",
        "CLIENT:SASL_PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT",
        "sasl.enabled.mechanisms",
        "OAUTHBEARER",
        "listener.name.client.oauthbearer.sasl.jaas.config",
        PACKAGE + "OAuthBearerLoginModule required;",
        "listener.name.client.oauthbearer.sasl.server.callback.handler.class",
        PACKAGE + "OAuthBearerValidatorCallbackHandler",
        "sasl.oauthbearer.jwks.endpoint.url",
        url + "/keys",
        "sasl.oauthbearer.expected.audience",
        "kafka",
        "sasl.oauthbearer.expected.issuer",
        "loopback");
  }

  /** The manual's properties, without TLS. */
  String forClients() {
    return """
    security.protocol=SASL_PLAINTEXT
    sasl.mechanism=OAUTHBEARER
    sasl.jaas.config=%1$sOAuthBearerLoginModule required;
    sasl.login.callback.handler.class=%1$sOAuthBearerLoginCallbackHandler
    sasl.oauthbearer.token.endpoint.url=%2$s/token
    sasl.oauthbearer.client.credentials.client.id=waybill
    sasl.oauthbearer.client.credentials.client.secret=%3$s
    """
        .formatted(PACKAGE, url, SECRET);
  }

  String jvmOption() {
    return "-D" + ALLOWED_URLS + "=" + url + "/token";
  }

  @Override
  public void close() {
    System.clearProperty(ALLOWED_URLS);
    server.stop(0);
  }

  private static String sign(RsaJsonWebKey key) throws JoseException {
    JwtClaims claims = new JwtClaims();
    claims.setSubject("waybill");
    claims.setAudience("kafka");
    claims.setIssuer("loopback");
    claims.setIssuedAtToNow();
    claims.setExpirationTimeMinutesInTheFuture(30);
    JsonWebSignature signature = new JsonWebSignature();
    signature.setPayload(claims.toJson());
    signature.setKey(key.getPrivateKey());
    signature.setKeyIdHeaderValue(key.getKeyId());
    signature.setAlgorithmHeaderValue("RS256");
    return signature.getCompactSerialization();
  }

  private static void answer(HttpExchange call, int status, String body) throws IOException {
    try (call) {
      call.sendResponseHeaders(status, 0);
      call.getResponseBody().write(body.getBytes(UTF_8));
    }
  }
}
