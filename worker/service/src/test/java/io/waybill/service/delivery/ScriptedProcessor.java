package io.waybill.service.delivery;

import io.waybill.avro.Status;
import io.waybill.serdes.RegistryUnavailableException;
import io.waybill.service.codec.EncodedResult;
import io.waybill.service.codec.Rejection;
import io.waybill.service.codec.RejectionCause;
import io.waybill.service.delivery.pool.Job;
import io.waybill.service.delivery.pool.Processor;
import io.waybill.service.delivery.port.Incoming;
import io.waybill.solver.model.Effort;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Answers each record by its {@link Script}. A result's value is its status and its source. */
final class ScriptedProcessor implements Processor {
  private static final List<Status> STATUSES = List.of(Status.values());

  /** What happens in the world during a solve. */
  Runnable meanwhile = () -> {};

  boolean registryIsDown;
  final List<Long> solvedOffsets = new ArrayList<>();

  record Verdict(Status status, int partition, long offset) {
    static Verdict of(byte[] value) {
      ByteBuffer in = ByteBuffer.wrap(value);
      return new Verdict(STATUSES.get(in.get()), in.getInt(), in.getLong());
    }
  }

  @Override
  public EncodedResult process(Job job) {
    Incoming record = job.record();
    Script script = Script.of(record);
    if (script == Script.NEEDS_REGISTRY && registryIsDown) {
      throw new RegistryUnavailableException("the schema registry cannot be reached");
    }
    if (script == Script.INVALID) {
      return reject(record, new Rejection(RejectionCause.INVALID, "supply is negative"));
    }
    if (script.isSupersedable()
        && job.yields(message -> result(record, Status.SUPERSEDED, message, null, 0))) {
      throw new CancellationException();
    }
    solvedOffsets.add(record.offset());
    meanwhile.run();
    return result(record, Status.OPTIMAL, null, null, script.resultBytes);
  }

  @Override
  public EncodedResult reject(Incoming record, Rejection rejection) {
    return result(record, Status.REJECTED, rejection.getMessage(), rejection.rejectionCause(), 0);
  }

  private static EncodedResult result(
      Incoming record, Status status, String message, RejectionCause cause, int padding) {
    ByteBuffer value = ByteBuffer.allocate(13 + padding);
    value.put((byte) STATUSES.indexOf(status)).putInt(record.partition()).putLong(record.offset());
    var effort = Effort.withoutStart(0);
    return new EncodedResult("id", status, message, null, effort, 0, cause, null, value.array());
  }
}
