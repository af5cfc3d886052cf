package io.waybill.serdes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.SSLContext;

/** The part of Confluent's REST API that we use, with ways to make it misbehave. */
public final class LoopbackRegistry implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  public record Canned(int status, String body) {}

  public final List<String> schemas = new CopyOnWriteArrayList<>();
  public final List<String> requests = new CopyOnWriteArrayList<>();
  public final Map<String, Canned> cannedByPath = new ConcurrentHashMap<>();
  public final Queue<Canned> cannedOnce = new ConcurrentLinkedQueue<>();
  public volatile String userInfo;
  public volatile Canned canned;

  private final HttpServer server;

  public LoopbackRegistry() throws IOException {
    this(HttpServer.create());
  }

  private LoopbackRegistry(HttpServer server) throws IOException {
    this.server = server;
    server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::handle);
    server.start();
  }

  public static LoopbackRegistry withTls(SSLContext tls) throws IOException {
    HttpsServer server = HttpsServer.create();
    server.setHttpsConfigurator(new HttpsConfigurator(tls));
    return new LoopbackRegistry(server);
  }

  public String url() {
    return (server instanceof HttpsServer ? "https" : "http")
        + "://localhost:"
        + server.getAddress().getPort();
  }

  /** Returns the schema's id. */
  public int add(String schema) {
    if (!schemas.contains(schema)) {
      schemas.add(schema);
    }
    return schemas.indexOf(schema) + 1;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void handle(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
    Canned answer =
        cannedByPath.getOrDefault(
            exchange.getRequestURI().toString(),
            cannedByPath.getOrDefault(exchange.getRequestURI().getPath(), canned));
    answer = answer != null ? answer : cannedOnce.poll();
    answer = answer != null ? answer : answer(exchange);
    byte[] body = answer.body().getBytes(UTF_8);
    exchange.getResponseHeaders().add("Location", url() + "/elsewhere");
    exchange.getResponseHeaders().add("Connection", "close");
    exchange.sendResponseHeaders(answer.status(), body.length);
    try (exchange) {
      exchange.getResponseBody().write(body);
    }
  }

  private Canned answer(HttpExchange exchange) throws IOException {
    String given = exchange.getRequestHeaders().getFirst("Authorization");
    if (userInfo != null
        && !("Basic " + Base64.getEncoder().encodeToString(userInfo.getBytes(UTF_8)))
            .equals(given)) {
      return json(401, Map.of("error_code", 401, "message", "Unauthorized: " + given));
    }
    String path = exchange.getRequestURI().getPath();
    if (path.equals("/subjects")) {
      return new Canned(200, "[]");
    } else if (path.startsWith("/schemas/ids/") || path.startsWith("/schemas/guids/")) {
      // Here a schema's GUID ends with its id.
      String name = path.substring(path.lastIndexOf('/') + 1);
      int id =
          name.contains("-")
              ? (int) UUID.fromString(name).getLeastSignificantBits()
              : Integer.parseInt(name);
      if (id >= 1 && id <= schemas.size()) {
        return json(200, Map.of("schema", schemas.get(id - 1)));
      }
    } else if (path.startsWith("/subjects/")) {
      String schema = JSON.readTree(exchange.getRequestBody()).get("schema").asText();
      if (path.endsWith("/versions") || schemas.contains(schema)) {
        return json(200, Map.of("id", add(schema)));
      }
    } else {
      return json(404, Map.of("error_code", 404, "message", "HTTP 404 Not Found"));
    }
    return json(404, Map.of("error_code", 40403, "message", "Schema not found"));
  }

  private static Canned json(int status, Map<String, ?> body) throws IOException {
    return new Canned(status, JSON.writeValueAsString(body));
  }
}
