package io.waybill.delivery;

import io.waybill.cli.Waybill;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** {@code waybill broker} as a real process, which comes back on its port with its data. */
final class BrokerProcess implements AutoCloseable {
  private static final Pattern PORT = Pattern.compile("ready at 127\\.0\\.0\\.1:(\\d+)");

  private final Path folder;
  private String port = "0";
  private JavaProcess process;

  BrokerProcess(Path folder) throws Exception {
    this.folder = folder;
    start();
  }

  String bootstrapServers() {
    return "127.0.0.1:" + port;
  }

  /** Sends SIGTERM, and expects an orderly end. */
  void stop() throws Exception {
    process.terminate();
  }

  void start() throws Exception {
    process =
        new JavaProcess(
            "broker",
            JavaProcess.QUICK_START,
            Map.of(),
            Waybill.class.getName(),
            "broker",
            "--port=" + port,
            "--data-dir=" + folder);
    process.awaitLog("Ctrl-C");
    port = PORT.matcher(process.liveLog()).results().findFirst().orElseThrow().group(1);
  }

  void kill() {
    process.close();
  }

  @Override
  public void close() {
    kill();
  }
}
