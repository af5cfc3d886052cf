package io.waybill.service;

import io.waybill.service.codec.ResultFormat;
import io.waybill.service.delivery.pool.EngineMemory;
import io.waybill.service.kafka.ClientSettings;
import io.waybill.service.kafka.TopicLayout;
import io.waybill.service.kafka.Topics;
import io.waybill.solver.SolveOptions;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** All that can be set on a {@link Worker}. Immutable. */
public final class WorkerSettings {
  /** The consumer group unless another is set. */
  public static final String DEFAULT_GROUP = "waybill";

  /** The longest solve unless another time is set. */
  public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(60);

  /** The time that running solves get when the worker stops, unless another is set. */
  public static final Duration DEFAULT_GRACE_PERIOD = Duration.ofSeconds(20);

  /** The longest warm-up that the command uses. It ends sooner if the compiler has done. */
  public static final Duration FULL_WARM_UP = Duration.ofSeconds(10);

  /** How long work may be held up before it is reported, unless another time is set. */
  public static final Duration DEFAULT_STALL_AFTER = Duration.ofSeconds(30);

  final ClientSettings kafka;
  final Topics topics;
  final TopicLayout layout;
  final String group;
  final String name;
  final int threads;
  final SolveOptions solveOptions;
  final ResultFormat resultFormat;
  final Duration gracePeriod;
  final Duration warmUp;
  final Duration stallAfter;
  final @Nullable InetSocketAddress http;

  private WorkerSettings(Builder builder) {
    kafka = builder.kafka;
    topics = builder.topics;
    layout = builder.layout;
    group = builder.group;
    name = builder.name == null ? hostName() + "-" + ProcessHandle.current().pid() : builder.name;
    threads = builder.threads;
    solveOptions =
        builder.solveOptions.withEngineMemory(
            builder.engineMemory == null ? EngineMemory.ofThisJvm(threads) : builder.engineMemory);
    resultFormat = builder.resultFormat;
    gracePeriod = builder.gracePeriod;
    warmUp = builder.warmUp;
    stallAfter = builder.stallAfter;
    http = builder.http;
  }

  /** Starts from the defaults, for a cluster. */
  public static Builder builder(ClientSettings kafka) {
    return new Builder(kafka);
  }

  private static String hostName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "worker";
    }
  }

  /** Collects settings. A value that cannot work is an {@link IllegalArgumentException}. */
  public static final class Builder {
    private final ClientSettings kafka;
    private Topics topics = Topics.DEFAULT;
    private TopicLayout layout = TopicLayout.DEFAULT;
    private String group = DEFAULT_GROUP;
    private @Nullable String name;
    private int threads = Runtime.getRuntime().availableProcessors();
    private SolveOptions solveOptions = SolveOptions.DEFAULT.withTimeLimit(DEFAULT_TIME_LIMIT);
    private @Nullable Long engineMemory;
    private ResultFormat resultFormat = ResultFormat.AVRO;
    private Duration gracePeriod = DEFAULT_GRACE_PERIOD;
    private Duration warmUp = Duration.ZERO;
    private Duration stallAfter = DEFAULT_STALL_AFTER;
    private @Nullable InetSocketAddress http;

    private Builder(ClientSettings kafka) {
      this.kafka = kafka;
    }

    /** Sets where to read and write. */
    public Builder topics(Topics topics) {
      this.topics = topics;
      return this;
    }

    /** Sets the largest event, and how missing topics are created. */
    public Builder layout(TopicLayout layout) {
      this.layout = layout;
      return this;
    }

    /** Sets the consumer group, which also begins the transactional id. */
    public Builder group(String group) {
      require(!group.isBlank(), "the group's name is empty");
      this.group = group;
      return this;
    }

    /** Sets the name that results carry. The default is the host's name and the process id. */
    public Builder name(String name) {
      require(!name.isBlank(), "the worker's name is empty");
      this.name = name;
      return this;
    }

    /** Sets how many solves and racers run at once. The default is the number of cores. */
    public Builder threads(int threads) {
      require(threads > 0, "threads must be at least 1, but is " + threads);
      this.threads = threads;
      return this;
    }

    /** Sets what an event leaves out, the ceiling on its time limit, and the size limits. */
    public Builder solveOptions(SolveOptions solveOptions) {
      this.solveOptions = solveOptions;
      return this;
    }

    /** Sets the most bytes for each MIP engine, in place of {@link EngineMemory}'s share. */
    public Builder engineMemory(@Nullable Long bytes) {
      engineMemory = bytes;
      return this;
    }

    /** Sets the time that running solves get when the worker stops. */
    public Builder gracePeriod(Duration gracePeriod) {
      require(!gracePeriod.isNegative(), "the grace period is negative");
      this.gracePeriod = gracePeriod;
      return this;
    }

    /** Sets how results are written. The default is Avro. */
    public Builder resultFormat(ResultFormat resultFormat) {
      this.resultFormat = resultFormat;
      return this;
    }

    /** Sets the most time for made-up problems before joining the group. The default is none. */
    public Builder warmUp(Duration warmUp) {
      require(!warmUp.isNegative(), "the warm-up is negative");
      this.warmUp = warmUp;
      return this;
    }

    /** Sets how long work may be held up before the log, health and meters report a stall. */
    public Builder stallAfter(Duration stallAfter) {
      require(stallAfter.toSeconds() >= 1, "a stall must last at least 1s");
      this.stallAfter = stallAfter;
      return this;
    }

    /** Serves meters and health there; port 0 takes a free one. By default nothing is served. */
    public Builder http(String host, int port) {
      require(port >= 0 && port <= 0xFFFF, "the HTTP port must be 0 to 65535, but is " + port);
      http = InetSocketAddress.createUnresolved(host, port);
      return this;
    }

    /** Returns the settings collected so far. */
    public WorkerSettings build() {
      return new WorkerSettings(this);
    }

    private static void require(boolean condition, String complaint) {
      if (!condition) {
        throw new IllegalArgumentException(complaint);
      }
    }
  }
}
