package io.waybill.cli.client;

import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.Failures;
import io.waybill.service.kafka.FaithfulProducer;
import io.waybill.service.kafka.TopicLayout;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.slf4j.LoggerFactory;

/** Opens a command's producers, which compress until the cluster refuses that. */
final class Producers {
  private static final String CODEC = "compression.type";

  private final ClientSettings settings;
  private final Map<String, Object> config;

  Producers(ClientSettings settings, TopicLayout layout) {
    this.settings = settings;
    config = settings.producer(layout);
    config.putIfAbsent("max.block.ms", Connection.patience(config).toMillis());
    // The properties may be a worker's, whose transactions are its own.
    config.remove("transactional.id");
  }

  /** Opens one, with defaults for what the user has not set. */
  Producer<byte[], byte[]> open(Map<String, Object> defaults) {
    Map<String, Object> merged = new HashMap<>(defaults);
    merged.putAll(config);
    try {
      return new FaithfulProducer(merged);
    } catch (KafkaException e) {
      throw settings.explain(e);
    }
  }

  /** Tells whether the codec was at fault. Later producers then do without it. */
  boolean dropCodecAfter(Throwable failure) {
    Object codec = config.get(CODEC);
    if (!Failures.isCodecRefused(failure) || "none".equals(codec)) {
      return false;
    }
    config.put(CODEC, "none");
    LoggerFactory.getLogger(Producers.class)
        .warn("The cluster refuses {} compression, so records go without; see {}", codec, CODEC);
    return true;
  }
}
