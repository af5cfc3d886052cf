package io.waybill.service.delivery.pool;

import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.Rejection;
import io.waybill.service.delivery.port.Incoming;
import java.util.concurrent.CancellationException;

/** Makes the results of records that are no tombstones. Safe for many threads. */
public interface Processor {
  /**
   * Returns the job's result, whatever its record holds. Any exception but these two is fatal.
   *
   * @throws CancellationException if the job {@linkplain Job#yields yields} or is interrupted
   * @throws RegistryUnavailableException if the same call should be made again later
   */
  EncodedResult process(Job job);

  /** Returns a small result that rejects a record. It never waits. */
  EncodedResult reject(Incoming record, Rejection rejection);
}
