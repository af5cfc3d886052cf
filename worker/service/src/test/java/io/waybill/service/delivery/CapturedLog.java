package io.waybill.service.delivery;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;

/** What the loop logs at INFO and above until this is closed, each line with its context. */
final class CapturedLog extends AppenderBase<ILoggingEvent> implements AutoCloseable {
  final List<String> lines = new ArrayList<>();
  private final Logger logger = (Logger) LoggerFactory.getLogger(getClass().getPackageName());

  CapturedLog() {
    start();
    logger.addAppender(this);
    logger.setLevel(Level.INFO);
  }

  @Override
  protected void append(ILoggingEvent event) {
    lines.add(event.getFormattedMessage() + " " + event.getMDCPropertyMap());
  }

  @Override
  public void close() {
    logger.setLevel(null);
    logger.detachAppender(this);
  }
}
