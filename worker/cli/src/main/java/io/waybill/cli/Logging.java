package io.waybill.cli;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.LoggerFactory;

/**
 * Sets Logback up in code, which starts faster than XML. Logs go to standard error, so that
 * standard output holds results only. A file named by {@code -Dlogback.configurationFile} replaces
 * all of this.
 */
public final class Logging extends ContextAwareBase implements Configurator {
  /**
   * Logback calls this when the first logger is made. Commands report Kafka's errors themselves.
   */
  @Override
  public ExecutionStatus configure(LoggerContext context) {
    if (hasUsersFile()) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    apply(context, Level.WARN, Level.OFF, false);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  /** Sets the level of Waybill's own loggers, that of Kafka's and all others, and the format. */
  public static void configure(Level own, Level libraries, boolean json) {
    if (!hasUsersFile()) {
      apply((LoggerContext) LoggerFactory.getILoggerFactory(), own, libraries, json);
    }
  }

  private static boolean hasUsersFile() {
    return System.getProperty("logback.configurationFile") != null;
  }

  private static void apply(LoggerContext context, Level own, Level libraries, boolean json) {
    Encoder<ILoggingEvent> encoder = new LogEncoder(json);
    encoder.setContext(context);
    encoder.start();

    ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
    appender.setContext(context);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();

    Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
    root.detachAndStopAllAppenders();
    root.addAppender(appender);
    root.setLevel(libraries);
    context.getLogger("io.waybill").setLevel(own);
    // It takes the way in which a worker ends a large poll for an error.
    context
        .getLogger("org.apache.kafka.clients.consumer.internals.CompletedFetch")
        .setLevel(Level.OFF);
  }
}
