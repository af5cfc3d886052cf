package io.waybill.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import io.waybill.avro.Status;
import io.waybill.avro.TransportSolution;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Predicate;
import org.apache.kafka.common.errors.SerializationException;
import picocli.CommandLine.Option;

/** The options that choose results. A result must match one value of each option that is given. */
public final class ResultFilter implements Predicate<ResultRecord> {
  @Option(names = "--id", paramLabel = "ID", description = "Only the results of this problem.")
  private List<String> ids = List.of();

  @Option(names = "--key", paramLabel = "KEY", description = "Only those with this record key.")
  private List<String> keys = List.of();

  @Option(
      names = "--status",
      paramLabel = "STATUS",
      split = ",",
      description = "Only those with one of these statuses, such as short,rejected.")
  private List<Status> statuses = List.of();

  /** Tells whether any result can be left out. */
  public boolean isSet() {
    return namesProblems() || !statuses.isEmpty();
  }

  /** Tells whether the user asks after particular problems. */
  public boolean namesProblems() {
    return !ids.isEmpty() || !keys.isEmpty();
  }

  /** A record that cannot be read passes, so that it is reported: it may be the one sought. */
  @Override
  public boolean test(ResultRecord record) {
    if (!keys.isEmpty()
        && !record.hasKeyAmong(
            keys.stream().map(key -> ByteBuffer.wrap(key.getBytes(UTF_8))).collect(toSet()))) {
      return false;
    }
    try {
      return (ids.isEmpty() && statuses.isEmpty()) || matches(record.decode());
    } catch (SerializationException e) {
      return true;
    }
  }

  private boolean matches(TransportSolution result) {
    return (ids.isEmpty() || ids.contains(result.getProblemId()))
        && (statuses.isEmpty() || statuses.contains(result.getStatus()));
  }
}
