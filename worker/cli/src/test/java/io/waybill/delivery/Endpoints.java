package io.waybill.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.stream.Stream;

/** A worker as an operator sees it over HTTP. */
record Endpoints(int port) {
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  boolean isReady() throws IOException, InterruptedException {
    return get("/health/ready").statusCode() == 200;
  }

  boolean isLive() throws IOException, InterruptedException {
    return get("/health/live").statusCode() == 200;
  }

  /** Waits until readiness fails with a reason that has all these words. */
  void awaitUnready(String... words) throws Exception {
    try {
      Await.until("it says why", () -> Stream.of(words).allMatch(whyUnready()::contains));
    } catch (AssertionError inVain) {
      assertThat(whyUnready()).contains(words);
    }
  }

  private String whyUnready() throws IOException, InterruptedException {
    HttpResponse<String> response = get("/health/ready");
    return response.statusCode() == 503 ? response.body() : "";
  }

  /** Returns the sum of the series that begin with this text, of which there must be one. */
  double meter(String series) throws IOException, InterruptedException {
    return get("/metrics")
        .body()
        .lines()
        .filter(line -> line.startsWith(series))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .reduce(Double::sum)
        .orElseThrow(() -> new AssertionError("no meter " + series));
  }

  private HttpResponse<String> get(String path) throws IOException, InterruptedException {
    URI uri = URI.create("http://127.0.0.1:" + port + path);
    return HTTP.send(
        HttpRequest.newBuilder(uri).timeout(Await.PATIENCE).build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
