package io.waybill.service.kafka;

import static java.util.stream.Collectors.toSet;
import static org.apache.kafka.clients.producer.ProducerConfig.INTERCEPTOR_CLASSES_CONFIG;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/**
 * A producer that sends each record as it was given, but for headers of new names.
 *
 * <p>Tracing agents and interceptors replace {@code traceparent} with the trace of the thread that
 * sends, which is not the problem's; that is undone. An interceptor that changes more is refused
 * rather than overruled, since it may be there to encrypt.
 */
public final class FaithfulProducer extends KafkaProducer<byte[], byte[]> {
  /** Interceptors run on the thread that sends. */
  private static final ThreadLocal<ProducerRecord<byte[], byte[]>> GIVEN = new ThreadLocal<>();

  /** Takes a producer's configuration, as {@link ClientSettings#producer} makes it. */
  public FaithfulProducer(Map<String, Object> config) {
    super(withGuard(config));
  }

  /** Throws {@link ConfigException}, and sends nothing, if an interceptor changes the record. */
  @Override
  public Future<RecordMetadata> send(
      ProducerRecord<byte[], byte[]> record, @Nullable Callback callback) {
    GIVEN.set(record);
    try {
      return super.send(copy(record), callback);
    } catch (Veto veto) {
      throw new ConfigException(
          "the Kafka property interceptor.classes names a class that changes a record's topic,"
              + " partition, key or value: a producer's interceptor may only add headers");
    } finally {
      GIVEN.remove();
    }
  }

  private static Map<String, Object> withGuard(Map<String, Object> config) {
    String theirs = config.getOrDefault(INTERCEPTOR_CLASSES_CONFIG, "").toString();
    Map<String, Object> guarded = new HashMap<>(config);
    guarded.put(
        INTERCEPTOR_CLASSES_CONFIG, (theirs.isBlank() ? "" : theirs + ",") + Guard.class.getName());
    return guarded;
  }

  /** The copy has a list of headers of its own. */
  private static ProducerRecord<byte[], byte[]> copy(ProducerRecord<byte[], byte[]> r) {
    return new ProducerRecord<>(
        r.topic(), r.partition(), r.timestamp(), r.key(), r.value(), r.headers());
  }

  /** Kafka logs an interceptor's exception and sends the record all the same. */
  private static final class Veto extends Error {}

  /** The last interceptor. An agent does its work before the first. */
  public static final class Guard implements ProducerInterceptor<Object, Object> {
    @Override
    public ProducerRecord<Object, Object> onSend(@Nullable ProducerRecord<Object, Object> seen) {
      ProducerRecord<byte[], byte[]> given = GIVEN.get();
      if (seen == null || !Objects.deepEquals(essenceOf(seen), essenceOf(given))) {
        throw new Veto();
      }
      Header[] own = given.headers().toArray();
      Header[] all = seen.headers().toArray();
      if (Arrays.equals(own, all)) {
        return seen;
      }
      var sent =
          new ProducerRecord<>(
              seen.topic(),
              seen.partition(),
              seen.timestamp(),
              seen.key(),
              seen.value(),
              given.headers());
      Set<String> names = Arrays.stream(own).map(Header::key).collect(toSet());
      Arrays.stream(all).filter(each -> !names.contains(each.key())).forEach(sent.headers()::add);
      return sent;
    }

    private static Object[] essenceOf(ProducerRecord<?, ?> record) {
      return new Object[] {record.topic(), record.partition(), record.key(), record.value()};
    }

    @Override
    public void configure(Map<String, ?> config) {}

    @Override
    public void close() {}
  }
}
