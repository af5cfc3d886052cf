package io.waybill.serdes.wire;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.waybill.serdes.RegistryRefusedException;
import io.waybill.serdes.RegistryUnavailableException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Requests to a schema registry, at the first of its addresses that answers. */
final class RegistryHttp {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** What Apicurio may say to the later of two writers that register one schema at once. */
  private static final Set<Integer> LOST_RACE = Set.of(409, 500);

  /** The registry's own verdict on a request: success, or a refusal with one of its error codes. */
  record Response(int status, JsonNode body) {
    boolean isSuccess() {
      return status / 100 == 2;
    }
  }

  private final RegistrySettings settings;
  private final HttpClient client;

  RegistryHttp(RegistrySettings settings) {
    this.settings = settings;
    // Redirects are not followed, so the password goes only where the user sent it.
    HttpClient.Builder builder = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    if (settings.tls() != null) {
      builder.sslContext(settings.tls());
    }
    client = builder.build();
  }

  /** Posts a body, or gets the path if there is none. */
  Response send(String path, @Nullable JsonNode body) {
    List<String> failures = new ArrayList<>();
    for (String url : settings.urls()) {
      try {
        HttpRequest request = request(url + path, body);
        HttpResponse<String> response = await(url, request);
        boolean asksAgain = body != null && LOST_RACE.contains(response.statusCode());
        return judge(url, asksAgain ? await(url, request) : response);
      } catch (RegistryUnavailableException e) {
        failures.add(e.getMessage());
      }
    }
    throw new RegistryUnavailableException(String.join("; ", failures));
  }

  /** Tells whether the registry can read its own store, as it does to list a subject. */
  boolean isServing() {
    for (String url : settings.urls()) {
      try {
        HttpResponse<String> response = await(url, request(url + "/subjects?limit=1", null));
        if (response.statusCode() == 200 && parse(response.body()).isArray()) {
          return true;
        }
      } catch (RegistryUnavailableException e) {
        // Another address may answer.
      }
    }
    return false;
  }

  private HttpRequest request(String url, @Nullable JsonNode body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url)).header("Accept", MEDIA_TYPE + ", application/json");
    if (settings.authorization() != null) {
      request.header("Authorization", settings.authorization());
    }
    if (body != null) {
      request.header("Content-Type", MEDIA_TYPE);
      request.POST(HttpRequest.BodyPublishers.ofString(body.toString()));
    }
    return request.build();
  }

  /** A request's own timeout ends with the headers; this one covers a body that stalls too. */
  private HttpResponse<String> await(String url, HttpRequest request) {
    Future<HttpResponse<String>> response =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofString());
    try {
      return response.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw unavailable(url, "did not answer within " + PATIENCE.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for the schema registry");
    } catch (ExecutionException e) {
      throw explain(url, e);
    } finally {
      response.cancel(true);
    }
  }

  private static RuntimeException explain(String url, ExecutionException failure) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      if (link instanceof CertificateException) {
        return new RegistryRefusedException(
            "the certificate of the schema registry at %s is not trusted (see schema.registry.ssl.truststore.location): %s"
                .formatted(url, link.getMessage()));
      }
    }
    Throwable cause = failure.getCause();
    return unavailable(
        url, "cannot be reached" + (cause instanceof ConnectException ? "" : ": " + cause));
  }

  /** Only an error code of the registry's own is a verdict; a proxy says 404 in an outage too. */
  private static Response judge(String url, HttpResponse<String> response) {
    int status = response.statusCode();
    if (status == 401 || status == 403) {
      throw new RegistryRefusedException(
          "the schema registry at %s denied %s %s with HTTP %d: check basic.auth.user.info and its permissions"
              .formatted(url, response.request().method(), response.uri().getRawPath(), status),
          status == 403);
    }
    JsonNode body = parse(response.body());
    int code = body.path("error_code").asInt();
    boolean success = status / 100 == 2 && (body.has("id") || body.has("schema"));
    boolean refusal = status == 409 || status == 422 || (status == 404 && code / 100 == 404);
    if (success || refusal) {
      return new Response(status, body);
    }
    throw unavailable(url, "gave no usable answer (HTTP " + status + ")");
  }

  private static JsonNode parse(String body) {
    try {
      return JSON.readTree(body);
    } catch (JsonProcessingException e) {
      return MissingNode.getInstance();
    }
  }

  private static RegistryUnavailableException unavailable(String url, String what) {
    return new RegistryUnavailableException("the schema registry at " + url + " " + what);
  }
}
