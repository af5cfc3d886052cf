package io.waybill.service.kafka.fetch;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.internals.AbstractFetch;
import org.apache.kafka.clients.consumer.internals.ClassicKafkaConsumer;
import org.apache.kafka.clients.consumer.internals.CompletedFetch;
import org.apache.kafka.clients.consumer.internals.FetchBuffer;
import org.apache.kafka.common.record.internal.DefaultRecordBatch;
import org.apache.kafka.common.record.internal.RecordBatch;
import org.apache.kafka.common.utils.internals.BufferSupplier;
import org.jspecify.annotations.Nullable;

/** Has a consumer leave the unpacking of its batches to an {@link Unpacker}. */
final class FetchHook {
  private static final Field DELEGATE = field(KafkaConsumer.class, "delegate");
  private static final Field FETCHER = field(ClassicKafkaConsumer.class, "fetcher");
  private static final Field BUFFER = field(AbstractFetch.class, "fetchBuffer");
  private static final Field FETCHES = field(FetchBuffer.class, "completedFetches");
  private static final Field BATCHES = field(CompletedFetch.class, "batches");
  private static final Field BYTES = field(DefaultRecordBatch.class, "buffer");

  private FetchHook() {}

  /** To be called before the first poll. */
  static void install(KafkaConsumer<?, ?> consumer, Unpacker unpacker) {
    Object buffer = get(BUFFER, get(FETCHER, get(DELEGATE, consumer)));
    set(FETCHES, buffer, new Fetches(unpacker));
  }

  /** Returns a batch's records as they are stored. The batch itself would copy them. */
  static ByteBuffer packedRecordsOf(DefaultRecordBatch batch) {
    return ((ByteBuffer) get(BYTES, batch))
        .duplicate()
        .position(DefaultRecordBatch.RECORD_BATCH_OVERHEAD)
        .slice();
  }

  /** The consumer peeks at each fetch before it reads from it. */
  private static final class Fetches extends ConcurrentLinkedQueue<CompletedFetch> {
    private final Unpacker unpacker;

    Fetches(Unpacker unpacker) {
      this.unpacker = unpacker;
    }

    @Override
    public @Nullable CompletedFetch peek() {
      CompletedFetch next = super.peek();
      if (next != null
          && get(BATCHES, next) instanceof Iterator<?> batches
          && !(batches instanceof Batches)) {
        set(BATCHES, next, new Batches(batches, unpacker));
      }
      return next;
    }
  }

  private record Batches(Iterator<?> originals, Unpacker unpacker) implements Iterator<Object> {
    @Override
    public boolean hasNext() {
      return originals.hasNext();
    }

    /** Markers are Kafka's own, and the formats before 0.11 have no headers. */
    @Override
    public Object next() {
      Object original = originals.next();
      if (!(original instanceof DefaultRecordBatch batch) || batch.isControlBatch()) {
        return original;
      }
      return Proxy.newProxyInstance(
          RecordBatch.class.getClassLoader(),
          new Class<?>[] {RecordBatch.class},
          (proxy, method, arguments) -> {
            if (method.getName().equals("streamingIterator")) {
              return unpacker.recordsOf(batch, (BufferSupplier) arguments[0]);
            }
            try {
              return method.invoke(batch, arguments);
            } catch (InvocationTargetException e) {
              throw e.getCause();
            }
          });
    }
  }

  private static Field field(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return field;
    } catch (NoSuchFieldException e) {
      throw foreignClient(e);
    }
  }

  private static Object get(Field field, Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw foreignClient(e);
    }
  }

  private static void set(Field field, Object owner, Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw foreignClient(e);
    }
  }

  private static IllegalStateException foreignClient(ReflectiveOperationException cause) {
    return new IllegalStateException("this is not the kafka-clients that Waybill ships", cause);
  }
}
